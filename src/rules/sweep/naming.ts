// How the things of the graph are named in findings, and which rule each belongs to.
import { qualifiedName } from '../../facts/scopes.js';
import { isDeclaration, isModule, type Subject } from '../../graph/subject.js';
import type { Project } from '../../project/model.js';
import type { Target } from '../rule.js';

export function targetOf(subject: Subject, project: Project): Target {
  if (isModule(subject))
    return { path: subject.source.path, kind: 'file', name: project.relative(subject.source.path) };
  const { node, summary } = subject;
  const path = summary.path;
  if (isDeclaration(subject)) return { path, kind: subject.kind, name: qualifiedName(subject), node };
  if ('specifier' in subject) return { path, kind: 're-export', name: `* from '${subject.specifier}'`, node };
  const { declaration, name } = subject;
  const kind = declaration?.binding ? 're-export' : 'export';
  return { path, kind, name: name === 'default' ? (declaration?.name ?? name) : name, node };
}

export function ruleOf(subject: Subject): 'files' | 'exports' | 'locals' {
  if (isModule(subject)) return 'files';
  return !isDeclaration(subject) || subject.exported || subject.owner ? 'exports' : 'locals';
}
