// The files whose constants may have other values by the time that they run.
import { groupBy } from '../base/lists.js';
import { lazy, memo, weakMemo } from '../base/memo.js';
import { nameOf, parentOf } from '../base/paths.js';
import { CUTS_CODE } from '../knowledge/comment-directives.js';
import { REWRITING } from '../knowledge/programs.js';
import { mayNamePaths } from '../project/mentions/naming-files.js';
import type { Project } from '../project/model.js';

/** `settings` for settings.ts and settings.prod.ts. A test or a story is no other version of its file. */
const withoutSuffixes = (path: string): string => path.replace(/\.[^/]*$/, '');
const isCompanion = (path: string): boolean => /\.(d|test|spec|stories|story|types?|styles?)\.\w+$/.test(path);
const SCRIPT_PATH = /[\w./-]{1,200}\.[cm]?[jt]sx?\b/g;
const INVITES_EDIT = /\b(?:edit|change|customi[sz]e|configure|set)\b/i;

/** The paths of scripts in the lines that say to write a file, and in the code that writes one. */
function writtenPaths(project: Project): string[] {
  const lines = (path: string, writes: RegExp) =>
    (project.text(path) ?? '').split(/(?<!\\)\n/).filter((line) => line.length < 1000 && writes.test(line));
  const texts = project.otherFiles.flatMap((path) =>
    /^readme/i.test(nameOf(path))
      ? lines(path, INVITES_EDIT)
      : mayNamePaths(path)
        ? lines(path, REWRITING.command)
        : [],
  );
  for (const { text, locked } of project.sources.values())
    if (!locked && REWRITING.call.test(text)) texts.push(text.replace(/\b(?:from|import|require\()\s*['"].*/g, ''));
  return texts.flatMap((text) => text.match(SCRIPT_PATH) ?? []);
}

/** Whether a build swaps it, cuts lines from it or writes over it, or the README tells people to edit it. */
export const rewrittenIn = weakMemo((project: Project) => {
  const versions = lazy(() =>
    groupBy(
      [...project.sources.keys()].filter((path) => !isCompanion(path)),
      withoutSuffixes,
    ),
  );
  const written = lazy(() => groupBy(writtenPaths(project), nameOf));
  const mayLeadTo = (path: string, mention: string) =>
    ['', '.', '..', nameOf(parentOf(path))].includes(mention.split('/').at(-2) ?? '');
  return memo(
    (path: string): boolean =>
      (versions().get(withoutSuffixes(path))?.length ?? 0) > 1 ||
      CUTS_CODE.test(project.text(path) ?? '') ||
      (written().get(nameOf(path)) ?? []).some((mention) => mayLeadTo(path, mention)),
  );
});
