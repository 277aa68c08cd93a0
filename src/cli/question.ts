import { confirm, isCancel, selectKey } from '@clack/prompts';
import type { OwnCheck } from '../api/own-checks.js';
import type { Answer } from '../clean/outcome.js';
import { listed, printable } from '../report/words.js';

const MESSAGE = 'Remove it?';

/** Undefined after Ctrl-C. Enter alone says no. */
export async function ask(screen: NodeJS.WriteStream, checks: readonly OwnCheck[]): Promise<Answer | undefined> {
  const answer =
    checks.length > 0
      ? await askWith(checks, screen)
      : await confirm({ message: MESSAGE, initialValue: false, output: screen });
  screen.write('\n');
  return isCancel(answer) ? undefined : answer;
}

async function askWith(checks: readonly OwnCheck[], screen: NodeJS.WriteStream): Promise<Answer | undefined> {
  const offer = (key: string, chosen: readonly OwnCheck[]) => {
    const verify = chosen.map(({ command }) => command);
    const [only, other] = chosen;
    const hint = only && !other ? printable(only.script).slice(0, 60) : undefined;
    return {
      value: key,
      label: `Yes, and put back what ${listed(verify)} ${other ? 'need' : 'needs'}`,
      hint,
      answer: { verify },
    };
  };
  const options = [
    offer('v', checks),
    ...(checks.length > 1 ? checks.map((check) => offer(check.name.charAt(0), [check])) : []),
    { value: 'y', label: 'Yes, with the type check alone', answer: true },
    { value: 'n', label: 'No', answer: false },
  ];
  const key = await selectKey({ message: MESSAGE, options, output: screen });
  return isCancel(key) ? undefined : (options.find(({ value }) => value === key)?.answer ?? false);
}
