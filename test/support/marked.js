// A project before and after a clean, written as one diff.
import { pruned } from './pruned.js';

const HEADER = /^[-+ ] ?\/\/ ([\w./@[\]-]*\.\w+)$/;

/**
 * Each line starts with `-`, `+` or a space, and one more space. A line such as `// src/a.ts` starts a file, which
 * goes if that line is removed. Without one, the file is src/main.ts.
 */
export function sidesOf(diff) {
  const lines = diff.replace(/^\n|\n *$/g, '').split('\n');
  const margin = Math.min(
    ...lines.filter((line) => line.trim()).map((line) => line.search(/\S/) - (/^ *[-+]( |$)/.test(line) ? 0 : 2)),
  );
  const [before, after] = [{}, {}];
  let file = 'src/main.ts';
  let goes = false;
  for (const whole of lines) {
    const line = whole.slice(margin);
    const header = HEADER.exec(line)?.[1];
    if (header) {
      [file, goes] = [header, line[0] === '-'];
      before[file] = '';
      if (!goes) after[file] = '';
      continue;
    }
    if (line[0] !== '+') before[file] = `${before[file] ?? ''}${line.slice(2)}\n`;
    if (line[0] !== '-' && !goes) after[file] = `${after[file] ?? ''}${line.slice(2)}\n`;
  }
  return { before, after };
}

export function cleans(title, diff, settings) {
  test(title, () => {
    const { before, after } = sidesOf(diff);
    expect(pruned(before, settings)).toEqual(after);
  });
}
