// Finds the messages: what a library is set up with, and the files that lie where messages do.
import { ts } from '../../compiler.cjs';
import { isDeclaration, isScript } from '../../base/extensions.js';
import { isBackup } from '../../knowledge/file-kinds.js';
import type { Setup } from '../../knowledge/message-libraries.js';
import { calleeName } from '../../syntax/constant-text.js';
import { dottedName, isPlainAssignment, staticName } from '../../syntax/nodes.js';
import { nodesIn, returnedBy } from '../../syntax/walk.js';
import type { CodeFile, Context } from '../rule.js';
import { isDataFile } from './given-values.js';
import { fileEntries, type MessageList, objectEntries } from './message-entries.js';
import { isLanguage, type MessagePath, messagePathOf } from './message-paths.js';
import { valueOrigins } from './value-origins.js';

/** The messages of one language, in a data file or an object literal. */
export interface Messages {
  readonly path: string;
  readonly list: MessageList;
  readonly object?: ts.ObjectLiteralExpression;
  readonly language?: string;
  /** Its file or object has the languages as its first keys. */
  readonly isPart: boolean;
  /** Shared by the same messages in other languages. */
  readonly group: string;
  readonly place: MessagePath;
  /** The namespaces, or the starts of keys, under which the library may have them. */
  readonly spaces: Set<string>;
  /** The library is seen to get them. */
  given: boolean;
}

export interface UnreadMessages {
  readonly path: string;
  readonly group: string;
  readonly error: string;
}

/** Where in the library's table a value lands. */
interface Mount {
  readonly levels: Setup['levels'];
  readonly keys: readonly string[];
  readonly language?: string;
  readonly given: boolean;
  readonly group: string;
}

const DEEPEST_MOUNT = 6;

export class MessageFiles {
  readonly unread = new Map<string, UnreadMessages>();
  private readonly found = new Map<string | ts.Node, Messages[]>();
  private readonly objects = new Set<ts.Node>();

  constructor(
    private readonly context: Context,
    setups: readonly Setup[],
  ) {
    const { project, files } = context;
    for (const file of files.values()) for (const setup of setups) this.setUpIn(file, setup);
    for (const path of project.otherFiles.filter((each) => isDataFile(each) && !isBackup(each))) {
      const { language, isHoused } = messagePathOf(project.relative(path));
      if (language !== undefined || isHoused)
        this.file(path, { levels: [], keys: [], given: false, group: path }, !language);
    }
    for (const [path, file] of files) {
      const place = isScript(path) && !isDeclaration(path) ? messagePathOf(project.relative(path)) : undefined;
      if (place?.language !== undefined && place.isHoused) this.exportsOf(file, place);
    }
  }

  get all(): Messages[] {
    return [...this.found.values()].flat();
  }

  private setUpIn({ text, summary }: CodeFile, { names, option, levels }: Setup): void {
    if (!names.some((name) => text.includes(name)) || !/i18n|intl|getRequestConfig/i.test(text)) return;
    if (!new RegExp(String.raw`\b(?:${names.join('|')})(?:[(<]|\s+\w+=)`).test(text)) return;
    const mount = { levels, keys: [], given: true, group: summary.path };
    for (const node of nodesIn(summary.tree)) {
      if (ts.isJsxOpeningLikeElement(node) && names.includes(node.tagName.getText()))
        this.mount(node.attributes, [option], mount);
      const isCall = (ts.isCallExpression(node) || ts.isNewExpression(node)) && names.includes(calleeName(node));
      // Many things have an `init`.
      const first = isCall && /i18n|intl|^\w+$/i.test(node.expression.getText()) && node.arguments?.[0];
      for (const options of !first ? [] : ts.isFunctionLike(first) ? returnedBy(first) : [first])
        if (options) this.mount(options, [option], mount);
    }
  }

