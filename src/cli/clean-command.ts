import { constants } from 'node:os';
import type { CleanSettings, Reviewer } from '../api/clean.js';
import { timed } from '../base/timed.js';
import { Refusal } from '../base/refusal.js';
import type { Report } from '../report/report.js';
import { text, textAfter, textSummary } from '../report/text.js';
import { EXIT, type Run } from './exit.js';
import type { Flags } from './flags.js';
import { type Output, outputFor, render } from './output.js';
import { settingsOf } from './settings-of.js';
import { print, viewFor } from './terminal.js';

/** The phases with which the loop may start. Before them, a signal can simply end the process. */
const CHANGING = ['mirror', 'write', 'check', 'verify'];

export const run: Run = async (paths, flags) => {
  const output = outputFor(flags);
  const screen = screenFor(flags, output);
  const shared = settingsOf(paths, flags);
  let stoppedBy: NodeJS.Signals | undefined;
  let listening = false;
  let shown: Report | undefined;
  const unlessCancelled = <Answer>(answer: Answer | undefined) => {
    if (answer === undefined) stoppedBy = 'SIGINT';
    return answer ?? false;
  };

  const settings: CleanSettings = {
    ...shared,
    details: output.format === 'html',
    dryRun: flags['dry-run'],
    commit: flags.commit,
    verify: flags.verify,
    verifyTimeout: flags['verify-timeout'],
    allowDirty: flags['allow-dirty'],
    allowNoVcs: flags['allow-no-vcs'],
    onProgress(progress) {
      shared.onProgress?.(progress);
      if (listening || !CHANGING.includes(progress.phase)) return;
      listening = true;
      // The loop restores the project. With a listener here, the process then lives to say so.
      for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => (stoppedBy = signal));
    },
  };
  const reviewer: Reviewer | undefined =
    screen &&
    (async (session, plan) => {
      if (flags.interactive)
        return unlessCancelled(await (await import('./interactive.js')).review(session, plan, screen));
      const { reportOf } = await import('../api/report-of.js');
      const { ownChecksOf } = await import('../api/own-checks.js');
      print(screen, text((shown = reportOf(session, plan)), viewFor(screen, flags)));
      return unlessCancelled(await (await import('./question.js')).ask(screen, ownChecksOf(session)));
    });
  const { clean } = await timed(settings, 'load', () => import('../api/clean.js'));
  const result = await clean(settings, reviewer);

  if (result.diff && output.format === 'text') await writeDiff(result.diff, output);
  else if (output.plain && shown && screen === process.stdout) output.write(textAfter(shown, result, output.view));
  else output.write(await render(result, output));
  if (!output.plain || result.diff) print(process.stderr, textSummary(result, viewFor(process.stderr, flags)));
  else if (result.status === 'cleaned' && output.view.terminal) {
    const commits = result.commits?.length;
    const next = commits
      ? `Read ${commits === 1 ? 'it' : 'them'} with git log -p --reverse -${commits}. Nothing was pushed.`
      : 'Read it with git diff. Take it back with prune undo.';
    output.write(`${output.view.colors.dim(next)}\n`);
  }

  if (result.status === 'interrupted' || (stoppedBy && (result.status === 'declined' || result.commitFailure))) {
    return 128 + constants.signals[stoppedBy ?? 'SIGINT'];
  }
  return result.status === 'rolled-back' || result.commitFailure ? EXIT.failed : EXIT.done;
};

/** Where to ask, unless there is nothing to ask. */
function screenFor(flags: Flags, { plain }: Output): NodeJS.WriteStream | undefined {
  const unasked = flags.force ? '--force' : flags['dry-run'] && '--dry-run';
  if (unasked && flags.interactive) throw new Refusal(`--interactive asks, and ${unasked} does not. Pass one of them.`);
  if (unasked) return undefined;
  const screen = [...(plain ? [process.stdout] : []), process.stderr].find(({ isTTY }) => isTTY);
  if (screen && process.stdin.isTTY) return screen;
  throw new Refusal(
    'There is no terminal to ask on. Pass --force to clean without asking, or --dry-run to see the diff.',
  );
}

async function writeDiff(diff: Uint8Array, output: Output): Promise<void> {
  const { paintPatch } = await import('../report/patch.js');
  output.write(output.view.terminal ? paintPatch(Buffer.from(diff).toString(), output.view.colors) : diff);
}
