// The doc comment of a function. It is read as text: the trees of TypeScript files hold no JSDoc.
import { ts } from '../../compiler.cjs';
import type { Edit } from '../../edit/edit.js';
import type { Signature } from './call.js';

/** A tag follows a space, which `{@link a}` and an email address do not. */
const TAG = /(?<=[\s*])@\w+/g;
const PARAM = /^@(?:param|arg|argument)\s+(?:\{[^]*?\}\s+)??\[?(?:\.\.\.)?([\w$.]+)/;

export function docOf({ node, file }: Signature): { start: number; end: number; text: string } | undefined {
  const isValue = ts.isArrowFunction(node) || ts.isFunctionExpression(node);
  const holder = !isValue ? node : ts.isVariableDeclaration(node.parent) ? node.parent.parent : node.parent;
  const statement = ts.isVariableDeclarationList(holder) ? holder.parent : holder;
  if (ts.isVariableDeclarationList(holder) && holder.declarations.length > 1) return undefined;
  const range = ts
    .getLeadingCommentRanges(file.text, statement.pos)
    ?.findLast(({ pos }) => file.text.startsWith('/**', pos));
  return range && { start: range.pos, end: range.end, text: file.text.slice(range.pos, range.end) };
}

/**
 * Takes `@param name` out. `going` are all the names that the function loses, in order: when they leave the comment
 * empty, it goes with the first.
 */
export function removeParamTags(signature: Signature, name: string, going: readonly string[]): Edit[] {
  const doc = docOf(signature);
  if (!doc) return [];
  const { text } = doc;
  const starts = [...text.matchAll(TAG)].map(({ index }) => index);
  const tags = starts.map((start, at) => {
    const written = text.slice(start, starts[at + 1] ?? -2).replace(/(?:\s|(?<=\n\s*)\*)+$/, '');
    return { start, end: start + written.length, name: PARAM.exec(written)?.[1] };
  });
  const cut = (start: number, end: number): Edit => ({
    kind: 'replace',
    path: signature.file.source.path,
    start: doc.start + start,
    end: doc.start + end,
    text: '',
  });
  // `@param options.size` goes with `options`.
  const isOf = (whole: string, { name: own }: (typeof tags)[number]) => `${own}.`.startsWith(`${whole}.`);
  const goes = (tag: (typeof tags)[number]) => going.some((each) => isOf(each, tag));
  const own = tags.filter((tag) => isOf(name, tag));
  if (own.length === 0) return [];

  const hasProse = /[^\s/*]/.test(text.slice(0, starts[0]));
  if (!hasProse && tags.every(goes)) {
    const gap = /^\s*/.exec(signature.file.text.slice(doc.end, doc.end + 200))?.[0] ?? '';
    return tags[0] === own[0] ? [cut(0, text.length + gap.length)] : [];
  }
  return own.map((tag) => {
    const at = tags.indexOf(tag);
    // It takes the gap that follows it, unless nothing stays after it: then the gap before would be left dangling.
    const next = tags.slice(at + 1).every(goes) ? undefined : tags[at + 1];
    if (next) return cut(tag.start, next.start);
    return cut(text.slice(0, tag.start).replace(/(?:\s|(?<=\n\s*)\*)+$/, '').length, tag.end);
  });
}
