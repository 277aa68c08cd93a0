// How the things of the graph are named in findings, and which rule each belongs to.
import type { ts } from '../../compiler.cjs';
import { qualifiedName } from '../../facts/declared-names.js';
import { isDeclaration, isModule, type Subject } from '../../graph/subject.js';
import type { Project } from '../../project/model.js';
import type { Target } from '../rule.js';
import type { Module } from '../../graph/modules.js';

/** A class, since an object literal with a getter is slow to make and to read. */
class Unparsed implements Target {
  readonly path: string;
  readonly kind: string;
  readonly name: string;

  constructor(private readonly subject: Exclude<Subject, Module>) {
    this.path = subject.summary.path;
    ({ kind: this.kind, name: this.name } = kindAndName(subject));
  }

  get node(): ts.Node {
    return this.subject.node;
  }
}

/** As `targetOf`, but the file is parsed only when `node` is read. A spread of it has no `node`. */
export function lazyTargetOf(subject: Subject, project: Project): Target {
  return isModule(subject) ? targetOf(subject, project) : new Unparsed(subject);
}

export const fileTarget = (path: string, project: Project, kind = 'file'): Target => ({
  path,
  kind,
  name: project.relative(path),
});

export function targetOf(subject: Subject, project: Project): Target {
  const { path } = subject.summary;
  if (isModule(subject)) return fileTarget(path, project);
  const { kind, name } = kindAndName(subject);
  return { path, kind, name, node: subject.node };
}

function kindAndName(subject: Exclude<Subject, Module>): Pick<Target, 'kind' | 'name'> {
  if (isDeclaration(subject)) return { kind: subject.kind, name: qualifiedName(subject) };
  if ('specifier' in subject) return { kind: 're-export', name: `* from '${subject.specifier}'` };
  const { declaration, name } = subject;
  const kind = declaration?.binding ? 're-export' : 'export';
  return { kind, name: name === 'default' ? (declaration?.name ?? name) : name };
}

export function ruleOf(subject: Subject): 'files' | 'exports' | 'locals' {
  if (isModule(subject)) return 'files';
  return !isDeclaration(subject) || subject.exported || subject.owner ? 'exports' : 'locals';
}
