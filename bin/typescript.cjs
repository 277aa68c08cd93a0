// Loads the compiler that ts-morph bundles, without the rest of ts-morph, which few runs need.
// It is JavaScript because TypeScript cannot give a value of its own the types of the namespace `ts`.
const { createRequire } = require('node:module');

const compiler = createRequire(require.resolve('ts-morph'))('@ts-morph/common/dist/typescript.js');

// Each of the compiler's 2,000 exports is a getter in a hash table, which the engine cannot see through. As a plain
// property of a prototype, of which there may be a thousand, `ts.isIdentifier(node)` becomes one comparison.
const plain = Object.create(compiler);
for (const name of Object.keys(compiler)) {
  if (/^(?:is[A-Z]|[A-Z]|forEachChild$|findAncestor$)/.test(name))
    Object.defineProperty(plain, name, { value: compiler[name] });
}

exports.ts = Object.create(plain);
