// The message of one commit of a clean: a subject that names the cause, and a body that says why it was dead.
import { groupBy, unique } from '../base/lists.js';
import { nameOf } from '../base/paths.js';
import { lastNameOf } from '../base/splitting.js';
import { isWholeFile } from '../plan/cause-names.js';
import { type Attributed, type Group, groupOf } from './cause-list.js';
import { counted, isDeclaration, isMinor, namesOf, nounOf } from './cause-words.js';
import { count, figure, listed, printable } from './words.js';

export interface Style {
  /** From the repository's root to the project's folder. */
  readonly prefix: string;
  /** The subjects of the repository's last commits. */
  readonly earlier: readonly string[];
}

const WIDTH = 72;
const MOST_ITEMS = 40;
/** https://www.conventionalcommits.org. A repository that keeps to it often has a hook that takes nothing else. */
const CONVENTIONAL = /^[a-z]+(\([^)]*\))?!?: /;

/** By its message or else its rule, why a finding was dead. `@` stands for the findings, and `#` for "it" or "them". */
const REASONS: Readonly<Record<string, string>> = {
  files: 'No live code imports @, and no config or script names #.',
  unexport: 'No other file imports @. The code stays, since its own file uses it.',
  dependencies: 'No code, script or config that stays uses @.',
  assets: 'No code, markup or stylesheet that stays names @.',
  styles: 'No code or markup that stays names @.',
  translations: 'No code that stays asks for @, in any language.',
  'test-only': 'Only tests used @, and those go too.',
  branches: 'The outcome of @ is always the same, so only the code that runs stays.',
  assume: 'An assumption that prune was given decides @, so only the code that then runs stays.',
  'never passed': 'No live code passes @.',
  'never read': 'No live code reads @.',
  'never set': 'No live code sets @, so the first value stands.',
  'optional-params': 'Callers either never or always pass @.',
  readonly: 'Nothing assigns @ again.',
  style: 'The same can be said without @.',
  variants: 'Nothing constructs @.',
};

