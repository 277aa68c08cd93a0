// Reads one code file, and tells whether its contents forbid editing it.
import { extractComponent, usingWhole, type Component } from '../syntax/components.js';
import { decode, multiByteReadings, type Decoded, type Encoding } from '../base/encoding.js';
import { isScript } from '../base/extensions.js';
import { nameOf } from '../base/paths.js';
import { LOCKFILES } from '../knowledge/package-managers.js';
import type { Disk } from './model.js';
import { isGenerated, isMinified } from './generated.js';
import { specifiersIn } from './specifiers.js';
import { parseScript, syntaxErrorIn } from '../syntax/parse.js';
import type { Lock } from '../reasons/file-reasons.js';

const MAX_MEGABYTES = 8;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n/;

export interface Contents {
  readonly text: string;
  readonly encoding: Encoding;
  readonly locked?: Lock;
  readonly component?: Component;
}

/** Undefined when the file turns out not to be code. */
export function readContents(path: string, bytes: Uint8Array): Contents | undefined {
  if (path.endsWith('.ts') && isVideo(bytes)) return undefined;
  const { text, encoding, lossy } = decode(bytes);
  if (LFS_POINTER.test(text) && !path.endsWith('.md')) return { text: '', encoding, locked: { kind: 'lfs-pointer' } };
  // Qt saves translations as .ts.
  if (isScript(path) && text.startsWith('<?xml')) return undefined;

  if (!isScript(path)) {
    const component = extractComponent(path, text);
    if (!component) return undefined;
    // Content tools find documents by rules of their own, so one that nothing imports is not dead.
    const kind = /\.mdx?$/.test(path) ? 'document' : isGenerated(path, text) ? 'generated' : undefined;
    // Text that may have been misread can be deleted whole, and not edited.
    const isComplete = component.isComplete && !lossy && encoding.name !== 'latin1';
    return { text, encoding, component: { ...component, isComplete }, locked: kind && { kind } };
  }
  if (bytes.length > MAX_MEGABYTES * 2 ** 20)
    return {
      text: [...usingWhole(specifiersIn(text)), 'export {};\n'].join('\n'),
      encoding,
      locked: { kind: 'too-large', megabytes: MAX_MEGABYTES },
    };
  if (lossy) return { text, encoding, locked: { kind: 'unsafe-encoding' } };
  if (encoding.name === 'latin1' && /[\x81-\xfe][\\`{}[\]|^@~]/.test(text) && !parses(path, text)) {
    const reading = multiByteReadings(bytes).find((candidate) => parses(path, candidate));
    if (reading !== undefined) return { text: reading, encoding, locked: { kind: 'unsafe-encoding' } };
  }
  const kind = isGenerated(path, text) ? 'generated' : isMinified(path, text) ? 'minified' : undefined;
  return { text, encoding, locked: kind && { kind } };
}

/** The text of a file that is no source. Data beyond the size limit reads as absent, and is never held in memory. */
export function readOtherText(disk: Disk, path: string): Decoded | undefined {
  const isNeeded = isScript(path) || LOCKFILES.some(({ file }) => file === nameOf(path));
  const bytes = disk.read(path, isNeeded ? undefined : MAX_MEGABYTES * 2 ** 20);
  return bytes && decode(bytes);
}

/** An MPEG transport stream is packets of 188 bytes that each start with 0x47. */
function isVideo(bytes: Uint8Array): boolean {
  return bytes[0] === 0x47 && bytes[188] === 0x47 && bytes.subarray(0, 188).includes(0) && bytes[1] !== 0;
}

const parses = (path: string, text: string): boolean => !syntaxErrorIn(parseScript(path, text));
