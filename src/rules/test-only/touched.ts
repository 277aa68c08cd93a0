// What a piece of test code touches, through the helpers that tests share.
import type { ts } from '../../compiler.cjs';
import { partsIn } from '../../facts/parts.js';
import type { Declaration, Summary, Use } from '../../facts/summary.js';
import type { References } from '../../graph/references.js';
import { DRIVING_GLOBALS, DRIVING_PACKAGES } from '../../knowledge/test-code.js';
import { memo } from '../../base/memo.js';

interface Touched {
  /** Production code that only tests use. */
  readonly subjects: ReadonlySet<Declaration>;
  /** It may run live code. */
  readonly live: boolean;
}

export class Touches {
  constructor(
    private readonly references: References,
    private readonly subjects: ReadonlySet<Declaration>,
    private readonly isTestCode: (summary: Summary) => boolean,
  ) {}

  private readonly usesOf = memo((summary: Summary) => summary.allParts.flatMap(({ uses }) => uses));

  usesIn(summary: Summary, nodes: readonly ts.Node[]): Use[] {
    return this.usesOf(summary).filter(({ node }) => nodes.some(({ pos, end }) => pos <= node.pos && node.end <= end));
  }

  /** With `deep`, it goes on through the subjects too. */
  from(start: Iterable<Use>, deep = false): Touched {
    const uses = new Set(start);
    const seen = new Set<Declaration>();
    let live = false;
    for (const use of uses) {
      const { name, declaration, runtime } = use;
      live ||= declaration
        ? DRIVING_PACKAGES.test(declaration.binding?.from.specifier ?? '')
        : DRIVING_GLOBALS.test(name);
      for (const target of this.references.targetsOf(use)) {
        if (seen.has(target) || target.parts.length === 0) continue;
        const isSubject = this.subjects.has(target);
        const isHelper = this.isTestCode(target.summary);
        // The locals of a subject are part of it.
        const isLocal = target.parts[0]?.parent !== target.summary.body && target.summary === use.part.summary;
        if (!isSubject && !isHelper) {
          live ||= runtime && !isLocal;
          continue;
        }
        seen.add(target);
        if (isSubject && !deep) continue;
        live ||= target.parts.flatMap(partsIn).some(({ requests }) => requests.some((request) => request.runtime));
        for (const inner of usesBy(target)) uses.add(inner);
      }
    }
    return { subjects: new Set([...seen].filter((target) => this.subjects.has(target))), live };
  }
}

export function usesBy({ parts }: Declaration): Use[] {
  return parts
    .flatMap((part) => partsIn(part.parent?.role === 'pattern' ? part.parent : part))
    .flatMap(({ uses }) => uses);
}
