// "dependencies": { "left-pad": "^1.3.0", "zod": "^4.0.0" }
//   becomes, when nothing that is left uses left-pad,
// "dependencies": { "zod": "^4.0.0" }
import { child } from '../base/paths.js';
import { declaredNames } from '../project/manifest.js';
import type { Package } from '../project/model.js';
import type { DependencyReason } from '../reasons/dependency-reasons.js';
import { declaredIn, removalsOf, type Declared } from './dependencies/declared.js';
import { createDoubts } from './dependencies/doubt.js';
import { gatherEvidence } from './dependencies/evidence.js';
import { createInstalled } from './dependencies/installed.js';
import { directUse, indirectUse, type Workspace } from './dependencies/used.js';
import type { Context, Draft, Rule, Target } from './rule.js';

const manifestPath = ({ folder }: Package): string => child(folder, 'package.json');

function targetOf(owner: Package, { name, range }: Declared): Target {
  return { path: manifestPath(owner), kind: 'dependency', name, range };
}

export const dependencies: Rule = {
  name: 'dependencies',
  last: true,

  *find(context): Iterable<Draft> {
    const { project, options } = context;
    const listed = new Map(
      project.packages
        .filter((owner) => project.editable(manifestPath(owner)) && declaredNames(owner.manifest).length > 0)
        .map((owner) => [owner, declaredIn(project.text(manifestPath(owner)) ?? '')]),
    );
    if (listed.size === 0) return;
    const { staying, installed, held } = judge(listed, context);

    for (const [owner, declared] of listed) {
      const reasons = staying.get(owner);
      for (const item of declared) {
        const reason = reasons?.get(item.name);
        if (reason && held.has(reason)) context.hold(targetOf(owner, item), reason);
        else if (reason) context.explain?.(targetOf(owner, item), reason);
      }
      const unused = declared.filter(({ name }) => !reasons?.has(name));
      const isKnown = installed.isKnown(owner);
      const message = isKnown ? undefined : 'install the packages first: it may be the peer of another';
      const removes = options.removeDependencies && isKnown;
      for (const [item, [start, end]] of removalsOf(unused, declared)) {
        const target = targetOf(owner, item);
        yield {
          ...target,
          message,
          edits: removes ? [{ kind: 'replace', path: target.path, start, end, text: '' }] : [],
        };
      }
    }
  },
};

/** Finds what is used, then what is in doubt, each with all that it needs in turn. `held` has the reasons of the latter. */
function judge(listed: ReadonlyMap<Package, readonly Declared[]>, context: Context) {
  const { project } = context;
  const staying = new Map(project.packages.map((owner) => [owner, new Map<string, DependencyReason>()]));
  const workspace: Workspace = {
    project,
    staying,
    evidence: gatherEvidence(context),
    installed: createInstalled(project),
  };
  const open = () =>
    [...staying].flatMap(([owner, reasons]) =>
      declaredNames(owner.manifest).flatMap((name) => (reasons.has(name) ? [] : { owner, name })),
    );
  const itemOf = (name: string, owner: Package) => listed.get(owner)?.find((item) => item.name === name);

  /** Whether any more stay. All are asked before any answer counts, so that their order does not matter. */
  function keep(reasonFor: (name: string, owner: Package) => DependencyReason | undefined): boolean {
    const answers = open().map(({ owner, name }) => ({ owner, name, reason: reasonFor(name, owner) }));
    for (const { owner, name, reason } of answers) if (reason) staying.get(owner)?.set(name, reason);
    return answers.some(({ reason }) => reason);
  }

  keep((name, owner) => {
    const item = itemOf(name, owner);
    const isKept = !listed.has(owner) || (item && context.keeps('dependencies', targetOf(owner, item)));
    return directUse(name, owner, workspace) ?? (isKept ? { kind: 'package-kept' } : undefined);
  });
  while (keep((name, owner) => indirectUse(name, owner, workspace)));

  const held = new Set<DependencyReason>();
  const holding = (reason: DependencyReason | undefined) => (reason && held.add(reason), reason);
  const doubtAbout = createDoubts(
    workspace,
    open().map(({ name }) => name),
  );
  const neededByHeld = (name: string, owner: Package) => {
    const use = indirectUse(name, owner, workspace);
    return holding(use && { kind: 'needed-by-held-package', user: use.through ?? use.user });
  };
  let hasGrown = keep((name, owner) => {
    const item = itemOf(name, owner);
    return holding(item && doubtAbout(item, owner));
  });
  while (hasGrown) hasGrown = keep(neededByHeld);
  return { ...workspace, held };
}
