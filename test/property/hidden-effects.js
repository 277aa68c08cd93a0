// Functions with an unused local whose evaluation shows, in a way that its syntax hides. Each has several forms.
// They are kinds as in kinds.js, with `#` for the declaration's number.

/** A form is the code above the function, then the statements of its body. */
const hiding = (traits, ...forms) => {
  const linesOf = (text, n) => text.replaceAll('#', n).split('\n');
  return {
    noisy: true,
    ...traits,
    before: (n, form) => linesOf(forms[form % forms.length][0], n),
    lines: (name, value, n, form) => [
      `function ${name}(): number {`,
      ...forms[form % forms.length].slice(1).flatMap((text) => linesOf(text, n).map((line) => `\t${line}`)),
      `\treturn ${value};`,
      '}',
    ],
    use: (name) => `${name}()`,
  };
};

/** `given` reaches the statement as an argument, so nothing is known of it there. */
const through = (given, statement) => [`function take#(given: any): void {\n\t${statement}\n}`, `take#(${given});`];
const after = (code, [above, ...body]) => [`${code}\n${above}`, ...body];
/** A statement at the top level would make the file a script, which keeps its exports. */
const first = (statement, [above, ...body]) => [above, statement, ...body];
const caught = (statement) => `try {\n\t${statement}\n} catch {\n\tlog('caught #', 1);\n}`;

