// From a source and its text to a summary, parsing each text once.
import { ts } from '../compiler.cjs';
import type { Source } from '../project/model.js';
import { summarize, summarizeUnread } from './summarize.js';
import type { Dialect, Summary } from './summary.js';
import { parseScript, syntaxErrorIn } from '../syntax/parse.js';

/** In characters. Larger files are bundles or data, and parsing them costs gigabytes. */
const LARGEST_FILE = 10_000_000;

function dialectOf(source: Source, text: string): Dialect {
  const options = source.tsconfig?.options ?? {};
  const pragmas = text.includes('@jsx')
    ? Array.from(text.matchAll(/@jsx(?:Frag)?\s+([\w$.]+)/gi), (match) => match[1])
    : [];
  const automatic =
    (options.jsx === ts.JsxEmit.ReactJSX || options.jsx === ts.JsxEmit.ReactJSXDev) &&
    !/@jsxRuntime\s+classic/.test(text);
  // Where the options do not say how JSX is compiled, a bundler may use any of the usual factories.
  const guessed = options.jsx === ts.JsxEmit.React ? [] : ['h', 'jsx', 'Fragment', 'createElement', 'm'];
  const classic = automatic
    ? []
    : [options.jsxFactory, options.jsxFragmentFactory, options.reactNamespace ?? 'React', ...guessed];
  return {
    jsxFactories: [...pragmas, ...classic].filter((name) => name !== undefined),
    decoratorMetadata: options.emitDecoratorMetadata === true,
  };
}

function parse({ path, component }: Source, code: string): ts.SourceFile {
  return parseScript(path, code, { kind: component && (component.jsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS) });
}

function read(source: Source, text: string): Summary {
  const unread = (failure: string): Summary => summarizeUnread(parse(source, ''), text, failure);
  if (text.length > LARGEST_FILE) return unread(`it has more than ${LARGEST_FILE / 1e6} million characters`);
  try {
    const tree = parse(source, source.component?.script ?? text);
    const error = syntaxErrorIn(tree);
    if (!error) return summarize(tree, dialectOf(source, text));
    const line = source.component ? '' : `line ${tree.getLineAndCharacterOfPosition(error.start).line + 1}: `;
    return unread(`it does not parse (${line}${ts.flattenDiagnosticMessageText(error.messageText, ' ')})`);
  } catch (error) {
    if (error instanceof RangeError) return unread('its code is nested too deeply to read');
    throw error;
  }
}

/** Remembers each file's original summary and its latest edited one. */
export class Reader {
  private readonly original = new Map<string, Summary>();
  private readonly edited = new Map<string, { text: string; summary: Summary }>();

  /** `frugal` is for a project too large to hold twice: planning again then parses again. */
  constructor(readonly frugal = false) {}

  /** The file has been edited or deleted. */
  release(path: string): void {
    if (this.frugal) this.original.delete(path);
  }

  summaryOf(source: Source, text: string): Summary {
    const { path } = source;
    if (text === source.text) {
      const summary = this.original.get(path) ?? read(source, text);
      this.original.set(path, summary);
      return summary;
    }
    const known = this.edited.get(path);
    const summary = known?.text === text ? known.summary : read(source, text);
    this.edited.set(path, { text, summary });
    return summary;
  }
}
