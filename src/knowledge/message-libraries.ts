// Libraries that look messages up by key.

/** Where a call says something: as the argument at a position, or as an option in any of its objects. */
export type Slot = number | string;

/** A function that gives a translator, which is then bound to some namespaces or to the start of its keys. */
export interface Maker {
  readonly names: readonly string[];
  /** It gives the translator itself, and not an object that has it. */
  readonly direct?: boolean;
  readonly namespace?: readonly Slot[];
  readonly prefix?: readonly Slot[];
}

/** A call or a tag that is given the messages. */
export interface Setup {
  readonly names: readonly string[];
  readonly option: string;
  /** What the keys above the messages stand for. */
  readonly levels: readonly ('language' | 'namespace')[];
}

export interface KeyTag {
  readonly names: readonly string[];
  readonly attribute: string;
  /** Without that attribute, the key is the text inside it, or else this attribute. */
  readonly orChildren?: string;
}

/** The names of the options that say how a key is read, and what holds without them. */
export interface KeySyntax {
  readonly defaultNamespace: string;
  readonly namespaceOptions: readonly string[];
  readonly fallbackOption: string;
  /** The options of one call or tag. */
  readonly call: { readonly namespace: string; readonly prefix: string; readonly context: readonly string[] };
  /** Each is an option and its default. */
  readonly separators: Readonly<Record<'key' | 'namespace' | 'plural' | 'context', readonly [string, string]>>;
  /** What may follow a key, each after the plural separator, for a count. */
  readonly plurals: string;
}

export interface MessageLibrary {
  readonly docs: string;
  readonly packages: readonly string[];
  /** The functions and methods that take a key first. */
  readonly translators: readonly string[];
  /** Methods of a translator that take a key too. */
  readonly methods?: readonly string[];
  /** Methods of the library's instance that take a key, under a name that other objects have too. */
  readonly instanceMethods?: readonly string[];
  readonly makers: readonly Maker[];
  readonly setups: readonly Setup[];
  readonly tags?: readonly KeyTag[];
  /** Attributes of any tag in a template whose value is code for a key. */
  readonly directives?: readonly string[];
  /** The fields that hold the key, when a translator is given an object. */
  readonly keyFields?: readonly string[];
  /** Matches the end of code that gives the messages as an object. */
  readonly bundles?: RegExp;
  /** Matches where one message names another. The first group that matches is the key, with `{` for a part that varies. */
  readonly links?: RegExp;
  /** Matches markup that asks for a key which is not written out, in a way that is no call. */
  readonly computed?: RegExp;
  readonly syntax?: KeySyntax;
}

