import { isResource } from '../base/extensions.js';
import type { Settings } from '../config/config.js';
import { absolute } from '../config/layer.js';
import { didYouMean } from '../config/nearest.js';
import { realDisk } from '../project/disk.js';
import { isWithin } from '../base/paths.js';
import type { Explanation } from '../plan/plan.js';
import { Refusal } from '../base/refusal.js';
import { byPlace } from '../plan/order.js';
import type { Reasons } from '../report/explanations.js';
import { cwdOf, folderOf, openSession } from './session.js';
import { lastUsesOf } from './why-history.js';
import { timed } from '../base/timed.js';
import { wordsFor } from '../report/reason-words/say.js';

/** `query` is `name`, `file` or `file:name`. A file's path starts at the current folder, or else at the project's. */
export async function why(query: string, settings: Settings): Promise<Reasons> {
  const [, written = query, name] = /^(.+)[:#]([^:/\\]+)$/.exec(query) ?? [];
  const given = absolute(cwdOf(settings), written);
  const path = realDisk.kind(given) === 'file' ? realDisk.realPath(given) : undefined;
  // The project that `show` sees from here: a package.json nearer to the file would make another of it.
  const around = folderOf({ ...settings, paths: [] });
  const folder = !path || isWithin(around, path) ? around : folderOf({ ...settings, paths: [path] });
  // All of it, or code outside the current folder would be alive for that reason alone.
  // Only their rules know of stylesheets and assets, and the question shows that they are wanted.
  const enable = [...(settings.enable ?? []), ...(isResource(written) ? ['assets', 'styles'] : [])];
  const session = await openSession({ ...settings, enable, paths: [folder] });
  const { project, planner, interruption } = session;
  const asked = path ? [project.relative(path), ...(name ? [name] : [])].join(':') : query;
  const explanations = await timed(settings, 'plan', () => planner.why(asked));
  if (explanations.length === 0) {
    const names = [...planner.census(), ...planner.plan().findings].map((one) => one.name);
    const hint = didYouMean(name ?? query, [...names, ...[...project.sources.keys()].map(project.relative)]);
    throw new Refusal(`Nothing in the project matches "${query}".${hint} Give a name, a code file, or file:name.`);
  }
  const sorted = explanations.toSorted(byPlace);
  const lastUses = await timed(settings, 'history', () => lastUsesOf(sorted, session));
  return {
    version: 1,
    folder,
    explanations: sorted.map((explanation) => {
      const { reason, remedy } = wordsFor(explanation.reason);
      const lastUse = lastUses.get(explanation);
      const words = remedy && explanation.verdict === 'held' ? `${reason}. ${remedy}` : reason;
      return { ...explanation, reason: words, ...(lastUse && { lastUse }) };
    }),
    notes: [interruption ?? [], scopeNote(explanations, folder, cwdOf(settings))].flat(),
  };
}

/** `show` in a subfolder takes all code outside it for live, and so may not list what is dead in the whole. */
function scopeNote(explanations: readonly Explanation[], folder: string, cwd: string): string[] {
  const mayDiffer = ({ verdict, file, chain }: Explanation) =>
    verdict === 'dead' && (chain.length > 0 || !isWithin(cwd, `${folder}/${file}`));
  if (isWithin(cwd, folder) || !explanations.some(mayDiffer)) return [];
  return [`This is the answer for the whole project. Run \`prune show\` in ${folder} to see the same.`];
}
