// From a text to its facts.
import { ts } from '../compiler.cjs';
import { AUTOMATIC_JSX, CLASSIC_JSX, JSX_OBJECT, USUAL_JSX_FACTORIES } from '../knowledge/jsx.js';
import type { Source } from '../project/model.js';
import type { UnreadReason } from '../reasons/graph-reasons.js';
import type { Component } from '../syntax/components.js';
import { parseScript, syntaxErrorIn } from '../syntax/parse.js';
import { templateOf } from '../syntax/template.js';
import { summarize, summarizeUnread, type Walked } from './summarize.js';
import type { Dialect } from './walker.js';

export { memberFactsOf } from './member-facts.js';

/** All that the facts of a file depend on. */
export interface Script extends Dialect {
  readonly path: string;
  readonly text: string;
  readonly component?: Pick<Component, 'script' | 'jsx' | 'rejected'>;
}

/** In millions of characters. Larger files are bundles or data, and parsing them costs gigabytes. */
const LARGEST_FILE = 10;

export function scriptOf(source: Source, text: string): Script {
  const { path, tsconfig, jsxFactories = [] } = source;
  const component = templateOf({ source, text })?.component;
  const options = tsconfig?.options ?? {};
  const hasPragma = text.includes('@jsx');
  const pragmas = hasPragma ? Array.from(text.matchAll(/@jsx(?:Frag)?\s+([\w$.]+)/gi), (match) => match[1]) : [];
  const automatic = AUTOMATIC_JSX.includes(options.jsx) && !(hasPragma && /@jsxRuntime\s+classic/.test(text));
  const guessed = options.jsx === CLASSIC_JSX ? [] : USUAL_JSX_FACTORIES;
  const classic = automatic
    ? []
    : [options.jsxFactory, options.jsxFragmentFactory, options[JSX_OBJECT.option] ?? JSX_OBJECT.name, ...guessed];
  return {
    path,
    text,
    component: component && { script: component.script, jsx: component.jsx, rejected: component.rejected },
    hasStores: component?.hasStores,
    jsxFactories: [...pragmas, ...classic, ...jsxFactories].filter((name) => name !== undefined),
    decoratorMetadata: options.emitDecoratorMetadata === true,
  };
}

export const codeOf = ({ component, text }: Script): string => component?.script ?? text;

export function treeOf({ path, component }: Script, code: string): ts.SourceFile {
  return parseScript(path, code, { kind: component && (component.jsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS) });
}

export function readScript(script: Script): Walked {
  const unread = (failure: UnreadReason): Walked => summarizeUnread(treeOf(script, ''), script, script.text, failure);
  if (script.text.length > LARGEST_FILE * 1e6) return unread({ kind: 'too-many-characters', millions: LARGEST_FILE });
  if (script.component?.rejected) return unread({ kind: 'syntax-error', ...script.component.rejected });
  try {
    const tree = treeOf(script, codeOf(script));
    const error = syntaxErrorIn(tree);
    if (!error) return summarize(tree, script);
    // Past the end of a component is the code that stands for its markup.
    const isInMarkup = script.component && error.start >= script.text.length;
    const line = isInMarkup ? undefined : script.text.slice(0, error.start).split(/\r\n?|\n/).length;
    return unread({ kind: 'syntax-error', line, message: ts.flattenDiagnosticMessageText(error.messageText, ' ') });
  } catch (error) {
    if (error instanceof RangeError) return unread({ kind: 'nested-too-deeply' });
    throw error;
  }
}
