// Whether the user, or a check, wants a piece of code kept.
import { memo, weakMemo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Options, Subject as IgnoreSubject } from '../config/options.js';
import { isSelfUse } from '../facts/parts.js';
import type { Declaration, Marker, Summary } from '../facts/summary.js';
import { isAllowedUnused } from '../facts/allowed-unused.js';
import { fileMarkerIn, markersOver } from '../facts/markers.js';
import { hasEditableScripts } from '../graph/compiler-reads.js';
import type { Module, Modules } from '../graph/modules.js';
import { isDeclaration, type Subject } from '../graph/subject.js';
import { testInputs } from '../graph/test-inputs.js';
import type { Keeping } from '../graph/unused.js';
import { isWrite } from '../graph/write-only.js';
import { CLASS_SCANNERS } from '../knowledge/unseen-readers.js';
import type { Project } from '../project/model.js';
import type { Reason } from '../reasons/reason.js';
import type { Target } from '../rules/rule.js';
import { ruleOf, lazyTargetOf } from '../rules/sweep/naming.js';
import { idOf, idUnder } from './identity.js';
import type { AdviceTaken } from './advice.js';
import type { Texts } from './texts.js';
import { holdsNativeObject, isSafelist } from './unseen-uses.js';
import { isWritten } from '../syntax/assignments.js';
import { wholeDeclaration } from '../syntax/nodes.js';

function parameterCount(node: ts.Node | undefined): number | undefined {
  const holds =
    node && (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node));
  const signature = holds ? node.initializer : node && ts.isParameter(node) ? node.parent : node;
  return signature && ts.isFunctionLike(signature) ? signature.parameters.length : undefined;
}

/** Each finding asks, and a file with thousands must not be searched for each. */
const fileMarkerOf = weakMemo(({ text }: Module) => fileMarkerIn(text));

/** What an ignore pattern is asked about. Few patterns count parameters, which takes the tree. */
class Candidate implements IgnoreSubject {
  readonly name: string;

  constructor(
    readonly rule: string,
    readonly file: string,
    private readonly target: Target,
  ) {
    this.name = target.name;
  }

  get parameters(): number | undefined {
    return parameterCount(this.target.node);
  }
}

const mayEdit = ({ kind }: Target, component: Module): boolean => kind === 'file' || hasEditableScripts(component);

export class Keeper implements Keeping {
  /** The markers that have kept something. */
  readonly heeded = new Set<Marker>();
  private readonly project: Project;
  private readonly inputs: ReadonlyMap<Module, Reason>;

  /** `spare` has the ids of what was unused from the start, for each rule that is off but finishes other rules' work. */
  constructor(
    private readonly modules: Modules,
    private readonly texts: Texts,
    private readonly options: Options,
    private readonly advice: AdviceTaken,
    private readonly spare: ReadonlyMap<string, ReadonlySet<string>>,
  ) {
    this.project = modules.project;
    this.inputs = testInputs(modules);
  }

  lockOf(module: Module): Reason | undefined {
    const { source, summary } = module;
    if (source.locked !== undefined) return source.locked;
    if (!this.project.editable(source.path)) return { kind: 'not-to-be-edited' };
    const marker = fileMarkerOf(module);
    if (marker) return summary.failure ?? { kind: 'marked', marker };
    return this.inputs.get(module) ?? summary.failure;
  }

  reasonFor(subject: Subject): Reason | undefined {
    return (
      this.reasonToKeep(ruleOf(subject), lazyTargetOf(subject, this.project)) ??
      this.markerOnOtherPart(subject) ??
      (isSafelist(subject, this.project) ? { kind: 'safelist', tool: CLASS_SCANNERS.tool } : undefined)
    );
  }

  reasonOnceLoaded(declaration: Declaration): Reason | undefined {
    // A linter reports neither an export nor a name that dead code reads, so its comment is not about those.
    const { exported, summary, uses } = declaration;
    if (!exported && isAllowedUnused(summary, declaration) && uses.every((use) => isSelfUse(use) || isWrite(use)))
      return { kind: 'allowed-unused' };
    return holdsNativeObject(declaration, this.modules.of(declaration.summary).source.package)
      ? { kind: 'holds-native-object' }
      : undefined;
  }

  ruledOut(subject: Subject): Reason | undefined {
    const rule = ruleOf(subject);
    // What another rule's edit leaves unused always goes: leaving it would be half a removal.
    const spare = this.spare.get(rule);
    const off = spare
      ? spare.size > 0 && spare.has(idOf(lazyTargetOf(subject, this.project), this.texts))
      : rule !== 'locals' && !this.options.rules.has(rule);
    return off ? { kind: 'rule-off', rule } : undefined;
  }

  neverRead({ summary, name, uses }: Declaration): boolean {
    if (!this.advice.isUnused({ file: this.project.relative(summary.path), name })) return false;
    // The compiler gives only a name, which may be that of another variable in the file.
    return uses.every(({ node }) => isWritten(node));
  }

  lostItsUses({ summary, name, node, uses }: Declaration): boolean {
    const { source, text } = this.modules.of(summary);
    if (text === source.text || !uses.every(isWrite) || !ts.isVariableDeclaration(wholeDeclaration(node))) return false;
    const namesakes = this.texts.reader
      .summaryOf(source, source.text)
      .declarations.filter((each) => each.name === name);
    return (
      namesakes.length > 0 &&
      namesakes.every((each) => !each.exported && each.uses.some((use) => !isSelfUse(use) && !isWrite(use)))
    );
  }

  readonly keeps = (rule: string, target: Target): boolean => {
    const module = this.modules.all.get(target.path);
    const locked = module
      ? this.lockOf(module) !== undefined || (module.source.component !== undefined && !mayEdit(target, module))
      : !this.project.editable(target.path) || this.isMarked(target.path);
    return locked || !this.options.rules.has(rule) || this.reasonToKeep(rule, target) !== undefined;
  };

  /** For a file that is no source. */
  private readonly isMarked = memo((path: string) => fileMarkerIn(this.texts.original(path)) !== undefined);

  private reasonToKeep(rule: string, target: Target): Reason | undefined {
    // Reading the node of a declaration may parse its file, which one that is deleted never needs.
    const { path } = target;
    const summary = this.modules.all.get(path)?.summary;
    const marked = summary?.markers.length && target.node && this.markerOn(summary, target.node);
    if (marked) return marked;
    if (summary && isAllowedUnused(summary, target) && target.node && ts.isParameter(target.node))
      return { kind: 'allowed-unused' };
    if (this.options.ignores(new Candidate(rule, this.project.relative(path), target))) return { kind: 'ignored' };
    const { keep } = this.advice;
    if (keep.size === 0) return undefined;
    const id = idOf(target, this.texts);
    return keep.has(id) || keep.has(idUnder(rule, id)) ? { kind: 'put-back' } : undefined;
  }

  private markerOnOtherPart(subject: Subject): Reason | undefined {
    const parts = isDeclaration(subject) ? subject.parts.slice(1) : [];
    return parts.map((part) => this.markerOn(part.summary, part)).find(Boolean);
  }

  private markerOn(summary: Summary, code: ts.ReadonlyTextRange): Reason | undefined {
    const markers = markersOver(summary, code);
    for (const marker of markers) this.heeded.add(marker);
    return markers[0] && { kind: 'marked', marker: markers[0].text };
  }
}
