import { folds, table } from './folds.js';

describe('conditions', () =>
  table([
    ['f(ON ? a : b, OFF ? a : b);', 'f(a, b);'],
    ['f(ON && a, OFF && a, ON || a, OFF || a, ON ?? a);', 'f(a, OFF, ON, a, ON);'],
    ['if (ON && a && !OFF && b) f();', 'if (a && b) f();'],
    ['if (a || OFF) f();', 'if (a) f();'],
    ['if (!(ON && a)) f();', 'if (!a) f();'],
    ['if (typeof ON === "boolean" && Boolean(ON) && 1 < 2) f();', 'f();'],
    ['while (a && ON) f();', 'while (a) f();'],
    ['OFF && f();\nON && g();\nON ? h() : i();', 'g();\nh();'],
    ['while (true) f();'],
    ['do f(); while (false);'],
    ['f(ON, !OFF, ON === true);'],
  ]));

describe('the value stays what it was', () =>
  table([
    ['f(a() && ON, a || OFF, a ?? OFF);', 'f(a() && true, a || OFF, a ?? OFF);'],
    ['f(a === b && ON);', 'f(a === b);'],
    ['f((a || OFF) && b);'],
    ['f(0 && a, "" ?? a, null ?? a);', 'f(0, "", a);'],
    ["if (a || '') f(a ?? false);"],
  ]));

describe('effects run, in their order', () =>
  table([
    ['if (a() && OFF) b(); else c();', 'a();\nc();'],
    ['if (a() || ON) {\n  b();\n}', 'a();\nb();'],
    ['if (OFF && a()) b();\nc();', 'c();'],
    ['if (a()) {\n  if (OFF) b();\n}', 'a();'],
    ['f(a() && OFF ? b : c);', 'f((a(), c));'],
    ['if (x) y(); else if (a() && OFF) b(); else c();'],
    ['a() && OFF && b();', 'a();'],
  ]));

describe('parentheses', () =>
  table([
    ['f((ON ? a + b : c) * 2, (ON ? a : b).c, (ON ? 1 : 2).toFixed());', 'f((a + b) * 2, a.c, (1).toFixed());'],
    ['f((ON ? a ?? b : c) || d, -(ON ? -a : b), (ON ? a?.b : c).d);', 'f((a ?? b) || d, -(-a), (a?.b).d);'],
    ['f(() => (ON ? { a } : b), ON ? (a, b) : c);', 'f(() => ({ a }), (a, b));'],
    ['f(() => ON && (ON ? { a } : b).a);', 'f(() => ({ a }).a);'],
    ['(ON ? a.b : c)();', '(0, a.b)();'],
    ['new (ON ? a() : b)();', 'new (a())();'],
    ['f(function () { return(ON ? a : b); });', 'f(function () { return a; });'],
  ]));

describe('literals inside literals', () =>
  table([
    ['f([a, ...(ON ? [b, c] : []), ...(OFF ? [d] : [])]);', 'f([a, b, c]);'],
    ['f({ a, ...(OFF && { b }), ...(ON && { c: 1 }) });', 'f({ a, c: 1 });'],
    ['f({ a, ...(ON && { a: 1 }) });', 'f({ a, ...{ a: 1 } });'],
    ["f(`a ${ON ? 'b' : 'c'}`, `a\n${ON ? 'b' : 'c'}`);", "f('a b', `a\nb`);"],
    ["f(<i title={`a ${ON ? 'b' : 'c'}`} />);", 'f(<i title="a b" />);'],
    ["f(`a ${ON ? 'b' : 'c'} ${d}`, tag`${ON ? 'b' : 'c'}`);", "f(`a b ${d}`, tag`${'b'}`);"],
  ]));

describe('layout', () =>
  table([
    ['export const a = ON\n  ? f({\n      b,\n    })\n  : c;', 'export const a = f({\n  b,\n});'],
    ['export const a = OFF\n  ? b\n  : c\n    ? d\n    : e;', 'export const a = c\n  ? d\n  : e;'],
    ['export const a =\n  ON && b;', 'export const a = b;'],
    ['export const a = ON\n  ? b // Why.\n  : c;', 'export const a = b; // Why.'],
    [
      'f(function () {\n  return ON\n    ? // Why.\n      a\n    : b;\n});',
      'f(function () {\n  return (\n    // Why.\n    a\n  );\n});',
    ],
  ]));

describe('JSX', () =>
  table([
    ['f(<p>\n  <a />\n  {OFF && <b />}\n  {ON && <i />}\n</p>);', 'f(<p>\n  <a />\n  <i />\n</p>);'],
    ['f(<p>{0 && <b />}{a && OFF && <b />}</p>);', 'f(<p>{0}{a && false}</p>);'],
    ['f(<p>{a === 1 && OFF && <b />}{OFF ? <b /> : null}</p>);', 'f(<p></p>);'],
    ['f(<p>\n  one\n  {OFF && <b />}\n  {OFF && <i />}\n  two\n</p>);', 'f(<p>\n  onetwo\n</p>);'],
    ['f(<p>\n  {a} {OFF && <b />}\n</p>);', "f(<p>\n  {a}{' '}\n</p>);"],
    ['f(<p>one {OFF && <b />} two</p>);', 'f(<p>one  two</p>);'],
    [
      "f(<p>{ON ? 'Save' : 'Send'}</p>, <p>\n  a\n  {ON ? 'b' : 'c'}\n</p>);",
      "f(<p>Save</p>, <p>\n  a\n  {'b'}\n</p>);",
    ],
    ["f(<p id={ON ? 'a' : 'b'} title={OFF ? 'a' : undefined} {...(OFF && a)} />);", 'f(<p id="a" />);'],
    ["f(<p {...a} title={OFF ? 'a' : undefined} />);", 'f(<p {...a} title={undefined} />);'],
    ['f(<p>\n  <a />\n\n  {/* Old */}\n  {OFF && <b />}\n\n  <i />\n</p>);', 'f(<p>\n  <a />\n\n  <i />\n</p>);'],
    ['f(<p>\n  {ON && (\n    <>\n      <a />\n      <b />\n    </>\n  )}\n</p>);', 'f(<p>\n  <a />\n  <b />\n</p>);'],
    [
      'f(<p>\n  {ON ? (\n    <a>\n      {ON && (\n        <b\n          id="1"\n        />\n      )}\n    </a>\n  ) : (\n    <i />\n  )}\n</p>);',
      'f(<p>\n  <a>\n    <b\n      id="1"\n    />\n  </a>\n</p>);',
    ],
    [
      'f(() => {\n  return OFF ? null : (\n    <a>\n      <b />\n    </a>\n  );\n});',
      'f(() => {\n  return (\n    <a>\n      <b />\n    </a>\n  );\n});',
    ],
    [
      'f(<p>\n  {OFF ? (\n    <i />\n  ) : a ? (\n    <b />\n  ) : (\n    <u />\n  )}\n</p>);',
      'f(<p>\n  {a ? (\n    <b />\n  ) : (\n    <u />\n  )}\n</p>);',
    ],
    ['f(<p>{null}{false}{a && null}</p>);'],
  ]));

folds(
  'what fits on a line now goes on one, where a formatter looks after the file',
  `
    // .prettierrc
    { "printWidth": 30 }
    // src/main.ts
  - const NEW_CHECKOUT_PAGE = true;
  - if (
  -   first &&
  -   NEW_CHECKOUT_PAGE &&
  -   second
  - ) {
  + if (first && second) {
      run();
    }
  - export const a =
  -   NEW_CHECKOUT_PAGE && b
  -     ? c
  -     : d;
  + export const a = b ? c : d;
  `,
);
