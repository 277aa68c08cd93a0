import { confirm, isCancel } from '@clack/prompts';

/** Undefined after Ctrl-C. Enter alone says no. */
export async function ask(screen: NodeJS.WriteStream): Promise<boolean | undefined> {
  const answer = await confirm({ message: 'Remove it?', initialValue: false, output: screen });
  screen.write('\n');
  return isCancel(answer) ? undefined : answer;
}
