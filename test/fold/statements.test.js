import { table } from './folds.js';

const inFunction = (rows) =>
  rows.map((row) => row.map((code) => `export function run(p) {\n${code.replace(/^(?=.)/gm, '  ')}\n}`));

describe('if', () =>
  table([
    ['if (ON) {\n  // First.\n  a();\n\n  b(); // Last.\n} else {\n  c();\n}', '// First.\na();\n\nb(); // Last.'],
    ['if (OFF) {\n  a();\n} else if (b) {\n  c();\n} else {\n  d();\n}', 'if (b) {\n  c();\n} else {\n  d();\n}'],
    ['if (a) {\n  b();\n} else if (ON) {\n  c();\n} else {\n  d();\n}', 'if (a) {\n  b();\n} else {\n  c();\n}'],
    ['if (a) {\n  b();\n} else if (OFF) {\n  c();\n}', 'if (a) {\n  b();\n}'],
    ['if (a === 1) {\n  if (OFF) b();\n} else {\n  c();\n}', 'if (a !== 1) {\n  c();\n}'],
    ['if (ON) {\n\tif (OFF) a();\n\tif (ON) {\n\t\tb(`\n\t\t`,\n\t\t\t1);\n\t}\n}', 'b(`\n\t\t`,\n\t1);'],
    ['if (ON) {\r\n  a();\r\n\r\n  b();\r\n}', 'a();\r\n\r\nb();'],
    ['if (a) if (ON) { if (b) c(); } else d(); else e();', 'if (a) { if (b) c(); } else e();'],
    [
      'if (a) if (b) c(); else if (OFF) d(); else if (OFF) e(); else {} else f();',
      'if (a) if (b) c(); else {} else f();',
    ],
    ['// eslint-disable-next-line no-constant-condition\nif (true) {\n  a();\n}', 'a();'],
    ['try {\n  a();\n} catch {\n  b();\n} finally {\n  if (OFF) c();\n}', 'try {\n  a();\n} catch {\n  b();\n}'],
    ['try {\n  a();\n} finally {\n  if (OFF) c();\n}', 'a();'],
    ['if (ON) {\n  // Nothing yet.\n}\na();', 'a();'],
    ['while (OFF) a();\nfor (let i = 0; OFF; i++) a();\nb();', 'b();'],
  ]));

describe('without semicolons', () =>
  table([
    ['a()\nif (ON) [1].map(b)', 'a()\n;[1].map(b)'],
    ['a()\nON && (b || c)()', 'a()\n;(b || c)()'],
    ['a()\nif (OFF) b()\n// Why.\n;[1].map(b)', 'a()\n// Why.\n;[1].map(b)'],
    ['if (ON) { a() } b()', 'a(); b()'],
    ['if (ON) {\n  a()\n}\n[1].map(b)', 'a();\n[1].map(b)'],
    ['if (ON) a()\nelse b()\n;[1].map(b)', 'a()\n;[1].map(b)'],
  ]));

describe('scopes', () =>
  table(
    inFunction([
      ['if (ON) {\n  const p = 1;\n  f(p);\n}\nf(p);', '{\n  const p = 1;\n  f(p);\n}\nf(p);'],
      ['if (ON) {\n  const name = 1;\n  f(name);\n}\nf(name);', '{\n  const name = 1;\n  f(name);\n}\nf(name);'],
      ['if (ON) {\n  const a = 1;\n  f(a);\n}\nf((a) => a);', 'const a = 1;\nf(a);\nf((a) => a);'],
      [
        'if (ON) {\n  const a = 1;\n  f(a);\n}\nif (ON) {\n  const a = 2;\n  f(a);\n}',
        'const a = 1;\nf(a);\n{\n  const a = 2;\n  f(a);\n}',
      ],
      ['if (ON) {\n  const a = 1;\n  return a;\n}\nconst a = 2;\nreturn a;', 'const a = 1;\nreturn a;'],
      ['if (ON) {\n  using a = f();\n}\ng();', '{\n  using a = f();\n}\ng();'],
      ['if (p) {\n  if (OFF) {\n    var a = 1;\n  }\n}\nreturn a;', 'var a;\nreturn a;'],
      ['if (p) f();\nelse if (OFF) var a = 1;\nreturn a;', 'var a;\nif (p) f();\nreturn a;'],
      ['if (OFF) {\n  var a = 1;\n  f(a);\n}\ng();', 'g();'],
      ['let a = f();\nif (OFF) a = 2;\nreturn a;', 'const a = f();\nreturn a;'],
      ['let a: number;\nif (ON) {\n  a = f();\n} else {\n  a = 2;\n}\nreturn a;', 'const a: number = f();\nreturn a;'],
    ]),
  ));

describe('code that cannot run', () =>
  table(
    inFunction([
      ['return f();\ng();\nh();', 'return f();'],
      ['return a();\ng();\nfunction a() {}\nfunction b() {}', 'return a();\nfunction a() {}'],
      ['if (p) return 1;\nelse throw p;\ng();', 'if (p) return 1;\nelse throw p;'],
      ['for (const a of p) {\n  continue;\n  g(a);\n}\nh();', 'for (const a of p) {\n  continue;\n}\nh();'],
      [
        'switch (p) {\n  case 1:\n    return 1;\n    break;\n}\ng();',
        'switch (p) {\n  case 1:\n    return 1;\n}\ng();',
      ],
      ['if (ON) {\n  f();\n  return;\n}\ng();', 'f();'],
      ['if (ON) {\n  if (ON) return;\n  f();\n}\ng();', 'return;'],
      ['a: {\n  break a;\n}\ng();'],
      ['try {\n  return f();\n} catch {}\ng();'],
      ['return;\n// @ts-expect-error\nf(1);'],
    ]),
  ));

describe('switch', () =>
  table(
    inFunction([
      [
        'switch (ON) {\n  case false:\n    a();\n    break;\n  case true:\n    // Why.\n    b();\n    break;\n}\nc();',
        '// Why.\nb();\nc();',
      ],
      ['switch (1) {\n  case 1:\n    a();\n  case 2:\n    b();\n    break;\n  default:\n    c();\n}', 'a();\nb();'],
      [
        'switch (3) {\n  default: {\n    const a = f();\n    return a;\n  }\n  case 1:\n    b();\n}\nc();',
        'const a = f();\nreturn a;',
      ],
      ['switch (3) {\n  case 1:\n    a();\n}\nb();', 'b();'],
      ['switch (1) {\n  case 1:\n    const p = 1;\n    f(p);\n}', '{\n  const p = 1;\n  f(p);\n}'],
      ['switch (1) {\n  case 1:\n    if (p) break;\n    a();\n}'],
      ['switch (true) {\n  case p > 1:\n    a();\n}'],
    ]),
  ));
