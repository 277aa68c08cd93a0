// The uses that an earlier version of a file made of another file's exports. Its imports are resolved in today's project.
import { stemOf } from '../base/extensions.js';
import { isWithin, nameOf, parentOf, resolvePath } from '../base/paths.js';
import type { Declaration, Import, Summary } from '../facts/summary.js';
import type { Reader } from '../graph/reader.js';
import type { Project, Source } from '../project/model.js';

export interface Exporter {
  /** Where the file is and has been, today's path first. */
  readonly paths: readonly string[];
  /** The exports that are asked about. Without them, any use of the file counts. */
  readonly names?: readonly string[];
  /** The words that the history is searched for. */
  words(): readonly string[];
}

/** `a/b/index.ts` is imported as `a/b`. */
export const importedAs = (path: string): string => stemOf(path).replace(/\/index$/, '');

export const isEntry = ({ roots }: Project, path: string): boolean =>
  roots.some((root) => root.path === path && root.exports === 'all');

export class ImportedUses {
  constructor(
    private readonly exporter: Exporter,
    private readonly project: Project,
    private readonly reader: Reader,
  ) {}

  in(source: Source, summary: Summary): number {
    const requests = summary.requests;
    const loads = requests.filter(({ specifier }) => this.leadsTo(source, specifier) === 'itself').length;
    return summary.imports.reduce((sum, from) => sum + this.through(from, source), loads);
  }

  private through({ specifier, bindings, form }: Import, source: Source): number {
    const { names } = this.exporter;
    const target = this.leadsTo(source, specifier);
    if (!target || (target === 'barrel' && !names)) return 0;
    if (bindings.length === 0) return Number(!names || (form === 'star' && isEntry(this.project, source.path)));
    const meant = bindings.filter(({ binding }) => binding?.name !== 'default' || target === 'itself');
    return meant.reduce((sum, local) => sum + this.of(local), 0);
  }

  private of(local: Declaration): number {
    const { names } = this.exporter;
    const { summary, uses, binding } = local;
    const isMeant = (name = '') => !names || names.includes(name);
    if (binding?.name === '*') return uses.filter(({ paths }) => paths.some(([key]) => isMeant(key))).length;
    if (!isMeant(binding?.name)) return 0;
    const isPassedOn = [...summary.exports.values()].some(({ declaration }) => declaration === local);
    if (isPassedOn) return uses.length + Number(!names || isEntry(this.project, summary.path));
    // The search does not see the lines that use it under another name, only the import.
    return this.exporter.words().includes(local.name) ? uses.length : 1;
  }

  /** Whether the specifier names the file, or else one that may pass its exports on. */
  private leadsTo(source: Source, specifier: string): 'itself' | 'barrel' | undefined {
    const { paths } = this.exporter;
    const { kind, paths: targets } = this.project.resolve(source, specifier);
    if (kind === 'package') return undefined;
    const written = specifier.startsWith('.') ? importedAs(resolvePath(parentOf(source.path), specifier)) : undefined;
    const afterAlias = importedAs(specifier).replace(/^[^/]*/, '');
    const isNamed = (path: string) =>
      written ? written === importedAs(path) : afterAlias !== '' && importedAs(path).endsWith(afterAlias);
    if (kind !== 'source') {
      if (paths.some(isNamed)) return 'itself';
      return written && paths.some((path) => isWithin(written, path)) ? 'barrel' : undefined;
    }
    if (targets.some((path) => paths.includes(path)) || paths.slice(1).some(isNamed)) return 'itself';
    return targets.some((path) => this.mayPassOn(path)) ? 'barrel' : undefined;
  }

  private mayPassOn(path: string): boolean {
    const source = this.project.sources.get(path);
    if (!source || !this.exporter.names) return false;
    const { exports, imports } = this.reader.summaryOf(source, source.text);
    const namesake = this.exporter.names.map((name) => name !== 'default' && exports.get(name)).find(Boolean);
    if (namesake) return namesake.declaration?.binding !== undefined;
    return nameOf(stemOf(path)) === 'index' || imports.some(({ form }) => form === 'star');
  }
}
