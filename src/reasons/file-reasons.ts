// Why a file is a root, is loaded, or is left as it is. Each `file` is from the project's folder.
import type { Reason } from './reason.js';

/** Why a file is never reported, edited or deleted. */
export type Lock =
  | { kind: 'ignored-by-git' | 'in-submodule' | 'excluded' | 'outside-project' | 'outside-paths' | 'link-target' }
  | { kind: 'generated' | 'minified' | 'build-output' | 'vendored' | 'served' | 'fixture' | 'template' | 'example' }
  | { kind: 'document' | 'page' | 'imported-as-text' | 'loaded-by-compiler' | 'unsafe-encoding' }
  | { kind: 'not-checked-out' | 'lfs-pointer' }
  | { kind: 'too-large'; megabytes: number }
  | { kind: 'under-broken-config'; file: string };

/** How a script, a config or a string in code names a file. */
export type Naming = 'named' | 'matched-by-glob' | 'in-named-folder' | 'maybe-named' | 'maybe-computed-path';

/** A tool that may load files in a way that prune does not know, and where it shows. */
export interface Loader {
  readonly tool: string;
  readonly file: string;
  readonly setting?: string;
  /** The tool has a row, which does not explain this setting. */
  readonly known?: boolean;
}

/** What makes a file look loaded rather than imported. */
export type Sign =
  | 'route-name'
  | 'entry-name'
  | 'tool-name'
  | 'suffix'
  | 'twin'
  | 'named'
  | 'unimported-folder'
  | 'default-export'
  | 'request-handler'
  | 'imports-tool'
  | 'built-on-tool'
  | 'global-script'
  | 'companion'
  | 'used-by-name';

export type FileReason =
  | Lock
  | { kind: 'own-config' | 'given-entry' | 'default-entry' | 'html-page' | 'published-declarations' | 'among-tests' }
  | { kind: 'package-entry-has-no-source' | 'package-has-only-chores' | 'package-has-no-entry' }
  | { kind: 'listed-in' | 'page-script' | 'imported-in' | 'imported-by-package-name'; file: string }
  | { kind: 'glob-import' | 'required-context' | 'computed-import' | 'computed-import-guess'; file: string }
  | { kind: 'unseen-may-use'; file: string }
  | { kind: 'unused-but-required'; by: FileReason }
  | { kind: 'published-stub' }
  | { kind: 'kept-by-held'; file: string; by: Reason }
  | { kind: 'given-to'; callee: string; file: string }
  | { kind: 'setting'; setting: string; file: string }
  | { kind: Naming; file: string; script?: string }
  | { kind: 'looks-loaded'; sign: Sign; loader?: Loader }
  | { kind: 'decorated-class'; tool: string }
  | { kind: 'convention'; tool?: string; role: string };
