// Runs a package manager on a copy of the files that it reads, so that it can write nothing in the project.
import fs from 'node:fs';
import { delimiter } from 'node:path';
import { ancestors, child, isWithin, nameOf, parentOf, relativePath, resolvePath } from '../base/paths.js';
import { type Exit, launch } from '../check/process.js';
import { type LockfileUpdate, QUIET_MANAGERS } from '../knowledge/lockfile-updates.js';
import { realDisk } from '../project/disk.js';
import { repositoryOf } from '../project/locate.js';
import type { Project } from '../project/model.js';

const TIMEOUT_SECONDS = 300;
/** A patch or a packed package, or a folder that a dependency leads to. */
const LOCAL_PATH = /(?:file|link|portal):([^"'\s#,]+)|([\w.@~/+-]+\.(?:patch|diff|tgz))\b/g;

export class ManagerRun {
  /** The lockfile's folder in the copy. */
  readonly #folder: string;

  /** `manifests` has the new text of some package.json files. `top` is a folder that does not exist yet. */
  constructor(
    private readonly project: Project,
    private readonly lockfile: string,
    private readonly update: LockfileUpdate,
    private readonly signal: AbortSignal,
    top: string,
    manifests: ReadonlyMap<string, string>,
  ) {
    const folder = parentOf(lockfile);
    const root = repositoryOf(project.folder, project.disk) ?? project.folder;
    // A manager names the project after its folder when its package.json has no name.
    const at = (path: string) => child(top, relativePath(parentOf(root), path));
    const copy = (path: string): void => {
      if (!isWithin(root, path) || !realDisk.kind(path)) return;
      fs.mkdirSync(parentOf(at(path)), { recursive: true });
      fs.cpSync(path, at(path), { recursive: true, dereference: true });
    };
    const members = project.packages.map((each) => each.folder).filter((each) => isWithin(folder, each));
    const texts = members.flatMap((member) => {
      const paths = ['package.json', ...update.reads].map((name) => child(member, name));
      paths.forEach(copy);
      return paths
        .filter((path) => realDisk.kind(path) === 'file')
        .map((path) => ({ member, text: fs.readFileSync(path, 'utf8') }));
    });
    for (const { member, text } of texts) {
      for (const [, linked, file = linked ?? ''] of text.matchAll(LOCAL_PATH)) {
        const path = resolvePath(member, file);
        copy(realDisk.kind(path) === 'folder' ? child(path, 'package.json') : path);
      }
    }
    // Settings such as the registry are also taken from the folders above.
    for (const above of ancestors(folder, root).slice(1))
      for (const name of update.reads.filter((each) => each.startsWith('.'))) copy(child(above, name));
    for (const [path, text] of manifests) if (isWithin(folder, path)) fs.writeFileSync(at(path), text);
    this.#folder = at(folder);
  }

  run(args: readonly string[]): Promise<Exit> {
    const own = ancestors(parentOf(this.lockfile), this.project.folder).map((folder) =>
      child(folder, 'node_modules/.bin'),
    );
    return launch({
      command: this.update.manager,
      args,
      cwd: this.#folder,
      signal: this.signal,
      timeoutSeconds: TIMEOUT_SECONDS,
      // The project may have its manager among its packages.
      env: { ...QUIET_MANAGERS, ...this.update.env, PATH: [process.env['PATH'], ...own].join(delimiter) },
    });
  }

  get bytes(): Buffer | undefined {
    return realDisk.kind(this.#copy) ? fs.readFileSync(this.#copy) : undefined;
  }

  put(bytes: Uint8Array): void {
    fs.mkdirSync(this.#folder, { recursive: true });
    fs.writeFileSync(this.#copy, bytes);
  }

  get #copy(): string {
    return child(this.#folder, nameOf(this.lockfile));
  }
}