/** A forge acts on `@name`, `#12` and `[skip ci]` in a message, and git on a line that starts with `#`. */
function literal(text: string): string {
  const escape = (sign: string) => `\\x${sign.charCodeAt(0).toString(16)}`;
  const inert = printable(text).replace(
    /#(?=\d)|(?<=\bGH)-(?=\d)|\[(?=\W*(skip|ci|no|actions)[\s_-])|\*(?=\*)|:(?=\/\/|\s)|`/gi,
    escape,
  );
  return /^[\p{L}\p{N}_$./[(][\p{L}\p{N}_$./[\]()+-]*$/u.test(inert) ? inert : `\`${inert}\``;
}

/** It breaks only at spaces outside names. */
function wrapped(text: string, indent = ''): string {
  const lines: string[] = [];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(last === undefined ? word : indent + word);
  }
  return lines.join('\n');
}

/** From the most telling to the shortest. */
function subjects({ heads, path }: Group, prefix: string): string[] {
  const whole = (prefix + path).replace(/\.\/$/, '');
  const places = whole
    ? [literal(whole), literal(nameOf(whole.replace(/\/$/, '')) + (whole.endsWith('/') ? '/' : ''))]
    : [];
  const at = (start: string, word: string) => [
    ...places.map((place) => `${start} ${word} ${place}`),
    ...(whole ? [] : [start]),
  ];
  const short = (name: string) => (heads.every(isDeclaration) ? lastNameOf(name) : name);
  const spellings = [namesOf(heads), unique(namesOf(heads).map(short))];
  const names = heads.length <= 3 ? spellings.map((all) => listed(all.map(literal))) : [];
  const nouns = unique(heads.map(nounOf));
  const many =
    nouns.length === 1 || heads.every(isDeclaration)
      ? counted(heads, nouns.length > 1 ? () => 'declaration' : nounOf).replace(' ', ' unused ')
      : undefined;

  if (heads.every(({ kind }) => kind === 'dependency'))
    return [
      ...names.map((all) => `Remove the unused ${heads.length > 1 ? 'packages' : 'package'} ${all}`),
      `Remove ${many}`,
    ];
  if (heads.every(({ rule }) => rule === 'unexport'))
    return [...names, count(heads.length, 'name')].map((all) => `Stop exporting ${all}, which no other file uses`);
  if (heads.length === 1 && heads.every(isWholeFile))
    return places.map((place) => `Remove the unused ${nouns[0]} ${place}`);
  if (heads.every(({ action, kind }) => action === 'edit' || kind === 'branch'))
    return at(`Simplify ${counted(heads)}`, 'in');
  const named = heads.some((head) => isWholeFile(head) || head.kind === 'branch' || head.kind === 'import')
    ? []
    : names;
  const files = unique(heads.map(({ file }) => file)).length;
  return [
    ...named.flatMap((all) => at(`Remove ${heads.length === 1 ? `the unused ${nouns[0]}` : 'unused'} ${all}`, 'from')),
    ...(many ? [] : at(`Remove ${counted(heads)}`, 'from')),
    ...(many || files === 1
      ? at(`Remove ${many ?? 'dead code'}`, 'from')
      : at(`Remove dead code from ${figure(files)} files`, 'in')),
  ];
}

/** A line for each file and remark. A remark for which `isSaid` holds is left out. */
function items(findings: readonly Attributed[], prefix: string, isSaid = (remark: string) => !remark): string {
  const remarkOf = ({ message = '' }: Attributed) =>
    isSaid(message) ? '' : ` (${message.split(' ').map(inProse).join(' ')})`;
  const lines = Array.from(groupBy(findings, (one) => one.file + remarkOf(one)).values()).flatMap((own) =>
    own.slice(0, 1).map((first) => {
      const path = literal(prefix + first.file);
      const names = unique(own.map(({ name }) => literal(name)));
      const rest = names.splice(MOST_ITEMS).length;
      const more = rest > 0 ? ` and ${figure(rest)} more` : '';
      return isWholeFile(first) ? `- ${path}` : `- ${path}: ${names.join(', ')}${more}${remarkOf(first)}`;
    }),
  );
  const rest = lines.splice(MOST_ITEMS).length;
  return [...lines.map((line) => wrapped(line, '  ')), ...(rest > 0 ? [`- and ${figure(rest)} more`] : [])].join('\n');
}

/** A rule's remark may quote code. */
const inProse = (word: string): string => (/^[\w']+[,;.]?$/.test(word) ? word : literal(word));

function why(heads: readonly Attributed[], prefix: string): string[] {
  const reasonOf = ({ rule, kind, message = '' }: Attributed) =>
    REASONS[message] ?? REASONS[rule] ?? (kind === 'import' ? 'No code uses @.' : 'No live code uses @.');
  return [...groupBy(heads, reasonOf)].map(([reason, own]) => {
    const isMixed = unique(own.map(nounOf)).length > 1;
    const these = isMixed
      ? 'the following'
      : own.length === 1
        ? counted(own).replace('1', 'this')
        : `these ${counted(own)}`;
    const them = own.length === 1 ? 'it' : 'them';
    return `${wrapped(reason.replaceAll('#', them).replace('@', () => these))}\n\n${items(own, prefix, (remark) => !remark || remark in REASONS)}`;
  });
}

export function commitMessage(
  findings: readonly Attributed[],
  { prefix, earlier }: Style,
  lockfiles: readonly string[] = [],
): { subject: string; body: string } {
  // Packages that wait for their lockfile have left their causes behind.
  const arePackages = findings.every(({ kind }) => kind === 'dependency');
  const group = groupOf('', arePackages ? findings.map((one) => ({ ...one, consequence: undefined })) : findings);
  const { heads, consequences } = group;
  const isConventional = 2 * earlier.filter((subject) => CONVENTIONAL.test(subject)).length > earlier.length;
  const choices = (findings.length > 0 ? subjects(group, prefix) : ['Mark unused code that is to stay']).map(
    (subject) => (isConventional ? `refactor: ${subject.charAt(0).toLowerCase()}${subject.slice(1)}` : subject),
  );

  const [major, minor] = [consequences.filter((one) => !isMinor(one)), consequences.filter(isMinor)];
  const unexported = minor.filter(({ rule }) => rule === 'unexport');
  const links = minor.filter(({ rule }) => rule !== 'unexport');
  const places = findings.flatMap(({ rewrites = [], name }) =>
    rewrites.slice(0, 1).map((place) => ({ file: place.file, name })),
  );
  const edits = [...groupBy(places, ({ file }) => file)]
    .slice(0, MOST_ITEMS)
    .map(([file, own]) =>
      wrapped(`- ${literal(prefix + file)}: ${unique(own.map(({ name }) => literal(name))).join(', ')}`, '  '),
    );
  const paragraphs = [
    ...(findings.length > 0 ? why(heads, prefix) : [wrapped('These comments keep the code out of later cleans.')]),
    major.length > 0 &&
      `${wrapped(`Only dead code used ${counted(major)}, which ${major.length > 1 ? 'go' : 'goes'} too.`)}\n\n${items(major, prefix)}`,
    unexported.length > 0 &&
      `${wrapped('No other file imports these any more, so they lose their export.')}\n\n${items(unexported, prefix)}`,
    links.length > 0 && wrapped(`This also drops ${counted(links)}, which nothing needs any more.`),
    lockfiles.length > 0 &&
      wrapped(`The package manager has updated ${listed(lockfiles.map((file) => literal(prefix + file)))}.`),
    edits.length > 0 && `These edits change a statement that stays, and are the ones to read.\n\n${edits.join('\n')}`,
    'Made with prune. Code is live when an entry of the project reaches it.',
  ];
  return {
    subject: choices.find(({ length }) => length <= WIDTH) ?? choices.at(-1) ?? '',
    body: paragraphs.filter(Boolean).join('\n\n'),
  };
}
