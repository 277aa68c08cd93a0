// Answers `prune why`.
import type { ts } from '../compiler.cjs';
import type { Modules, Named } from '../graph/modules.js';
import type { Reach } from '../graph/reach.js';
import type { Reason } from '../reasons/reason.js';
import type { Target } from '../rules/rule.js';
import { lazyTargetOf } from '../rules/sweep/naming.js';
import { isLink } from './cause-names.js';
import type { Causes } from './causes.js';
import { causeOf, Doubt, reachedFrom } from './kept-by-doubt.js';
import { Passes, type Setup } from './passes.js';
import type { Explanation, Plan } from './plan.js';
import { Texts } from './texts.js';

type Link = Explanation['chain'][number];
type Standing = Pick<Explanation, 'verdict' | 'reason' | 'chain'>;
type Matches = (file: string, name: string, kind: string) => boolean;

function matcherFor(query: string): Matches {
  const [, inFile, named = query] = /^(.+)[:#]([^:/]+)$/.exec(query) ?? [];
  const isFile = (file: string, written: string): boolean => file === written || file.endsWith(`/${written}`);
  return (file, name, kind) => {
    if (kind === 'file') return isFile(file, query);
    return (name === named || name.endsWith(`.${named}`)) && (inFile === undefined || isFile(file, inFile));
  };
}

function subjectsMatching({ project, all }: Modules, matches: Matches): Named[] {
  return [...all.values()].flatMap((module) =>
    [module, ...module.summary.declarations.filter(({ binding }) => !binding)].filter((subject) => {
      const { path, name, kind } = lazyTargetOf(subject, project);
      return matches(project.relative(path), name, kind);
    }),
  );
}

function linkTo(subject: Named, texts: Texts): Link {
  const target = lazyTargetOf(subject, texts.project);
  return { ...texts.placeOfTarget(target), name: target.name };
}

/** Why code that stays does, with the chain from the root or the doubt that keeps it. */
function standingOf(subject: Named, reach: Reach, doubt: Doubt, texts: Texts): Standing {
  const passed = new Set<Named>();
  let reason: Reason = { kind: 'file-stays' };
  for (let at: Named | undefined = subject; at && !passed.has(at); at = reachedFrom(at, reach)) {
    passed.add(at);
    const cause = causeOf(at, reach);
    reason = cause?.reason ?? reason;
    if (cause?.reason && !cause.by) break;
  }
  const chain = [...passed].reverse().map((each) => linkTo(each, texts));
  const hold = doubt.holdOn(subject);
  if (!hold) return { verdict: 'alive', reason, chain };
  const isOwn = hold.subject.summary === subject.summary;
  const file = texts.project.relative(hold.subject.source.path);
  return { verdict: 'held', reason: isOwn ? hold.reason : { kind: 'kept-by-held', file, by: hold.reason }, chain };
}

export function explain(
  query: string,
  setup: Setup,
  planOf: (passes: Passes) => Plan & { causes(): Causes },
): Explanation[] {
  const { project } = setup;
  const matches = matcherFor(query);
  const answers = new Map<string, Explanation>();
  const lineOf = ({ file, line, name }: Link): string => `${file}:${line}:${name}`;
  const answer = (explanation: Explanation): void => void answers.set(lineOf(explanation), explanation);

  const onMember = (target: Target, reason: Reason, site?: ts.Node): void => {
    if (!matches(project.relative(target.path), target.name, target.kind)) return;
    const link = { ...passes.texts.placeOfTarget(target), name: target.name };
    const chain = site
      ? [{ ...passes.texts.placeOf(site), name: site.getText().split('\n')[0]?.slice(0, 60) ?? '' }, link]
      : [link];
    answer({ ...link, kind: target.kind, verdict: 'alive', reason, chain });
  };
  const passes: Passes = new Passes(setup, {}, onMember);
  passes.run((last) => {
    const doubt = new Doubt(last);
    for (const subject of subjectsMatching(last.modules, matches)) {
      const { kind } = lazyTargetOf(subject, project);
      answer({ ...linkTo(subject, passes.texts), kind, ...standingOf(subject, last, doubt, passes.texts) });
    }
  });
  const plan = planOf(passes);

  const original = new Texts(project, setup.reader);
  for (const subject of subjectsMatching(original.modules(), matches)) {
    const link = linkTo(subject, original);
    if (answers.has(lineOf(link))) continue;
    const chain = plan
      .causes()
      .usersOf(subject)
      .map((user) => linkTo(user, original));
    const reason = { kind: chain.length > 0 ? 'only-dead-uses' : 'no-uses' } as const;
    answer({ ...link, kind: lazyTargetOf(subject, project).kind, verdict: 'dead', reason, chain });
  }
  for (const held of plan.held.filter(({ file, name, kind }) => matches(file, name, kind)))
    answer({ ...held, verdict: 'held', chain: answers.get(lineOf(held))?.chain ?? [] });

  const linkOf = ({ file, line, column, name }: Link): Link => ({ file, line, column, name });
  const named = plan.findings.filter(({ file, name, kind }) => matches(file, name, kind));
  // What goes whole is one finding, and `cart.title` goes with `cart`.
  const around = plan.findings.filter(({ name, action }) => action === 'remove' && query.startsWith(`${name}.`));
  for (const finding of named.length + answers.size > 0 ? named : around) {
    const { id, kind, action, message, rule } = finding;
    const known = answers.get(lineOf(finding));
    if (action === 'edit' || (isLink(finding) && answers.size > 0)) continue;
    if (known && (known.verdict === 'dead' || action === 'report')) continue;
    const causes = new Set(plan.causesOf(id));
    const chain = plan.findings.filter((other) => causes.has(other.id)).map(linkOf);
    answer({ ...linkOf(finding), kind, verdict: 'dead', reason: { kind: 'found', rule, message }, chain });
  }
  return [...answers.values()];
}
