import { isCancel, selectKey } from '@clack/prompts';
import type { Reviewer } from '../api/clean.js';
import { Review, type Step } from '../api/review.js';
import type { Session } from '../api/session.js';
import type { Plan } from '../plan/plan.js';
import { excerpt } from '../report/excerpt.js';
import { placeFrom } from '../report/view.js';
import { describe, figure, listed, printable } from '../report/words.js';
import { print, viewFor } from './terminal.js';

/** The heading and the choices. */
const ROWS_AROUND_THE_DIFF = 13;

/** Nothing is written until the last answer. Undefined after Ctrl-C. */
export async function review(
  session: Session,
  plan: Plan,
  screen: NodeJS.WriteStream,
): Promise<Awaited<ReturnType<Reviewer>> | undefined> {
  const view = viewFor(screen, {});
  const { bold, cyan, dim } = view.colors;
  const progress = new Review(session, plan);
  for (let step = progress.next(); step; step = progress.next()) {
    const { finding, change, number, total } = step;
    const place = cyan(placeFrom(view, session.project.folder, finding));
    const diff = change ? excerpt(finding, change, view.colors, Math.max(8, screen.rows - ROWS_AROUND_THE_DIFF)) : [];
    const heading = `${dim(`${figure(number)}/${figure(total)}`)}  ${place}  ${bold(printable(describe(finding)))}`;
    print(screen, `\n${[heading, ...diff].join('\n')}\n`);

    const choice = await choose(step, screen);
    if (choice === undefined) return undefined;
    if (choice === 'q') return false;
    if (choice === 'a') break;
    if (choice === 'y') progress.remove(step);
    else if (choice === 'd') progress.keepRest();
    else {
      const names = [...new Set(progress.keep(step, choice === 'm').map(({ name }) => printable(name)))];
      const few = names.length > 6 ? [...names.slice(0, 5), `${figure(names.length - 5)} more`] : names;
      if (names.length > 0) print(screen, `   ${dim(`That also keeps ${listed(few)}.`)}\n`);
    }
  }
  print(screen, '\n');
  return progress.answer();
}

async function choose({ marker }: Step, screen: NodeJS.WriteStream): Promise<string | undefined> {
  const options = [
    { value: 'y', label: 'Remove' },
    { value: 'n', label: 'Keep, with all that it uses' },
    ...(marker ? [{ value: 'm', label: `Keep, and write ${marker.text.trim()}` }] : []),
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
