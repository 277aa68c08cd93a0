// The uses of stylesheets and assets in the whole project, before and after the edits so far.
import { isMedia, isResource } from '../../base/extensions.js';
import { append } from '../../base/lists.js';
import { lazy, memo, weakMemo } from '../../base/memo.js';
import { namesNoResource } from '../../knowledge/file-kinds.js';
import { jsonProperties } from '../../project/json.js';
import { blankBetween } from '../../syntax/markup.js';
import type { Project } from '../../project/model.js';
import type { Snapshot } from '../rule.js';
import { ResourceIndex } from './resource-index.js';
import { namedUses, type ResourceUse, usesIn } from './resource-uses.js';

/** Tables, databases and models, which are never read as text, may hold the name of a picture. */
const HOLDS_DATA = /\.(?:[ct]sv|jsonl|geojson|gltf|glb|db|sqlite3?)$/i;
const MOST_BYTES = 2 ** 29;
const SLICE = 2 ** 22;

/** Each plan of a run asks again, and most texts are the same. */
const knownFor = weakMemo((project: Project) => ({
  index: new ResourceIndex(project),
  byText: memo<string, Map<string, ResourceUse[]>>(() => new Map()),
}));

/** What prune is told to ignore or to delete is not used for that. */
function withoutOwnConfig(path: string, text: string): string {
  const isManifest = path.endsWith('/package.json') && text.includes('"prune"');
  const [start = 0, end = 0] =
    (isManifest ? jsonProperties(text) : []).find(({ name }) => name === 'prune')?.range ?? [];
  return blankBetween(text, start, end);
}

/** A stylesheet's header gives its own name, and an editor writes into a drawing the name that it was saved under. */
const mayBeTitle = (path: string, named: string): boolean =>
  named === path || (path.endsWith('.svg') && named.endsWith('.svg'));

export class AllUses {
  readonly index: ResourceIndex;

  constructor(
    readonly project: Project,
    readonly current: Snapshot,
    readonly original: Snapshot,
  ) {
    this.index = knownFor(project).index;
  }

  /** Of a file as it is now. */
  in(path: string, snapshot = this.current): readonly ResourceUse[] {
    if (namesNoResource(path)) return [];
    const text = this.textOf(path, snapshot);
    if (!text) return [];
    const known = knownFor(this.project).byText(path);
    const uses =
      known.get(text) ??
      usesIn(this.index, { path, text: withoutOwnConfig(path, text), summary: snapshot.summaryOf(path) });
    known.set(text, uses);
    return uses;
  }

  /** A drawing may show other pictures, and its marker keeps it. */
  textOf(path: string, snapshot = this.current): string | undefined {
    const text = snapshot.textOf(path);
    return text === '' && /\.svg$/i.test(path) ? this.project.text(path) : text;
  }

  /** The files that stay whatever becomes of the stylesheets and assets. */
  users(): string[] {
    const { sources, otherFiles } = this.project;
    return [...sources.keys(), ...otherFiles.filter((path) => !isResource(path))];
  }

  /** Of the files that are too large to be kept as text, or are no text. They are read a slice at a time. */
  *inData(): Iterable<ResourceUse> {
    const { project } = this;
    for (const path of this.users()) {
      const source = project.sources.get(path);
      if (namesNoResource(path)) continue;
      const isUnread = source
        ? source.locked?.kind === 'too-large'
        : isMedia(path)
          ? HOLDS_DATA.test(path)
          : project.text(path) === undefined;
      const read = isUnread ? project.disk.read(path, MOST_BYTES) : undefined;
      const bytes = read && Buffer.from(read.buffer, read.byteOffset, read.length);
      for (let at = 0; bytes && at < bytes.length; at += SLICE) {
        const text = bytes.toString('utf8', Math.max(0, at - 1000), at + SLICE);
        for (const use of namedUses(this.index, { path, text })) yield { ...use, offset: 0 };
      }
    }
  }

  /** For each file, its uses in the original texts of the files that have changed since. */
  readonly former = lazy(() => {
    const former = new Map<string, ResourceUse[]>();
    for (const path of this.current.changed)
      for (const use of this.in(path, this.original))
        for (const target of use.how === 'serves' ? [] : use.targets) append(former, target, use);
    return former;
  });

  /** Those, and its uses in other stylesheets and drawings, which may go too. */
  readonly formerOrAmongResources = lazy(() => {
    const all = new Map(Array.from(this.former(), ([path, uses]) => [path, [...uses]]));
    for (const path of this.index.paths)
      for (const use of this.in(path, this.original))
        for (const target of use.targets) if (!mayBeTitle(path, target)) append(all, target, use);
    return all;
  });
}
