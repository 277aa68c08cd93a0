// Rewrites the tables at the end of docs/conventions.md from the built src/knowledge/conventions.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { PAGE, withTables } from './conventions-page.js';

writeFileSync(PAGE, withTables(readFileSync(PAGE, 'utf8')));
