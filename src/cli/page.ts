import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { html } from '../report/html.js';
import type { Report } from '../report/report.js';
import { shipped } from './shipped.js';

/** Each after those that it imports. They are joined into one scope, so no two may declare the same name. */
const MODULES = ['elements', 'sortable', 'tables', 'treemap', 'start'];

export function page(report: Report): string {
  const library = createRequire(import.meta.url).resolve('d3-hierarchy');
  const layout = readFileSync(path.join(library, '../d3-hierarchy.min.js'), 'utf8');
  const modules = MODULES.map((name) => shipped(`dist/report/page/${name}.js`).replace(/^import .*|^export /gm, ''));
  return html(report, {
    template: shipped('assets/report.html'),
    style: shipped('assets/report.css'),
    script: `${layout}\n(() => {\n'use strict';\n${modules.join('')}})();\n`,
  });
}
