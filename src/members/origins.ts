// Whose code a declaration is, and what the code that prune cannot read is known to do with a value.
import { ts } from '../compiler.cjs';
import { libraryName, type LibraryNames, refersTo } from '../syntax/library-names.js';
import { dottedName, isAmbient } from '../syntax/nodes.js';
import type { LiveCode } from './code.js';
import { isLibrary, isViewLibrary } from './library-files.js';
import { fileOf } from './names.js';

/** `transparent` code hands values on as its types say, and never looks inside them. */
export type Origin = 'project' | 'transparent' | 'outside';

const CONTAINERS =
  /^(?:(?:Readonly|Concat)?(?:Array|Map|Set)|Weak(?:Map|Set|Ref)|Promise(?:Like|WithResolvers|FulfilledResult)?|(?:Async)?(?:Generator|Iterable|IterableIterator|Iterator|IteratorObject)|(?:Array|Map|Set)Iterator|Iterator(?:Yield|Return)Result|CallableFunction)(?:Constructor)?$/;

/** Generic types of the library whose first argument is what they hold or yield. */
export const SEQUENCES =
  /^(?:(?:Readonly|Concat)?(?:Array|Set)|ArrayLike|Promise(?:Like)?|(?:Async)?(?:Generator|Iterable|IterableIterator|Iterator|IteratorObject)|(?:Array|Map|Set)Iterator)$/;

export function originOf(code: LiveCode, declaration: ts.Node): Origin {
  // The checker makes up the signature of `<Tag />`, where Tag holds a string.
  if (!declaration.parent && !ts.isSourceFile(declaration)) return 'outside';
  const { fileName } = declaration.getSourceFile();
  if (isLibrary(fileName)) {
    const owner = ts.findAncestor(declaration, ts.isInterfaceDeclaration);
    return owner && CONTAINERS.test(owner.name.text) ? 'transparent' : 'outside';
  }
  if (isViewLibrary(fileName)) return 'transparent';
  const isRead = fileOf(code, declaration) && !(declaration.flags & ts.NodeFlags.JSDoc);
  return isRead && !isAmbient(declaration) ? 'project' : 'outside';
}

/** Whether it is a class that extends or implements what its file imports from a package. */
export function inheritsFromPackage(code: LiveCode, owner: ts.Node, except: readonly LibraryNames[] = []): boolean {
  const file = fileOf(code, owner);
  const bases = (ts.isClassLike(owner) && owner.heritageClauses?.flatMap(({ types }) => types)) || [];
  return bases.some(({ expression }) => {
    const { from } = libraryName(expression) ?? {};
    return file && from && !refersTo(expression, except) && code.project.resolve(file.source, from).kind === 'package';
  });
}

/** What a built-in function does with its arguments: nothing, reads their data, lists their members, or anything. */
export type Treatment = 'ignores' | 'returns' | 'serializes' | 'lists' | 'reflects';

const TREATMENTS: readonly (readonly [RegExp, Treatment])[] = [
  [/^(?:Array\.isArray|Boolean|Number|String|Object\.is(?:Frozen|Sealed)?)$/, 'ignores'],
  [/^Object\.(?:freeze|seal|preventExtensions)$/, 'returns'],
  [/^(?:console\.\w+|JSON\.stringify|structuredClone|Object\.(?:keys|hasOwn))$/, 'serializes'],
  [/^Object\.(?:values|entries)$/, 'lists'],
  [/^(?:(?:Object|Reflect)\.[\w.]+|Proxy)$/, 'reflects'],
];

/** By the callee as written. The caller makes sure that the project has not declared that name itself. */
export function treatmentBy(callee: ts.Expression): Treatment | undefined {
  const name = dottedName(callee);
  return name === undefined ? undefined : TREATMENTS.find(([pattern]) => pattern.test(name))?.[1];
}
