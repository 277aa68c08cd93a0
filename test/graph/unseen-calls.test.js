// Code that looks idle and runs something: a conversion under a computed key, a probe, a proxy's trap.
import { cleans } from '../support/marked.js';
import { pruned } from '../support/pruned.js';

const main = (text, more) => ({ 'src/main.ts': text, ...more });
const stays = (_, files) => expect(pruned(files)).toEqual(files);
const NOISY = "() { console.log(1); return ''; }";
const CONVERTS = 'function show(a: any) { const text = `${a}`; }\n';

describe('a conversion method', () => {
  it.each([
    ['is put together', main(`const o = { ['to' + 'String']${NOISY} };\nconst text = \`\${o}\`;\n`)],
    ['is a constant', main(`const key = 'valueOf';\n${CONVERTS}show({ [key]${NOISY} });\n`)],
    ['is not known', main(`${CONVERTS}show({ [process.argv[2]]${NOISY} });\n`)],
    [
      'is imported',
      main(`import { key } from './key';\n${CONVERTS}show({ [key]${NOISY} });\n`, {
        'src/key.ts': "export const key = 'toString';\n",
      }),
    ],
    [
      'comes from a list',
      main(`${CONVERTS}const o: any = {};\nfor (const k of ['a', 'toString']) o[k] = function ${NOISY};\nshow(o);\n`),
    ],
    [
      'is given to defineProperty',
      main(`${CONVERTS}show(Object.defineProperty({}, 'value' + 'Of', { value${NOISY} }));\n`),
    ],
  ])('is seen when its key %s', stays);

  it.each(['[key]', '[`on${process.argv[2]}`]'])('is not the method %s', (name) => {
    const files = main(`import { key } from './key';\n${CONVERTS}show({ key, ${name}${NOISY} });\n`, {
      'src/key.ts': "export const key = 'save';\n",
    });
    expect(pruned(files)['src/main.ts']).not.toContain('const text');
  });
});

describe('a read that is there to throw', () => {
  const CATCH = "catch { console.log('no'); }";
  const CHECK = 'check(x: any) { const a = x.a; }';
  const TOP = { 'src/probe.ts': 'const size = window.localStorage.length;\nconsole.log(1);\n' };
  const EXPORT = { 'src/probe.ts': `export function ${CHECK}\n` };

  it.each([
    ['import() loads its file', main(`try { await import('./probe'); } ${CATCH}\n`, TOP)],
    [
      'import() loads an importer of its file',
      main("import('./mid').catch(() => { console.log('no'); });\n", { ...TOP, 'src/mid.ts': "import './probe';\n" }),
    ],
    [
      'import() loads a file that loads its file',
      main(`try { await import('./mid'); } ${CATCH}\n`, {
        ...TOP,
        'src/mid.ts': "await import('./probe');\nexport {};\n",
      }),
    ],
    ['require loads its file', main(`try { require('./probe'); } ${CATCH}\n`, TOP)],
    [
      'import() gives its function',
      main(`try { const { check } = await import('./probe'); check(0); } ${CATCH}\n`, EXPORT),
    ],
    ['then() gets its function', main("import('./probe').then((m) => m.check(0)).catch(() => alert(1));\n", EXPORT)],
    ['its method is destructured', main(`const o = { ${CHECK} };\nconst { check: c } = o;\ntry { c(0); } ${CATCH}\n`)],
    ['its method is quoted', main(`const o = { ${CHECK} };\ntry { o['check'](0); } ${CATCH}\n`)],
  ])('stays when a caught %s', stays);

  it.each(["await import('./probe');", "try { await import('./probe'); } catch { process.exit(1); }"])(
    'goes after %s',
    (load) => expect(pruned(main(load, TOP))['src/probe.ts']).not.toContain('size'),
  );
});

describe('a read from a proxy', () => {
  const PROXY = 'new Proxy({} as any, { get() { console.log(1); } })';
  const READ = '{ const a = x.a; }';

  it.each([
    ['forEach', main(`const p = ${PROXY};\n[p].forEach((x) => ${READ});\n`)],
    ['a named callback', main(`function visit(x: any) ${READ}\n[${PROXY}].forEach(visit);\n`)],
    ['push and a loop', main(`const all: any[] = [];\nall.push(${PROXY});\nfor (const x of all) ${READ}\n`)],
    ['a Map', main(`const all = new Map();\nall.set(1, ${PROXY});\nfor (const [, x] of all) ${READ}\n`)],
    ['Object.values', main(`Object.values({ p: ${PROXY} }).forEach((x) => ${READ});\n`)],
    ['map', main(`[1].map(() => ${PROXY}).forEach((x) => ${READ});\n`)],
    ['a method', main(`class Log { see(x: any) ${READ} }\nnew Log().see(${PROXY});\n`)],
    [
      'a constructor',
      main(`class Log { constructor(private x: any) {} see() { const a = this.x.a; } }\nnew Log(${PROXY}).see();\n`),
    ],
    ...[
      ['a method that another file calls', `export const log = { see(x: any) ${READ} };`, 'log.see(p);'],
      [
        'a member that another file sets',
        'export const log: any = { see() { const a = log.x.a; } };',
        'log.x = p;\nlog.see();',
      ],
      [
        'a list that another file fills',
        `export const log: any[] = [];\nsetTimeout(() => log.forEach((x) => ${READ}));`,
        'log.push(p);',
      ],
    ].map(([title, log, use]) => [
      title,
      main(`import { log } from './log';\nimport { p } from './p';\n${use}\n`, {
        'src/log.ts': `${log}\n`,
        'src/p.ts': `const make = () => ${PROXY};\nexport const p = make();\n`,
      }),
    ]),
  ])('stays when it comes through %s', stays);

  it('is not every member that is named as one which was read from it', () => {
    const code = `import { db } from './db';\nconsole.log({ user: db.load() });\non((row: any) => { const a = row.user.a; });\n`;
    expect(pruned(main(code, { 'src/db.ts': `export const db = ${PROXY};\n` }))['src/main.ts']).not.toContain(
      'row.user',
    );
  });

  it('is not every read in a callback', () => {
    const files = main(`console.log(${PROXY});\n[{ a: 1 }].forEach((x) => ${READ});\n`);
    expect(pruned(files)['src/main.ts']).not.toContain('x.a');
  });
});

describe('a CommonJS file that loses its last require', () => {
  const diff = (ending) => `
      // package.json
      { "name": "app", "private": true, "main": "src/main.js" }
      // src/main.js
    - const fs = require('fs');
      const name = 1;
      console.log(name);${ending}
  `;
  const settings = (checkJs) => ({ compilerOptions: { checkJs, moduleDetection: 'auto' } });
  cleans(
    'stays a module where its names would be globals',
    diff('\n    +\n    + module.exports = {};'),
    settings(true),
  );
  cleans('gets nothing where no compiler checks it', diff(''), settings(false));
});
