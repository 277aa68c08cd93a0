// What has to be checked after an edit: every tsconfig whose program holds an edited file, and no other.
import fs from 'node:fs';
import path from 'node:path';
import { append, groupBy } from '../base/lists.js';
import { child, isWithin, nameOf, parentOf, resolvePath } from '../base/paths.js';
import { memo } from '../base/memo.js';
import { TEMPLATE_CHECKERS, type TemplateChecker } from '../knowledge/type-checkers.js';
import type { Project, Tsconfig } from '../project/model.js';
import { specifiersIn } from '../project/specifiers.js';
import { BUNDLED, type Compiler, findCompilers } from './compilers.js';
import { withoutRepeats } from './template-runs.js';

export interface Target {
  /** The same for the same work. */
  readonly id: string;
  /** For people. */
  readonly name: string;
  readonly compiler: Compiler;
  /** With `loose`, it only lends its options. */
  readonly tsconfig?: Tsconfig;
  /** Files that no tsconfig checks. */
  readonly loose?: readonly string[];
  /** The bundled compiler checks only these files of the program. */
  readonly focus?: readonly string[];
}

const JAVASCRIPT = /\.[cm]?jsx?$/;
/** What only a compiler follows: `/// <reference path="a.d.ts" />` and `declare module './a'`. */
const TYPE_LINK = /(?:<reference\s+path\s*=|\b(module))\s*['"]([^'"\n]+)['"]/g;

/** Editors and frameworks read the tsconfig.json beside it, so its options may not fit the TypeScript that it selects. */
const isShadowed = ({ path: file, options }: Tsconfig, all: readonly Tsconfig[]): boolean =>
  nameOf(file) === 'jsconfig.json' &&
  !options.checkJs &&
  all.some((other) => other.path === child(parentOf(file), 'tsconfig.json'));

export class Targets {
  readonly #project: Project;
  readonly #components = new Map<string | undefined, string[]>();
  /** A solution-style tsconfig has nothing to check, and the project lists its references in their own right. */
  readonly tsconfigs: readonly Tsconfig[];

