// Keys that nothing is seen to ask for, and that stay all the same.
import { isWithin, nameOf, parentOf, relativePath } from '../../base/paths.js';
import { cutShort } from '../../base/splitting.js';
import { FRONT_END_FOLDER, KEYS_OF_PACKAGES } from '../../knowledge/message-libraries.js';
import { OTHER_PLATFORM } from '../../knowledge/resource-places.js';
import { declaredByAny, isPublished } from '../../project/manifest.js';
import type { MessageReason } from '../../reasons/message-reasons.js';
import type { Context, Target } from '../rule.js';
import { fileTarget } from '../sweep/naming.js';
import type { Catalog, MessageKey } from './key-catalogs.js';
import type { KeyMarking } from './key-marking.js';
import type { UnreadMessages } from './message-files.js';

export interface KeyHold {
  /** What the report points to. With none, it is not worth a line. */
  readonly target?: Target;
  readonly reason: MessageReason;
  readonly keys: readonly MessageKey[];
}

const LONGEST_CODE = 60;

/** Data that only looks like messages is read in ways that no translator shows. */
function isUnasked(catalog: Catalog, { asked }: KeyMarking, { files }: Context): boolean {
  const { languages } = catalog;
  if (asked.has(catalog) || languages.some(({ given }) => given)) return false;
  const [first] = languages;
  if (!first || first.object || !first.place.isHoused || first.place.space === undefined) return true;
  const isBeside = [...asked].some((other) => other.languages[0]?.place.family === first.place.family);
  return !isBeside || [...files.values()].some(({ text }) => text.includes(`/${nameOf(first.path)}`));
}

/** A server's framework reads `lang/en.json` too, and asks for keys that stand only in its own code. */
const isSharedWith = (platform: string, path: string): boolean =>
  isWithin(platform, path) && !FRONT_END_FOLDER.test(relativePath(platform, path));

export function* catalogHolds(
  catalogs: readonly Catalog[],
  unread: readonly UnreadMessages[],
  marking: KeyMarking,
  context: Context,
): Iterable<KeyHold> {
  const { project, current } = context;
  const dependencies = declaredByAny(project.packages);
  const platforms = project.otherFiles.filter((path) => OTHER_PLATFORM.test(nameOf(path)));
  for (const catalog of catalogs) {
    const {
      keys,
      languages: [first],
    } = catalog;
    if (!first) continue;
    const target = fileTarget(first.path, context.project, 'messages');
    const owner = project.packageOf(first.path);
    const platform = platforms.find((each) => isSharedWith(parentOf(each), first.path));
    if (isUnasked(catalog, marking, context))
      yield { keys, reason: { kind: 'messages-unasked' }, target: first.place.isHoused ? target : undefined };
    else if (isPublished(owner.manifest) && ['exports', 'files'].some((field) => field in owner.manifest))
      yield { keys, target, reason: { kind: 'messages-published' } };
    else if (platform && !first.object)
      yield { keys, target, reason: { kind: 'messages-of-platform', file: project.relative(platform) } };
    // A library that is given the whole instance asks for the keys under its own name, as `$vuetify` or `zod`.
    for (const name of catalog.spaces.filter((space) => dependencies.has(space)))
      yield { keys, target, reason: { kind: 'messages-of-package', name } };
    for (const key of keys.filter(({ parent, children }) => !parent && children.length > 0)) {
      const name = Object.hasOwn(KEYS_OF_PACKAGES, key.name)
        ? (KEYS_OF_PACKAGES[key.name] ?? '')
        : key.name.replace(/^\$/, '');
      if (dependencies.has(name)) yield { keys: [key], target, reason: { kind: 'messages-of-package', name } };
    }
  }
  for (const { path, group, error } of unread) {
    // A key goes from every language or from none.
    const text = current.textOf(path) ?? '';
    const keys = catalogs
      .filter(({ languages }) => languages.some((each) => each.group === group))
      .flatMap((each) => each.keys);
    const isInIt = (key: MessageKey) => key.children.length === 0 && text.includes(key.places[0]?.entry.name ?? '');
    yield {
      keys: keys.filter(isInIt),
      target: fileTarget(path, context.project, 'messages'),
      reason: { kind: 'messages-do-not-parse', error },
    };
  }
}

export function holdOfOpen({ ask, keys }: KeyMarking['open'][number]): KeyHold {
  const { path, offset, code = '', via } = ask;
  const line = code.replace(/\s+/g, ' ');
  const name = cutShort(line, LONGEST_CODE);
  const kind = via === 'library' ? 'translator-given-away' : via === 'object' ? 'messages-listed' : 'key-from-outside';
  return { keys, reason: { kind }, target: { path, kind: 'key', name, range: [offset, offset] } };
}
