// Brings one lockfile into step with the removal of dependencies, or says why it stays as it is.
import { decode } from '../base/encoding.js';
import { nameOf } from '../base/paths.js';
import { errorLineOf } from '../check/process.js';
import { LOCKFILE_UPDATES, type LockfileUpdate } from '../knowledge/lockfile-updates.js';
import { pinsOf } from '../project/lockfile-pins.js';
import { onlyTheRemoval } from './lockfile-merge.js';
import type { ManagerRun } from './manager-run.js';

/** The new text, or the end of a sentence. */
export type Updated = { readonly text: string } | { readonly left: string };

/** A copy of the project for the manager, from before the clean or after it. */
export type Copy = (update: LockfileUpdate, time: 'before' | 'after') => ManagerRun;

const MORE = 'the update would change more than the removal';

const isSubset = (some: ReadonlySet<string>, all: ReadonlySet<string>): boolean =>
  [...some].every((pin) => all.has(pin));
const isSame = (a: ReadonlySet<string>, b: ReadonlySet<string> | undefined): boolean =>
  a.size === b?.size && isSubset(a, b);

/** The manager runs twice. With the old package.json it must pin what is pinned, and with the new one only fewer. */
export async function updateLockfile(path: string, manager: string, bytes: Uint8Array, copy: Copy): Promise<Updated> {
  const original = decode(bytes);
  const update = LOCKFILE_UPDATES.find((each) => each.manager === manager && (each.when?.test(original.text) ?? true));
  if (!update) return { left: `prune does not run ${manager}` };
  if (update.runsScripts?.test(original.text))
    return { left: `${manager} would run the scripts of a package from git` };
  const [before, after] = [copy(update, 'before'), copy(update, 'after')];
  for (const each of [before, after]) each.put(bytes);

  const asked = await before.run(['--version']);
  const version = asked.stdout.trim().split('\n').at(-1) ?? '';
  if (asked.ending.startsWith('could not start')) return { left: `${manager} is not installed` };
  if (asked.code !== 0) return { left: `${manager} does not start (${asked.ending})` };
  if (!update.versions.test(version)) return { left: `${manager} ${version.slice(0, 20)} cannot update it alone` };

  const pinsIn = async (run: ManagerRun) => {
    const printed = update.prints && (await run.run([...update.prints, nameOf(path)]));
    const text = printed ? (printed.code === 0 ? printed.stdout : undefined) : run.bytes && decode(run.bytes).text;
    return text === undefined ? undefined : pinsOf(update.pins, text);
  };
  const pinned = await pinsIn(before);
  if (!pinned) return { left: 'it cannot be read' };
  const args = [
    ...update.args,
    ...(update.also ?? []).flatMap(([when, argument]) => (when.test(original.text) ? argument : [])),
  ];
  const failureOf = async (run: ManagerRun) => {
    const exit = await run.run(args);
    return exit.code === 0
      ? undefined
      : { left: `${manager} failed (${[exit.ending, errorLineOf(exit) ?? []].flat().join(': ')})` };
  };

  const failed = await failureOf(before);
  if (failed) return failed;
  const unchanged = before.bytes?.equals(bytes) ?? false;
  if (!unchanged && !isSame(pinned, await pinsIn(before)))
    return { left: `it was out of step with package.json, or with ${manager} ${version}` };
  const failedAfter = await failureOf(after);
  if (failedAfter) return failedAfter;
  const [left, rewritten, result] = [await pinsIn(after), before.bytes, after.bytes];
  if (!left || !rewritten || !result || !isSubset(left, pinned)) return { left: MORE };
  if (update.prints) return original.encoding.name === 'latin1' ? { text: result.toString('latin1') } : { left: MORE };

  const text = onlyTheRemoval(original.text, decode(rewritten).text, decode(result).text);
  return text !== undefined && (unchanged || isSame(left, pinsOf(update.pins, text))) ? { text } : { left: MORE };
}
