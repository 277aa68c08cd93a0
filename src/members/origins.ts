// Whose code a declaration is, and what the code that prune cannot read is known to do with a value.
import { ts } from '../compiler.cjs';
import { clauseBindings } from '../facts/imports-and-exports.js';
import { dottedName, rootOf } from '../syntax/nodes.js';
import type { LiveCode } from './code.js';
import { isLibrary, isViewLibrary } from './library-files.js';
import { isAmbient, namesOf } from './names.js';

/** `carrier` code hands values on as its types say, and never looks inside them. */
export type Origin = 'project' | 'carrier' | 'outside';

const CARRIERS =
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
    return owner && CARRIERS.test(owner.name.text) ? 'carrier' : 'outside';
  }
  if (isViewLibrary(fileName)) return 'carrier';
  const isRead = namesOf(code).fileOf(declaration) && !(declaration.flags & ts.NodeFlags.JSDoc);
  return isRead && !isAmbient(declaration) ? 'project' : 'outside';
}

/** Whether it is a class that extends or implements what its file imports from a package. */
export function inheritsFromPackage(code: LiveCode, owner: ts.Node): boolean {
  const file = namesOf(code).fileOf(owner);
  if (!file || !ts.isClassLike(owner)) return false;
  const bases = owner.heritageClauses?.flatMap(({ types }) => types.map((type) => dottedName(rootOf(type.expression))));
  return file.tree.statements.some(
    (statement) =>
      ts.isImportDeclaration(statement) &&
      ts.isStringLiteral(statement.moduleSpecifier) &&
      clauseBindings(statement.importClause).some(({ local }) => bases?.includes(local)) &&
      code.project.resolve(file.source, statement.moduleSpecifier.text).kind === 'package',
  );
}

/** What a built-in function does with its arguments: nothing, reads their data, lists their members, or anything. */
export type Treatment = 'ignores' | 'carries' | 'serializes' | 'lists' | 'reflects';

const TREATMENTS: readonly (readonly [RegExp, Treatment])[] = [
  [/^(?:Array\.isArray|Boolean|Number|String|Object\.is(?:Frozen|Sealed)?)$/, 'ignores'],
  [/^Object\.(?:freeze|seal|preventExtensions)$/, 'carries'],
  [/^(?:console\.\w+|JSON\.stringify|structuredClone|Object\.(?:keys|hasOwn))$/, 'serializes'],
  [/^Object\.(?:values|entries)$/, 'lists'],
  [/^(?:(?:Object|Reflect)\.[\w.]+|Proxy)$/, 'reflects'],
];

/** By the callee as written. The caller makes sure that the project has not declared that name itself. */
export function treatmentBy(callee: ts.Expression): Treatment | undefined {
  const name = dottedName(callee);
  return name === undefined ? undefined : TREATMENTS.find(([pattern]) => pattern.test(name))?.[1];
}
