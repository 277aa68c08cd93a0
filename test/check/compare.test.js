import { addedErrors, PlannedFiles } from '../support/source.js';

const before = 'const dead = 1;\nuse();\nsave(dead, 1); load();\nend();\n';
const after = 'use();\nsave(1); load();\nend();\n';
const files = new PlannedFiles({}, [{ file: 'a.ts', before, after }]);
const error = ([line, column, code = 2554], message) => ({ file: 'a.ts', line, column, code, message });

test.each([
  ['old on a line that moved', [2, 1], [1, 1], 0],
  ['old on a line that was edited', [3, 16], [2, 10], 0],
  ['new at another call of that line', [3, 16], [2, 1], 1],
  ['new on another line', [2, 1], [3, 1], 1],
  ['new where the old one has gone with its line', [1, 1], [1, 1], 1],
  ['new under another code', [2, 1], [1, 1, 2304], 1],
])('an error in other words is %s', (_, old, now, added) => {
  const [was, is] = [error(old, 'Expected 3 arguments, but got 0.'), error(now, 'Expected 2 arguments, but got 0.')];
  expect(addedErrors([was], [is], files)).toHaveLength(added);
});
