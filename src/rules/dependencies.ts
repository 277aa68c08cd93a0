// "dependencies": { "left-pad": "^1.3.0", "zod": "^4.0.0" }
//   becomes, when nothing that is left uses left-pad,
// "dependencies": { "zod": "^4.0.0" }
import { child } from '../base/paths.js';
import { declaredIn, removalsOf, type Declared } from './dependencies/declared.js';
import { doubtAbout } from './dependencies/doubt.js';
import { createEvidence } from './dependencies/evidence.js';
import { createInstalled } from './dependencies/installed.js';
import { usedPackages } from './dependencies/used.js';
import type { Draft, Rule, Target } from './rule.js';

export const dependencies: Rule = {
  name: 'dependencies',
  last: true,

  *find(context): Iterable<Draft> {
    const { project, options } = context;
    const evidenceFor = createEvidence(context);
    const installed = createInstalled(project);

    for (const owner of project.packages) {
      const path = child(owner.folder, 'package.json');
      const declared = project.editable(path) ? declaredIn(project.text(path) ?? '') : [];
      if (declared.length === 0) continue;
      const targetOf = ({ name, range }: Declared): Target => ({ path, kind: 'dependency', name, range });
      const kept = declared.filter((item) => context.keeps('dependencies', targetOf(item))).map(({ name }) => name);
      const evidence = evidenceFor(owner);
      const used = usedPackages(owner, evidence, installed, kept);
      const unnamed = declared.filter(({ name }) => !used.has(name));
      const doubts = new Map(unnamed.map((item) => [item, doubtAbout(item, owner, evidence, installed)]));
      // What a held package needs must stay with it.
      const held = unnamed.filter((item) => doubts.get(item));
      const needed = usedPackages(owner, evidence, installed, [...used, ...held.map(({ name }) => name)]);
      const unused = declared.filter(({ name }) => !needed.has(name));

      for (const [item, doubt] of doubts) if (doubt) context.hold(targetOf(item), doubt);
      const isKnown = installed.isKnown(owner);
      const message = isKnown ? undefined : 'install the packages first: it may be the peer of another';
      const removes = options.removeDependencies && isKnown;
      for (const [item, [start, end]] of removalsOf(unused, declared)) {
        yield {
          ...targetOf(item),
          message,
          edits: removes ? [{ kind: 'replace', path, start, end, text: '' }] : [],
        };
      }
    }
  },
};
