// How the things of the graph are named in findings, and which rule each belongs to.
import { qualifiedName } from '../../facts/declared-names.js';
import { isDeclaration, isModule, type Subject } from '../../graph/subject.js';
import type { Project } from '../../project/model.js';
import type { Target } from '../rule.js';
import type { Module } from '../../graph/modules.js';

/** The file is parsed only when `node` is read. */
export function targetOf(subject: Subject, project: Project): Target {
  if (isModule(subject))
    return { path: subject.source.path, kind: 'file', name: project.relative(subject.source.path) };
  return {
    path: subject.summary.path,
    ...kindAndName(subject),
    get node() {
      return subject.node;
    },
  };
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
