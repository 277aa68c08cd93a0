// Which names are translators, what each is bound to, and where each is handed on.
import { anyOf } from '../../base/regexps.js';
import { ts } from '../../compiler.cjs';
import { memo } from '../../base/memo.js';
import { INSTANCE, type Maker, type Slot } from '../../knowledge/message-libraries.js';
import { isReassigned } from '../../syntax/assignments.js';
import { HOLE } from '../../syntax/constant-text.js';
import { hasExportKeyword, isAccess, staticName, unwrap, wrapped } from '../../syntax/nodes.js';
import { parseScript } from '../../syntax/parse.js';
import { bindingOf, isReference, referencesTo } from '../../syntax/scopes.js';
import { nodesIn } from '../../syntax/walk.js';
import { callOf } from '../references/call.js';
import type { CodeFile } from '../rule.js';
import { nodesFor } from './asks.js';
import { globalPattern } from './dialect.js';
import { declarationOfFunction } from './given-values.js';
import { ANYWHERE, type KeyScope } from './key-index.js';
import { handedOn, type Shared } from './translator-handover.js';

const DECLARED_BEFORE =
  /(?:export\s+)?\b(?:const|let|var)\s+(?:[\w$]+|\{[^{}]*\}|\[[^[\]]*\])\s*=\s*(?:await\s+)?(?:[\w$]+\.)*$/;
