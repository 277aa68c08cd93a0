// The tools that a package runs, configures or plugs in, and that have no row.
import { isBuiltin } from 'node:module';
import { lazy, memo } from '../../base/memo.js';
import { ancestors, child, nameOf, parentOf, resolvePath } from '../../base/paths.js';
import { PROGRAMS } from '../../knowledge/programs.js';
import { CDN_FIELDS, LOADER_LIBRARY, PLAIN_TOOLS, PLUGIN_SETTING, PROJECT_VERBS } from '../../knowledge/plain-tools.js';
import type { Loader } from '../../reasons/file-reasons.js';
import type { Command } from '../../syntax/shell.js';
import { commandsIn, commandsOf, hasRole } from '../command-lines.js';
import { fieldsOf, isObject, parseJson, stringsIn } from '../json.js';
import type { Layout } from '../layout.js';
import { declaredNames, splitSpecifier } from '../manifest.js';
import type { Package } from '../model.js';
import { specifiersIn } from '../specifiers.js';
import type { Configs } from './configs.js';
import { matchesPackage, type ToolUse } from './tool-uses.js';
import { mayNamePaths } from '../mentions/naming-files.js';
import { mayRunTools, startsTheProject } from '../../knowledge/config-files.js';

/** The tools around one package. */
export interface Toolbox {
  /** Its dependencies and those of the packages above it, less the project's own packages. */
  readonly dependencies: readonly string[];
  /** The known tool that a command belongs to. */
  useOf(program: string): ToolUse | undefined;
  /** The likeliest to load files is first. */
  readonly unknown: readonly Loader[];
}

const isPlain = memo((name: string) => PLAIN_TOOLS.some((pattern) => matchesPackage(pattern, name)));
const hasAnyRole = (program: string): boolean => Object.values(PROGRAMS).some((names) => names.has(program));

/** What a package's configs and folders may be called: `@acme/cli`, `acme-cli` and `acme.js` go by `acme`. */
export function shortNamesOf(name: string): string[] {
  const [, scope, bare = name] = /^@([^/]+)\/(.*)/.exec(name) ?? [];
  return [
    ...commandsOf(name, undefined),
    ...(scope ? [scope, `${scope}-${bare}`] : [bare, bare.replace(/\.\w+$/, '')]),
  ];
}

