import { isCancel, selectKey } from '@clack/prompts';
import type { Reviewer } from '../api/clean.js';
import { Review, type Step } from '../api/review.js';
import type { Session } from '../api/session.js';
import type { Plan } from '../plan/plan.js';
import { membersOf } from '../report/cause-list.js';
import { heading, namesWith } from '../report/cause-text.js';
import { few } from '../report/cause-words.js';
import { excerpt } from '../report/excerpt.js';
import { listing } from '../report/finding-list.js';
import { indented, placeFrom, type View } from '../report/view.js';
import { count, describe, figure, printable } from '../report/words.js';
import { print, viewFor } from './terminal.js';

/** The heading and the choices. */
const ROWS_AROUND_THE_DIFF = 17;

/** Nothing is written until the last answer. Undefined after Ctrl-C. */
export async function review(
  session: Session,
  plan: Plan,
  screen: NodeJS.WriteStream,
): Promise<Awaited<ReturnType<Reviewer>> | undefined> {
  const view = viewFor(screen, {});
  const progress = new Review(session, plan);
  for (let step = progress.next(); step; step = progress.next()) {
    // To open a cause of one finding is to ask for all of its diff.
    const room = step.isInside && step.total === 1 ? Infinity : Math.max(8, screen.rows - ROWS_AROUND_THE_DIFF);
    print(screen, `\n${shown(step, session.project.folder, view, room).join('\n')}\n`);

    const choice = await choose(step, step.finding.lines > room, screen);
    if (choice === undefined) return undefined;
    if (choice === 'q') return false;
    if (choice === 'a') break;
    if (choice === 'y') progress.remove(step);
    else if (choice === 'o') progress.open(step);
    else if (choice === 'c') progress.close();
    else if (choice === 'd') progress.keepRest();
    else {
      const kept = progress.keep(step, choice === 'm');
      if (kept.length > 0) print(screen, `   ${view.colors.dim(`That also keeps ${printable(few(kept, 70))}.`)}\n`);
    }
  }
  print(screen, '\n');
  return progress.answer();
}

/** A cause with one head shows its diff, and any other a row for each, the edits in live code first. */
function shown(
  { group, finding, changes, number, total, isInside }: Step,
  folder: string,
  view: View,
  room: number,
): string[] {
  const { bold, cyan, dim, yellow } = view.colors;
  const counter = dim(`${isInside ? '  in this cause, ' : ''}${figure(number)}/${figure(total)}`);
  const title = isInside
    ? `${cyan(placeFrom(view, folder, finding))}  ${bold(printable(describe(finding)))}`
    : heading(group, folder, view);
  const edits = membersOf(group).filter((one) => one.rewrites).length;
  const warning = `${count(edits, 'edit changes', 'edits change')} a statement in live code.`;
  const after = indented([...namesWith(group, view), ...(edits > 0 && !isInside ? [yellow(warning)] : [])]);
  if (group.heads.length === 1) {
    const change = changes.find(({ file }) => file === finding.file);
    return [`${counter}  ${title}`, ...(change ? excerpt(finding, change, view.colors, room) : []), ...after];
  }
  const heads = group.heads.toSorted((a, b) => Number(!a.rewrites) - Number(!b.rewrites) || b.lines - a.lines);
  const rest = heads.length > room + 1 ? heads.splice(room).length : 0;
  const rows = [
    ...listing(heads, { findings: [], folder }, view),
    ...(rest > 0 ? [dim(`… and ${figure(rest)} more`)] : []),
  ];
  return [`${counter}  ${title}`, ...indented(rows), ...after];
}

async function choose(
  { marker, group, isInside }: Step,
  isCut: boolean,
  screen: NodeJS.WriteStream,
): Promise<string | undefined> {
  const size = membersOf(group).length;
  const options = [
    { value: 'y', label: 'Remove' },
    { value: 'n', label: 'Keep, with all that it uses' },
    ...(marker ? [{ value: 'm', label: `Keep, and write ${marker.text.trim()}` }] : []),
    ...(size > 1
      ? [{ value: 'o', label: `Open: ask about each of its ${count(size, 'finding')}, with the diff` }]
      : []),
    ...(size === 1 && isCut && !isInside ? [{ value: 'o', label: 'Open: show all of the diff' }] : []),
    ...(isInside ? [{ value: 'c', label: 'Remove the rest of this cause' }] : []),
    { value: 'a', label: 'Remove this and all the rest' },
    { value: 'd', label: 'Keep this and all the rest' },
    { value: 'q', label: 'Quit, and change nothing' },
  ];
  for (;;) {
    const choice = await selectKey({ message: 'Remove it?', options, output: screen });
    if (isCancel(choice)) return undefined;
    // Enter alone chooses nothing.
    if (options.some(({ value }) => value === choice)) return choice;
  }
}
