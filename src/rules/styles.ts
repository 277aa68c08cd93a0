// .card { padding: 4px; }     →     .card { padding: 4px; }
// .panel { margin: 0; }
//
// A stylesheet goes when nothing that stays loads it. In a CSS module, so does a class that no code reads.
import { isStylesheet } from '../base/extensions.js';
import { unusedResources, verdictsOf } from './resources/verdicts.js';
import type { Rule } from './rule.js';
import { looksWellFormed } from './styles/at-a-glance.js';
import { parseStylesheet } from './styles/stylesheet.js';
import { fileTarget } from './sweep/naming.js';

export const styles: Rule = {
  name: 'styles',
  last: true,
  *find(context) {
    const { project } = context;
    if (!project.otherFiles.some(isStylesheet)) return;
    yield* unusedResources(context, 'styles');
    const { liveness, modules } = verdictsOf(context);
    for (const [path, { verdict }] of liveness.standings) {
      const fault =
        verdict === 'alive' &&
        isStylesheet(path) &&
        project.editable(path) &&
        !looksWellFormed(context.current.textOf(path) ?? '') &&
        parseStylesheet(context, path).fault;
      const target = fileTarget(path, project);
      if (fault && !context.keeps('styles', target)) context.hold(target, fault);
    }
    for (const { target, reason } of modules?.held ?? []) context.hold(target, reason);
    for (const { target, reason } of modules?.explained ?? []) context.explain?.(target, reason);
    yield* modules?.drafts ?? [];
  },
};
