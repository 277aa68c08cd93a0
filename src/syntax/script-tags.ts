// What a `<script>` tag holds and loads, in any format.
import { ts } from '../compiler.cjs';
import { loadsIn, running } from './markup.js';
import { parseScript, syntaxErrorIn } from './parse.js';

const CODE_TYPE =
  /^(?:module(?:-shim)?|(?:text|application)\/(?:x-)?(?:javascript|ecmascript|typescript|babel|jsx|partytown)|ts|)$/i;

/** The value of an attribute, if that is plain text. */
export type Attributes = (name: string) => string | undefined;

export const holdsCode = (attribute: Attributes): boolean => CODE_TYPE.test(attribute('type')?.trim() ?? '');

/** The addresses of the code that a `<script>` or a `<link>` loads. */
export function urlsOf(tag: string, attribute: Attributes, body: string): string[] {
  if (tag === 'link') return /\bmodulepreload\b/i.test(attribute('rel') ?? '') ? [attribute('href') ?? ''] : [];
  if (tag !== 'script') return [];
  if (attribute('type')?.startsWith('importmap'))
    return Array.from(body.matchAll(/:\s*"([^"]*[^"/])"/g), ([, url = '']) => url);
  return holdsCode(attribute) ? [attribute('src') ?? '', attribute('data-main') ?? ''] : [];
}

/** A URL as an import would write it. `app.js` is relative in a page, and `%PUBLIC_URL%/app.js` starts at the site's root. */
export function specifierOf(url: string): string[] {
  if (url === '' || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return [];
  const [path = ''] = url.split(/(?<=\.[cm]?[jt]sx?)[?#]/);
  if (/[%{<$]/.test(path) && !path.startsWith('$lib/')) {
    const known = /([\w@.-][\w@./-]*\.[cm]?[jt]sx?)\b/.exec(path.replaceAll('%20', '_'))?.[1];
    if (/^[^%{<$]*(?:%20[^%{<$]*)+$/.test(path)) return specifierOf(path.replaceAll('%20', ' '));
    return known ? [`/${known}`] : [];
  }
  return [/^(?:\.{0,2}\/|[@~$#])/.test(path) ? path : `./${path}`];
}

/** The scripts in a component's markup. The browser runs each apart from the component, so their imports get new names. */
export class ClientScripts {
  readonly imports: string[] = [];
  readonly uses: string[] = [];

  add(code: string): void {
    const tree = parseScript('client.ts', code);
    const statements: string[] = [];
    for (const statement of tree.statements) {
      const from = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) ? statement : undefined;
      if (!from) statements.push(statement.getText(tree).replace(/^export\s+(?:default\b)?/, ''));
      else if (from.moduleSpecifier && ts.isStringLiteral(from.moduleSpecifier))
        this.load(JSON.stringify(from.moduleSpecifier.text), importedBy(from));
    }
    this.uses.push(...(syntaxErrorIn(tree) ? loadsIn(code) : [running(statements.join(';\n'))]));
  }

  private load(specifier: string, names: readonly string[]): void {
    if (names.length === 0) this.imports.push(`import ${specifier};`);
    for (const name of names) {
      const local = `__client${this.imports.length}`;
      this.imports.push(`import ${name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`} from ${specifier};`);
      this.uses.push(local);
    }
  }
}

function importedBy(node: ts.ImportDeclaration | ts.ExportDeclaration): string[] {
  if (ts.isExportDeclaration(node)) return ['*'];
  const { name, namedBindings: list } = node.importClause ?? {};
  const named = list && ts.isNamedImports(list) && list.elements.map((one) => (one.propertyName ?? one.name).getText());
  return [...(name ? ['default'] : []), ...(named || (list ? ['*'] : []))];
}
