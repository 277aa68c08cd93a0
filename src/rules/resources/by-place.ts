// Stylesheets and assets that stay for their name or their place, although nothing names them.
import { isFontOrSound, isMediaAsset, isStylesheet } from '../../base/extensions.js';
import { groupBy, unique } from '../../base/lists.js';
import { lazy, memo } from '../../base/memo.js';
import { ancestors, child, isWithin, nameOf, parentOf, relativePath, resolvePath } from '../../base/paths.js';
import { inAnyCase } from '../../base/splitting.js';
import { isBackup, isCompanionLanguage, isProse } from '../../knowledge/file-kinds.js';
import { isUsuallyBuilt } from '../../knowledge/folders.js';
import * as places from '../../knowledge/resource-places.js';
import { stringsIn } from '../../project/json.js';
import { declaredRange, hasStartScript, isPublished } from '../../project/manifest.js';
import { mayNamePaths } from '../../project/mentions/naming-files.js';
import type { Package } from '../../project/model.js';
import type { Reason } from '../../reasons/reason.js';
import type { Origin } from '../rule.js';
import type { AllUses } from './all-uses.js';
import { DerivedNames } from './derived-names.js';
import { isSure } from './resource-uses.js';
import { CODE_ROOT, comparable, type ResourceIndex } from './resource-index.js';

const MARKUP = /\.(?:html?|\w*xml|razor|cshtml)$/;
/** The end of a picture's name, with the size that it was exported at: `_512.png`, `-32x32.png`, `@2x.jpg`. */
const EXPORTED_AS = /^(?:[-_.]?\d{2,4}(?:x\d+|px)?)?(?:@\dx)?\.(?:png|jpe?g|webp|ico)$/;