/** Strings, lists and options with no variable in them. The language is of no interest. */
const WRITTEN_ARGUMENTS =
  /\((?:'[^'\n]*'|"[^"\n]*"|\w+\s*:|\b(?:locale|null|true|false)\b|[\s,{}[\]])*\)(?=\s*(?:[;\n]|$))/y;

/** Most files make their translator in the same few ways, so that statement is parsed once and the file not at all. */
const callIn = memo((statement: string) => nodesIn(parseScript('made.ts', statement)).find(ts.isCallExpression));

export class TranslatorScopes {
  /** By the name of the translator. */
  readonly own = new Map<string, KeyScope[]>();
  /** The names that also stand for a translator that was made elsewhere. */
  readonly foreign = new Set<string>();
  /** The stretches of the text that make translators. */
  readonly making: [number, number][] = [];
  readonly all: KeyScope[] = [];
  private readonly declared: { offset: number; scopes: KeyScope[] }[] = [];

  constructor(
    private readonly file: CodeFile,
    private readonly shared: Shared,
    private readonly isTranslator: (name: string) => boolean,
    makers: readonly Maker[],
  ) {
    const { text, summary } = file;
    const imported = summary.imports
      .filter(({ specifier }) => shared.dialect.isLibrary(specifier))
      .flatMap(({ bindings }) => bindings);
    for (const { name, binding, pos, end } of imported.filter((each) => isTranslator(each.binding?.name ?? ''))) {
      if (binding) this.bind(name, [{ namespaces: shared.dialect.defaults, prefix: '' }]);
      this.making.push([pos, end]);
    }
    for (const maker of makers) {
      const local = imported.filter(({ binding }) => maker.names.includes(binding?.name ?? '')).map(({ name }) => name);
      const names = [...maker.names, ...local];
      if (!names.some((name) => text.includes(name))) continue;
      for (const { 0: name, index } of text.matchAll(
        globalPattern(String.raw`(?<![\w$])(?:${anyOf(names)})(?=[(<])`),
      )) {
        // A function of the project by that name may take other arguments.
        const isOwn = !local.includes(name) && summary.topLevel.has(name);
        for (const call of this.callsAt(name, index))
          this.declared.push({ offset: index, scopes: this.made(call, maker, isOwn) });
      }
    }
  }

  private callsAt(name: string, offset: number): ts.CallExpression[] {
    const { text } = this.file;
    WRITTEN_ARGUMENTS.lastIndex = offset + name.length;
    const [after, before] = [
      WRITTEN_ARGUMENTS.exec(text),
      DECLARED_BEFORE.exec(text.slice(Math.max(0, offset - 200), offset)),
    ];
    const call = after && before && !/^\(\s*locale/.test(after[0]) && callIn(before[0] + name + after[0]);
    if (call) this.making.push([offset - before[0].length, offset + name.length + after[0].length]);
    if (call) return [call];
    const callees = nodesFor(this.file, offset, name);
    if (!callees) this.share([{ prefix: HOLE }]);
    const calls = (callees ?? []).flatMap((node) => callOf(isAccess(node.parent) ? node.parent : node)?.node ?? []);
    for (const { parent, end } of calls)
      this.making.push([ts.isVariableDeclaration(parent) ? parent.pos : offset, end]);
    return calls.filter(ts.isCallExpression);
  }

  private said(call: ts.CallExpression, slots: readonly Slot[] = []): string[] {
    const isOptions = (argument: ts.Expression) => ts.isObjectLiteralExpression(unwrap(argument));
    return slots.flatMap((slot) => {
      if (typeof slot === 'string')
        return call.arguments
          .slice(-1)
          .filter((each, _, { length }) => isOptions(each) || length < call.arguments.length)
          .flatMap((each) => this.shared.texts.at(each, [slot]));
      const argument = call.arguments[slot];
      return argument && !isOptions(argument) ? this.shared.texts.at(argument, []) : [];
    });
  }

  private made(call: ts.CallExpression, maker: Maker, isOwn: boolean): KeyScope[] {
    const [named, prefixes] = [this.said(call, maker.namespace), this.said(call, maker.prefix)];
    const isAny = isOwn || named.some((name) => name.includes(HOLE));
    const namespaces = isAny ? undefined : named.length > 0 ? named : this.shared.dialect.defaults;
    // What is not written in place may be absent.
    const isCertain = prefixes.length > 0 && !isOwn && !/\?|&&/.test(call.getText());
    const scopes = [...prefixes, ...(isCertain ? [] : [''])].map((prefix) => ({ namespaces, prefix }));
    this.all.push(...scopes);

    const result = wrapped(ts.isAwaitExpression(call.parent) ? call.parent : call);
    const holder = ts.isVariableDeclaration(result.parent) ? result.parent : undefined;
    const names = holder ? this.namesIn(holder.name, maker.direct) : [];
    for (const name of names) this.bind(name, scopes);
    if (isOwn) for (const name of names) this.foreign.add(name);
    const isExported = holder && hasExportKeyword(holder);
    if (isExported) for (const name of names) this.shared.alias(name);
    if (isExported || names.length === 0) this.share(scopes);
    if (!holder && maker.direct) handedOn(result, this.file, this.shared);
    return scopes;
  }

  private namesIn(name: ts.BindingName, direct = false): string[] {
    if (ts.isIdentifier(name)) return direct ? [name.text] : [];
    const elements = name.elements.filter((element, index) =>
      ts.isArrayBindingPattern(name)
        ? index === 0
        : ts.isBindingElement(element) && this.isTranslator(staticName(element.propertyName ?? element.name) ?? ''),
    );
    return elements.flatMap((element) => (ts.isBindingElement(element) && staticName(element.name)) || []);
  }

  private bind(name: string, scopes: readonly KeyScope[]): void {
    const all = [...(this.own.get(name) ?? []), ...scopes];
    this.own.set(name, [...new Map(all.map((scope) => [JSON.stringify(scope), scope])).values()]);
  }

  share(scopes: readonly KeyScope[]): void {
    for (const scope of scopes) this.shared.scopes.set(JSON.stringify(scope), scope);
  }

  /** For a translator's name where it is not called. Gives the expression, when its value is a translator that goes on. */
  named(name: ts.Identifier): ts.Node | undefined {
    const { parent } = name;
    const { path } = this.file.source;
    if (ts.isPropertyAccessExpression(parent) && parent.name === name)
      return INSTANCE.test(parent.expression.getText()) || /\)$/.test(parent.expression.getText()) ? parent : undefined;
    if (!isReference(name)) {
      const isRenamed = (ts.isBindingElement(parent) || ts.isImportSpecifier(parent)) && parent.propertyName === name;
      if (isRenamed && ts.isIdentifier(parent.name)) this.shared.alias(parent.name.text, path);
      const binding = bindingOf(name);
      if (binding?.declarations.some((each) => each === parent) && referencesTo(binding).some(callOf))
        this.foreign.add(name.text);
      return undefined;
    }
    const binding = bindingOf(name);
    if (!binding || ts.isTypeQueryNode(parent)) return undefined;
    const [declaration] = binding.declarations;
    const { end } = declaration;
    const isFunction = ts.isFunctionLike(
      (ts.isVariableDeclaration(declaration) && declaration.initializer) || declaration,
    );
    const isMade = this.making.some(([start, last]) => start <= end && end <= last);
    if (isMade) this.share(this.own.get(name.text) ?? [ANYWHERE]);
    return isMade || isFunction || ts.isImportSpecifier(declaration) || referencesTo(binding).some(callOf)
      ? name
      : undefined;
  }

  /** Those of the translator that is called here. Two functions of a file may each have a `t` of their own. */
  scopesAt(name: string, offset: number): readonly KeyScope[] {
    const all = this.own.get(name) ?? [];
    const [callee] = this.file.summary.code.startsWith(name, offset) ? (nodesFor(this.file, offset, name) ?? []) : [];
    const declarations = callee && ts.isIdentifier(callee) ? (bindingOf(callee)?.declarations ?? []) : [];
    const made = this.declared.filter(({ offset }) =>
      declarations.some((each) => isAround(ts.findAncestor(each, ts.isVariableDeclaration), offset)),
    );
    return (made.length === 1 && made[0]?.scopes) || all;
  }

  /** In `const translate = (key) => t(key)`, the calls of `translate` say what is asked for. */
  isPassedThrough(key: ts.Node): boolean {
    const binding = ts.isIdentifier(key) ? bindingOf(key) : undefined;
    const parameter = binding?.declarations[0];
    if (
      !parameter ||
      !ts.isParameter(parameter) ||
      parameter.parent.parameters[0] !== parameter ||
      isReassigned(binding)
    )
      return false;
    const code = parameter.parent;
    // The method of an object may be there for a library to call, unless a provider hands the object to the project's own code.
    const isProvided =
      ts.isPropertyAssignment(code.parent) &&
      ts.isJsxExpression(code.parent.parent.parent) &&
      code.parent.parent.parent.parent.getText().startsWith('value=');
    return this.isTranslator(staticName((isProvided ? code.parent : declarationOfFunction(code))?.name) ?? '');
  }
}

const isAround = (node: ts.Node | undefined, offset: number): boolean =>
  node !== undefined && node.pos <= offset && offset < node.end;
