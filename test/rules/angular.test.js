import { cleans } from '../support/marked.js';
import { planned, pruned } from '../support/pruned.js';

const CORE = 'Component Directive HostListener Input NgModule Pipe ViewChild forwardRef inject input signal viewChild';
/** It imports what it uses, so that no import goes. */
function script(code, more = '') {
  const used = CORE.split(' ').filter((name) => new RegExp(`\\b${name}[(.]`).test(code));
  return `import { ${used.join(', ')} } from '@angular/core';\n${more}${code}\n`;
}
const BASE = {
  'package.json': '{ "private": true, "dependencies": { "@angular/core": "21" } }',
  'src/main.ts':
    "import { bootstrapApplication } from '@angular/platform-browser';\nimport { App } from './app';\nbootstrapApplication(App);\n",
};
const SETTINGS = { only: ['files', 'exports', 'locals', 'class-members'] };

/** A card with the members `box` and `spare`, in a page. */
function app({
  html = '',
  meta = '',
  body = 'box = 1;',
  heritage = '',
  page = '<app-card />',
  inPage = '',
  files,
  head,
  top,
}) {
  const decorator = `@Component({ selector: 'app-card', templateUrl: './card.html', ${meta} })`;
  const host = `@Component({ imports: [Card], template: \`${page}\` })\nexport class App {\n${inPage}\n}`;
  return {
    ...BASE,
    'src/card.html': html,
    'src/card.ts': script(`${decorator}\nexport class Card ${heritage} {\n  ${body}\n  spare() {}\n}`, head),
    'src/app.ts': script(host, `import { Card } from './card';\n${top ?? ''}`),
    ...files,
  };
}
const gone = (parts) =>
  planned(app(parts), SETTINGS)
    .findings.map(({ name }) => name)
    .filter((name) => name.startsWith('Card.'))
    .sort();

test.each([
  '{{ box }}',
  '{{ this.box }}',
  '<p title="a {{ box }}"></p>',
  '<p [id]="a | slice: box"></p>',
  '<p (click)="a(); box = 2"></p>',
  '<input [(ngModel)]="box">',
  '<p *ngIf="a; else box"></p>',
  '<p *ngFor="let a of list; trackBy: box"></p>',
  '<p *ngFor="let box of list"></p>{{ box }}',
  '@if (a) {} @else if (box; as b) {}',
  '@for (a of list; track box(a)) {}',
  '@for (box of list; track box) {} @empty { {{ box }} }',
  '@for (box of list; track box) { {{ this.box }} }',
  '@switch (a) { @case (box) {} }',
  '@defer (when box) {} @placeholder { <p></p> }',
  '@defer (hydrate when box) {}',
  '@let a = box;',
  '<p i18n>{a, plural, =0 {none} other {{{ box }}}}</p>',
  '<p [id]="{ box }" [title]="`a${b}`"></p>',
  '<svg><g [attr.x]="box" /></svg>',
  `<p (click)="call('box')"></p>`,
  'me@example.com {{ box }} }',
])('a member stays for %s', (html) => expect(gone({ html })).toEqual(['Card.spare']));

test.each([
  '<p class="a box">box</p><!-- {{ box }} -->',
  '{{ a.box }} {{ a | box }}',
  '<p *ngFor="let box of list">{{ box }}</p>',
  '@for (box of list; track box) { {{ box }} }',
  '@if (a; as box) { {{ box }} }',
  '@let box = 1; {{ box }}',
  '<input #box>{{ box.value }}',
  '<ng-template let-box>{{ box }}</ng-template>',
])('a member goes with %s', (html) => expect(gone({ html })).toEqual(['Card.box', 'Card.spare']));

const spec = (code) => ({ 'src/card.spec.ts': `import { Card } from './card';\n${code}\n` });

