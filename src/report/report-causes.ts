// A report's `causes` from the part that each finding has in one, and back.
import type { Attribution } from '../plan/plan.js';
import { byCause } from './cause-list.js';
import { describeCause } from './cause-words.js';
import type { CauseMember, Finding, Report } from './report.js';

export type Listed = Finding & Partial<Attribution>;

/** Namesakes share a key, and two rules may find one piece of code. */
const identityOf = ({ key, rule, line, column }: CauseMember): string => `${line}:${column}:${rule}:${key}`;

export function withCauses(listed: readonly Listed[]): Pick<Report, 'causes' | 'findings'> {
  const memberOf = ({ key, rule, line, column, follows }: Listed): CauseMember => ({
    key,
    rule,
    line,
    column,
    ...(follows !== undefined && { follows }),
  });
  const causes = byCause(listed).map((group) => {
    const { id, path, lines, heads, consequences } = group;
    const description = describeCause(group);
    return { id, path, description, lines, findings: heads.map(memberOf), consequences: consequences.map(memberOf) };
  });
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Deleting them would make every finding slow to read.
  const findings = listed.map(({ cause, consequence, follows, ...finding }) => finding);
  return { causes, findings };
}

/** It is led by `findings`, which may be fewer than the causes know. */
export function attributedIn({ causes, findings }: Pick<Report, 'causes' | 'findings'>): Listed[] {
  const parts = new Map<string, Attribution>();
  for (const { id: cause, findings: heads, consequences } of causes) {
    for (const one of heads) parts.set(identityOf(one), { cause, follows: one.follows });
    for (const one of consequences) parts.set(identityOf(one), { cause, follows: one.follows, consequence: true });
  }
  return findings.map((finding) => ({ ...finding, ...parts.get(identityOf(finding)) }));
}
