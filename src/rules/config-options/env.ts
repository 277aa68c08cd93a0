// The keys of .env files that nothing names.
import { EXPOSED, VARIABLES_OF_TOOLS } from '../../knowledge/settings-read.js';
import { declaredByAny } from '../../project/manifest.js';
import type { Context, Draft } from '../rule.js';
import { isEnvFile } from '../../knowledge/file-kinds.js';
import { readerTexts } from './readers.js';

/** A quoted value and a PEM block span lines, which must not be taken for keys: they are secrets. */
const ENTRY =
  /^([ \t]*(?:export[ \t]+)?)([A-Za-z_]\w*)[ \t]*=(?!=)[ \t]*(?:"(?:\\[^]|[^"\\])*"|'[^']*'|`[^`]*`|-----BEGIN[^]*?-----END|(?=["'`]|-----BEGIN)[^]*)?.*/gm;
/** Such a file may be what a test parses. */
const AMONG_TESTS = /(?:^|\/)_*tests?_*\//;
/** The fixed parts of `DB_${name}` and `name + '_URL'`. */
const PREFIXES = /\b([A-Z][A-Z\d_]*_)(?:\$\{|['"`])/g;
const SUFFIXES = /(?:\}|['"])(_[A-Z\d_]+)['"`]/g;

export function* unreadVariables(context: Context): Iterable<Draft> {
  const { project } = context;
  const envFiles = project.otherFiles.filter(isEnvFile).map((path) => ({ path, text: project.text(path) ?? '' }));
  if (!envFiles.some(({ path }) => project.editable(path))) return;

  const texts = readerTexts(context);
  const found = (pattern: RegExp, sources: readonly string[]) =>
    new Set(sources.flatMap((text) => Array.from(text.matchAll(pattern), (match) => match[1] ?? '')));
  const named = found(/(\w+)/g, texts);
  const values = envFiles.map(({ text }) => text);
  const expanded = found(/\$\{?(\w+)/g, values);
  const prefixes = [...found(PREFIXES, texts)].filter((prefix) => prefix.replace(EXPOSED, '') !== '');
  const suffixes = [...found(SUFFIXES, texts)];
  const dependencies = [...declaredByAny(project.packages)];
  const vendors = found(/([A-Z]{3,})/g, [dependencies.join().toUpperCase()]);
  const isRead = (key: string) =>
    named.has(key) ||
    expanded.has(key) ||
    VARIABLES_OF_TOOLS.test(key) ||
    // @clerk/nextjs reads NEXT_PUBLIC_CLERK_PUBLISHABLE_KEY.
    vendors.has(key.replace(EXPOSED, '').split('_')[0] ?? '') ||
    prefixes.some((prefix) => key.startsWith(prefix)) ||
    suffixes.some((suffix) => key.endsWith(suffix));

  const isReported = (path: string) => project.editable(path) && !AMONG_TESTS.test(project.relative(path));
  for (const { path, text } of envFiles.filter((file) => isReported(file.path))) {
    for (const { index, 1: indent = '', 2: name = '' } of text.matchAll(ENTRY)) {
      // The last line of a base64 value looks like `aGk3Zw=`.
      if (isRead(name) || (/[a-z]/.test(name) && /[A-Z]/.test(name))) continue;
      const start = index + indent.length;
      yield { path, kind: 'variable', name, range: [start, start + name.length], edits: [], message: 'never read' };
    }
  }
}
