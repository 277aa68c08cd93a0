import type { Insertion } from '../clean/outcome.js';
import { ts } from '../compiler.cjs';
import type { Finding } from '../plan/plan.js';
import type { Project } from '../project/model.js';
import { child } from '../base/paths.js';
import { parseScript } from '../syntax/parse.js';

/** The comment that keeps a finding, and its place. Undefined where a line comment cannot be written. */
export function markerFor(project: Project, { file, rule, line, column }: Finding): Insertion | undefined {
  const source = project.sources.get(child(project.folder, file));
  if (!source || (source.component && rule === 'files')) return undefined;
  const { path, text, component } = source;
  const eol = /\r?\n/.exec(text)?.[0] ?? '\n';
  if (rule === 'files') {
    return { path, offset: /^#!.*\r?\n/.exec(text)?.[0].length ?? 0, text: `// prune-ignore-file${eol}` };
  }

  const kind = component && (component.jsx ? ts.ScriptKind.TSX : ts.ScriptKind.TS);
  const tree = parseScript(path, component?.script ?? text, { kind });
  const at = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, column - 1);
  const around = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, (inner) => (inner.getStart() <= at && at < inner.end ? around(inner) : undefined)) ?? node;
  for (let node = around(tree); node !== tree; node = node.parent) {
    // Among JSX children, the comment would be shown on the page.
    if (ts.isJsxElement(node.parent) || ts.isJsxFragment(node.parent)) return undefined;
    const start = node.getStart();
    const offset = text.lastIndexOf('\n', start - 1) + 1;
    const indent = start === 0 ? '' : text.slice(offset, start);
    // Above the whole declaration, decorators included.
    if (indent.trim() === '' && !isNameBelowItsStart(node))
      return { path, offset, text: `${indent}// prune-ignore${eol}` };
  }
  return undefined;
}

function isNameBelowItsStart(node: ts.Node): boolean {
  return ts.getNameOfDeclaration(node.parent as ts.Declaration) === node && node.getStart() > node.parent.getStart();
}
