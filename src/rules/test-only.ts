// Before: export const legacy = 2;  test('legacy', () => expect(legacy).toBe(2));
// After:  both are gone. A helper that tests of live code need stays, and so do those tests.
//
// A test may cover live code when it uses some, itself or through a helper or a hook, or when it starts a process, opens
// a page or calls a server. Code that calls live code goes only when the test's title or file is named for it. A use
// outside any test case is only reported.
import { ts } from '../compiler.cjs';
import type { Edit } from '../edit/edit.js';
import type { Declaration, Summary, Use } from '../facts/summary.js';
import { append } from '../base/lists.js';
import { memo } from '../base/memo.js';
import { TEST_CODE } from '../knowledge/test-code.js';
import { nameOf } from '../base/paths.js';
import { isInScript } from './component-code.js';
import type { CodeFile, Context, Draft, Rule } from './rule.js';
import { targetOf } from './sweep/naming.js';
import { Touches, usesBy } from './test-only/touched.js';
import { suiteOf, suitesAround, suitesIn, type Case, type Suite } from './test-only/suites.js';

const SOUNDS_LIKE_A_HELPER = /test|mock|fake|stub|fixture/i;

interface TestCase extends Case {
  readonly file: CodeFile;
  readonly uses: readonly Use[];
  readonly subjects: ReadonlySet<Declaration>;
}

export const testOnly: Rule = { name: 'test-only', find };

function* find(context: Context): Iterable<Draft> {
  const { project, files } = context;
  const roots = context.modules.tests;
  if (roots.size === 0) return;
  const isTestCode = memo(
    ({ tree }: Summary) => roots.has(tree.fileName) || TEST_CODE.test(project.relative(tree.fileName)),
  );
  const subjects = new Set(subjectsIn(context).filter(({ summary }) => !isTestCode(summary)));
  if (subjects.size === 0) return;

  const { references } = context;
  const touches = new Touches(references, subjects, isTestCode);
  const tests = [...files.values()]
    .filter(({ summary }) => isTestCode(summary))
    .map((file) => ({ file, top: suiteOf(file.tree) }));
  const cases = tests.flatMap(({ file, top }) =>
    suitesIn(top)
      .flatMap((suite) => suite.cases)
      .map((each): TestCase => {
        const uses = touches.usesIn(file.summary, [each.node]);
        return { ...each, file, uses, subjects: touches.from(uses).subjects };
      }),
  );

  const removable = cases.filter((each) => existsOnlyForSubjects(each, touches) && isFree(each, context));
  const going = new Map(removable.map((each) => [each.node, each]));
  const goes = (suite: Suite): boolean => {
    const inner = suitesIn(suite).flatMap((each) => each.cases);
    return inner.length > 0 && inner.every(({ node }) => going.has(node));
  };
  const staying = (top: Suite) => suitesIn(top).filter((suite) => !suitesAround(suite).some(goes));
  const usesAround = (pick: (suite: Suite) => ts.Node[]) =>
    tests.flatMap(({ file, top }) => touches.usesIn(file.summary, staying(top).flatMap(pick)));
  const usesOfStayingTests = () => [
    ...cases.flatMap(({ node, uses }) => (going.has(node) ? [] : uses)),
    ...usesAround(({ hooks }) => hooks),
    // Stories and setup files are used through their exports.
    ...tests.flatMap(({ file }) => file.summary.declarations.filter((each) => references.isOpen(each)).flatMap(usesBy)),
  ];

  // A test that stays keeps its subjects, which keep their other tests, and so on.
  const kept = [...subjects].filter((subject) => !isRemovable(subject, context));
  for (let size = -1; size !== going.size;) {
    size = going.size;
    const uses = [...usesOfStayingTests(), ...usesAround(({ loose }) => loose), ...kept.flatMap(usesBy)];
    const needed = new Set([...kept, ...touches.from(uses, true).subjects]);
    for (const each of going.values())
      if ([...each.subjects].some((subject) => needed.has(subject))) going.delete(each.node);
  }

  const reported = new Set<Declaration>();
  const removals = new Map<Declaration, TestCase[]>();
  for (const each of going.values()) for (const subject of each.subjects) append(removals, subject, each);
  for (const [subject, its] of removals) {
    reported.add(subject);
    const edits = [...new Map(its.map((each) => removalOf(each, goes))).values()];
    const message = `only tests use it; ${its.length === 1 ? 'its test goes' : `its ${its.length} tests go`} too`;
    yield { ...targetOf(subject, context.project), edits, message, sites: its.map(({ node }) => node) };
  }
  for (const { file } of tests.filter(({ top }) => goes(top))) {
    const edits = [{ kind: 'delete-file', path: file.source.path } as const];
    yield { ...targetOf(file, context.project), edits, message: 'it tests only code that nothing else uses' };
  }
  for (const subject of touches.from(usesOfStayingTests()).subjects) {
    reported.add(subject);
    context.hold(targetOf(subject, context.project), { kind: 'needed-by-live-tests' });
  }
  for (const subject of touches.from(usesAround(({ loose }) => loose)).subjects)
    if (!reported.has(subject))
      yield { ...targetOf(subject, context.project), edits: [], message: 'only tests use it, outside any case' };
}

