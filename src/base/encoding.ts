// Bytes to text and back. For every file that may be edited, encode(decode(bytes)) gives the same bytes.
import { isUtf8 } from 'node:buffer';

export interface Encoding {
  /** `latin1` stands for every legacy code page: one character a byte, so that bytes are kept without being understood. */
  readonly name: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  /** The byte-order mark, if any. */
  readonly mark: readonly number[];
}

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** The text would not encode to the same bytes. */
  readonly lossy: boolean;
}

export const UTF8: Encoding = { name: 'utf8', mark: [] };

const MARKED: readonly Encoding[] = [
  { name: 'utf8', mark: [0xef, 0xbb, 0xbf] },
  { name: 'utf16le', mark: [0xff, 0xfe] },
  { name: 'utf16be', mark: [0xfe, 0xff] },
];

const startsWith = (bytes: Uint8Array, mark: readonly number[]) => mark.every((byte, index) => bytes[index] === byte);

export function decode(bytes: Uint8Array): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (startsWith(buffer, [0xff, 0xfe, 0, 0])) return decodeUtf32(buffer, (at) => buffer.readUInt32LE(at));
  if (startsWith(buffer, [0, 0, 0xfe, 0xff])) return decodeUtf32(buffer, (at) => buffer.readUInt32BE(at));

  const encoding = MARKED.find(({ mark }) => startsWith(buffer, mark)) ?? unmarked(buffer);
  const body = buffer.subarray(encoding.mark.length);
  if (encoding.name === 'utf8') {
    const name = isUtf8(body) ? 'utf8' : 'latin1';
    return { text: body.toString(name), encoding: { ...encoding, name }, lossy: false };
  }
  const units = Buffer.from(body.subarray(0, body.length & ~1));
  if (encoding.name === 'utf16be') units.swap16();
  return { text: units.toString('utf16le'), encoding, lossy: units.length !== body.length };
}

export function encode(text: string, { name, mark }: Encoding): Uint8Array {
  const body = name === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, name);
  return Buffer.concat([Buffer.from(mark), body]);
}

/** Code starts with ASCII, so UTF-16 without a mark starts with every other byte zero. */
function unmarked([a, b, c, d]: Uint8Array): Encoding {
  if (a && b === 0 && c && d === 0) return { name: 'utf16le', mark: [] };
  if (a === 0 && b && c === 0 && d) return { name: 'utf16be', mark: [] };
  return UTF8;
}

function decodeUtf32(bytes: Uint8Array, pointAt: (offset: number) => number): Decoded {
  let text = '';
  for (let at = 4; at + 4 <= bytes.length; at += 4) text += String.fromCodePoint(Math.min(pointAt(at), 0x10ffff));
  return { text, encoding: UTF8, lossy: true };
}

/**
 * The readings of a file in the code pages whose second bytes look like ASCII. In Shift JIS, 表 is 0x95 0x5C, which
 * byte by byte ends in a backslash that swallows the closing quote.
 */
export function multiByteReadings(bytes: Uint8Array): string[] {
  return ['shift_jis', 'gbk', 'big5'].flatMap((label) => {
    try {
      return [new TextDecoder(label, { fatal: true }).decode(bytes)];
    } catch {
      return [];
    }
  });
}
