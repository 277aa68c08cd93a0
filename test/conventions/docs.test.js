import { readFileSync } from 'node:fs';
import { CONVENTIONS } from '../support/source.js';
import { PAGE, withTables } from '../../scripts/conventions-page.js';

test('docs/conventions.md is what `npm run conventions` writes', () => {
  const page = readFileSync(PAGE, 'utf8');
  expect(page).toBe(withTables(page));
});

test('every tool has one row, and a way to be recognised', () => {
  const names = CONVENTIONS.map(({ tool }) => tool);
  expect(names).toEqual([...new Set(names)]);
  expect(CONVENTIONS.filter(({ always, packages, configs }) => !always && !packages && !configs)).toEqual([]);
});