  private exportsOf({ summary }: CodeFile, { pattern, language }: MessagePath): void {
    const exported = [...summary.exports.values()].flatMap(({ name, declaration }) =>
      declaration ? { name, declaration } : [],
    );
    const mount = { levels: [], keys: [], language, given: false, group: pattern };
    for (const { expression } of summary.commonJs ? summary.tree.statements.filter(ts.isExpressionStatement) : [])
      if (isPlainAssignment(expression) && dottedName(expression.left) === 'module.exports')
        this.mount(expression.right, [], mount);
    for (const { name, declaration } of exported) {
      const keys =
        exported.length > 1 && name !== 'default' && !name.toLowerCase().startsWith(language?.slice(0, 2) ?? '')
          ? [name]
          : [];
      this.mount(declaration.node, [], { ...mount, keys });
    }
  }

  private mount(value: ts.Node, path: readonly string[], mount: Mount): void {
    if (mount.keys.length > DEEPEST_MOUNT) return;
    for (const origin of valueOrigins(value, path, this.context).found) {
      if (!('kind' in origin)) this.file(origin.file, { ...mount, given: mount.given && origin.path.length === 0 });
      else if (ts.isObjectLiteralExpression(origin)) this.object(origin, mount);
    }
  }

  private object(object: ts.ObjectLiteralExpression, mount: Mount): void {
    if (this.objects.has(object)) return;
    this.objects.add(object);
    const [level, ...levels] = mount.levels;
    if (!level) this.add(object, object.getSourceFile().fileName, mount, () => objectEntries(object));
    const visit = ({ properties }: ts.ObjectLiteralExpression, keys: readonly string[]): void => {
      for (const property of properties) {
        const name = staticName(property.name);
        const value = ts.isPropertyAssignment(property) ? property.initializer : property.name;
        if (ts.isSpreadAssignment(property)) this.mount(property.expression, [], { ...mount, keys });
        else if (!value || ts.isLiteralExpression(value) || ts.isFunctionLike(property)) continue;
        else if (level === 'language') this.mount(value, [], { ...mount, levels, language: name });
        else if (!level && name !== undefined && ts.isObjectLiteralExpression(value)) visit(value, [...keys, name]);
        else if (name !== undefined) this.mount(value, [], { ...mount, levels, keys: [...keys, name] });
      }
    };
    visit(object, mount.keys);
    this.objects.delete(object);
  }

  /** With `ofLanguages`, only when its keys are languages. */
  private file(path: string, mount: Mount, ofLanguages = false): void {
    const { project, current } = this.context;
    this.add(path, path, mount, () => {
      const text = current.textOf(path) ?? '';
      const list = fileEntries(path, text);
      if (typeof list !== 'string') return !ofLanguages || isByLanguage(list) ? list : undefined;
      const group = messagePathOf(project.relative(path)).pattern;
      return void this.unread.set(path, { path, group, error: list });
    });
  }

  private add(
    origin: string | ts.ObjectLiteralExpression,
    path: string,
    mount: Mount,
    read: () => MessageList | undefined,
  ): void {
    const space = mount.keys.join('.');
    if (!this.found.has(origin)) {
      const list = read();
      const place = messagePathOf(this.context.project.relative(path));
      const object = typeof origin === 'string' ? undefined : origin;
      const group =
        place.language === undefined ? `${mount.group}#${space}` : `${place.pattern}${object ? `#${space}` : ''}`;
      const shared = {
        path,
        object,
        group,
        place,
        spaces: new Set(place.space === undefined ? [] : [place.space]),
        given: false,
      };
      const language = place.language ?? mount.language;
      const isSplit =
        list &&
        isByLanguage(list) &&
        (!isLanguage(language ?? '') || list.entries.every(({ name }) => name === language));
      const parts = isSplit
        ? list.entries.map(({ name, inner }) => ({ language: name, list: inner }))
        : [{ language, list }];
      this.found.set(
        origin,
        parts.flatMap((part) =>
          part.list ? { ...shared, isPart: isSplit === true, language: part.language, list: part.list } : [],
        ),
      );
    }
    for (const messages of this.found.get(origin) ?? []) {
      if (space !== '') messages.spaces.add(space);
      messages.given ||= mount.given;
    }
  }
}

/** `{ en: {…}, de: {…} }`. */
const isByLanguage = ({ entries }: MessageList): boolean =>
  entries.length > 0 && entries.every(({ name, inner }) => inner && isLanguage(name));
