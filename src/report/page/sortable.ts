// A table that sorts, filters and pages, so that the page holds few rows however many there are.
import { grouped, make, part } from './elements.js';

export interface Column {
  readonly title: string;
  readonly style: 'code' | 'short' | 'prose' | 'number';
}

export interface Row {
  readonly file: string;
  readonly rule?: string;
  /** What it stands for. It matches a filter when one of them does. */
  readonly parts?: readonly { readonly file: string; readonly name: string }[];
  readonly cells: readonly (string | number)[];
  /** What opens below it. */
  readonly detail?: () => Node[];
}

export interface Sheet {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  order: { column: number; descending: boolean };
}

const PAGE_SIZE = 100;
const collator = new Intl.Collator('en', { numeric: true });

export class Table {
  readonly #element = part('table', HTMLTableElement);
  readonly #previous = part('previous', HTMLButtonElement);
  readonly #next = part('next', HTMLButtonElement);
  #sheet?: Sheet;
  #rows: Row[] = [];
  #first = 0;

  constructor() {
    this.#previous.onclick = () => this.#turn(-PAGE_SIZE);
    this.#next.onclick = () => this.#turn(PAGE_SIZE);
  }

  show(sheet: Sheet, rows: readonly Row[]): void {
    const { column, descending } = sheet.order;
    const compare = ({ cells: { [column]: a = '' } }: Row, { cells: { [column]: b = '' } }: Row) =>
      typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
    this.#sheet = sheet;
    this.#rows = rows.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b)));
    this.#first = 0;
    this.#draw(sheet);
  }

  #turn(by: number): void {
    if (!this.#sheet || this.#first + by < 0 || this.#first + by >= this.#rows.length) return;
    this.#first += by;
    this.#draw(this.#sheet);
    this.#element.scrollIntoView();
  }

  #draw(sheet: Sheet): void {
    const rows = this.#rows.slice(this.#first, this.#first + PAGE_SIZE);
    const last = this.#first + rows.length;
    const headings = sheet.columns.map((column, index) => this.#heading(sheet, column, index));
    const body = rows.map((row) => rowElement(sheet.columns, row));
    this.#element.replaceChildren(make('thead', {}, [make('tr', {}, headings)]), make('tbody', {}, body));
    part('range', HTMLElement).textContent =
      last > 0 ? `${grouped(this.#first + 1)} to ${grouped(last)} of ${grouped(this.#rows.length)}` : 'Nothing here.';
    // Not `disabled`, which would drop the focus on the last page.
    this.#previous.ariaDisabled = String(this.#first === 0);
    this.#next.ariaDisabled = String(last === this.#rows.length);
  }

  #heading(sheet: Sheet, { title, style }: Column, column: number): HTMLElement {
    const { descending } = sheet.order;
    const sorted = sheet.order.column === column;
    const button = make('button', { type: 'button' }, [title]);
    button.onclick = () => {
      sheet.order = { column, descending: sorted ? !descending : style === 'number' };
      this.show(sheet, this.#rows);
      this.#element.querySelector<HTMLElement>('[aria-sort] button')?.focus();
    };
    const direction = descending ? 'descending' : 'ascending';
    return make('th', { class: style, scope: 'col', 'aria-sort': sorted ? direction : undefined }, [button]);
  }
}

function rowElement(columns: readonly Column[], { cells, detail }: Row): HTMLElement {
  const texts = cells.map((cell) => (typeof cell === 'number' ? grouped(cell) : cell));
  const opener = make('button', { type: 'button', 'aria-expanded': 'false' }, [texts[0] ?? '']);
  const row = make(
    'tr',
    { class: detail && 'opens' },
    texts.map((text, index) => make('td', { class: columns[index]?.style }, [detail && index === 0 ? opener : text])),
  );
  if (!detail) return row;
  row.onclick = ({ target }) => {
    // The end of a drag that selects a path is a click too.
    if (target !== opener && getSelection()?.isCollapsed === false) return;
    const open = opener.ariaExpanded === 'true';
    opener.ariaExpanded = String(!open);
    if (open) row.nextElementSibling?.remove();
    else row.after(make('tr', { class: 'detail' }, [make('td', { colspan: String(cells.length) }, detail())]));
  };
  return row;
}
