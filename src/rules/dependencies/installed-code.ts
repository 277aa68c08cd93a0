// Searches the installed code of a package for the names, scopes and prefixes of others that it may load.
import { Buffer } from 'node:buffer';
import { child, relativePath } from '../../base/paths.js';
import { escapeExpression } from '../../base/regexps.js';
import type { Disk } from '../../project/model.js';

export interface Sighting {
  /** One of the texts that were sought. */
  readonly text: string;
  /** From the package's folder. */
  readonly file: string;
  /** The line up to the quote before it, and the characters after it. */
  readonly before: string;
  readonly after: string;
  /** Whether the file deals with installed packages at all. */
  readonly isAboutPackages: boolean;
  /** Whether the file loads a module whose name is in a variable. */
  readonly loadsByValue: boolean;
}

/** How much of a package is read, from its top folder down. */
export interface Depth {
  readonly files: number;
  readonly bytes: number;
}

const CODE = /(?<!\.(?:min|test|spec|umd|browser|development|production))\.[cm]?js$/;
const NOT_RUN = /^(?:node_modules|_*tests?_*|docs?|examples?|fixtures|coverage|locales?|umd|\..*)$/;
const CONTEXT = 80;

function* codeFiles(folder: string, disk: Disk): Iterable<string> {
  // An array's iterator also visits what is added meanwhile.
  const folders = [folder];
  for (const at of folders) {
    for (const { name, kind } of disk.list(at)) {
      if (kind === 'folder' && !NOT_RUN.test(name)) folders.push(child(at, name));
      else if (kind === 'file' && (CODE.test(name) || (at.endsWith('/bin') && !name.includes('.'))))
        yield child(at, name);
    }
  }
}

/** Finds any of `texts` at the start of a string or of a regular expression, where the name ends with it. */
export function searchFor(texts: readonly string[]): RegExp {
  const sought = texts.map((text) => escapeExpression(text).replaceAll('/', '\\\\?/'));
  return new RegExp(`['"\`^(|/](${sought.join('|')})(?![\\w@-])`, 'g');
}

/** Undefined when the package has no code to read. */
export function sightingsIn(folder: string, search: RegExp, depth: Depth, disk: Disk): Sighting[] | undefined {
  const sightings: Sighting[] = [];
  let [files, bytes] = [0, 0];
  for (const path of codeFiles(folder, disk)) {
    const read = disk.read(path) ?? new Uint8Array();
    // The names of packages are ASCII, and this is the fastest way to a string.
    const code = Buffer.from(read.buffer, read.byteOffset, read.length).toString('latin1');
    let isAboutPackages: boolean | undefined;
    let loadsByValue: boolean | undefined;
    for (const { index, 0: whole, 1: text = '' } of code.matchAll(search)) {
      sightings.push({
        text: text.replaceAll('\\', ''),
        file: relativePath(folder, path),
        before: code.slice(Math.max(0, index - CONTEXT), index + 1).replace(/^[^]*\n/, ''),
        after: code.slice(index + whole.length, index + whole.length + CONTEXT),
        isAboutPackages: (isAboutPackages ??=
          /[dD]ependencies|node_modules|\brequire\.resolve\b|\b(?:import|require)\([^'"]/.test(code)),
        loadsByValue: (loadsByValue ??= /\b(?:import|require)\([a-z_$][\w$.[\]]*\)/i.test(code)),
      });
    }
    bytes += read.length;
    if (++files >= depth.files || bytes >= depth.bytes) break;
  }
  return files > 0 ? sightings : undefined;
}
