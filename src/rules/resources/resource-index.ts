// The stylesheets and assets of a project, by the names that they go by.
import { isResource, isStylesheet } from '../../base/extensions.js';
import { append, groupBy } from '../../base/lists.js';
import { lazy, memo } from '../../base/memo.js';
import { ancestors, child, isWithin, nameOf, parentOf, relativePath } from '../../base/paths.js';
import { SERVED_FOLDER } from '../../knowledge/resource-places.js';
import type { Project } from '../../project/model.js';

/** A path that leads to a file, in the form that `comparable` gives. */
export interface Spelling {
  readonly written: string;
  readonly path: string;
}

/** What a bundler or a device picks in place of `a.png`: `a@2x.png`, `a.ios.png`, `a~dark.png`. */
const TWIN = /(?:@[\d.]+x|\.(?:ios|android|native|web|macos|windows|scale-\d+)|~\w+)+(?=\.\w+$)/;
/** They hold all of a package's code. */
export const CODE_ROOT = /^(?:src|source|app|lib|client|server|packages|apps)$/;

/** Many disks ignore case, macOS stores names decomposed, and a query writes a space as `+`. */
export const comparable = (text: string): string => text.normalize('NFC').toLowerCase().replaceAll('+', ' ');

function spellingsOf(path: string): string[] {
  const own = comparable(path);
  const plain = [own, own.replace(TWIN, '')];
  if (!isStylesheet(path)) return plain;
  // `_a.scss` is loaded as `a.scss`, and a page links the `a.css` that is compiled from it.
  const partial = own.replace(/\/_(?=[^/]+$)/, '/');
  return [...plain, partial, partial.replace(/\.\w+$/, '.css')];
}

const stemsOf = ({ written, path }: Spelling): Spelling[] => {
  const stem = written.replace(/(?:\.import)?\.\w+$/, '');
  const stems = isStylesheet(path) && stem.endsWith('/index') ? [stem, parentOf(stem)] : [stem];
  return stems.map((each) => ({ written: each, path }));
};

export class ResourceIndex {
  readonly paths: readonly string[];
  readonly spellings: readonly Spelling[];
  readonly byName: ReadonlyMap<string, readonly Spelling[]>;
  /** Without their extensions. */
  readonly byStem = lazy(() => groupBy(this.spellings.flatMap(stemsOf), ({ written }) => nameOf(written)));
  /** The folders that hold any, at any depth. */
  readonly folders = new Map<string, string[]>();
  readonly foldersByName = lazy(() => groupBy(this.folders.keys(), (folder) => comparable(nameOf(folder))));

  constructor(readonly project: Project) {
    this.paths = project.otherFiles.filter(isResource);
    this.spellings = this.paths.flatMap((path) =>
      [...new Set(spellingsOf(path))].map((written) => ({ written, path })),
    );
    this.byName = groupBy(this.spellings, ({ written }) => nameOf(written));
    for (const [parent, paths] of groupBy(this.paths, parentOf))
      for (const folder of ancestors(parent, project.folder))
        for (const path of paths) append(this.folders, folder, path);
  }

  beneath(folder: string): readonly string[] {
    return this.folders.get(folder) ?? [];
  }

  readonly spellingsIn = memo((folder: string) => this.spellings.filter(({ path }) => isWithin(folder, path)));

  /** The folder, such as `public`, from which the addresses of this one's files start. */
  readonly servedRootOf = memo((folder: string): string | undefined => {
    const top = this.project.packageOf(folder).folder;
    const names = relativePath(top, folder).split('/');
    const at = names.findIndex((name) => SERVED_FOLDER.test(name));
    // src/pages/public holds the pages that need no login.
    const isAmongCode = at > 1 && names[0] === 'src' && names[1] !== 'main';
    return at < 0 || isAmongCode ? undefined : [top, ...names.slice(0, at + 1)].join('/');
  });

  /** Where `public/img -> ../src/img` leads. */
  readonly linkedFromServed = lazy(() => {
    const { disk, packages } = this.project;
    const tops = packages.flatMap(({ folder }) =>
      disk.list(folder).flatMap(({ name }) => (SERVED_FOLDER.test(name) ? child(folder, name) : [])),
    );
    const links = tops.flatMap((top) =>
      disk.list(top).flatMap(({ name, kind }) => (kind === 'link' ? child(top, name) : [])),
    );
    return [...tops, ...links].map((path) => disk.realPath(path));
  });

  isServed(path: string): boolean {
    return this.servedRootOf(parentOf(path)) !== undefined;
  }

  /** Whether it holds all of a package's code. */
  isCodeRoot(folder: string): boolean {
    const top = this.project.packageOf(folder).folder;
    return folder === top || folder === this.project.folder || CODE_ROOT.test(nameOf(folder));
  }

  /** Whoever names such a folder means its code, and not the stylesheet beside each component. */
  readonly isOfCode = memo((folder: string): boolean => {
    if (this.isCodeRoot(folder)) return true;
    if (this.servedRootOf(folder) !== undefined) return false;
    const code = [...this.project.sources.keys()].filter(
      (path) => isWithin(folder, path) && !/\.(?:mdx?|html?)$/.test(path),
    );
    return code.length > this.beneath(folder).filter((path) => !isStylesheet(path)).length + 1;
  });
}