const CALL = /(?<=['"`:#/])[\p{L}\p{N}_-]{1,80}(?=['"`])|(?<=<)[\w-]{1,80}/gu;

/** `npm init` gives every app a name and a `main`. */
function isLibrary({ manifest }: Package): boolean {
  const fields = ['exports', 'files', 'module', 'types', 'style', ...(hasStartScript(manifest) ? [] : ['main'])];
  return isPublished(manifest) && fields.some((field) => field in manifest);
}

/** Whether others can load it from the package as it is. */
export function isShipped(index: ResourceIndex, path: string): boolean {
  const owner = index.project.packageOf(path);
  if (!isLibrary(owner)) return false;
  const { folder, manifest } = owner;
  const { files, exports } = manifest;
  if (exports !== undefined && !stringsIn(exports).some((target) => /\*|\/$/.test(target))) return false;
  const startOf = (entry: string) => resolvePath(folder, `./${entry.replace(/[^/]*[*{].*/, '')}`);
  return files === undefined || stringsIn(files).some((entry) => isWithin(startOf(entry), path));
}

export class ByPlace {
  private readonly derived: DerivedNames;

  constructor(private readonly uses: AllUses) {
    this.derived = new DerivedNames(uses);
  }

  /** Why it is never a finding. */
  known(path: string): Reason | undefined {
    const { project } = this.uses;
    if (!project.editable(path)) return { kind: 'not-to-be-edited' };
    const { folder, manifest } = project.packageOf(path);
    const inPackage = relativePath(folder, path);
    const folders = project.relative(path).split('/').slice(0, -1);
    const ownFolders = inPackage.split('/').slice(0, -1);
    const isNamed = !isStylesheet(path) && places.WELL_KNOWN_NAME.test(nameOf(path));
    if (isNamed || places.WELL_KNOWN_AT_TOP.test(inPackage) || folders.includes('.well-known'))
      return { kind: 'well-known' };
    const outer = ownFolders.includes('src') ? ownFolders.slice(0, ownFolders.indexOf('src')) : ownFolders;
    const isNative = (name: string, at: number) =>
      places.NATIVE_AT_TOP.test(name) && (at === 0 || /^(?:android|ios)$/.test(name));
    if (folders.some((name) => places.NATIVE_FOLDER.test(name)) || outer.some(isNative))
      return { kind: 'in-native-app' };
    if (
      folders.some((name) => name.startsWith('.')) ||
      ownFolders.some((name) => places.TEST_FOLDER.test(name)) ||
      isUsuallyBuilt(ownFolders[0] ?? '')
    )
      return { kind: 'in-tool-folder' };
    const row = places.LOADED_UNNAMED.find(
      ({ packages, files }) => packages.some((name) => declaredRange(manifest, name)) && files.test(inPackage),
    );
    return row && { kind: 'resource-of-tool', tool: row.tool };
  }

  /** Why it is held. `used` are the files that live code is known to use, and `stays` counts the held ones too. */
  doubt(path: string, used: ReadonlySet<string>, stays: (path: string) => boolean): Reason | undefined {
    const { index } = this.uses;
    const owner = index.project.packageOf(path);
    // What its own code imported was there for that code. A build may copy anything else into the package.
    if (isShipped(index, path) || (isLibrary(owner) && !this.wasImported(path))) return { kind: 'resource-published' };
    const unseen = this.unseenIn(owner);
    if (unseen) return unseen;
    if (this.wasImported(path)) return undefined;
    const maker = this.derived.makerOf(path, used);
    if (maker) return { kind: 'resource-maybe', ...this.uses.current.lineAt(maker.path, maker.offset) };
    const made = this.madeFrom(path).find(stays);
    if (made) return { kind: 'resource-original', file: index.project.relative(made) };
    const partner = this.sidecarOf(path) ?? (isStylesheet(path) ? this.partnerOf(path, stays) : undefined);
    if (partner) return { kind: 'resource-paired', file: index.project.relative(partner) };
    const isIcon = path.endsWith('.svg') && places.ICON_FOLDER.test(path.slice(owner.folder.length));
    const goesByName = isIcon ? !index.beneath(parentOf(path)).some((other) => used.has(other)) : isFontOrSound(path);
    return goesByName ? this.calledByStem(path) : undefined;
  }

  /** graphics/logo.svg was never there for the code, and the icons that were made from it have other names. */
  isApartFromApp(path: string): boolean {
    if (isStylesheet(path) || this.wasImported(path)) return false;
    const { folder } = this.uses.project.packageOf(path);
    const folders = relativePath(folder, path).split('/').slice(0, -1);
    const [top] = folders;
    if (top === undefined || CODE_ROOT.test(top)) return false;
    return !folders.some((name) => places.ASSET_FOLDER.test(name)) && !this.withCode().has(child(folder, top));
  }

  private readonly withCode = lazy(
    () => new Set(unique([...this.uses.project.sources.keys()].map(parentOf)).flatMap((folder) => ancestors(folder))),
  );

  /** A path that only may have meant it does not show what it was there for. */
  private wasImported(path: string): boolean {
    return this.uses.formerOrAmongResources().get(path)?.some(isSure) ?? false;
  }

  /** Whether a program in another language may serve it. */
  isOfOtherPlatform(path: string): boolean {
    const top = this.uses.project.packageOf(path).folder;
    const [first = ''] = relativePath(top, path).split('/');
    const isBundled = first === 'src' || (CODE_ROOT.test(first) && this.wasImported(path));
    return ancestors(parentOf(path), top).some(
      (folder) => this.platforms().has(folder) && !(isBundled && folder === top),
    );
  }

  private readonly platforms = lazy(
    () =>
      new Set(this.uses.project.otherFiles.filter((path) => places.OTHER_PLATFORM.test(nameOf(path))).map(parentOf)),
  );

  private readonly unseenIn = memo(
    ({ folder }: Package) =>
      this.uses.project.roots.find(({ path, reason }) => reason.kind === 'unseen-may-use' && isWithin(folder, path))
        ?.reason,
  );

  private readonly byStem = lazy(() => groupBy(this.uses.users(), (path) => path.replace(/\.\w+$/, '')));

  /** Neither a picture nor a compiled stylesheet can be turned back into its source, and an editor may do the compiling. */
  private madeFrom(path: string): readonly string[] {
    const { index, project } = this.uses;
    if (!isStylesheet(path)) {
      const start = path.replace(/\.\w+$/, '');
      const endings = path.endsWith('.svg') ? EXPORTED_AS : /^\.\w+$/;
      const isMade = (other: string) => other.startsWith(start) && endings.test(other.slice(start.length));
      return index.beneath(parentOf(path)).filter((other) => other !== path && isMediaAsset(other) && isMade(other));
    }
    const stem = comparable(nameOf(path)).replace(/\.\w+$/, '');
    return [`${stem}.min.css`, ...(path.endsWith('.css') ? [] : [`${stem}.css`])]
      .flatMap((name) => index.byName.get(name) ?? [])
      .map((spelling) => spelling.path)
      .filter((other) => other.endsWith('.css') && project.packageOf(other) === project.packageOf(path));
  }

  /** By the path that each describes: `a.png.meta` has `a.png` and `a`. */
  private readonly sidecars = lazy(() => {
    const others = this.uses.project.otherFiles.filter((path) => isCompanionLanguage(path) && mayNamePaths(path));
    return new Map(
      others.flatMap((path) => [/\.\w+$/, /(?<=[^/])\.[^/]+$/].map((end) => [path.replace(end, ''), path] as const)),
    );
  });

  /** An engine or a platform takes a file, or a folder, by the descriptor beside it, and code then uses an id. */
  private sidecarOf(path: string): string | undefined {
    const { index, project } = this.uses;
    const folders = ancestors(parentOf(path), project.packageOf(path).folder).filter((each) => !index.isOfCode(each));
    const stems = isStylesheet(path) ? [] : [path.replace(/\.\w+$/, '')];
    return [path, ...stems, ...folders].map((each) => this.sidecars().get(each)).find(Boolean);
  }

  private readonly mayBeLoaded = lazy(
    () => new Set(this.uses.project.roots.flatMap(({ path, held }) => (held ? path : []))),
  );

  /** A host that finds `app.js` by its place may find `app.scss` too, and a build may take `a.ios.css` for `a.css`. */
  private partnerOf(path: string, stays: (path: string) => boolean): string | undefined {
    const script = this.byStem()
      .get(path.replace(/\.\w+$/, ''))
      ?.find((other) => this.mayBeLoaded().has(other) && this.uses.current.textOf(other) !== undefined);
    const plain = isBackup(path) ? path : path.replace(places.STYLESHEET_VERSION, '');
    return this.markupOf(path) ?? script ?? (stays(plain) ? plain : undefined);
  }

  /** Some frameworks join `card.js`, `card.html` and `card.css` with no import, or `card/index.marko` and `card/style.css`. */
  private markupOf(path: string): string | undefined {
    const { current, project } = this.uses;
    const stem = path.replace(/\.\w+$/, '');
    const withStems = (stems: string[]) => stems.flatMap((each) => this.byStem().get(each) ?? []);
    const isUnparsed = (other: string) =>
      !MARKUP.test(other) && isCompanionLanguage(other) && !isProse(other) && !project.sources.has(other);
    const folder = parentOf(path);
    const mainNames = /^styles?$/.test(nameOf(stem)) ? ['index', 'template', nameOf(folder)] : [];
    const markup = [
      ...withStems([stem, stem.replace(/\.\w+$/, '')]).filter((other) => MARKUP.test(other) || isUnparsed(other)),
      ...withStems(mainNames.map((name) => child(folder, name))).filter(isUnparsed),
    ].find((other) => current.textOf(other) !== undefined);
    const isPage =
      markup !== undefined && !isUnparsed(markup) && /<(?:html|head|body)\b/i.test(current.textOf(markup) ?? '');
    return isPage ? undefined : markup;
  }

  /** What code may call an icon, a font or a sound, as `inAnyCase` gives it: `#icon-home`, `<IconHome>`, `play('ding')`. */
  private readonly calls = lazy(() => {
    const calls = new Map<string, Origin>();
    const { sources, otherFiles } = this.uses.project;
    for (const path of [...sources.keys(), ...otherFiles.filter(isStylesheet)]) {
      for (const { 0: word, index } of (this.uses.current.textOf(path) ?? '').matchAll(CALL)) {
        const parts = word.split(/[-_]|(?=[A-Z])/);
        for (const name of parts.map((_, at) => inAnyCase(parts.slice(at).join(''))))
          if (!calls.has(name)) calls.set(name, { path, offset: index });
      }
    }
    return calls;
  });

  private calledByStem(path: string): Reason | undefined {
    const call = this.calls().get(inAnyCase(nameOf(path).replace(/\.\w+$/, '')));
    return call && { kind: 'resource-maybe', ...this.uses.current.lineAt(call.path, call.offset) };
  }
}