export const MESSAGE_LIBRARIES: readonly MessageLibrary[] = [
  {
    docs: 'https://www.i18next.com/translation-function/essentials',
    packages: ['i18next', 'react-i18next', 'next-i18next', 'i18next-vue', 'svelte-i18next', 'astro-i18next'],
    translators: ['t', '$t'],
    instanceMethods: ['exists'],
    makers: [
      { names: ['useTranslation', 'withTranslation'], namespace: [0], prefix: ['keyPrefix'] },
      { names: ['getFixedT'], direct: true, namespace: [1], prefix: [2] },
    ],
    setups: [{ names: ['init', 'createInstance'], option: 'resources', levels: ['language', 'namespace'] }],
    tags: [{ names: ['Trans'], attribute: 'i18nKey', orChildren: 'defaults' }],
    bundles: /\b(?:getResourceBundle|getDataByLanguage)(?=\()/,
    links: /\$t\(\s*["']?((?:\{\{.*?\}\}|[^,)"'])+)/,
    computed: /(?<=\{\{|=")\s*[\w.?!()[\]]+\s*\|\s*i18next\w*/,
    syntax: {
      defaultNamespace: 'translation',
      namespaceOptions: ['defaultNS', 'setDefaultNamespace'],
      fallbackOption: 'fallbackNS',
      call: { namespace: 'ns', prefix: 'keyPrefix', context: ['context', 'tOptions'] },
      separators: {
        key: ['keySeparator', '.'],
        namespace: ['nsSeparator', ':'],
        plural: ['pluralSeparator', '_'],
        context: ['contextSeparator', '_'],
      },
      plurals: String.raw`zero|one|two|few|many|other|ordinal|plural|interval|\d+`,
    },
  },
  {
    docs: 'https://next-intl.dev/docs/usage/translations',
    packages: ['next-intl', 'use-intl'],
    translators: ['t'],
    methods: ['rich', 'markup', 'raw', 'has'],
    makers: [
      { names: ['useTranslations', 'getTranslations', 'createTranslator'], direct: true, prefix: [0, 'namespace'] },
    ],
    setups: [
      {
        names: ['getRequestConfig', 'NextIntlClientProvider', 'IntlProvider', 'createTranslator'],
        option: 'messages',
        levels: [],
      },
    ],
    bundles: /\b(?:useMessages|getMessages)(?=\()/,
  },
  {
    docs: 'https://vue-i18n.intlify.dev/guide/essentials/syntax',
    packages: ['vue-i18n', 'petite-vue-i18n', '@nuxtjs/i18n'],
    translators: ['t', '$t', 'tc', '$tc', 'te', '$te', 'tm', '$tm'],
    makers: [{ names: ['useI18n'] }],
    setups: [{ names: ['createI18n', 'VueI18n', 'defineI18nConfig'], option: 'messages', levels: ['language'] }],
    tags: [
      { names: ['i18n-t', 'I18nT'], attribute: 'keypath' },
      { names: ['i18n'], attribute: 'path' },
    ],
    directives: ['v-t'],
    keyFields: ['path'],
    bundles: /\bgetLocaleMessage(?=\()/,
    links: /@(?:\.\w+)?:(?:\{\s*'([^']*)'\s*\}|\(([^)]*)\)|([^\s@|()<,;!?"\\]+))/,
  },
  {
    docs: 'https://formatjs.github.io/docs/react-intl/api',
    packages: ['react-intl', '@formatjs/intl', 'gatsby-plugin-intl'],
    translators: ['formatMessage', '$t'],
    makers: [{ names: ['useIntl'] }],
    setups: [{ names: ['IntlProvider', 'createIntl'], option: 'messages', levels: [] }],
    tags: [{ names: ['FormattedMessage', 'FormattedHTMLMessage'], attribute: 'id' }],
    keyFields: ['id'],
    bundles: /(?<=\b(?:intl|useIntl\(\))\.)messages\b/,
  },
];

/** What projects call a translator of their own: `translate`, and `tShop` beside a `t`. */
export const OWN_TRANSLATORS = ['translate', String.raw`t[A-Z]\w*`];
/** What they call the library's one instance. */
export const INSTANCE = /(?:i18n(?:ext)?|intl|global)$/i;

/** A message that is written with notes for its translators: `{ "defaultMessage": "Save", "description": "…" }`. */
export const MESSAGE_FIELDS = {
  text: /^(?:defaultMessage|message|string)$/,
  note: /^(?:id|description|developer_comment|comment|context|notes?)$/,
};

/** Templates that prune does not parse, and that may call a translator as code does. */
export const CALLS_TRANSLATORS = /\.(?:ejs|pug|jade|njk|hbs|handlebars|liquid|eta|marko|md)$/;

/** The first keys that a package asks for, where they are not its name. */
export const KEYS_OF_PACKAGES: Readonly<Record<string, string>> = {
  ra: 'react-admin',
  resources: 'react-admin',
  el: 'element-ui',
};

export const MESSAGE_FOLDER = /^_?(?:locales?|i18n|intl|l10n|langs?|languages?|messages|translations?|dictionaries)$/i;

/** Where an app in another language keeps what only its scripts read. */
export const FRONT_END_FOLDER = /(?:^|\/)(?:src|[jt]s|javascript|frontend|client|ui|public|static)\//i;

/** A library fetches `public/locales/en.json` for the project's own code, so it is the project's to clean. */
export const isMessageData = (path: string): boolean =>
  /\.(?:json[5c]?|ya?ml)$/.test(path) && path.split('/').some((step) => MESSAGE_FOLDER.test(step));