export const HIDDEN_EFFECTS = {
  ownMethod: hiding(
    {},
    after("const trim# = () => log('trim #', 1);", through('{ trim: trim# }', 'const cut# = given.trim();')),
    first(
      "for (const key of ['filter', 'slice']) table#[key] = () => log('method #', 1);",
      after(
        'const table#: any = {};',
        through('table#', 'const kept# = given.filter((item: number) => item), part# = given.slice(1);'),
      ),
    ),
    [
      "const includes# = (_: string) => log('includes #', 1);\nconst list# = { names: { includes: includes# } };",
      'const found# = [list#].map((each) => each.names.includes(`a`));',
    ],
  ),
  builtInMethod: hiding({ typed: true, spareReadsKeys: true, spare: { locals: ['matching#', 'row#'] } }, [
    'function search#(rows: { name: string }[]): void {\n\tconst matching# = rows.filter((row#) => row#.name.trim());\n}',
    "search#([{ name: 'a' }]);",
  ]),
  definedGetter: hiding(
    { castsDoubt: true },
    first(
      "for (const key of ['cache#']) Object.defineProperty(lazy#, key, { configurable: true, get: () => log('lazy #', 1) });",
      after('const lazy#: any = {};', through('lazy#', 'const read# = given.cache#;')),
    ),
    [
      "const box#: any = { size: 1 };\nconst describe# = () => ({ get: () => log('described #', 1) });",
      "if (!box#.hasOwnProperty('late#')) Object.defineProperty(box#, 'late#', describe#());",
      'const late# = box#.late#;',
    ],
    through(
      "Object.create(null, { made#: { get: () => log('made #', 1), enumerable: true } })",
      'const copy# = { ...given };',
    ),
    after(
      "const key#: string = 'computed#';",
      through("{ get [key#]() { return log('computed #', 1); } }", 'const read# = given.computed#;'),
    ),
    [
      "const boot# = () => (log('boot #', 1), { get database#() { return { port#: log('nested #', 1) }; } });",
      'const { database#: { port# } } = boot#();',
    ],
    through("new Proxy({}, { get: () => log('trap #', 1) })", 'const trapped# = given.size;'),
  ),
  conversion: hiding(
    { castsDoubt: true },
    after("const text# = () => `${log('text #', 1)}`;", through('{ toString: text# }', 'const label# = `${given}`;')),
    through("{ [Symbol.toPrimitive]: () => log('primitive #', 1) }", 'const error# = new Error(given);'),
    first(
      "Money#.prototype.valueOf = () => log('value #', 1);",
      after('class Money# {}', through('new Money#()', 'const part# = [1, 2].slice(given);')),
    ),
    through("{ toString: () => `${log('key #', 1)}` }", 'const has# = given in {};'),
    [
      "class Even# {\n\tstatic [Symbol.hasInstance](_: unknown) {\n\t\treturn log('instance #', 1) > 0;\n\t}\n}",
      'const isEven# = {} instanceof Even#;',
    ],
    after(
      "function* bytes#() {\n\tyield log('byte #', 1);\n}",
      through('bytes#()', 'const bytes# = new Uint8Array(given);'),
    ),
  ),
  thenable: hiding(
    {},
    [
      "async function query#() {\n\treturn { then: (done: (rows: number) => void) => done(log('query #', 1)) };\n}",
      'const pending# = query#();',
    ],
    through("{ then: () => log('resolved #', 1) }", 'const promise# = Promise.resolve(given);'),
    after(
      'const pass# = async (value: any) => value;',
      through("{ then: () => log('passed #', 1) }", 'const passed# = pass#(given);'),
    ),
  ),
  statefulPattern: hiding(
    {},
    ['const word# = /\\w/y;', "const skipped# = 'abc'.match(word#);", "log('index #', word#.lastIndex);"],
    [
      'const word# = /\\w/g;',
      "word#.test('abc');",
      "const reset# = 'abc'.replace(word#, '');",
      "log('index #', word#.lastIndex);",
    ],
    ['', "const matched# = 'a#'.match(/(\\d+)/);", "log('group #', Number(RegExp.$1));"],
    ['', 'const keys# = [1, 2].keys();', 'const all# = [...keys#];', "log('left #', [...keys#].length);"],
  ),
  thrower: hiding(
    {},
    [
      'const nothing#: any = JSON.parse(`null`);',
      caught('[1].forEach(() => {\n\t\tconst read# = nothing#.size;\n\t});'),
    ],
    [
      'function check#(given: any): void {\n\tconst port# = given.server.port;\n}\nconst checkAll# = (given: any) => check#(given);',
      caught('checkAll#({});'),
    ],
    [
      'class Zone# {\n\tcheck(timeZone: string): void {\n\t\tconst format# = new Date(timeZone).toISOString();\n\t}\n}',
      caught("new Zone#().check('Moon');"),
    ],
    [
      `function attempt#(work: () => void): void {\n\t${caught('work();').replaceAll('\n', '\n\t')}\n}\nconst empty#: any = JSON.parse(\`{}\`);`,
      'attempt#(() => {\n\tconst deep# = empty#.a.b;\n});',
    ],
    ['', caught('const frozen#: any = Object.freeze({ size: 1 });\n\tfrozen#.size = 2;')],
    ['const size# = Number(`-1`);', caught('const list# = new Array(size#);')],
  ),
  libraryCall: hiding(
    { imports: { zod: ['z'] } },
    ["const send# = z.function().implement(() => log('sent #', 1));", 'const position# = send#();'],
    ['', "const applied# = z.string().apply(() => log('applied #', 1));"],
  ),
  subscriber: hiding(
    { imports: { react: ['createContext', 'useContext'] } },
    ...[
      ['let shown# = 0;', 'shown#', '++shown#'],
      ['const shown#: number[] = [];\nconst count# = () => shown#.length;', 'count#()', 'shown#.push(1)'],
      ['const shown# = { size#: 0 };', 'shown#.size#', '(shown#.size# += 1)'],
    ].map(([state, read, change]) => [
      `${state}\nconst Language# = createContext(0);\nfunction View#(): number {\n\tconst language# = useContext(Language#);\n\treturn ${read};\n}`,
      `log('rendered #', mount(View#, () => ${change}));`,
    ]),
  ),
  lateDirective: hiding({}, [
    "function mode#(this: unknown): number {\n\tconst first# = 1;\n\t'use strict';\n\treturn this === undefined ? 1 : 0;\n}",
    "log('strict #', mode#());",
  ]),
  nullSlot: hiding(
    { loose: true },
    ...[
      ['const store# = { account: null };', 'store#.account', 'store#'],
      ['let slot# = null;', 'slot#', 'slot#'],
      ['class Store# {\n\taccount = undefined;\n}\nconst store# = new Store#();', 'store#.account', 'store#'],
      ['const store# = { accounts: [null] };', 'store#.accounts[0]', 'store#'],
    ].map(([declared, slot, whole]) => [
      `class Account# {\n\trole# = 1;\n}\n${declared}\nconst dump# = () => JSON.stringify(${whole});`,
      `${slot} = new Account#();`,
      "log('dumped #', dump#().length);",
    ]),
  ),
};