test.each([
  { meta: `host: { '[class.a]': 'box && "b"', role: 'list' }` },
  { meta: `host: { '(window:resize)': 'box = 2' }` },
  { meta: `inputs: ['box: size']` },
  { body: `box = 1;\n  @HostListener('click', ['box']) press(a: number) {}` },
  { body: '@Input() box = 1;' },
  { body: 'box = input.required<number>();\n  ngOnInit() {}\n  ionViewWillEnter() {}' },
  { body: 'box = inject(Socket);', head: "import { Socket } from 'socket';\n" },
  { body: 'box() {}\n  ngOnInit() { listen(this.box.bind(this)); }' },
  { page: '<app-card #card /><p (click)="card.box"></p>' },
  { meta: "exportAs: 'card'", page: '<app-card #a="card" />{{ a?.box }}' },
  { inPage: '@ViewChild(Card) card!: Card;\nngOnInit() { if (this.card) log(this.card.box); }' },
  { page: '<app-card #a />', inPage: "card = viewChild<any>('a');\nngOnInit() { this.card().box = 2; }" },
  { files: { 'src/old.html': '<app-card #a></app-card>{{ a.box }}' } },
  { top: 'compile(`<app-card id="a" #a />{{ a.box }}`);\n' },
  { files: spec("expect(make(Card).componentInstance).toHaveProperty('box');") },
  {
    heritage: 'implements ControlValueAccessor',
    head: "import { type ControlValueAccessor, NG_VALUE_ACCESSOR } from '@angular/forms';\n",
    meta: 'providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Card) }]',
    body: 'writeValue() {}',
  },
])('only the unused member goes with %j', (parts) => expect(gone(parts)).toEqual(['Card.spare']));

test.each([
  { html: '@if (a) {' },
  { html: '{{ this[key] }}' },
  { html: '<app-row [owner]="this" />' },
  { meta: "interpolation: ['[[', ']]']" },
  { meta: '...shared' },
  { meta: 'host: HOST' },
  { meta: 'providers: [{ provide: CELL, useExisting: Card }]' },
  { body: 'ngOnInit() { register(this); }' },
  { body: 'ngOnInit() { (this as any)[key](); }' },
  { body: '@Select() box = 1;' },
  { heritage: 'extends Field', head: "import { Field } from '@angular/core/field';\n" },
  { heritage: 'implements Cell', head: "import type { Cell } from '@angular/core/cell';\n" },
  { page: '<app-card #card /><p [for]="card"></p>' },
  { inPage: 'ngOnInit() { grid({ cellRenderer: Card }); }' },
  { inPage: 'card = viewChild(Card);\nngOnInit() { this.card()[key](); }' },
  { inPage: 'constructor(card: Card) { register(card); }' },
  { inPage: 'ngOnInit() { Object.assign(this.slot.createComponent(Card).instance, data); }' },
  { page: '<app-card #a />', inPage: "@ViewChild('a') card: any;\nngOnInit() { register(this.card); }" },
  { files: spec('for (const key of keys) make(Card)[key]();') },
  { files: spec('expect(make(Card)).toMatchSnapshot();') },
  { files: { 'src/public-api.ts': "export * from './card';\n" } },
])('no member goes with %j', (parts) => expect(gone(parts)).toEqual([]));

test('an heir in a file that does not parse may use any member', () => {
  const heir = "import { Card } from './card';\n@Component({ templateUrl: './x.html' }) class Big extends Card { = }";
  const files = app({ top: "import './big';\n", files: { 'src/big.ts': heir } });
  expect(planned(files, { ...SETTINGS, unparsable: ['src/big.ts'] }).changes).toEqual([]);
});

test('a template that does not parse is reported', () => {
  const { held } = planned(app({ html: '@if (a) {' }), SETTINGS);
  expect(held).toContainEqual(
    expect.objectContaining({ name: 'Card.spare', reason: expect.stringContaining('does not parse') }),
  );
});

test.each([
  ['load() {}', true],
  ['items = signal([]);\n  all = this.items.asReadonly();\n  constructor(private host: ElementRef) {}', true],
  ['constructor() { poll(); }', false],
  ['since = signal(Date.now());', false],
  ['socket = inject(Socket);', false],
])('the injection of a service with `%s` goes: %s', (members, goes) => {
  const service = script(`@Injectable()\nexport class Cart {\n  ${members}\n}`).replace(
    '{',
    '{ ElementRef, Injectable,',
  );
  const parts = { body: 'box = inject(Cart);', head: "import { Cart } from './cart';\n" };
  expect(gone({ ...parts, files: { 'src/cart.ts': service } }).includes('Card.box')).toBe(goes);
});

cleans(
  'an unused service leaves the constructor, unless making it does something',
  `
  // src/main.ts
- import { Component, ElementRef, NgZone } from '@angular/core';
+ import { Component, ElementRef } from '@angular/core';
  import { Socket } from 'socket';
  @Component({ template: '{{ a }}' })
  class App {
    a = 1;
-   constructor(private host: ElementRef, public zone: NgZone) {}
  }
  @Component({ template: '' })
  class Page {
-   constructor(private host: ElementRef, private socket: Socket) {}
+   constructor(private socket: Socket) {}
  }
  @Component({ template: '' })
  class Made {
    constructor(private host: ElementRef) {}
  }
  new Made(host);
  route([{ path: 'a', component: App }, { path: 'b', component: Page }]);
`,
  SETTINGS,
);

