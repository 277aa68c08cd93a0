// Code that belongs to the project and is not read: a submodule that is not checked out, a workspace whose folder is
// missing, a Git LFS pointer, sources in a node_modules folder.
// Its imports are unknown, so all that it could import is held.
import picomatch from 'picomatch';
import { isComponent, isScript } from '../base/extensions.js';
import { ancestors, child, isWithin, nameOf, parentOf, resolvePath } from '../base/paths.js';
import { TEST_CODE } from '../knowledge/test-code.js';
import type { Holds } from './entries/held-packages.js';
import { readText } from './json.js';
import type { Layout } from './layout.js';
import { repositoryOf } from './locate.js';
import { declaredRange, hasStartScript } from './manifest.js';
import type { Package, Problem, Root, Source } from './model.js';
import { workspaceAt, workspacePatterns } from './workspace.js';

interface Unseen extends Problem {
  /** It is a package of its own, which reaches the others by their names. */
  readonly isPackage: boolean;
}

/** Where a project keeps what others wrote, or what is no code. Nothing there imports the project. */
const SELF_CONTAINED = [
  /^(?:vendor(?:ed|s)?|(?:third|3rd)[-_]?party|deps|dependencies|extern(?:als?)?|\..+)$/i,
  /^(?:assets|public|static|fonts|icons|images|videos?|media|locales?|protos?|wiki|docs?(?:[-_].*)?)$/i,
  /(?:^|[-_]|test)(?:fixtures?_*|data|docs|themes?|suites?|262)$/i,
];
const isSelfContained = (relative: string): boolean =>
  relative.split('/').some((name) => SELF_CONTAINED.some((pattern) => pattern.test(name)));
const SUBMODULE_PATH = /^\s*path\s*=\s*"?(.*?)"?\s*$/gm;

function emptySubmodules({ folder, disk, otherFiles }: Layout): string[] {
  const above = ancestors(folder, repositoryOf(folder, disk) ?? folder).map((one) => child(one, '.gitmodules'));
  const lists = new Set([...above, ...otherFiles.filter((path) => nameOf(path) === '.gitmodules')]);
  return [...lists]
    .flatMap((list) =>
      Array.from((readText(disk, list) ?? '').matchAll(SUBMODULE_PATH), ([, path = '']) =>
        resolvePath(parentOf(list), path),
      ),
    )
    .filter((path) => isWithin(folder, path) && disk.kind(path) === 'folder')
    .filter((path) => disk.list(path).every(({ name }) => name.startsWith('.') || name === 'node_modules'));
}

/** A project may keep its own code in `src/node_modules`, to import it by bare names. An install leaves a hidden file. */
function ownModules({ folder, disk, relative, survey }: Layout): string[] {
  const hasCode = (at: string): boolean =>
    disk.list(at).some(({ name, kind }) => {
      const path = child(at, name);
      if (survey.foreign(path)?.kind === 'ignored-by-git') return false;
      return kind === 'folder' ? hasCode(path) : isScript(name) || isComponent(name);
    });
  return survey.strayModules
    .filter((path) => isWithin(folder, parentOf(path)) && parentOf(path) !== folder)
    .filter((path) => !TEST_CODE.test(relative(path)) && !isSelfContained(relative(path)))
    .filter(
      (path) => !disk.list(path).some(({ name }) => name.startsWith('.') && name !== '.DS_Store') && hasCode(path),
    );
}

