// The engine: takes what is known of some expressions, and gives the edits that a careful person would make to a file.
import { memo } from '../base/memo.js';
import { ts } from '../compiler.cjs';
import type { Edit } from '../edit/edit.js';
import { isWritten } from '../syntax/assignments.js';
import { isAccess } from '../syntax/nodes.js';
import { isReference } from '../syntax/scopes.js';
import { walk } from '../syntax/walk.js';
import type { Evaluator } from './evaluator.js';
import { foldChoice, writeReduced } from './fold-expression.js';
import { foldAttribute, foldChildren } from './fold-jsx.js';
import { foldSpread, foldTemplate, foldTemplateSpan } from './fold-literal.js';
import { foldBody, foldStatements } from './fold-list.js';
import { foldStatement } from './fold-statement.js';
import type { Folding, Slot } from './folding-state.js';
import { Outcomes } from './outcomes.js';
import { reduce } from './reduction.js';
import { keepHoisted, makeConstants } from './scoping.js';
import { Site } from './site.js';

/** One place that is folded, with all that is folded inside it. It can be taken or left without the others. */
export interface Fold extends Pick<Site, 'node' | 'cause' | 'dropped' | 'awkward'> {
  readonly edits: readonly Edit[];
}

export interface Task {
  readonly values: Evaluator;
  /** Statements, JSX children and items of lists that go whatever the values are. */
  readonly dropped?: Iterable<ts.Node>;
  /** Whether a place is to be left as it is. */
  keeps?(site: Omit<Fold, 'edits'>): boolean;
  /** Markup that the tree does not show may assign the file's variables. */
  readonly hasMarkup?: boolean;
  readonly holdsPlace: Folding['holdsPlace'];
}

/** Not a key, a tag's name, a target, or a name in a type or an export. */
function isValue(node: ts.Node): node is ts.Expression {
  if (!ts.isExpression(node) || (ts.isIdentifier(node) && !isReference(node))) return false;
  const { parent } = node;
  if (ts.isExportSpecifier(parent) || ('tagName' in parent && parent.tagName === node)) return false;
  return !((ts.isIdentifier(node) || isAccess(node)) && isWritten(node));
}

class FileFolding implements Folding {
  readonly sites: Site[] = [];
  readonly placed = new Map<ts.Node, ts.Node>();
  readonly liftedInto = memo<ts.Node, Set<string>>(() => new Set());
  readonly left: ts.Node[] = [];
  private site: Site | undefined;

  constructor(
    readonly values: Evaluator,
    readonly outcomes: Outcomes,
    readonly holdsPlace: Folding['holdsPlace'],
  ) {}

  at(node: ts.Node, cause: ts.Node | undefined, edit: (site: Site) => void): void {
    if (this.site) return edit(this.site);
    this.sites.push((this.site = new Site(node, cause)));
    edit(this.site);
    this.site = undefined;
  }

  leaves(node: ts.Node): void {
    this.left.push(node);
  }

  visit(top: ts.Node): void {
    walk(top, (node) => !this.folds(node));
  }

  visitStatement(node: ts.Statement, slot: Slot): void {
    foldStatement(node, slot, this);
  }

  visitParts(node: ts.Node): void {
    if (!this.foldsParts(node)) ts.forEachChild(node, (part) => this.visit(part));
  }

  /** True when it has seen to the node and all beneath it. */
  private folds(node: ts.Node): boolean {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return true;
    const reduction = isValue(node) ? reduce(node, this.values) : undefined;
    if (ts.isStatement(node) && !ts.isBlock(node)) foldBody(node, { outer: node }, this);
    else if (this.outcomes.dropped.has(node)) this.at(node, undefined, (site) => site.remove(node));
    else if (reduction)
      this.at(node, reduction.cause, (site) => writeReduced(node as ts.Expression, reduction, site, this));
    else if (ts.isJsxAttribute(node)) foldAttribute(node, this);
    else if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node))
      foldSpread(node, this);
    else if (ts.isTemplateExpression(node)) foldTemplate(node, this);
    else if (ts.isTemplateSpan(node)) foldTemplateSpan(node, this);
    else return this.foldsParts(node);
    return true;
  }

  private foldsParts(node: ts.Node): boolean {
    const arm = ts.isConditionalExpression(node) && this.values.armOf(node);
    if (arm) {
      foldChoice(node, arm, this);
      return true;
    }
    if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
      if (ts.isJsxElement(node)) this.visit(node.openingElement);
      foldChildren(node, this);
      return true;
    }
    if (!('statements' in node)) return false;
    if (ts.isCaseClause(node)) this.visit(node.expression);
    foldStatements((node as ts.Block).statements, node, this);
    return true;
  }
}

/** In the order of the text. `left` has the conditions that are decided and could not be folded. */
export function foldFile(tree: ts.SourceFile, task: Task): { folds: Fold[]; left: ts.Node[] } {
  const folding = new FileFolding(task.values, new Outcomes(task.values, new Set(task.dropped)), task.holdsPlace);
  folding.visitParts(tree);
  const sites = folding.sites.filter((site) => !task.keeps?.(site)).sort((a, b) => a.node.pos - b.node.pos);
  const gone = new Set(sites.flatMap(({ dropped }) => dropped));
  const isGone = (node: ts.Node) => ts.findAncestor(node, (outer) => gone.has(outer)) !== undefined;
  const batch = {};
  const folds = sites.map((site) => {
    keepHoisted(site, isGone);
    if (!task.hasMarkup) makeConstants(site, isGone);
    const { node, cause, dropped, awkward } = site;
    return { node, cause, dropped, awkward, edits: site.edits(batch) };
  });
  return { folds, left: folding.left };
}
