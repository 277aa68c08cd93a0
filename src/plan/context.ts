// What the rules that run after the sweep may ask.
import { ts } from '../compiler.cjs';
import { lazy } from '../base/memo.js';
import type { Options } from '../config/options.js';
import type { Declaration, Summary } from '../facts/summary.js';
import { hasEditableScripts } from '../graph/compiler-reads.js';
import type { Module } from '../graph/modules.js';
import type { Reach } from '../graph/reach.js';
import { Tracer } from '../graph/trace.js';
import type { Source } from '../project/model.js';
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

class LiveFile implements CodeFile {
  readonly source: Source;
  readonly text: string;
  readonly summary: Summary;
  readonly editable: boolean;
  readonly editableScripts: boolean;
  readonly parses: boolean;
  readonly specifiers: readonly string[];

  constructor(module: Module, isUnlocked: boolean) {
    ({ source: this.source, text: this.text, summary: this.summary } = module);
    this.editable = isUnlocked && !module.source.component;
    this.editableScripts = isUnlocked && (!module.source.component || hasEditableScripts(module));
    this.parses = module.summary.failure === undefined;
    this.specifiers = module.summary.specifiers;
  }

  get tree(): ts.SourceFile {
    return this.summary.tree;
  }
}

type Hooks = Pick<Context, 'hold' | 'explain' | 'current' | 'original'> & { withoutTests(): Reach };

export function contextOf(reach: Reach, keeper: Keeper, options: Options, hooks: Hooks): Context {
  const { modules, effects } = reach;
  const files = new Map<string, CodeFile>();
  for (const [path, module] of modules.all) files.set(path, new LiveFile(module, keeper.lockOf(module) === undefined));
  // What a compile-time check is made of is there to be checked too.
  const checks = new Set(reach.marking.keptFor('compile-time-check').map(({ node }) => node));
  const isInCheck = (node: ts.Node | undefined) =>
    checks.size > 0 && ts.findAncestor(node, (outer) => checks.has(outer)) !== undefined;
  const exposed = lazy(() => exposedDeclarations(reach));
  const isExposed = (declaration: Declaration) => exposed().has(declaration);
  const references = lazy(() => reach.references().withExposed(isExposed));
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
    isPlainRead: (access) => {
      const summary = modules.summaryAt(access);
      return summary !== undefined && effects.isPlainRead(access, summary);
    },
    pure: (expression) => {
      const summary = modules.summaryAt(expression);
      return summary !== undefined && effects.ofExpression(expression, summary).pure;
    },
  };
}
