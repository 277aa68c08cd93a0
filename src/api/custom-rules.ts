import { ts } from '../compiler.cjs';
import type { CustomRule, RuleFinding } from '../config/custom-rule.js';
import { Refusal } from '../base/refusal.js';
import type { CodeFile, Context, Draft, Rule } from '../rules/rule.js';

const MOST_PASSES = 50;

/** A user's rule, as the planner runs one. */
export function adapted(rule: CustomRule): Rule {
  let passes = 0;
  return {
    name: rule.name,
    find(context) {
      try {
        const drafts = draftsOf(rule, context);
        passes = drafts.some(({ stays }) => stays) && !context.options.stepWise ? passes + 1 : 0;
        if (passes > MOST_PASSES) throw new Error('its fix keeps matching its own result.');
        return drafts;
      } catch (error) {
        if (error instanceof Refusal) throw error;
        throw new Refusal(`The rule "${rule.name}" failed: ${String(error)}\nMend it, or pass --disable ${rule.name}.`);
      }
    },
  };
}

function draftsOf(rule: CustomRule, context: Context): Draft[] {
  const files = [...context.files.values()];
  const byTree = new Map(files.map((file) => [file.tree, file]));
  const drafts: Draft[] = [];
  const result: unknown = rule.find({
    ts,
    files: files.map(({ source, text, tree, editable }) => ({
      file: context.project.relative(source.path),
      text,
      tree,
      editable,
    })),
    isPure: (expression) => context.pure(expression),
    report(finding) {
      const file = byTree.get(finding.node?.getSourceFile?.());
      if (!file) throw new Error('report() needs a "node" from one of the trees in "files".');
      const draft = draftOf(file, finding);
      if (file.editable && !context.keeps(rule.name, draft)) drafts.push(draft);
    },
  });
  if (!(result instanceof Promise)) return drafts;
  result.catch(() => undefined);
  throw new Error('find() returned a promise. It must report before it returns.');
}

function draftOf({ source: { path } }: CodeFile, { node, name, kind = 'code', message, fix }: RuleFinding): Draft {
  if (typeof name !== 'string' || !name) throw new Error('report() needs a "name".');
  const target = { path, node, name, kind: String(kind), message: message && String(message) };
  if (fix === undefined) return { ...target, edits: [] };
  if (fix === 'remove') return { ...target, edits: [removalOf(path, node)] };
  if (typeof fix?.replace !== 'string') throw new Error(`"fix" must be 'remove' or { replace: text }.`);
  const edit = { kind: 'replace', path, start: node.getStart(), end: node.end, text: fix.replace } as const;
  return { ...target, stays: true, edits: [edit] };
}

function removalOf(path: string, node: ts.Node): Draft['edits'][number] {
  if (ts.isSourceFile(node)) return { kind: 'delete-file', path };
  const listed = ts.forEachChild(
    node.parent,
    () => false,
    (list) => list.includes(node),
  );
  if (listed) return { kind: 'remove', path, node };
  // Without its body, `if (a) debugger;` would take the next statement for one.
  if (ts.isStatement(node)) return { kind: 'replace', path, start: node.getStart(), end: node.end, text: '{}' };
  throw new Error(`'remove' takes a statement, a member or an item of a list, not a lone ${ts.SyntaxKind[node.kind]}.`);
}
