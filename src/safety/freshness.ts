// A plan is made from every source, so an edit to any of them, even one that the plan leaves alone, may have added a use.
import fs from 'node:fs';
import { ancestors, isWithin, parentOf } from '../base/paths.js';
import { isComponent, isScript } from '../base/extensions.js';
import type { Project } from '../project/model.js';
import { sameBytes } from './contents.js';
import { ifPresent, readIfPresent } from './reads.js';
import { changedMeanwhile } from './transaction.js';

/** File times are this coarse on FAT, and may lag the clock elsewhere. */
const SLACK_MILLISECONDS = 2000;

const stampOf = (file: string): string => {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : '';
};

/** Returns a function that throws a Refusal if a source, a package.json or a tsconfig has changed since it was read. */
export function watchProject(project: Project, rules: ReadonlySet<string>): () => void {
  const configs = [
    ...project.packages.map(({ folder }) => `${folder}/package.json`),
    ...project.tsconfigs.map(({ path }) => path),
  ];
  const stamps = new Map(configs.map((file) => [file, stampOf(file)]));
  return () => {
    const changed = [...configs.filter((file) => stampOf(file) !== stamps.get(file)), ...editedSources(project)];
    if (rules.has('assets') || rules.has('styles')) changed.push(...editedOthers(project));
    if (changed.length > 0) throw changedMeanwhile(changed.map((file) => project.relative(file)));
  };
}

/** Stylesheets, documents and data, in which an edit may have added the use of a picture or a class. */
const MAY_NAME_RESOURCES = /\.(?:p?css|s[ac]ss|less|md|json|ya?ml|webmanifest)$/;

function editedOthers(project: Project): string[] {
  return project.otherFiles.filter((path) => {
    const stats = MAY_NAME_RESOURCES.test(path) && fs.statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.ctimeMs < performance.timeOrigin - SLACK_MILLISECONDS || !project.editable(path)) return false;
    const text = project.text(path);
    return text !== undefined && !sameBytes(readIfPresent(path), project.encode(path, text));
  });
}

/** The sources, other than those in `written`, that have changed since they were read. */
export function editedSources(project: Project, written: ReadonlySet<string> = new Set()): string[] {
  return [...project.sources.values()].flatMap(({ path, text, locked }) => {
    // A watcher may rewrite generated code at any time, and a file that could not be decoded is locked too.
    if (locked || written.has(path)) return [];
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats && stats.ctimeMs < performance.timeOrigin - SLACK_MILLISECONDS) return [];
    return sameBytes(readIfPresent(path), project.encode(path, text)) ? [] : path;
  });
}

const entriesOf = (folder: string): fs.Dirent[] =>
  (ifPresent(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []).filter(
    ({ name }) => !name.startsWith('.') && name !== 'node_modules',
  );

function codeIn(folder: string, known: ReadonlySet<string> = new Set()): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const file = `${folder}/${entry.name}`;
    if (known.has(entry.name)) return [];
    return entry.isDirectory() ? codeIn(file) : isScript(file) || isComponent(file) ? [file] : [];
  });
}

/** Returns a function that throws a Refusal if code has appeared beside the project's since this call. */
export function watchForNewCode(project: Project): () => void {
  const listings = new Map<string, ReadonlySet<string>>();
  for (const { path, locked } of project.sources.values()) {
    if (locked) continue;
    for (const folder of ancestors(parentOf(path))) {
      if (listings.has(folder) || !isWithin(project.folder, folder)) break;
      listings.set(folder, new Set(entriesOf(folder).map(({ name }) => name)));
    }
  }
  return () => {
    const added = [...listings].flatMap(([folder, names]) => codeIn(folder, names));
    if (added.length > 0) throw changedMeanwhile(added.map((file) => project.relative(file)));
  };
}
