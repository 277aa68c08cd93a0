// What the rules that run after the sweep may ask.
import { ts } from '../compiler.cjs';
import { lazy } from '../base/memo.js';
import type { Options } from '../config/options.js';
import type { Declaration } from '../facts/summary.js';
import { hasEditableScripts } from '../graph/compiler-reads.js';
import type { Reach } from '../graph/reach.js';
import { References } from '../graph/references.js';
import { Tracer } from '../graph/trace.js';
import type { CodeFile, Context, Target } from '../rules/rule.js';
import { targetOf } from '../rules/sweep/naming.js';
import type { Keeper } from './keeping.js';

function exposedDeclarations({ modules, marking }: Reach): Set<Declaration> {
  const exposed = new Set<Declaration>();
  const tracer = new Tracer(modules, { declaration: (declaration) => void exposed.add(declaration) });
  for (const [subject, path] of marking.exposures) tracer.trace(subject, path);
  for (const { summary } of modules.all.values()) {
    const marked = new Set(summary.markers.map(({ on }) => on?.node));
    for (const declaration of marked.size > 0 ? summary.declarations : []) {
      if (declaration.parts.some(({ node }) => marked.has(ts.isVariableDeclaration(node) ? node.parent.parent : node)))
        tracer.trace(declaration, []);
    }
  }
  return exposed;
}

function onlyWithTests(reach: Reach, without: Reach): Target[] {
  const { project, tests } = reach.modules;
  return [...reach.marking.present.keys()]
    .filter(({ source }) => !tests.has(source.path))
    .flatMap((module) => {
      if (!without.marking.present.has(module)) return [targetOf(module, project)];
      const { body, declarations } = module.summary;
      const idle = declarations.filter(
        ({ parts: [part], binding }) => part?.parent === body && !binding && !without.marking.parts.has(part),
      );
      return idle.map((declaration) => targetOf(declaration, project));
    });
}

type Hooks = Pick<Context, 'hold' | 'explain' | 'current' | 'original'> & { withoutTests(): Reach };

export function contextOf(reach: Reach, keeper: Keeper, options: Options, hooks: Hooks): Context {
  const { modules, effects } = reach;
  const files = new Map<string, CodeFile>();
  for (const [path, module] of modules.all) {
    const { source, text, summary } = module;
    const isUnlocked = keeper.lockOf(module) === undefined;
    files.set(path, {
      source,
      text,
      summary,
      get tree() {
        return summary.tree;
      },
      editable: isUnlocked && !source.component,
      editableScripts: isUnlocked && (!source.component || hasEditableScripts(module)),
      parses: summary.failure === undefined,
      specifiers: summary.specifiers,
    });
  }
  // What a compile-time check is made of is there to be checked too.
  const checks = new Set<ts.Node>();
  for (const [check, { reason }] of reach.marking.declarations)
    if (reason?.kind === 'compile-time-check') checks.add(check.node);
  const isInCheck = (node: ts.Node | undefined) => ts.findAncestor(node, (outer) => checks.has(outer)) !== undefined;
  const exposed = lazy(() => exposedDeclarations(reach));
  const isExposed = (declaration: Declaration) => exposed().has(declaration);
  const references = lazy(() => new References(modules, isExposed));
  return {
    project: modules.project,
    options,
    files,
    current: hooks.current,
    original: hooks.original,
    hold: hooks.hold,
    explain: hooks.explain,
    keeps: (rule, target) => keeper.keeps(rule, target) || isInCheck(target.node),
    modules,
    isExposed,
    get references() {
      return references();
    },
    testOnly: lazy(() => onlyWithTests(reach, hooks.withoutTests())),
    rendersOtherChanges: (node) => effects.subscriptionMatters(node),
    mayBeProxy: (value) => {
      const summary = modules.all.get(value.getSourceFile().fileName)?.summary;
      return summary === undefined || effects.mayBeProxy(value, summary);
    },
    pure: (expression) => {
      const summary = modules.all.get(expression.getSourceFile().fileName)?.summary;
      return summary !== undefined && effects.ofExpression(expression, summary).pure;
    },
  };
}