test('a template goes with its class, unless another names it', () => {
  const other = { 'src/old.ts': script("@Component({ templateUrl: './card.html' })\nexport class Old {}") };
  expect(pruned(app({ page: '<p></p>' }), SETTINGS)).not.toHaveProperty(['src/card.html']);
  const { held, changes } = planned(app({ files: other }), SETTINGS);
  expect(changes.map(({ file }) => file).sort()).toEqual(['src/card.ts', 'src/old.ts']);
  expect(held).toEqual([]);
});

test.each([
  ['does not parse', (text) => `${text}\nconst = ;`],
  ['is generated', (text) => `// @generated\n${text}`],
  ['is marked', (text) => `// prune-ignore-file\n${text}`],
])('a template stays when the file of its class %s', (_, change) => {
  const files = app({ page: '<p></p>', files: { 'src/main.ts': `import './card';\n${BASE['src/main.ts']}` } });
  const changed = { ...files, 'src/card.ts': change(files['src/card.ts']) };
  expect(pruned(changed, { ...SETTINGS, unparsable: ['src/card.ts'] })).toHaveProperty(['src/card.html']);
});

test('members go byte for byte, with their writes and their imports', () => {
  const card = (imports, members) =>
    `import { ${imports} } from '@angular/core';\n@Component({ selector: 'app-card', template: '😀 {{ name }}' })\nexport class Card {\n  name = '猫';\n${members}}\n`.replaceAll(
      '\n',
      '\r\n',
    );
  const files = (text) => ({ ...BASE, 'src/app.ts': app({})['src/app.ts'], 'src/card.ts': text });
  const before =
    '  count = signal(0);\n  private busy = false;\n  ngOnInit() {\n    this.busy = true;\n    log();\n  }\n';
  expect(pruned(files(card('Component, signal', before)), SETTINGS)).toEqual(
    files(card('Component', '  ngOnInit() {\n    log();\n  }\n')),
  );
});

cleans(
  "a base class keeps what its heirs' templates use, on a page that a route loads",
  `
  // src/main.ts
  route([
    { path: 'a', loadComponent: () => import('./list') },
    { path: 'b', loadComponent: () => import('./grid').then((m) => m.Grid) },
  ]);
  // src/base.ts
  import { Directive } from '@angular/core';
  @Directive({ host: { '[id]': 'id' } })
  export abstract class Base {
    id = 1;
    rows = [];
    sort() {}
-   reset() {}
  }
  // src/list.ts
  import { Component } from '@angular/core';
  import { Base } from './base';
  @Component({ template: '{{ rows }}' })
  export default class List extends Base {
    override id = 2;
-   override reset() {}
-   title = 'a';
  }
  // src/grid.ts
  import { Component } from '@angular/core';
  import { Base } from './base';
  @Component({ template: '{{ sort() }} {{ title }}' })
  export class Grid extends Base {
    title = 'b';
-   columns = 2;
  }
`,
  SETTINGS,
);

cleans(
  'what is imported or declared, and used by no template, goes with its file',
  `
  // src/main.ts
  import { Component, NgModule } from '@angular/core';
- import { Banner } from './banner';
- import { Focus, Money, Tab, Upper } from './parts';
+ import { Focus, Money, Tab } from './parts';
- import { Promo } from './promo';
- @Component({ imports: [Banner, Focus, Money, Upper], template: '<input [appFocus]="1 | money"><app-tab />' })
+ @Component({ imports: [Focus, Money], template: '<input [appFocus]="1 | money"><app-tab />' })
  class App {}
- @NgModule({ declarations: [Promo, Tab], exports: [Promo, Tab], bootstrap: [App] })
+ @NgModule({ declarations: [Tab], exports: [Tab], bootstrap: [App] })
  class Root {}
  start(Root);
  // src/parts.ts
  import { Component, Directive, Pipe } from '@angular/core';
  @Directive({ selector: 'a, input[appFocus]' })
  export class Focus {}
  @Pipe({ name: 'money' })
  export class Money {}
- @Pipe({ name: 'upper' })
- export class Upper {}
  @Component({ selector: 'app-tab', template: '' })
  export class Tab {}
- // src/banner.ts
- import { Component } from '@angular/core';
- @Component({ selector: 'app-banner', template: '' })
- export class Banner {}
- // src/promo.ts
- import { Component } from '@angular/core';
- @Component({ selector: 'app-promo', template: '' })
- export class Promo {}
`,
  SETTINGS,
);