  constructor(project: Project) {
    this.#project = project;
    for (const { path: file, component, tsconfig } of project.sources.values()) {
      if (component) append(this.#components, tsconfig?.path, file);
    }
    // In a sparse checkout, prune knows of tsconfigs that no compiler can open.
    this.tsconfigs = project.tsconfigs.filter(
      (tsconfig) =>
        tsconfig.files.length > 0 && fs.existsSync(tsconfig.path) && !isShadowed(tsconfig, project.tsconfigs),
    );
  }

  readonly #members = memo(
    (tsconfig: Tsconfig) => new Set([...tsconfig.files, ...(this.#components.get(tsconfig.path) ?? [])]),
  );

  /** It errs towards too many: an import in a comment costs only a check. */
  readonly importsOf = memo((file: string): readonly string[] => {
    const source = this.#project.sources.get(file);
    if (!source) return [];
    const resolved = (specifier: string) => this.#project.resolve(source, specifier).paths;
    const links = [...source.text.matchAll(TYPE_LINK)].flatMap(([, isModule, name = '']) =>
      isModule ? resolved(name) : resolvePath(parentOf(file), name),
    );
    return [...specifiersIn(source.text).flatMap(resolved), ...links];
  });

  /** `files` and all that they import, directly or not. */
  reachFrom(files: Iterable<string>): ReadonlySet<string> {
    const reached = new Set(files);
    for (const file of reached) for (const imported of this.importsOf(file)) reached.add(imported);
    return reached;
  }

  readonly programOf = memo((tsconfig: Tsconfig) => this.reachFrom(this.#members(tsconfig)));

  /** The files that a checker of templates is needed for. */
  readonly componentsFor = memo(({ extension, marker }: Pick<TemplateChecker, 'extension' | 'marker'>) =>
    [...this.#project.sources.values()].filter(
      ({ path: file, text }) => file.endsWith(extension) && marker?.test(text) !== false,
    ),
  );

  /** A target for each compiler of the tsconfig. The first checks its scripts. */
  readonly allOf = memo((tsconfig: Tsconfig): [Target, ...Target[]] => {
    // A tsconfig for tests may list no component and still import them, which plain tsc cannot resolve.
    const wanted = TEMPLATE_CHECKERS.filter((row) =>
      this.componentsFor(row).some((source) => this.programOf(tsconfig).has(source.path)),
    );
    const [main, ...others] = findCompilers(this.#project, parentOf(tsconfig.path), wanted);
    const target = { id: tsconfig.path, name: this.#project.relative(tsconfig.path), compiler: main, tsconfig };
    return [target, ...others.map((compiler) => ({ ...target, compiler }))];
  });

  readonly of = (tsconfig: Tsconfig): Target => this.allOf(tsconfig)[0];

  /** The tsconfigs whose built declarations the compiler reads for this one, in place of their sources. */
  readonly producersOf = memo((consumer: Tsconfig): readonly Tsconfig[] => {
    const referenced = new Set(consumer.references);
    for (const file of referenced) {
      for (const next of this.#project.tsconfigs.find((other) => other.path === file)?.references ?? []) {
        referenced.add(next);
      }
    }
    const owner = this.#packageOf(consumer);
    return this.tsconfigs.filter((producer) => {
      if (producer === consumer) return false;
      const isRead =
        referenced.has(producer.path) || (this.#publishes(producer) && this.#packageOf(producer) !== owner);
      return isRead && producer.files.some((file) => this.programOf(consumer).has(file));
    });
  });

  readonly #packageOf = memo(
    (tsconfig: Tsconfig) =>
      this.#project.packages
        .filter(({ folder }) => isWithin(folder, tsconfig.path))
        .sort((a, b) => b.folder.length - a.folder.length)[0],
  );

  /** Whether its package.json points importers at what it builds. */
  readonly #publishes = memo((tsconfig: Tsconfig): boolean => {
    const { declarationDir, outDir } = tsconfig.options;
    const output = declarationDir ?? outDir;
    const owner = this.#packageOf(tsconfig);
    if (output === undefined || !owner) return false;
    const { types, typings, main, exports, typesVersions } = owner.manifest;
    const entries = JSON.stringify([types, typings, main, exports, typesVersions]).replaceAll('"./', '"');
    return entries.includes(`"${path.posix.relative(owner.folder, output)}/`);
  });

  /** Whether a change to the file may change what the compiler says of the target. Only another package's cannot. */
  reads({ tsconfig, loose }: Target, file: string): boolean {
    const source = this.#project.sources.get(file);
    const owner = tsconfig && this.#packageOf(tsconfig);
    if (loose || !source || !owner || source.package.folder === owner.folder) return true;
    const programs = new Set([tsconfig]);
    for (const program of programs) {
      if (this.programOf(program).has(file)) return true;
      for (const producer of this.producersOf(program)) programs.add(producer);
    }
    return false;
  }

  /** Without checkJs a compiler reads JavaScript and reports next to nothing in it. */
  #isChecked(file: string): boolean {
    const able = this.tsconfigs.filter(({ options }) => !JAVASCRIPT.test(file) || options.checkJs);
    return able.some((one) => this.#members(one).has(file)) || able.some((one) => this.programOf(one).has(file));
  }

  /** `changed` maps each changed path to whether the file is still there. */
  affectedBy(changed: ReadonlyMap<string, boolean>): Target[] {
    const files = [...changed.keys()].filter((file) => this.#project.sources.has(file));
    const holdsOne = (program: ReadonlySet<string>): boolean => files.some((file) => program.has(file));
    // Generated declarations may give the components of a package any of its code, with no import in sight.
    const mayHoldOne = (one: Tsconfig): boolean =>
      this.#components.has(one.path) &&
      one.files.some((file) => !this.#project.editable(file) || !this.#project.sources.has(file)) &&
      files.some((file) => this.#project.sources.get(file)?.package.folder === this.#packageOf(one)?.folder);
    // Members first: the reach costs a scan of every file in it.
    const affected = this.tsconfigs.filter(
      (one) => holdsOne(this.#members(one)) || mayHoldOne(one) || holdsOne(this.programOf(one)),
    );
    return [...withoutRepeats(affected.flatMap(this.allOf), this.#project, this), ...this.#loose(files, changed)];
  }

  /** Changed files that no tsconfig checks, with the like that import them, grouped by the options that apply. */
  #loose(files: readonly string[], changed: ReadonlyMap<string, boolean>): Target[] {
    const unchecked = new Set(files.filter((file) => !this.#isChecked(file)));
    if (unchecked.size === 0) return [];
    // An importer may get a name through any number of re-exports.
    const importers = new Map<string, string[]>();
    for (const file of this.#project.sources.keys()) {
      if (this.#isChecked(file)) continue;
      for (const imported of this.importsOf(file)) append(importers, imported, file);
    }
    for (const file of unchecked) for (const importer of importers.get(file) ?? []) unchecked.add(importer);

    const present = [...unchecked]
      .sort()
      .flatMap((file) => this.#project.sources.get(file) ?? [])
      .filter(
        (source) =>
          !source.component && changed.get(source.path) !== false && source.locked?.kind !== 'not-checked-out',
      );
    return [...groupBy(present, ({ tsconfig }) => tsconfig)].map(([tsconfig, sources]) => {
      const loose = sources.map((source) => source.path);
      return { id: loose.join('\0'), name: 'files that no tsconfig checks', compiler: BUNDLED, tsconfig, loose };
    });
  }
}
