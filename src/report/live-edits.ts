// The edits that change a statement which stays, as a reviewer wants them listed.
import { groupBy, unique } from '../base/lists.js';
import { lastNameOf } from '../base/splitting.js';
import type { Finding } from './report.js';

/** These take a name out of a list, which is quickly read. */
const isSlight = ({ rule, message }: Finding): boolean =>
  !message && ['locals', 'fields', 'object-keys', 'class-members'].includes(rule);

/** One for each statement, however many names it loses. Those that change what runs come first. */
export function liveEdits(findings: readonly Finding[]): Finding[] {
  const byChange = groupBy(
    findings.filter(({ rewrites }) => rewrites),
    ({ file, key, diff = [], rewrites = [], message }) =>
      [file, message, rewrites[0]?.line, diff.length > 0 ? diff : key].join('\n'),
  );
  const edits = [...byChange.values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const name = unique([
      first.name,
      ...others.map((one) => (one.name === first.name ? one.name : lastNameOf(one.name))),
    ]).join(', ');
    return { ...first, name, lines: 0 };
  });
  return edits.sort((a, b) => Number(isSlight(a)) - Number(isSlight(b)));
}
