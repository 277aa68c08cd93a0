// Names that a framework imports for any file that uses them, as Nuxt does with composables and components.
import { append } from '../base/lists.js';
import { nameOf } from '../base/paths.js';
import { ASKS_BY_NAME, MODE_SUFFIX } from '../knowledge/component-names.js';
import { wordsIn } from '../syntax/template.js';
import type { Module, Modules } from './modules.js';
import type { Reason } from '../reasons/reason.js';

export interface Provided {
  readonly module: Module;
  readonly exports: 'all' | readonly string[];
  readonly reason: Reason;
}

/** `BaseButton`, `base-button` and `base_button` are one name. */
const withoutPunctuation = (name: string): string => name.replace(/[-_.]/g, '').toLowerCase();

/** A default export goes by its file: `a/Card.client.vue` and `Card/index.vue` both give `card`. */
const keyOf = (name: string, path: string): string =>
  withoutPunctuation(
    name === 'default' ? nameOf(path.replace(MODE_SUFFIX, '').replace(/(?:\/index)?\.\w+$/i, '')) : name,
  );

export class AutoImports {
  /** Files whose names cannot be listed, so that any name might be theirs. */
  readonly opaque: Provided[] = [];
  private readonly byName = new Map<string, Provided[]>();
  private readonly components = new Map<string, Provided[]>();

  constructor(modules: Modules) {
    for (const { path, reason, component } of modules.project.autoImports) {
      const module = modules.all.get(path);
      if (!module) continue;
      const { exports, imports, commonJs, failure } = module.summary;
      const whole: Provided = { module, exports: 'all', reason };
      if (commonJs || failure || imports.some(({ form }) => form === 'star')) this.opaque.push(whole);
      else if (component || module.source.component) append(this.components, keyOf('default', path), whole);
      else for (const name of exports.keys()) append(this.byName, keyOf(name, path), { ...whole, exports: [name] });
    }
  }

  /** What a name that the file does not declare may stand for. */
  named(name: string): Provided[] {
    if (this.byName.size === 0 && this.components.size === 0) return [];
    const key = withoutPunctuation(name);
    // A component's name ends in that of its file. What comes before depends on folders and settings: `LazyBaseButton`.
    const endings = /[A-Z-]/.test(name) ? [...key].map((_, start) => key.slice(start)) : [];
    const components = [...new Set([key, ...endings])].flatMap((ending) => this.components.get(ending) ?? []);
    return [...(this.byName.get(key) ?? []), ...components];
  }

  /** A tag may be chosen at run time, and `#imports` and `resolveComponent` take any name, so there every word counts. */
  inText(module: Module): Provided[] {
    const { source, summary, text } = module;
    if (this.byName.size === 0 && this.components.size === 0) return [];
    if (!source.component && !summary.failure && !ASKS_BY_NAME.test(text)) return [];
    return [...wordsIn(module)].flatMap((word) => this.named(word));
  }
}
