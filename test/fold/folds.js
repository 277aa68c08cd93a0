import { cleans } from '../support/marked.js';
import { pruned } from '../support/pruned.js';

export const SETTINGS = { only: ['files', 'exports', 'locals', 'branches'], compilerOptions: { jsx: 'preserve' } };

export const folds = (title, diff) => cleans(title, diff, SETTINGS);

/** What becomes of code in which `ON` is true and `OFF` is false. */
export function folded(code, settings = SETTINGS) {
  const head = "import { OFF, ON } from './flags';\nuse(ON, OFF);\n";
  const files = { 'src/main.tsx': `${head}${code}\n`, 'src/flags.ts': 'export const ON = true, OFF = false;\n' };
  return pruned(files, settings)['src/main.tsx'].slice(head.length).replace(/\n$/, '');
}

/** Rows of code before and after. With no after, the code stays. */
export function table(rows, settings) {
  test.each(rows.map(([before, after = before]) => [before, after]))('%j', (before, after) =>
    expect(folded(before, settings)).toBe(after),
  );
}
