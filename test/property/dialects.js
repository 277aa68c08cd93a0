// A program is written in TypeScript, and may then be turned into JavaScript or CommonJS, keeping its layout.
import { ts } from 'ts-morph';

export const DIALECTS = {
  strict: { extension: 'ts', typed: true, strict: true, type: 'module' },
  loose: { extension: 'ts', typed: true, strict: false, type: 'module' },
  // With no type in package.json, only its syntax makes a file a module.
  javascript: { extension: 'js', convert: withoutTypes },
  commonjs: { extension: 'js', commonJs: true, convert: (text) => toCommonJs(withoutTypes(text)) },
};

function edited(text, visit) {
  const tree = ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true);
  const edits = [];
  const replace = (start, end, added = '') => edits.push({ start, end, added });
  const walk = (node) => void (visit(node, replace) || ts.forEachChild(node, walk));
  walk(tree);
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, added }) => result.slice(0, start) + added + result.slice(end), text);
}

function withoutTypes(text) {
  return edited(text, (node, replace) => {
    if (ts.isParameter(node) && node.name.getText() === 'this') return replace(node.pos, node.end);
    if (node.kind === ts.SyntaxKind.PrivateKeyword) return replace(node.getStart(), node.end + 1);
    if (node.parent?.type !== node) return false;
    return replace(ts.isAsExpression(node.parent) ? node.parent.expression.end : node.pos - 1, node.end);
  });
}

/** Exports come last, as people write them. */
function toCommonJs(text) {
  const exported = [];
  const body = edited(text.replace(/\(await import\((.*?)\)\)/g, 'require($1)'), (node, replace) => {
    if (ts.isSourceFile(node)) return false;
    const rewrite = (code) => replace(node.getStart(), node.end, code);
    const source = node.moduleSpecifier && `require(${node.moduleSpecifier.getText()})`;
    const names = node.importClause?.namedBindings ?? node.exportClause;
    const pairs = names?.elements?.map(({ name, propertyName = name }) => [propertyName.text, name.text]);
    if (ts.isImportDeclaration(node)) {
      const pattern = pairs?.map(([from, to]) => (from === to ? to : `${from}: ${to}`)).join(', ');
      rewrite(names ? `const ${pairs ? `{ ${pattern} }` : names.name.text} = ${source};` : `${source};`);
    } else if (ts.isExportDeclaration(node)) {
      if (!names) rewrite(`Object.assign(exports, ${source});`);
      else if (!pairs) rewrite(`exports.${names.name.text} = ${source};`);
      else rewrite(pairs.map(([from, to]) => `exports.${to} = ${source ? `${source}.` : ''}${from};`).join(' '));
    } else if (node.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword) {
      replace(node.getStart(), node.getStart() + 'export '.length);
      const variables = node.declarationList?.declarations ?? [node];
      exported.push(...variables.flatMap(({ name }) => name.elements?.map((each) => each.name.text) ?? name.text));
    }
    return true;
  });
  if (exported.length === 0) return body;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const isWhole = exported.length % 2 === 0 && !body.includes('exports');
  const lines = isWhole
    ? [`module.exports = { ${exported.join(', ')} };`]
    : exported.map((name) => `exports.${name} = ${name};`);
  return [body, ...lines, ''].join(lineEnd);
}
