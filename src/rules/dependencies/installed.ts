// What a dependency's own package.json says: from node_modules, or else from the lockfile.
import { fieldsOf, parseJson, type JsonObject } from '../../project/json.js';
import { lazy, memo } from '../../base/memo.js';
import type { Package, Project } from '../../project/model.js';
import { ancestors, child } from '../../base/paths.js';

export interface Installed {
  /** Undefined when it is neither installed nor in package-lock.json. */
  manifestOf(owner: Package, name: string): JsonObject | undefined;
  /** False with neither node_modules nor a lockfile: no package's peers or commands are known then. */
  isKnown(owner: Package): boolean;
  /** The text of one of its files. */
  fileOf(owner: Package, name: string, file: string): string | undefined;
  /** Whether any package has it as a peer, by the lockfile of pnpm, Yarn or Bun. */
  isLockedPeer(name: string): boolean;
  /** Whether it has a command, by the lockfile of pnpm or Yarn. */
  isLockedTool(name: string): boolean;
}

const RECORDS = ['node_modules', 'package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];
const PEER_BLOCK = /^( +)peerDependencies:\r?\n((?:\1 +.*\r?\n)+)|"peerDependencies": \{([^}]*)\}/gm;

export function createInstalled({ folder, packages, text, disk }: Project): Installed {
  const locked = memo((home: string) =>
    fieldsOf(parseJson(text(child(home, 'package-lock.json')) ?? '{}').value['packages']),
  );
  const peers = lazy(() => {
    const blocks = ['pnpm-lock.yaml', 'yarn.lock', 'bun.lock'].flatMap((name) => [
      ...(text(child(folder, name)) ?? '').matchAll(PEER_BLOCK),
    ]);
    return new Set(blocks.flatMap(([block]) => block.match(/[\w@./-]+(?=["']?:)/g) ?? []));
  });

  const tools = lazy(() => {
    const entries = ['pnpm-lock.yaml', 'yarn.lock'].flatMap((name) =>
      (text(child(folder, name)) ?? '').split(/\n\r?\n/),
    );
    const withCommands = entries.filter((entry) => /^ +(hasBin: true|bin:)/m.test(entry));
    return new Set(withCommands.map((entry) => /@?\w[^@\s]*(?=@)/.exec(entry)?.[0]));
  });

  function fileOf(owner: Package, name: string, file: string): string | undefined {
    for (const above of ancestors(owner.folder)) {
      const found = text(child(above, `node_modules/${name}/${file}`));
      if (found !== undefined) return found;
    }
    return undefined;
  }

  const manifests = memo((owner: Package) =>
    memo((name: string) => {
      const written = fileOf(owner, name, 'package.json');
      if (written !== undefined) return parseJson(written).value;
      const entry = locked(owner.folder)[`node_modules/${name}`] ?? locked(folder)[`node_modules/${name}`];
      return packages.find(({ manifest }) => manifest.name === name)?.manifest ?? (entry ? fieldsOf(entry) : undefined);
    }),
  );
  const isKnown = (owner: Package) =>
    ancestors(owner.folder, folder).some((above) => RECORDS.some((name) => disk.kind(child(above, name))));
  return {
    isKnown,
    manifestOf: (owner, name) => manifests(owner)(name),
    fileOf,
    isLockedPeer: (name) => peers().has(name),
    isLockedTool: (name) => tools().has(name),
  };
}
