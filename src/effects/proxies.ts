// const connect = () => { log(); return new Proxy({}, handler); };
// const unused = connect().users;
//
// The interpreter stops at the first effect, and so never sees what such a call gives. This follows the syntax instead.
import { lazy, memo, weakMemo } from '../base/memo.js';
import { groupBy } from '../base/lists.js';
import { ts } from '../compiler.cjs';
import { valueNamed } from '../facts/declared-names.js';
import type { Declaration, Summary, Use } from '../facts/summary.js';
import {
  accessedName,
  assignmentTo,
  isAccess,
  staticName,
  unwrap,
  wholeDeclaration,
  wrapped,
} from '../syntax/nodes.js';
import { classOfThis } from '../syntax/this-values.js';
import { type Callers, invocationOf, readsIn } from './callers.js';
import type { ModuleIndex } from './evaluation.js';
import { inflows, membersSetIn, receiverOf, storedIn } from './inflows.js';
import type { Trapped } from './trapped-objects.js';

const namesOf = weakMemo(({ identifiers }: Summary) => new Set(identifiers.split(' ')));

export class Proxies {
  private answers = new Map<Declaration | string | ts.Node, boolean>();
  private near: Set<Summary> | undefined;
  /** Without what is read from one. To match that by name too would make every `name` a proxy, after `db.select().name`. */
  private readonly itself: Proxies;

  constructor(
    private readonly modules: ModuleIndex,
    private readonly callers: Callers,
    private readonly trapped: Trapped,
    private readonly countsReads = true,
  ) {
    this.itself = countsReads ? new Proxies(modules, callers, trapped, false) : this;
  }

  private readonly makers = lazy(() =>
    Array.from(this.modules.all.values(), ({ summary }) => summary).filter(({ body }) => this.trapped.isMadeIn(body)),
  );

  /** The files that make one or name a top-level value that has one. Only these are searched by the name of a member. */
  private carriers(): Summary[] {
    if (!this.near) {
      const near = (this.near = new Set(this.makers()));
      const { answers } = this;
      // These are given before all the files are known.
      this.answers = new Map();
      const holders = new Set(
        [...near].flatMap(({ topLevel }) => [...topLevel.values()].filter(this.trapped.isMadeIn)),
      );
      for (const holder of holders)
        for (const node of this.mayHold(holder) ? this.callers.referencesTo(holder) : []) {
          const summary = this.modules.summaryAt(node);
          if (summary) near.add(summary);
          for (const around of summary?.topLevel.values() ?? [])
            if (around.pos <= node.pos && node.end <= around.end) holders.add(around);
        }
      this.answers = answers;
    }
    return [...this.near];
  }

  private once(question: Declaration | string | ts.Node, answer: () => boolean): boolean {
    const { answers } = this;
    // A function that calls itself gives no proxy by that alone.
    if (!answers.has(question)) answers.set(question, false).set(question, answer());
    return answers.get(question) === true;
  }

  private carriersOf(name: string): Summary[] {
    return this.itself.carriers().filter((summary) => namesOf(summary).has(name));
  }

  private isSetIn(summary: Summary, name: string): boolean {
    if (this.countsReads && !this.trapped.isMadeIn(summary.body)) return this.itself.isSetIn(summary, name);
    const isOne = (node: ts.Node) => this.mayBe(node, summary) || this.isGivenOne(node);
    return (
      membersSetIn(summary)
        .get(name)
        ?.some((node) => this.once(node, () => isOne(node))) ?? false
    );
  }

  mayBe(code: ts.Node | undefined, summary: Summary): boolean {
    if (!code || this.makers().length === 0) return false;
    const node = ts.isExpression(code) ? unwrap(code) : code;
    if (this.trapped.isMaker(node)) return true;
    if (ts.isIdentifier(node)) return this.mayHold(valueNamed(summary, node.text, node));
    if (!isAccess(node)) return inflows(node).some((inner) => this.mayBe(inner, summary));
    const name = accessedName(node) ?? '';
    const object = unwrap(node.expression);
    const named = ts.isIdentifier(object) ? valueNamed(summary, object.text, object) : undefined;
    const binding = named && this.modules.origin(named).binding;
    const module = binding?.name === '*' ? this.modules.soleTarget(binding.from) : undefined;
    if (module) return this.mayHold(this.modules.exported(module, name));
    // `new Service(proxy)` may stand in a carrier, and the class in any file.
    const owner = classOfThis(object)?.owner.name?.text;
    if (owner !== undefined && this.carriersOf(owner).length > 0 && this.isSetIn(summary, name)) return true;
    const isHolder = this.once(name, () => this.carriersOf(name).some((each) => this.isSetIn(each, name)));
    return isHolder || ((this.countsReads || name === '') && this.mayBe(object, summary));
  }

  private isGivenOne(declaration: ts.Node): boolean {
    const parameter = wholeDeclaration(declaration);
    if (!ts.isParameter(parameter)) return false;
    return this.argumentsFor(parameter).some((argument) => {
      const summary = argument && this.modules.summaryAt(argument);
      return (
        summary !== undefined &&
        (ts.isMethodDeclaration(parameter.parent) ? this.itself : this).mayBe(argument, summary)
      );
    });
  }

  private argumentsFor(parameter: ts.ParameterDeclaration): (ts.Node | undefined)[] {
    const { parent: code } = parameter;
    if (!ts.isMethodDeclaration(code)) {
      const lists = this.callers.mentionsOf(code).map((mention) => receiverOf(wrapped(mention).parent));
      return [...this.callers.argumentsFor(parameter), ...lists];
    }
    // A method goes by its name alone, which in the whole project would be taken for too many.
    const name = staticName(code.name) ?? '';
    const calls = this.carriersOf(name).flatMap((each) => readsIn(each)(name).map(invocationOf));
    return calls.map((call) =>
      call && ts.isCallExpression(call) ? call.arguments[code.parameters.indexOf(parameter)] : undefined,
    );
  }

  private usesElsewhere(declaration: Declaration): Use[] {
    const carriers = declaration.exported ? this.itself.carriers() : [];
    return carriers.flatMap((summary) => this.importsIn(summary).get(declaration) ?? []).flatMap(({ uses }) => uses);
  }

  private readonly importsIn = memo(({ imports }: Summary) =>
    groupBy(
      imports.flatMap(({ bindings }) => bindings),
      (binding) => this.modules.origin(binding),
    ),
  );

  private mayHold(named: Declaration | undefined): boolean {
    if (!named) return false;
    const declaration = this.modules.origin(named);
    const { node, parts, uses, summary } = declaration;
    const isWritten = (use: Use) =>
      [assignmentTo(use.node) ?? storedIn(use.node)].flat().some((value) => this.mayBe(value, use.summary));
    return this.once(
      declaration,
      () =>
        [node, ...parts.slice(1).map((part) => part.node)].some((source) => this.mayBe(source, summary)) ||
        uses.some(isWritten) ||
        (declaration.kind === 'variable' && this.usesElsewhere(declaration).some(isWritten)) ||
        this.isGivenOne(node),
    );
  }
}
