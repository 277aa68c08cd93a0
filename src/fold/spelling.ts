// An expression as text that is the same however it is quoted, imported or taken apart.
import { ts } from '../compiler.cjs';
import type { Declaration } from '../facts/summary.js';
import type { Modules } from '../graph/modules.js';
import { constantOf, isReassigned } from '../syntax/assignments.js';
import { MAX_DEPTH } from '../syntax/constant-values.js';
import { isAccess, isAmbient, staticName, unwrap } from '../syntax/nodes.js';
import { bindingOf } from '../syntax/scopes.js';
import type { Constants } from './constants.js';
import type { Evaluator } from './evaluator.js';
import { writtenValue } from './known.js';

/** How widely the name at the start of an expression is known. Of namesakes, an assumption means the widest. */
export const Width = { Shared: 0, Renamed: 1, File: 2, Local: 3 } as const;

export interface Spelling {
  /** With the names that things are declared by. */
  readonly declared: string;
  /** As `declared`, but namesakes differ. */
  readonly meaning: string;
  readonly width: number;
}

const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/;

const quoted = (value: unknown): string => (typeof value === 'string' ? `'${value}'` : String(value));
const keyText = (key: unknown): string =>
  /^[\p{ID_Start}$_#][\p{ID_Continue}$]*$/u.test(String(key)) ? `.${key}` : `[${quoted(key)}]`;
const plain = (text: string): Spelling => ({ declared: text, meaning: text, width: Width.Shared });

/** With its own names, and nothing that leaves the value as it is: `a?.['b']!("c")` is `a.b('c')`. */
export function asWritten(expression: ts.Expression): string {
  const node = unwrap(expression);
  const literal = writtenValue(node)?.exact;
  if (literal) return quoted(literal.value);
  if (ts.isCallExpression(node)) return `${asWritten(node.expression)}(${node.arguments.map(asWritten).join(', ')})`;
  if (!isAccess(node))
    return node
      .getText()
      .replace(/\s+/g, '')
      .replace(/["`]/g, "'")
      .replace(/,(?=[}\]])/g, '');
  const key = ts.isPropertyAccessExpression(node)
    ? node.name.text
    : writtenValue(node.argumentExpression)?.exact?.value;
  const owner = asWritten(node.expression);
  if (key === undefined) return `${owner}[${asWritten((node as ts.ElementAccessExpression).argumentExpression)}]`;
  return GLOBAL_OBJECT.test(owner) ? String(key) : owner + keyText(key);
}

export class Speller {
  constructor(
    private readonly modules: Modules,
    private readonly constants: Constants,
    private readonly values: Evaluator,
  ) {}

  /** `const on = isOn('a')` is where the flag is read, so at the `top` a variable stands only for itself. */
  spell(expression: ts.Expression, depth = 0, top = true): Spelling {
    const node = unwrap(expression);
    if (ts.isCallExpression(node)) {
      const callee = this.spell(node.expression, depth, false);
      const list = `(${node.arguments.map((each) => this.valueOf(each) ?? asWritten(each)).join(', ')})`;
      return { ...callee, declared: callee.declared + list, meaning: callee.meaning + list };
    }
    const exported = isAccess(node) ? this.constants.named(node) : undefined;
    if (exported) return this.ofDeclaration(exported, asWritten(node), depth, top);
    if (isAccess(node)) {
      const key = ts.isPropertyAccessExpression(node)
        ? node.name.text
        : this.values.known(node.argumentExpression)?.exact?.value;
      return key === undefined ? plain(asWritten(node)) : this.member(this.spell(node.expression, depth, false), key);
    }
    const declaration = ts.isIdentifier(node) ? this.constants.named(node) : undefined;
    return declaration ? this.ofDeclaration(declaration, asWritten(node), depth, top) : plain(asWritten(node));
  }

  private valueOf(argument: ts.Expression): string | undefined {
    const exact = ts.isCallExpression(unwrap(argument)) ? undefined : this.values.known(argument)?.exact;
    return exact && quoted(exact.value);
  }

  private member({ declared, meaning, width }: Spelling, key: unknown): Spelling {
    if (GLOBAL_OBJECT.test(meaning)) return plain(String(key));
    // A package's module object and its default export go by no name of their own.
    if (meaning.endsWith('#')) return { declared: String(key), meaning: meaning + String(key), width };
    return { declared: declared + keyText(key), meaning: meaning + keyText(key), width };
  }

  private ofDeclaration(declaration: Declaration, written: string, depth: number, top: boolean): Spelling {
    const { node, summary, binding } = declaration;
    if (binding) {
      const { specifier } = binding.from;
      const isWhole = binding.name === '*' || binding.name === 'default';
      // `import process from 'node:process'` is the global.
      if (/^(node:)?process$/.test(specifier)) return plain(isWhole ? 'process' : `process.${binding.name}`);
      const from = this.modules.soleTarget(binding.from)?.source.path ?? specifier;
      return {
        declared: isWhole ? written : binding.name,
        meaning: `${from}#${isWhole ? '' : binding.name}`,
        width: Width.Shared,
      };
    }
    const name = staticName((node as ts.NamedDeclaration).name) ?? written;
    if (isAmbient(node)) return plain(name);
    const source = depth < MAX_DEPTH ? this.sourceOf(node, depth + 1, top) : undefined;
    if (source) return source;
    const isTopLevel = summary.topLevel.get(declaration.name) === declaration;
    const isExported = [...summary.exports.values()].some((each) => each.declaration === declaration);
    const width = isExported ? Width.Shared : isTopLevel ? Width.File : Width.Local;
    return { declared: name, meaning: `${summary.path}@${node.pos}`, width };
  }

  /** What `const env = process.env` and `const { beta } = flags` stand for. */
  private sourceOf(node: ts.Node, depth: number, top: boolean): Spelling | undefined {
    const { name } = node as ts.NamedDeclaration;
    const binding = name && ts.isIdentifier(name) ? bindingOf(name) : undefined;
    if (!binding || isReassigned(binding)) return undefined;
    if (ts.isBindingElement(node)) return this.ofElement(node, depth);
    const value = top ? undefined : constantOf(name as ts.Identifier);
    const inner = value && unwrap(value);
    return inner && (ts.isIdentifier(inner) || isAccess(inner)) ? this.spell(inner, depth, false) : undefined;
  }

  private ofElement(element: ts.BindingElement, depth: number): Spelling | undefined {
    const key = staticName(element.propertyName ?? element.name);
    const holder = element.parent.parent;
    if (key === undefined || element.dotDotDotToken || !ts.isObjectBindingPattern(element.parent)) return undefined;
    const whole = ts.isBindingElement(holder)
      ? this.ofElement(holder, depth)
      : ts.isVariableDeclaration(holder) && holder.initializer && this.spell(holder.initializer, depth, false);
    return whole ? this.member(whole, key) : undefined;
  }
}
