// What a piece of code loads without a plain import. It is asked about every string and call, so "no" comes first.
import { ts } from '../../compiler.cjs';
import type { Load, Project, Root, Source } from '../model.js';
import { bundlerContext, bundlerGlob, optionOf } from './bundler-loads.js';
import { createComputedImports } from './computed-import.js';
import type { Layout } from '../layout.js';
import { isMock, mockLoad } from './mocks.js';
import { pathLoad } from './path-loads.js';
import { buildsPath, calleeName, isConcatenation, textsOf } from '../../syntax/constant-text.js';
import { listsFiles } from './finder.js';

/** Nearly every string fails this: it has a slash, a star, or the extension of code. */
const PATH_LIKE = /[/*]|\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|html|handler)\b/;
const MAX_LENGTH = 500;

/** `configs` are read as a whole for what they name, which tells `content` from `entry`. */
export function createLoads(layout: Layout, configs: ReadonlySet<string>, roots: readonly Root[]): Project['loadsAt'] {
  const computedImport = createComputedImports(layout, roots);

  function inText(from: Source, node: ts.Expression): Load | undefined {
    if (configs.has(from.path)) return undefined;
    let whole = node;
    while (isConcatenation(whole.parent) || ts.isParenthesizedExpression(whole.parent)) whole = whole.parent;
    return isPartOfAnother(whole) ? undefined : pathLoad(from, textsOf(whole, from.path), layout);
  }

  function inCall(from: Source, call: ts.CallExpression | ts.NewExpression): Load | undefined {
    const [first] = call.arguments ?? [];
    if (!first) return undefined;
    const name = calleeName(call);
    if (isImport(call)) return computedImport(from, first);
    if (isBundlerCall(call))
      return /^glob/.test(name) ? bundlerGlob(from, call, layout) : bundlerContext(from, call, layout);
    if (name === 'join' || name === 'joinPath' || name === 'resolve' || name === 'URL')
      return buildsPath(call) ? inText(from, call) : undefined;
    if (isMock(call)) return mockLoad(from, call, layout);
    if (!listsFiles(call)) return undefined;
    const start = optionOf(call, 'cwd');
    const written = (ts.isArrayLiteralExpression(first) ? [...first.elements] : [first]).flatMap((node) =>
      textsOf(node, from.path),
    );
    const starts = start ? textsOf(start, from.path).map((folder) => `${folder}/`) : [''];
    return pathLoad(
      from,
      starts.flatMap((folder) => written.map((text) => folder + text)),
      layout,
      true,
    );
  }

  return (from, node) => {
    if (ts.isStringLiteralLike(node))
      return node.text.length < MAX_LENGTH && (PATH_LIKE.test(node.text) || isHandler(node))
        ? inText(from, node)
        : undefined;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return inCall(from, node);
    if (!ts.isTemplateExpression(node)) return undefined;
    const isPathLike =
      PATH_LIKE.test(node.head.text) || node.templateSpans.some(({ literal }) => PATH_LIKE.test(literal.text));
    return isPathLike && node.end - node.pos < MAX_LENGTH ? inText(from, node) : undefined;
  };
}

/** `handler: 'resize.run'` */
function isHandler({ text, parent }: ts.StringLiteralLike): boolean {
  return (
    text.includes('.') &&
    ts.isPropertyAssignment(parent) &&
    ts.isIdentifier(parent.name) &&
    parent.name.text === 'handler'
  );
}

function isImport({ expression }: ts.CallExpression | ts.NewExpression): boolean {
  return (
    expression.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(expression) && expression.text === 'require')
  );
}

/** `import.meta.glob`, `import.meta.webpackContext`, `require.context` and `Astro.glob`. */
function isBundlerCall({ expression }: ts.CallExpression | ts.NewExpression): boolean {
  if (!ts.isPropertyAccessExpression(expression)) return false;
  const { expression: owner, name } = expression;
  if (!/^(?:glob(?:Eager)?|context|webpackContext)$/.test(name.text)) return false;
  // `(import.meta as any).glob(…)`
  return /^\(*(?:import\.meta|require|Astro)\b/.test(owner.getText());
}

/** Whether the text is an import's own, or gets its meaning from what holds it. */
function isPartOfAnother({ parent }: ts.Node): boolean {
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isExternalModuleReference(parent))
    return true;
  if (ts.isLiteralTypeNode(parent) || ts.isModuleDeclaration(parent) || buildsPath(parent)) return true;
  const holder = ts.isArrayLiteralExpression(parent) ? parent.parent : parent;
  if (ts.isPropertyAssignment(holder)) return /^['"]?(?:ignore|exclude)/.test(holder.name.getText());
  return ts.isCallExpression(holder) && (isImport(holder) || isBundlerCall(holder) || isMock(holder));
}
