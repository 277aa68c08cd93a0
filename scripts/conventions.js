// Rewrites the tables at the end of docs/conventions.md from the built src/project/conventions/table.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { PAGE, withTables } from './conventions-page.js';

writeFileSync(PAGE, withTables(readFileSync(PAGE, 'utf8')));
