// Code that nothing reads, and that a framework depends on all the same.
import { ts } from '../compiler.cjs';
import { nameOf } from '../base/paths.js';
import type { Declaration } from '../facts/summary.js';
import { isDeclaration, isModule, type Subject } from '../graph/subject.js';
import { isWrite } from '../graph/write-only.js';
import { CLASS_SCANNERS, NATIVE_OBJECTS } from '../knowledge/unseen-readers.js';
import { declaredByAny, declaredRange } from '../project/manifest.js';
import type { Package, Project } from '../project/model.js';
import { calleeName } from '../syntax/constant-text.js';

const { packages: scanners, listName, comment } = CLASS_SCANNERS;

function saysSo(subject: Subject): boolean {
  if (isModule(subject)) return listName.test(nameOf(subject.source.path));
  if (subject.syntax !== ts.SyntaxKind.VariableDeclaration || !isDeclaration(subject)) return false;
  const { node, summary } = subject;
  const statement = node.parent.parent;
  const comments = summary.tree.text.slice(statement.pos, statement.getStart(summary.tree));
  return listName.test(subject.name + comments) || comment.every((words) => words.test(comments));
}

export function isSafelist(subject: Subject, { packages }: Project): boolean {
  return scanners.some((name) => declaredByAny(packages).has(name)) && saysSo(subject);
}

export function holdsNativeObject(declaration: Declaration, { manifest }: Package): boolean {
  if (declaredRange(manifest, NATIVE_OBJECTS.package) === undefined) return false;
  const { node, uses, parts, summary } = declaration;
  if (!ts.isVariableDeclaration(node) || parts[0]?.parent !== summary.body) return false;
  const { initializer } = node;
  if (initializer && initializer.kind !== ts.SyntaxKind.NullKeyword)
    return ts.isNewExpression(initializer) && NATIVE_OBJECTS.classes.test(calleeName(initializer));
  return uses.length > 0 && uses.every(isWrite);
}
