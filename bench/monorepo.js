// A workspace of any size: an app, and private packages that each use the one before. A third of the code is dead.

const MODULES = 50;
const FEATURES = 6;

function feature(id, isDead, previous) {
  return `/** The input of ${id}. */
export interface Input${id} {
  readonly name: string;
  readonly amounts: readonly number[];
  readonly discount?: number;
}

const LIMITS_${id} = { least: 1, most: ${100 + id.length} };

function clamp${id}(amount: number): number {
  if (amount < LIMITS_${id}.least) return LIMITS_${id}.least;
  if (amount > LIMITS_${id}.most) return LIMITS_${id}.most;
  return amount;
}

class Ledger${id} {
  private readonly entries: number[] = [];

  add(amount: number): void {
    this.entries.push(clamp${id}(amount));
  }

  sum(): number {
    return this.entries.reduce((sum, entry) => sum + entry, 0);
  }

  largest${id}(): number {
    return Math.max(...this.entries);
  }
}

/**
 * Adds up the amounts${isDead ? ', the way it was once done' : ''}.
 */
export function total${id}(input: Input${id}): number {
  const ledger = new Ledger${id}();
  for (const amount of input.amounts) {
    ledger.add(amount * (1 - (input.discount ?? 0)));
  }
  return ledger.sum()${previous ? ` + ${previous}` : ''};
}
`;
}

function library(index, files) {
  const folder = `packages/p${index}`;
  const live = [];
  for (let module = 0; module < MODULES; module++) {
    const ids = Array.from({ length: FEATURES }, (_, each) => `P${index}M${module}F${each}`);
    const borrows = index > 0 && module === 0;
    const parts = ids.map((id, each) => feature(id, each >= 4, borrows && each === 0 ? `versionP${index - 1}` : ''));
    files[`${folder}/src/m${module}.ts`] = [
      ...(borrows ? [`import { versionP${index - 1} } from 'p${index - 1}';\n`] : []),
      ...parts,
    ].join('\n');
    live.push(...ids.slice(0, 4).map((id) => `total${id}`));
  }
  const stars = Array.from({ length: MODULES }, (_, module) => `export * from './m${module}';\n`).join('');
  files[`${folder}/src/index.ts`] = `${stars}export const versionP${index} = ${index};\n`;
  const dependencies = index > 0 ? { [`p${index - 1}`]: '*' } : {};
  files[`${folder}/package.json`] = {
    name: `p${index}`,
    private: true,
    type: 'module',
    exports: './src/index.ts',
    dependencies,
  };
  const calls = live.map((name) => `  ${name}({ name: 'a', amounts: [1, 2] }),\n`).join('');
  files[`app/src/uses-p${index}.ts`] =
    `import {\n${live.map((name) => `  ${name},\n`).join('')}} from 'p${index}';\n\nexport const p${index} = () => [\n${calls}];\n`;
}

export function monorepo(packages) {
  const files = {};
  const names = Array.from({ length: packages }, (_, index) => `p${index}`);
  names.forEach((_, index) => library(index, files));
  files['app/src/main.ts'] =
    `${names.map((name) => `import { ${name} } from './uses-${name}';\n`).join('')}\nconsole.log(${names.map((name) => `${name}()`).join(', ')});\n`;
  const dependencies = Object.fromEntries(names.map((name) => [name, '*']));
  files['app/package.json'] = { name: 'app', private: true, type: 'module', main: 'src/main.ts', dependencies };
  files['package.json'] = { name: 'workspace', private: true, workspaces: ['app', 'packages/*'] };
  return {
    files,
    links: Object.fromEntries(names.map((name) => [name, `../packages/${name}`])),
    include: ['app/src', 'packages/*/src'],
  };
}
