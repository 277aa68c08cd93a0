// The project as nested tiles. A tile's area is its lines, and it is filled from below by the share that is dead.
import type { HierarchyRectangularNode } from 'd3-hierarchy';
import type { PageData } from '../page-data.js';
import { grouped, make, part } from './elements.js';

declare const d3: typeof import('d3-hierarchy');

interface Branch {
  readonly name: string;
  /** Empty for the project itself. */
  readonly path: string;
  readonly parent?: Branch;
  readonly children: Map<string, Branch>;
  lines: number;
  deadLines: number;
}

type Tile = HierarchyRectangularNode<Branch>;

const HEADING = 19;
/** A folder with less room than this is one tile. */
const ROOM_TO_OPEN = { width: 56, height: 52, perChild: 150 };
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function treeOf({ project, files }: PageData): Branch {
  const empty = () => ({ children: new Map<string, Branch>(), lines: 0, deadLines: 0 });
  const root: Branch = { name: project, path: '', ...empty() };
  for (const { file, lines, deadLines } of files) {
    let branch = root;
    for (const name of file.split('/')) {
      const path = branch === root ? name : `${branch.path}/${name}`;
      const child = branch.children.get(name) ?? { name, path, parent: branch, ...empty() };
      branch.children.set(name, child);
      branch = child;
    }
    for (let above: Branch | undefined = branch; above; above = above.parent) {
      above.lines += lines;
      above.deadLines += deadLines;
    }
  }
  return root;
}

function visible(tile: Tile): Tile[] {
  const [width, height, children = []] = [tile.x1 - tile.x0, tile.y1 - tile.y0, tile.children];
  if (width < 1 || height < 1) return [];
  const roomy =
    width >= ROOM_TO_OPEN.width &&
    height >= ROOM_TO_OPEN.height &&
    width * height >= children.length * ROOM_TO_OPEN.perChild;
  return [tile, ...(roomy ? children.flatMap(visible) : [])];
}

export class Treemap {
  readonly #element = part('map', HTMLElement);
  readonly #onChoose: (path: string) => void;
  #chosen: Branch;
  #tiles = new Map<HTMLElement, Tile>();

  constructor(data: PageData, onChoose: (path: string) => void) {
    this.#chosen = treeOf(data);
    this.#onChoose = onChoose;
    this.#element.onkeydown = (event) => this.#onKey(event);
    new ResizeObserver(() => this.#draw()).observe(this.#element);
  }

  #choose(branch: Branch): void {
    const left = this.#chosen;
    this.#chosen = branch;
    this.#draw();
    const wanted = [...this.#tiles].find(
      ([, { data }]) => data === branch || (data === left && left.parent === branch),
    );
    (wanted?.[0] ?? this.#element.querySelector('button'))?.focus({ preventScroll: true });
    this.#onChoose(branch.path);
  }

  #draw(): void {
    const folder = this.#chosen.children.size > 0 ? this.#chosen : (this.#chosen.parent ?? this.#chosen);
    const sized = d3
      .hierarchy(folder, ({ children }) => [...children.values()])
      .sum(({ children, lines }) => (children.size > 0 ? 0 : lines))
      .sort((a, b) => b.data.lines - a.data.lines);
    const layout = d3
      .treemap<Branch>()
      .size([this.#element.clientWidth, this.#element.clientHeight])
      .paddingInner(({ children = [] }) => (children.length > 400 ? 1 : 2))
      .paddingOuter(({ depth }) => (depth > 0 ? 3 : 0))
      .paddingTop(({ depth }) => (depth > 0 ? HEADING : 0))
      .round(true);
    const tiles = (layout(sized).children ?? []).flatMap(visible);
    const frames = new Set(tiles.map(({ parent }) => parent));
    this.#tiles = new Map(tiles.map((tile, index) => [this.#tileElement(tile, frames.has(tile), index === 0), tile]));
    this.#element.replaceChildren(...this.#tiles.keys());
    this.#drawTrail();
  }

  #tileElement({ data, x0, x1, y0, y1 }: Tile, isFrame: boolean, isFirst: boolean): HTMLElement {
    const slash = data.children.size > 0 ? '/' : '';
    const share = (100 * data.deadLines) / data.lines;
    const label = `${data.path}${slash}: ${grouped(data.deadLines)} of ${grouped(data.lines)} lines dead (${Math.floor(share)}%)`;
    const tile = make(
      'button',
      {
        type: 'button',
        class: isFrame ? 'frame' : undefined,
        title: label,
        'aria-label': label,
        'aria-current': data === this.#chosen ? 'true' : undefined,
        // The map is one stop for Tab.
        tabindex: isFirst ? '0' : '-1',
      },
      x1 - x0 > 34 && y1 - y0 > 16 ? [make('span', {}, [data.name + slash])] : [],
    );
    Object.assign(tile.style, { left: `${x0}px`, top: `${y0}px`, width: `${x1 - x0}px`, height: `${y1 - y0}px` });
    tile.style.setProperty('--share', `${share}%`);
    tile.onclick = () => this.#choose(data === this.#chosen ? (data.parent ?? data) : data);
    tile.onmouseenter = () => (part('pointed', HTMLElement).textContent = label);
    tile.onfocus = () => {
      part('pointed', HTMLElement).textContent = label;
      this.#element.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
      tile.tabIndex = 0;
    };
    return tile;
  }

  #drawTrail(): void {
    const trail: (Node | string)[] = [];
    for (let above: Branch | undefined = this.#chosen; above; above = above.parent) {
      const branch = above;
      const current = branch === this.#chosen ? 'location' : undefined;
      const button = make('button', { type: 'button', 'aria-current': current }, [branch.name]);
      button.onclick = () => this.#choose(branch);
      trail.unshift(...(branch.parent ? ['/'] : []), button);
    }
    part('trail', HTMLElement).replaceChildren(...trail);
  }

  #onKey(event: KeyboardEvent): void {
    const { parent } = this.#chosen;
    if ((event.key === 'Escape' || event.key === 'Backspace') && parent) return this.#choose(parent);
    const from = this.#tiles.get(event.target as HTMLElement);
    const [across, down] = ARROWS[event.key] ?? [];
    if (!from || across === undefined || down === undefined) return;
    event.preventDefault();
    // From corner to corner: a folder's corner is its heading.
    const distance = ({ x0, y0 }: Tile) => {
      const [ahead, aside] = across ? [(x0 - from.x0) * across, y0 - from.y0] : [(y0 - from.y0) * down, x0 - from.x0];
      return ahead > 0 ? ahead + 3 * Math.abs(aside) : Infinity;
    };
    const ahead = [...this.#tiles].filter(([, tile]) => distance(tile) < Infinity);
    ahead.sort(([, a], [, b]) => distance(a) - distance(b))[0]?.[0].focus();
  }
}