/** The top-level declarations that only tests reach. */
function subjectsIn(context: Context): Declaration[] {
  return context.testOnly().flatMap(({ path, node }) => {
    const summary = context.files.get(path)?.summary;
    return (summary?.declarations ?? []).filter(
      (each) => !each.binding && (node ? each.node === node : each.parts[0]?.parent === summary?.body),
    );
  });
}

function isFree({ file, node }: TestCase, context: Context): boolean {
  const target = targetOf(file, context.project);
  return !context.keeps('test-only', target) && !context.keeps('test-only', { ...target, kind: 'test', node });
}

function isRemovable(subject: Declaration, context: Context): boolean {
  const target = targetOf(subject, context.project);
  const value = ts.isVariableDeclaration(subject.node) ? subject.node.initializer : undefined;
  const file = context.files.get(target.path);
  if (!file || !isInScript(file, subject) || subject.fixed || context.keeps('test-only', target)) return false;
  // A test that loads its module whole would keep it, and only its tests would go.
  if (context.references.isOpen(subject)) return false;
  return !value || context.pure(value);
}

function existsOnlyForSubjects({ file, node, suite, title, uses, subjects }: TestCase, touches: Touches): boolean {
  const { summary } = file;
  if (subjects.size === 0 || !file.editable || summary.exports.size > 0 || touches.from(uses).live) return false;
  if (/\bimport\(/.test(node.getText()) || [...subjects].every(({ kind }) => /^(?:type|interface)$/.test(kind)))
    return false;

  const around = suitesAround(suite);
  const runsLive = (nodes: ts.Node[]) => touches.from(touches.usesIn(summary, nodes)).live;
  if (runsLive(around.flatMap(({ loose }) => loose))) return false;
  const titled = new Set([title, ...around.map((each) => each.title)].join(' ').match(/[\w$]+/g));
  const isNamed = [...subjects].some(({ name }) => titled.has(name));
  // A hook, or `import './app'`, may start the live code that the case then looks at.
  const isStarted =
    runsLive(around.flatMap(({ hooks }) => hooks)) ||
    summary.imports.some(({ form, specifier }) => form === 'bare' && specifier.startsWith('.'));
  if (isStarted && !isNamed) return false;

  // `createTestApp()` calls live code as a dead function may. Only names tell a test through it from a test of it.
  return [...subjects].every((subject) => {
    if (!touches.from(usesBy(subject), true).live) return true;
    const sharesName = nameOf(subject.summary.tree.fileName).split('.')[0] === nameOf(file.source.path).split('.')[0];
    return titled.has(subject.name) || (sharesName && !SOUNDS_LIKE_A_HELPER.test(subject.name));
  });
}

/** A runner fails on a suite with no case, so the outermost that is left empty goes instead. */
function removalOf({ node: own, suite, file }: TestCase, goes: (suite: Suite) => boolean): [ts.Node, Edit] {
  const node = suitesAround(suite).findLast(goes)?.node ?? own;
  const { path } = file.source;
  return [node, ts.isSourceFile(node) ? { kind: 'delete-file', path } : { kind: 'remove', path, node }];
}
