import type { PageData } from '../page-data.js';
import { grouped, make, part } from './elements.js';
import { type Row, Table } from './sortable.js';
import { sheetsOf } from './tables.js';
import { Treemap } from './treemap.js';

const pageData = JSON.parse(part('data', HTMLScriptElement).text) as PageData;
const sheets = sheetsOf(pageData);
const table = new Table();
const filter = part('filter', HTMLInputElement);
const rulePicker = part('rule', HTMLSelectElement);
let active = 0;
let scope = '';

const tabs = sheets.map((_, index) => {
  const tab = make('button', { type: 'button', role: 'tab', id: `tab-${index}`, 'aria-controls': 'panel' });
  tab.onclick = () => openTab(index);
  tab.onkeydown = ({ key }) => {
    if (key === 'ArrowRight') openTab((index + 1) % sheets.length);
    if (key === 'ArrowLeft') openTab((index + sheets.length - 1) % sheets.length);
  };
  return tab;
});

function openTab(index: number): void {
  active = index;
  refresh();
  tabs[index]?.focus();
}

function refresh(): void {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const hasRules = sheets[active]?.rows.some(({ rule }) => rule) ?? false;
  const wanted = rulePicker.value;
  const isInScope = (file: string) => file === scope || file.startsWith(`${scope}/`);
  const matches = ({ file, rule, cells, parts = [] }: Row) => {
    if (scope && !isInScope(file) && !parts.some((one) => isInScope(one.file))) return false;
    if (wanted && rule && rule !== wanted) return false;
    const text = words.length > 0 ? [...cells, ...parts.map(({ name }) => name)].join(' ').toLowerCase() : '';
    return words.every((word) => text.includes(word));
  };
  sheets.forEach((sheet, index) => {
    const rows = sheet.rows.filter(matches);
    const tab = tabs[index] as HTMLElement;
    tab.textContent = `${sheet.title} (${grouped(rows.length)})`;
    tab.ariaSelected = String(index === active);
    tab.tabIndex = index === active ? 0 : -1;
    if (index === active) table.show(sheet, rows);
  });
  rulePicker.hidden = !hasRules;
  part('panel', HTMLElement).setAttribute('aria-labelledby', `tab-${active}`);
}

function setTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
prefersDark.onchange = ({ matches }) => setTheme(matches);
setTheme(prefersDark.matches);
part('theme', HTMLElement).onclick = () => setTheme(document.documentElement.dataset.theme !== 'dark');

const rulesFound = [...new Set(pageData.findings.map(({ rule }) => rule))].sort();
rulePicker.append(new Option('All rules', ''), ...rulesFound.map((rule) => new Option(rule)));
part('tabs', HTMLElement).append(...tabs);
filter.oninput = rulePicker.onchange = refresh;
document.onkeydown = (event) => {
  if (event.key !== '/' || event.target === filter) return;
  event.preventDefault();
  filter.focus();
};
new Treemap(pageData, (path) => {
  scope = path;
  refresh();
});
refresh();
