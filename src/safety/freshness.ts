// A plan is made from every source, so an edit to any of them, even one that the plan leaves alone, may have added a use.
import fs from 'node:fs';
import type { Project } from '../project/model.js';
import { readIfPresent, sameBytes } from './files.js';
import { changedMeanwhile } from './transaction.js';

/** File times are this coarse on FAT, and may lag the clock elsewhere. */
const SLACK_MILLISECONDS = 2000;

const stampOf = (file: string): string => {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : '';
};

/** Returns a function that throws a Refusal if a source, a package.json or a tsconfig has changed since it was read. */
export function watchProject(project: Project): () => void {
  const configs = [
    ...project.packages.map(({ folder }) => `${folder}/package.json`),
    ...project.tsconfigs.map(({ path }) => path),
  ];
  const stamps = new Map(configs.map((file) => [file, stampOf(file)]));
  return () => {
    const changed = configs.filter((file) => stampOf(file) !== stamps.get(file));
    for (const { path, text, locked } of project.sources.values()) {
      // A watcher may rewrite generated code at any time, and a file that could not be decoded is locked too.
      if (locked) continue;
      const stats = fs.statSync(path, { throwIfNoEntry: false });
      if (stats && stats.ctimeMs < performance.timeOrigin - SLACK_MILLISECONDS) continue;
      if (!sameBytes(readIfPresent(path), project.encode(path, text))) changed.push(path);
    }
    if (changed.length > 0) throw changedMeanwhile(changed.map((file) => project.relative(file)));
  };
}