function findUnseen(layout: Layout): Unseen[] {
  const { folder, disk, relative } = layout;
  const lists = workspaceAt(folder, disk);
  const patterns = workspacePatterns(folder, disk).map((pattern) => picomatch.scan(pattern));
  // A pattern such as `**` lists every folder, a vendored one too.
  const naming = patterns.filter(({ base, glob, negated }) => !negated && !(base === '' && glob.startsWith('**')));
  const isNamedMember = (path: string) =>
    naming.some(
      ({ base, input }) =>
        isWithin(path, resolvePath(folder, base)) ||
        (lists?.(path) && picomatch.isMatch(relative(path), input.replace(/\/+$/, ''), { dot: true })),
    );
  const mayImport = (path: string) => isNamedMember(path) || !isSelfContained(relative(path));

  const submodules = emptySubmodules(layout);
  const missing = patterns
    .filter(({ isGlob, negated }) => !isGlob && !negated)
    .map(({ base }) => resolvePath(folder, base))
    .filter((path) => lists?.(path) && disk.list(path).every(({ name }) => name === 'node_modules'))
    .filter((path) => !submodules.some((submodule) => isWithin(submodule, path)));
  const pointers = [...layout.sources.values()].filter(({ locked }) => locked?.kind === 'lfs-pointer');
  return [
    ...submodules.filter(mayImport).map((path) => ({
      path,
      // `apps/**` also lists a folder among an app's sources, whose code imports its neighbours by their paths.
      isPackage: isNamedMember(path) && layout.packageOf(path).folder === folder,
      message: 'is a submodule that is not checked out',
      remedy: 'Run git submodule update --init --recursive.',
    })),
    ...missing.map((path) => ({
      path,
      isPackage: true,
      message: 'is listed as a workspace, and is missing',
      remedy: 'Restore it, or take it out of the list.',
    })),
    ...ownModules(layout).map((path) => ({
      path,
      isPackage: false,
      message: 'holds code that was not installed, and prune reads nothing in a node_modules folder',
      remedy: 'Have git ignore it, if it is not your code.',
    })),
    ...pointers
      .filter(({ path }) => !isSelfContained(relative(parentOf(path))))
      .map(({ path }) => ({
        path,
        isPackage: false,
        message: 'is a Git LFS pointer',
        remedy: 'Run git lfs pull.',
      })),
  ];
}

/** An app is started, and nothing imports it. So is the top of a workspace. */
function isApp(owner: Package, { folder, packages }: Layout): boolean {
  const { manifest } = owner;
  if (['main', 'module', 'types', 'exports'].some((field) => field in manifest)) return false;
  if (packages.some((other) => declaredRange(other.manifest, manifest.name ?? '') !== undefined)) return false;
  return owner.folder === folder || hasStartScript(manifest);
}

/** What code at `path` can import from other packages: by a package's name, or through the `paths` of a tsconfig. */
function importableFrom(path: string, layout: Layout, roots: readonly Root[]): Source[] {
  const aliased = layout.survey.tsconfigs.all
    .filter((config) => isWithin(parentOf(config.path), path))
    .flatMap(({ path: config, options }) => {
      const base = options.baseUrl ?? (options['pathsBasePath'] as string | undefined) ?? parentOf(config);
      return Object.values(options.paths ?? {})
        .flat()
        .map((target) => resolvePath(base, target.replace(/\*.*|\.\w+$/, '')));
    });
  const entries = new Set(roots.filter(({ unlessImported }) => unlessImported).map((root) => root.path));
  return layout.packages.flatMap((owner) => {
    // Without `exports`, any file can be imported by its path.
    const isOpen = !isApp(owner, layout) && !('exports' in owner.manifest);
    return layout
      .sourcesOf(owner)
      .filter((source) => isOpen || entries.has(source.path) || aliased.some((start) => source.path.startsWith(start)));
  });
}

/** `roots` are all that are known. Each problem's message goes on from the name of its path. */
export function holdForUnseen(roots: readonly Root[], layout: Layout): Holds {
  const unseen = findUnseen(layout);
  const held = new Map<string, Root>();
  for (const { path, isPackage } of unseen) {
    const reason = { kind: 'unseen-may-use', file: layout.relative(path) } as const;
    const own = isPackage ? [] : layout.sourcesOf(layout.packageOf(path));
    for (const source of [...own, ...importableFrom(path, layout, roots)]) {
      if (!source.locked && !held.has(source.path))
        held.set(source.path, { path: source.path, reason, exports: 'all', held: true });
    }
  }
  return {
    roots: [...held.values()],
    problems: unseen.map(({ path, message, remedy }) => ({ path, message, remedy })),
  };
}
