// A cause in words: `6 files that nothing imports, and with them 4 declarations and 2 packages; 840 lines`.
import { groupBy, unique } from '../base/lists.js';
import { nameOf } from '../base/paths.js';
import { isLink, isWholeFile } from '../plan/cause-names.js';
import { acts, type Attributed, type Group } from './cause-list.js';
import { byteSize, count, figure, isSpareDependency, listed } from './words.js';

const FILE_NOUNS: readonly (readonly [RegExp, string])[] = [
  [/\.(svg|png|jpe?g|gif|webp|avif|ico|bmp)$/i, 'image'],
  [/\.(p?css|s[ac]ss|less|styl)$/i, 'stylesheet'],
  [/\.(woff2?|[ot]tf|eot)$/i, 'font'],
];

/** The kinds that go by one word when there are several of them. */
const DECLARATIONS = new Set([
  ...['function', 'variable', 'class', 'interface', 'type', 'enum', 'namespace', 'export', 're-export'],
  ...['method', 'property', 'accessor', 'getter', 'setter', 'enum member', 'field'],
]);

/** By rule, what is wrong with a finding whose message does not say it in two words. */
const FAULTS: Readonly<Record<string, string>> = {
  unexport: 'that no other file uses',
  'test-only': 'that only tests use',
  assume: 'that an assumption decides',
  branches: 'whose outcome is known',
  'optional-params': 'that callers never or always pass',
  readonly: 'that nothing assigns again',
  style: 'that can be simpler',
  variants: 'that nothing constructs',
  'stale-ignores': 'with nothing to keep',
};

export function nounOf(finding: Attributed): string {
  const { kind, rule, file } = finding;
  if (isWholeFile(finding) && rule !== 'files' && rule !== 'test-only')
    return FILE_NOUNS.find(([ending]) => ending.test(file))?.[1] ?? 'asset';
  if (rule === 'styles') return kind === 'class' ? 'CSS class' : 'animation';
  return rule === 'unexport'
    ? 'export'
    : kind === 'dependency'
      ? 'package'
      : kind === 'state'
        ? 'state variable'
        : kind;
}

export const isDeclaration = (finding: Attributed): boolean => DECLARATIONS.has(nounOf(finding));

const pluralOf = (noun: string): string => noun.replace(/(?<![aeiou])y$/, 'ie').replace(/(s|ch|x)$/, '$1e') + 's';

/** `2 functions and 1 type`. */
export function counted(findings: readonly Attributed[], noun = nounOf): string {
  const nouns = findings.map(noun);
  const isMixed = unique(nouns.filter((one) => DECLARATIONS.has(one))).length > 2;
  const groups = groupBy(nouns, (one) => (isMixed && DECLARATIONS.has(one) ? 'declaration' : one));
  const rank = (one: string) => (one === 'file' ? 0 : DECLARATIONS.has(one) || one === 'declaration' ? 1 : 2);
  const sorted = [...groups].sort(([a, some], [b, others]) => rank(a) - rank(b) || others.length - some.length);
  return listed(sorted.map(([one, { length }]) => count(length, one, pluralOf(one))));
}

/** The heads that a clean acts on, unless it acts on none. */
export function headsOf<Item extends Attributed>({ heads }: Group<Item>): readonly Item[] {
  return heads.some(acts) ? heads.filter(acts) : heads;
}

/** A file's name is its path already. */
const alone = (one: Attributed): string => (isWholeFile(one) ? nounOf(one) : `${nounOf(one)} ${one.name}`);

/** `6 files that nothing imports`, or `function total that nothing uses`. */
function faultsOf(group: Group): string {
  const heads = headsOf(group);
  const files = heads.some(({ rule, follows }) => rule === 'files' && follows) ? 'no live code' : 'nothing';
  const faultOf = ({ rule, message = '' }: Attributed) =>
    rule !== 'assume' && /^(never|always) \w+$/.test(message)
      ? `that is ${message}`
      : rule === 'files' && heads.every(isWholeFile)
        ? `that ${files} imports`
        : (FAULTS[rule] ?? `that ${files} uses`);
  const faults = [...groupBy(heads, faultOf)];
  if (faults.length > 2) return `${counted(heads)} that can go`;
  const what = (own: readonly Attributed[]) => (heads.length === 1 ? own.map(alone).join('') : counted(own));
  return faults
    .map(([fault, own]) => `${what(own)} ${own.length > 1 ? fault.replace('that is', 'that are') : fault}`)
    .join(', ');
}

export const isMinor = (one: Attributed): boolean => isLink(one) || one.rule === 'unexport';

/** The consequences that are worth a name. */
export const notable = <Item extends Attributed>({ consequences }: Group<Item>): Item[] =>
  consequences.filter((one) => !isMinor(one) && acts(one));

/** `, and with them 4 declarations and 2 packages`, or nothing. */
function withThem(group: Group): string {
  const all = group.consequences.filter(acts);
  const major = all.filter((one) => !isMinor(one));
  const noun = (one: Attributed) =>
    one.rule === 'unexport' ? 'export keyword' : major.length > 0 && isDeclaration(one) ? 'declaration' : nounOf(one);
  const what = counted(major.length > 0 ? major : all, noun);
  return what && `, and with ${headsOf(group).length === 1 ? 'it' : 'them'} ${what}`;
}

/** All that follows the path. */
export function describeCause(group: Group): string {
  const heads = headsOf(group);
  const files = heads.some(isWholeFile) ? 0 : unique(heads.map(({ file }) => file)).length;
  const spare = group.consequences.filter(isSpareDependency).length;
  return [
    `${group.causes > 1 ? `${figure(group.causes)} smaller causes: ` : ''}${faultsOf(group)}${files > 1 ? `, in ${figure(files)} files` : ''}${withThem(group)}`,
    listed([group.lines > 0 ? count(group.lines, 'line') : [], group.bytes > 0 ? byteSize(group.bytes) : []].flat()),
    spare > 0 && `leaves ${count(spare, 'package')} unused`,
  ]
    .filter(Boolean)
    .join('; ');
}

const labelOf = (one: Attributed): string => (isWholeFile(one) ? nameOf(one.file) : one.name);

/** The largest first. A file goes by its own name, without its folder. */
export function namesOf(findings: readonly Attributed[]): string[] {
  return unique(findings.toSorted((a, b) => b.lines - a.lines).map(labelOf));
}

/** As many names as fit in `room` characters, and how many findings have another. */
export function few(findings: readonly Attributed[], room: number): string {
  let size = 0;
  const shown = new Set(namesOf(findings).filter(({ length }, index) => (size += length + 2) <= room || index === 0));
  const rest = findings.filter((one) => !shown.has(labelOf(one))).length;
  return [...shown].join(', ') + (rest > 0 ? ` and ${figure(rest)} more` : '');
}
