// Code with conditions, of which some can be decided. Every choice is read from a tape of numbers, and a tape that has
// run out gives the plainest, so a failure shrinks. `log` shows each value and the order of all effects.

export class Branching {
  #at = 0;
  #names = 0;

  /** `known` are expressions that a clean may find the value of, and `open` those that it cannot. */
  constructor(tape, known, open) {
    Object.assign(this, { tape, known, open });
  }

  pick(...choices) {
    const choice = choices[(this.tape[this.#at++] ?? 0) % choices.length];
    return typeof choice === 'function' ? choice() : choice;
  }

  /** It logs, and gives a value of any kind. */
  effect = () => `trace(${this.#names++}, ${this.pick('0', '1', "''", "'a'", 'null', 'true', 'false')})`;

  operand = (depth) => {
    const code = this.expression(depth);
    return /^[\w.!]+(\([^()]*\))?$/.test(code) ? code : `(${code})`;
  };

  expression(depth) {
    const leaves = [
      () => this.pick(...this.known),
      () => this.pick(...this.known),
      () => this.pick(...this.open),
      this.effect,
    ];
    if (depth <= 0) return this.pick(...leaves);
    const inner = () => this.operand(depth - 1);
    // A name of type `any` on the left keeps the compiler from finding the comparison pointless.
    const compared = () =>
      `${this.pick(...this.known, 'zero')} ${this.pick('===', '!==', '==', '<')} ${this.pick("'a'", '0', 'true')}`;
    return this.pick(
      ...leaves,
      () => `${inner()} && ${inner()}`,
      () => `${inner()} && ${inner()} && ${inner()}`,
      () => `${inner()} || ${inner()}`,
      () => `${this.pick(...leaves)} ?? ${inner()}`,
      () => `!${inner()}`,
      () => `${inner()} ? ${inner()} : ${inner()}`,
      () => `(${compared()}) as any`,
      () => `(${this.pick(...this.known)} ? box.self : box.other)()`,
      () => `(${this.effect()}, ${inner()})`,
    );
  }

  value() {
    const test = () => this.operand(1);
    return this.pick(
      () => this.expression(2),
      () => this.expression(2),
      () => `[1, ...(${test()} ? [${this.effect()}] : [])]`,
      () => `{ a: 1, ...(${test()} ? { b: ${this.effect()} } : {}) }`,
      () => `\`a\${${test()} ? 'b' : 'c'}\n\t\td\``,
      () => `(() => ${test()} ? { a: 1 } : 2)()`,
    );
  }

  block = (depth, place) => Array.from({ length: this.pick(1, 1, 2, 3) }, () => this.statement(depth, place)).flat();

  indented = (depth, place) => this.block(depth, place).map((line) => `\t${line}`);

  /** `place.jumps` are the statements that may leave it. */
  statement(depth, place) {
    const shown = () => [`trace(${this.#names++}, ${this.value()});`];
    const simple = [
      shown,
      () => [`${this.operand(1)} && ${this.effect()};`],
      () => [`// Note ${this.#names++}.`, `[${this.effect()}].map(String); // End.`],
      () => [`changed = ${this.effect()};`],
      () => [`if (${this.expression(1)}) ${this.pick(...place.jumps)};`],
    ];
    if (depth <= 0) return this.pick(...simple);
    const body = (inner = place) => this.indented(depth - 1, inner);
    const test = () => this.expression(this.pick(0, 1, 2));
    const scoped = () => {
      const name = this.pick('shadowed', `scoped${this.#names++}`, 'twin');
      return [`\tconst ${name} = ${this.effect()};`, ...body(), `\ttrace(-1, ${name});`];
    };
    const inSwitch = { jumps: [...place.jumps, 'break'] };
    const clause = (label) => [
      `\t${label}:`,
      ...[...body(inSwitch), ...this.pick(['\tbreak;'], ['\tbreak;'], [])].map((line) => `\t${line}`),
    ];
    return this.pick(
      ...simple,
      () => [`if (${test()}) {`, ...body(), '}'],
      () => [`if (${test()}) {`, ...body(), '} else {', ...body(), '}'],
      () => [
        `if (${test()}) {`,
        ...body(),
        `} else if (${test()}) {`,
        ...body(),
        ...this.pick([], () => ['} else {', ...body()]),
        '}',
      ],
      () => [`if (${test()}) {`, ...scoped(), '} else {', ...scoped(), '}'],
      () => [`if (${test()}) {`, ...body(), `\t${this.pick(...place.jumps)};`, '}'],
      () => [
        `if (${test()})`,
        `\tif (${test()}) ${this.effect()};`,
        `\telse ${this.effect()};`,
        ...this.pick([], () => [`else ${this.effect()};`]),
      ],
      () => {
        const name = `hoisted${this.#names++}`;
        return [`if (${test()}) {`, `\tvar ${name}: any = ${this.effect()};`, '}', `trace(-2, ${name});`];
      },
      () => [
        `for (let i = 0; i < 2 && ${this.operand(1)}; i++) {`,
        ...body({ jumps: [...place.jumps, 'break', 'continue'] }),
        '}',
      ],
      () => [
        `switch (${this.pick(...this.known)}) {`,
        ...clause("case 'a'"),
        ...clause(this.pick('default', 'case false')),
        ...clause('case true'),
        '}',
      ],
      () => [
        'try {',
        ...body(),
        ...this.pick([], () => ['} catch {', ...body()]),
        '} finally {',
        ...this.indented(0, { jumps: [this.effect] }),
        '}',
      ],
    );
  }

  /** The body of a function that gives a number. */
  body() {
    const lines = [...this.block(2, { jumps: ['return 1', 'return 2'] }), ...this.block(1, { jumps: ['return 3'] })];
    const start = ['const shadowed = trace(-3, 1);', 'let changed = trace(-4, 2);'];
    return [...start, ...lines, 'trace(shadowed, changed);', 'return 0;'].map((line) => `\t${line}`);
  }

  /** Lines of JSX children. */
  children(depth) {
    const test = () => this.operand(1);
    const inner = () => (depth > 0 ? this.children(depth - 1) : ['text']).map((line) => `\t\t${line}`);
    const child = () =>
      this.pick(
        ['word'],
        () => [`{${test()} && <b />}`],
        () => [`one {${test()} && <b />} two`],
        () => [`{${test()} ? 'yes' : null}`],
        () => [`{${this.expression(1)}}{' '}`],
        () => [`<i id={${test()} ? 'a' : undefined} {...(${test()} ? { title: 1 } : {})} />`],
        () => [`{${test()} ? (`, '\t<p>', ...inner(), '\t</p>', ') : (', '\t<>', ...inner(), '\t</>', ')}'],
      );
    return Array.from({ length: this.pick(1, 2, 3, 4) }, child).flat();
  }
}
