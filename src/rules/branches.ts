// const USE_OLD = false;
// if (USE_OLD) {
//   return oldPrice(net);          →     return price(net);
// } else {
//   return price(net);
// }
//
// Conditions on constants that the project itself fixes, and code after `return`, `throw`, `break` or `continue`.
import { ts } from '../compiler.cjs';
import type { Evaluator } from '../fold/evaluator.js';
import type { Fold } from '../fold/fold-file.js';
import { logicalOf, writtenValue } from '../fold/known.js';
import { CUTS_CODE } from '../knowledge/comment-directives.js';
import { dottedName } from '../syntax/nodes.js';
import { nodesIn } from '../syntax/walk.js';
import { foldsIn, targetOfFold } from './branch-findings.js';
import { evaluatorFor } from './folding.js';
import { leftovers } from './leftovers.js';
import type { Rule } from './rule.js';

/** Code that is there for the compiler: a test of types, or a check that every case is handled. */
const FOR_THE_COMPILER = /@ts-expect-error|(?::|\bsatisfies)\s*never\b|\bassert(?:Never|Unreachable)\b/;
/** `0 && (module.exports = { a })` and `if (false) require('a')` tell other tools what a file exports or needs. */
const FOR_OTHER_TOOLS = /\b(?:module\.exports\b|exports\.\w|(?:require|import)(?:\.resolve)?\()/;

function isMeantNotToRun({ cause, dropped }: Omit<Fold, 'edits'>): boolean {
  const isLiteral = cause !== undefined && writtenValue(cause) !== undefined;
  return dropped.some(
    (node) =>
      ((!cause || isLiteral) && FOR_THE_COMPILER.test(node.getFullText())) ||
      (isLiteral && FOR_OTHER_TOOLS.test(node.getText())),
  );
}

/** `URL && <a href={URL} />` allows for a setting that is left empty. No code would go, and the constant would stay. */
function onlyGuards({ node, cause, dropped }: Omit<Fold, 'edits'>, values: Evaluator): boolean {
  if (!cause || !ts.isIdentifier(cause) || typeof values.known(cause)?.exact?.value !== 'string') return false;
  const isUsed = nodesIn(node).some((inner) => inner !== cause && ts.isIdentifier(inner) && inner.text === cause.text);
  return isUsed && dropped.every((part) => part === cause || (!ts.isExpression(part) && !ts.isStatement(part)));
}

/** `get('key' && on)` and `'a' || 'b'` are slips, and to fold one would hide what was meant. */
function isSlip({ cause }: Omit<Fold, 'edits'>): boolean {
  return (
    cause !== undefined && ts.isStringLiteralLike(cause) && cause.text !== '' && logicalOf(cause.parent) !== undefined
  );
}

/** Someone flips `DEBUG` by hand. Folded, its logging would be lost, or could never be turned off again. */
function isDebugSwitch({ cause }: Omit<Fold, 'edits'>): boolean {
  return cause !== undefined && /debug|verbose/i.test(dottedName(cause as ts.Expression) ?? '');
}

/** The `return` under `// #ifdef WEB` is not there in the other builds, and the code after it then runs. */
function isCutByBuild({ node }: Omit<Fold, 'edits'>): boolean {
  return CUTS_CODE.test((ts.findAncestor(node.parent, ts.isFunctionLike) ?? node.getSourceFile()).getFullText());
}

export const branches: Rule = {
  name: 'branches',
  *find(context) {
    const values = evaluatorFor(context);
    for (const file of context.files.values()) {
      // In a test, `join(false && 'a')` is the very input.
      if (!file.editableScripts || file.summary.isDeclarationFile || context.modules.tests.has(file.source.path))
        continue;
      yield* foldsIn(file, 'branches', values, context, (site) => {
        if (isDebugSwitch(site) || isCutByBuild(site)) {
          context.hold(targetOfFold(site), { kind: isDebugSwitch(site) ? 'debug-switch' : 'cut-by-build' });
          return true;
        }
        if (isMeantNotToRun(site)) context.explain?.(targetOfFold(site), { kind: 'meant-not-to-run' });
        return isMeantNotToRun(site) || isSlip(site) || onlyGuards(site, values);
      });
    }
    yield* leftovers(context, 'branches');
  },
};
