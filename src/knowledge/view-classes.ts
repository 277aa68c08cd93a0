// Classes whose template is given by a decorator, as Angular has them: https://angular.dev/guide/components
import type { LibraryNames } from '../syntax/library-names.js';

const core = (...names: string[]): LibraryNames[] => [{ from: ['@angular/core'], names }];
const QUERY_DECORATORS = ['ViewChild', 'ViewChildren', 'ContentChild', 'ContentChildren'];
const QUERY_CALLS = ['viewChild', 'viewChild.required', 'viewChildren'].concat([
  'contentChild',
  'contentChild.required',
  'contentChildren',
]);

export const VIEW_PACKAGE = '@angular/core';

export const VIEW_DECORATORS = core('Component', 'Directive', 'Pipe');
export const MODULE_DECORATORS = core('NgModule');
export const SERVICE_DECORATORS = core('Injectable');
/** Its second argument lists expressions, which may name members. */
export const LISTENER_DECORATORS = core('HostListener');

/** They describe a class to the compiler, and neither register it nor read its other members. */
export const DESCRIBING_DECORATORS = core(
  ...['Component', 'Directive', 'Pipe', 'Injectable', 'Input', 'Output', 'HostBinding', 'HostListener'],
  ...['Inject', 'Optional', 'Self', 'SkipSelf', 'Host', 'Attribute', ...QUERY_DECORATORS],
);

/** The keys of a decorator's argument. One that is not listed may use any member. */
export const METADATA = {
  template: 'template',
  templateUrl: 'templateUrl',
  host: 'host',
  selector: 'selector',
  exportAs: 'exportAs',
  pipeName: 'name',
  /** What a standalone component may render. */
  imports: 'imports',
  /** What a module offers to templates. */
  declarations: ['declarations', 'imports', 'exports'] as readonly string[],
  /** Their text names members. */
  naming: ['inputs', 'outputs', 'queries'] as readonly string[],
  /** The classes in these are only rendered. */
  rendering: [
    'declarations',
    'imports',
    'exports',
    'bootstrap',
    'entryComponents',
    'hostDirectives',
  ] as readonly string[],
  other: [
    ...['standalone', 'pure', 'styles', 'styleUrl', 'styleUrls', 'changeDetection', 'encapsulation', 'animations'],
    ...['providers', 'viewProviders', 'schemas', 'preserveWhitespaces', 'moduleId', 'jit'],
  ],
};

/** Members that are called by name: by Angular and its forms, by Ionic's router, and by strategies that reuse routes. */
export const VIEW_HOOKS =
  /^(?:(?:ng|ion)[A-Z].*|_onReuse\w+|writeValue|registerOn(?:Change|Touched|ValidatorChange)|setDisabledState|validate|transform)$/;

/** Interfaces that have only such members. */
export const HOOK_INTERFACES: readonly LibraryNames[] = [
  ...core('OnInit', 'OnChanges', 'OnDestroy', 'DoCheck', 'PipeTransform'),
  ...core('AfterViewInit', 'AfterViewChecked', 'AfterContentInit', 'AfterContentChecked'),
  { from: ['@angular/forms'], names: ['ControlValueAccessor', 'Validator', 'AsyncValidator'] },
];

/** The compiler makes an input, an output or a query of a field that one of these initializes. */
export const BINDING_CALLS: readonly LibraryNames[] = [
  ...core('input', 'input.required', 'model', 'model.required', 'output', ...QUERY_CALLS),
  { from: ['@angular/core/rxjs-interop'], names: ['outputFromObservable'] },
];

export const INJECT = core('inject');
/** Given a class, or the name of a template reference, they give its instances. */
export const FINDS_INSTANCES = core('inject', 'Inject', ...QUERY_DECORATORS, ...QUERY_CALLS);
/** They stand for what their function returns. */
export const FORWARDS = core('forwardRef');

/** Calls that make an instance of the class that they are given, and hand it out only under one of the `keys`. */
export const CREATORS = {
  functions: [
    ...core('createComponent'),
    { from: ['@angular/platform-browser'], names: ['bootstrapApplication'] },
    { from: ['@angular/cdk/portal'], names: ['ComponentPortal'] },
  ] as readonly LibraryNames[],
  /** By the name of the method, in a file that imports the package. */
  methods: [
    { from: ['@angular/core'], names: ['createComponent'] },
    {
      from: ['@angular/material/dialog', '@angular/material/bottom-sheet', '@angular/cdk/dialog'],
      names: ['open'],
    },
    { from: ['@ng-bootstrap/ng-bootstrap'], names: ['open'] },
  ] as readonly LibraryNames[],
  keys: ['instance', 'componentInstance'],
};

export const ROUTE = {
  /** An object with one of these is a route. */
  signs: ['path', 'matcher'] as readonly string[],
  keys: ['component', 'loadComponent'] as readonly string[],
  /** Code that the router gives a page's instance to. */
  receivers:
    /[cC]anDeactivate|\((?:(?:de)?activate|attach|detach)\)|(?:ctivate|tach)Events|ReuseStrategy|utlet[\w()!?]*\.component\b/,
};

export const PROVIDER = {
  token: 'provide',
  existing: 'useExisting',
  /** Forms call only hooks on what these provide. */
  ofForms: [
    { from: ['@angular/forms'], names: ['NG_VALUE_ACCESSOR', 'NG_VALIDATORS', 'NG_ASYNC_VALIDATORS'] },
  ] as readonly LibraryNames[],
  /** The injector calls it on each service that it made. */
  destructor: 'ngOnDestroy',
};

/** A snapshot of a fixture prints every field. */
export const PRINTS_INSTANCES = /Snapshot\(/;
/** A test that gives a component another template. */
export const REPLACES_TEMPLATES = /\boverride(?:Template|Component)/;

/** To inject one of these changes nothing. */
export const INERT_SERVICES: readonly LibraryNames[] = [
  ...core(
    'ChangeDetectorRef',
    'DestroyRef',
    'ElementRef',
    'Injector',
    'NgZone',
    'Renderer2',
    'PLATFORM_ID',
    'DOCUMENT',
  ),
  { from: ['@angular/common'], names: ['DOCUMENT', 'Location'] },
  { from: ['@angular/common/http'], names: ['HttpClient'] },
  { from: ['@angular/forms'], names: ['FormBuilder', 'NonNullableFormBuilder', 'UntypedFormBuilder'] },
  { from: ['@angular/platform-browser'], names: ['DomSanitizer', 'Title'] },
  { from: ['@angular/router'], names: ['Router', 'ActivatedRoute'] },
];

/** Empty state, which is the same whenever it is made, and the views of it. */
export const INERT_STATE = {
  makers: [
    ...core('signal', 'computed', 'EventEmitter'),
    { from: ['rxjs'], names: ['Subject', 'BehaviorSubject', 'ReplaySubject'] },
    { global: true, names: ['Map', 'Set'] },
  ] as readonly LibraryNames[],
  views: ['asReadonly', 'asObservable'] as readonly string[],
};
