// The tree of a stylesheet, or why it has none.
import { memo, weakMemo } from '../../base/memo.js';
import { lastNameOf } from '../../base/splitting.js';
import { type Css, STYLE_PARSERS } from '../../knowledge/style-parsers.js';
import type { Project } from '../../project/model.js';
import type { Reason } from '../../reasons/reason.js';
import type { Context } from '../rule.js';

interface Parsed {
  readonly root?: Css.Root;
  readonly fault?: Reason;
}

export const startOf = (node: Css.Node): number => node.source?.start?.offset ?? 0;
export const endOf = (node: Css.Node): number => node.source?.end?.offset ?? 0;

function parse(path: string, text: string): Parsed {
  const parser = STYLE_PARSERS[lastNameOf(path).toLowerCase()]?.();
  // After a line comment with a lone quote, the parser of Less counts its offsets anew.
  const masked = path.endsWith('.less')
    ? text.replace(/(?<=^|[\s;{}])\/\/.*/g, (line) => line.replace(/['"]/g, ' '))
    : text;
  try {
    // Without `map`, it would read the source map that a comment names.
    return { root: parser?.parse(masked, { map: false }) };
  } catch (error) {
    const { reason = 'unknown syntax', line = 1 } = error as Partial<Css.CssSyntaxError>;
    return { fault: { kind: 'stylesheet-rejected', message: reason.slice(0, 80), line } };
  }
}

const parsedIn = weakMemo<Project, (path: string) => (text: string) => Parsed>(() =>
  memo((path: string) => memo((text: string) => parse(path, text))),
);

export const parseStylesheet = ({ project, current }: Context, path: string): Parsed =>
  parsedIn(project)(path)(current.textOf(path) ?? '');