/** Each command of a package's scripts, with its script. Code given to `node -e` is no command. */
export function commandsByScript({ manifest }: Package): [string, Command][] {
  return Object.entries(fieldsOf(manifest['scripts'])).flatMap(([script, line]) =>
    stringsIn(line)
      .flatMap((text) => commandsIn(text.replace(/\s(?:-[ep]|--eval|--print)\s+(["']).*\1/, '')))
      .map((command): [string, Command] => [`scripts.${script}`, command]),
  );
}

/** `uses` are the known tools in the package, and `files` its own. */
export function readToolbox(
  owner: Package,
  uses: readonly ToolUse[],
  files: readonly string[],
  configs: Configs,
  layout: Layout,
): Toolbox {
  const own = new Set(layout.packages.map(({ manifest }) => manifest.name));
  const around = new Set(ancestors(owner.folder, layout.folder).map(layout.packageOf));
  const dependencies = [...around].flatMap(({ manifest }) => declaredNames(manifest)).filter((name) => !own.has(name));
  const installedManifestOf = memo((name: string) => {
    const installed = ancestors(owner.folder).map((above) => child(above, `node_modules/${name}/package.json`));
    const path = installed.find((each) => layout.disk.kind(each));
    return path ? fieldsOf(parseJson(layout.text(path) ?? '{}').value) : undefined;
  });
  const binsOf = memo((name: string) => (installedManifestOf(name) ? commandsOf(name, installedManifestOf(name)) : []));
  const dependencyCalled = memo(
    (word: string) =>
      dependencies.find((name) => name === word) ??
      dependencies.find((name) => shortNamesOf(name).includes(word) || binsOf(name).includes(word)),
  );
  const useFor = (name: string) =>
    uses.find(({ tool }) => tool.packages?.some((pattern) => matchesPackage(pattern, name)));
  const useOf = memo(
    (program: string) =>
      uses.find(({ tool }) =>
        [tool.tool.toLowerCase(), ...(tool.packages ?? [])].flatMap(shortNamesOf).includes(program),
      ) ?? useFor(dependencyCalled(program) ?? ''),
  );
  const isKnown = (name: string) =>
    isPlain(name) ||
    useFor(name) !== undefined ||
    uses.some(({ tool }) => tool.when?.startsWith(name) || tool.uses?.some((pattern) => matchesPackage(pattern, name)));
  const manifest = layout.relative(child(owner.folder, 'package.json'));

  const isUnknown = (program: string): boolean =>
    /^[a-z][\w-]*$/.test(program) &&
    !isPlain(program) &&
    !useOf(program) &&
    !isKnown(dependencyCalled(program) ?? program);

  /** `certainOnly` is for CI, whose steps run all kinds of programs that never look at the code. */
  function toolsRunBy({ program, words }: Command, certainOnly: boolean): string[] {
    const names = words.map(
      ({ text }) => splitSpecifier(text.replace(/^.*node_modules\/(?:\.bin\/)?|(?<=.)@[^/]*$/g, '')).name,
    );
    const launchers = words.filter((word) => !word.program).map(({ text }) => text);
    // Unlike the others, npm starts no package's command by its name alone: `npm rebuild` is its own.
    if (program !== '' && launchers.at(-2) === 'npm' && !hasAnyRole(program)) return [];
    // `npm run check` and `yarn install` name a script or the package manager's own command.
    const mayBeScript = launchers.some((word) => /^(?:run|npm|pnpm|yarn)$/.test(word)) && !launchers.includes('dlx');
    // `concurrently "acme dev"` and `node --import acme/register` start another tool. `rimraf acme` does not.
    const startsOthers =
      !hasRole(program, 'scanner') &&
      !hasRole(program, 'printer') &&
      !useOf(program) &&
      !(mayBeScript && !hasAnyRole(program) && !dependencyCalled(program));
    return names.filter((name, index) => {
      const isProgram = index === launchers.length - 1 && program !== '';
      if (!isProgram && (certainOnly || !startsOthers || index < launchers.length)) return false;
      const hasVerb = PROJECT_VERBS.has(names[index + 1] ?? '');
      // A program that only reads files under one verb may load them under another: `next lint`, `next dev`.
      if (hasAnyRole(name))
        return (
          hasVerb &&
          hasRole(name, 'scanner') &&
          !hasRole(name, 'builder') &&
          dependencies.includes(name) &&
          isUnknown(name)
        );
      if (dependencies.includes(name)) return !isKnown(name) && !useOf(name);
      if (!isUnknown(name)) return false;
      return (
        dependencyCalled(name) !== undefined ||
        (!certainOnly &&
          !mayBeScript &&
          (isProgram || (hasVerb && (hasRole(program, 'runner') || !words[index]?.option))))
      );
    });
  }

  function run(): Loader[] {
    const startsProject = ({ words }: Command) => Number(words.some(({ text }) => PROJECT_VERBS.has(text)));
    const inScripts = commandsByScript(owner)
      .sort(([, a], [, b]) => startsProject(b) - startsProject(a))
      .flatMap(([setting, command]) => toolsRunBy(command, false).map((tool) => ({ tool, file: manifest, setting })));
    const elsewhere = files.filter(mayRunTools).flatMap((path) =>
      layout
        .settingsOf(path)
        .filter(({ value }) => /\s/.test(value))
        .flatMap(({ keys, value }) =>
          commandsIn(value)
            .flatMap((command) => toolsRunBy(command, !startsTheProject(path, keys, value)))
            .map((tool) => ({ tool, file: layout.relative(path) })),
        ),
    );
    return [...inScripts, ...elsewhere];
  }

  /** `vite -c build/web.ts` reads a config that no row knows by its name. */
  function withOtherConfig([setting, { program, words }]: [string, Command]): Loader | [] {
    const tool = useOf(program)?.tool;
    const given = words
      .filter(({ option }) => /^(?:c|config)$/.test(option))
      .map(({ text }) => resolvePath(owner.folder, text));
    const isUnread = given.some((path) => layout.disk.kind(path) === 'file' && configs.toolsOf(path).length === 0);
    return tool && (tool.loads ?? tool.builds) && isUnread
      ? { tool: tool.tool, file: manifest, setting, known: true }
      : [];
  }

  function configured(path: string): Loader | [] {
    const isAtTop = [owner.folder, child(owner.folder, '.config')].includes(parentOf(path));
    if (!isAtTop || configs.toolsOf(path).length > 0) return [];
    const tool = /^\.?([\w-]+?)(?:rc|file|-config)?(?:\.|$)/.exec(nameOf(path))?.[1]?.toLowerCase() ?? '';
    if (!tool || isPlain(tool) || hasAnyRole(tool) || useOf(tool)) return [];
    // A site.config.ts that the code imports is the project's own.
    const isConfig = layout.sources.has(path)
      ? (configs.scripts.has(path) || /(?:rc|file)\.\w+$/.test(path)) &&
        layout.importersOf(path).every((importer) => configs.scripts.has(importer))
      : path.endsWith('.toml') || (mayNamePaths(path) && dependencyCalled(tool) !== undefined);
    return isConfig ? { tool, file: layout.relative(path) } : [];
  }

  /** The plugins of a linter, or of any tool that only reads files, load nothing either. */
  function pluggedIn(path: string): Loader[] {
    const tools = configs.toolsOf(path);
    if (tools.length === 0 || tools.some(({ scans }) => scans?.includes('*'))) return [];
    const imported = configs.scripts.has(path) ? specifiersIn(layout.text(path) ?? '') : [];
    const listed = layout.settingsOf(path).filter(({ keys }) => keys.some((key) => PLUGIN_SETTING.test(key)));
    return [...imported, ...listed.map(({ value }) => value)]
      .map((specifier) => splitSpecifier(specifier.replace(/^(?:npm|jsr):/, '')).name)
      .filter((name) => !isBuiltin(name) && !isKnown(name))
      .filter((name) => dependencies.includes(name) || own.has(name) || /plugin/.test(name))
      .map((tool) => ({ tool, file: layout.relative(path) }));
  }

  const texts = lazy(() => layout.sourcesOf(owner).map(({ text }) => text));
  /** A command that no script runs may be run by hand or by a host. A library that also has a command is imported. */
  function isIdleTool(name: string): boolean {
    if (isKnown(name)) return false;
    if (LOADER_LIBRARY.test(name)) return true;
    const bins = binsOf(name);
    if (bins.length === 0 || bins.some((bin) => isPlain(bin) || hasAnyRole(bin) || useOf(bin))) return false;
    // What a page can take from a CDN is a library, whose command converts a file that it is given.
    if (CDN_FIELDS.some((field) => installedManifestOf(name)?.[field])) return false;
    return !texts().some((text) => text.includes(name));
  }

  const withField = Object.keys(owner.manifest).filter(
    (field) =>
      isObject(owner.manifest[field]) &&
      !isPlain(field) &&
      !hasAnyRole(field) &&
      !useOf(field) &&
      dependencies.some((name) => shortNamesOf(name).includes(field)),
  );
  const idle = declaredNames(owner.manifest).filter((name) => !own.has(name) && isIdleTool(name));
  return {
    dependencies,
    useOf,
    unknown: [
      ...run(),
      ...files.flatMap(configured),
      ...withField.map((tool) => ({ tool, file: manifest, setting: tool })),
      ...files.flatMap(pluggedIn),
      ...commandsByScript(owner).flatMap(withOtherConfig),
      ...idle.map((tool) => ({ tool, file: manifest })),
    ],
  };
}
