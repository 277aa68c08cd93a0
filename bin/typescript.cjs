// Loads the compiler that ts-morph bundles, without the rest of ts-morph, which few runs need.
// It is JavaScript because TypeScript cannot give a value of its own the types of the namespace `ts`.
const { createRequire } = require('node:module');

const compiler = createRequire(require.resolve('ts-morph'))('@ts-morph/common/dist/typescript.js');

// The compiler's 2,000 exports are getters in a hash table, and its enums are hash tables too, which the engine cannot
// see through. As a plain property of a prototype, of which there may be a thousand, `ts.isIdentifier(node)` becomes one
// comparison, and `SyntaxKind.Identifier` a constant.
function withConstants(object, pattern, given = {}) {
  const plain = Object.create(object);
  for (const name of Object.keys(object))
    if (pattern.test(name)) Object.defineProperty(plain, name, { value: given[name] ?? object[name] });
  return Object.create(plain);
}

exports.ts = withConstants(compiler, /^(?:is[A-Z]|[A-Z]|forEachChild$|findAncestor$)/, {
  SyntaxKind: withConstants(compiler.SyntaxKind, /^[A-Z]/),
});
