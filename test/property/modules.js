// The files of a generated program, and the ways in which one reaches a declaration of another.

export const ROUTES = [
  'named',
  'renamed',
  'namespace',
  'barrel',
  'star',
  'barrel of barrels',
  'star as',
  'escape',
  'dynamic',
];

export class Module {
  /** By what they import; each is `{ order, from, names }` or `{ order, from, line }`. */
  #header = new Map();
  body = [];

  constructor(name) {
    this.name = name;
  }

  /** Adds `item` to a list such as `import { … } from`. */
  list(keyword, item, from, order) {
    const key = `${keyword} ${from.name}`;
    if (!this.#header.has(key)) this.#header.set(key, { order, from, keyword, names: new Set() });
    this.#header.get(key).names.add(item);
  }

  line(start, from, order) {
    const line = `${start} './${from.name}';`;
    if (!this.#header.has(line)) this.#header.set(line, { order, from, line });
  }

  get imported() {
    return [...this.#header.values()].map(({ from }) => from);
  }

  text({ semicolons, lineEnd, indent, quote, blankLines, tallLists, banner, finalLineEnd }) {
    const header = [...this.#header.values()]
      .sort((a, b) => a.order - b.order)
      .flatMap(({ line, keyword, names, from }) => {
        if (line) return [line];
        const end = `} from '${from.isPackage ? '' : './'}${from.name}';`;
        if (tallLists && names.size > 1) return [`${keyword} {`, ...[...names].map((name) => `\t${name},`), end];
        return [`${keyword} { ${[...names].join(', ')} ${end}`];
      });
    const blocks = [header, ...this.body].filter((block) => block.length > 0);
    if (!blocks.flat().some((line) => /^(import|export) /.test(line))) blocks.push(['export {};']);
    let text = blocks.map((block) => block.join('\n')).join(blankLines ? '\n\n' : '\n');
    if (!semicolons) text = text.replace(/;( \/\/.*)?$/gm, '$1').replace(/^(\t*)([[(`])/gm, '$1;$2');
    text = `${banner ? '/*! © Licence 😀 */\n' : ''}${text}${finalLineEnd ? '\n' : ''}`;
    return text.replaceAll('\t', indent).replaceAll("'", quote).replaceAll('\n', lineEnd);
  }
}

/**
 * Imports `target` into `user`, and gives the expression that names it there. `barrelOf(rank)` is a module that
 * re-exports from the modules up to that rank, so barrels alone close no cycle.
 */
export function reach(user, target, { route, order, pick }, barrelOf) {
  const { name, home, isDefault, kind } = target;
  const type = kind.type ? 'type ' : '';
  const named = (keyword, module, from) => {
    const item = isDefault && from === home ? `default as ${name}` : name;
    if (type && module.rank % 2) module.list(`${keyword} type`, item, from, order);
    else module.list(keyword, type + item, from, order);
  };
  const member = isDefault ? 'default' : name;
  const barrel = () => barrelOf(Math.max(home.rank, user.rank - 1 - (pick % 2)));

  switch (route) {
    case 'renamed':
      user.list('import', `${type}${member} as ${name}Here`, home, order);
      return `${name}Here`;
    case 'namespace':
    case 'escape':
      user.line(`import * as ${home.name} from`, home, order);
      return `${home.name}.${member}`;
    case 'star as': {
      const local = `${home.name}In${barrel().name}`;
      barrel().line(`export * as ${local} from`, home, order);
      user.list('import', local, barrel(), order);
      return `${local}.${member}`;
    }
    case 'star':
    case 'barrel':
    case 'barrel of barrels': {
      const first = route === 'barrel of barrels' ? barrelOf(home.rank) : barrel();
      if (route === 'star' && !isDefault) first.line('export * from', home, order);
      else named('export', first, home);
      if (first !== barrel()) barrel().line('export * from', first, order);
      // One name can be imported only once, so each way to it gives it a name of its own.
      const local = `${name}From${barrel().name}`;
      user.list('import', `${type}${name} as ${local}`, barrel(), order);
      return local;
    }
    default:
      if (isDefault) user.line(`import ${name} from`, home, order);
      else if (type && user.rank % 2) user.list('import type', name, home, order);
      else user.list('import', type + name, home, order);
      return name;
  }
}
