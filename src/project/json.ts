// Data files: JSON, with or without comments, and YAML.
import type { Node, ParseError } from 'jsonc-parser';
import { decode } from '../base/encoding.js';
import { onDemand } from '../base/on-demand.js';
import type { Disk } from './model.js';

export type JsonObject = Readonly<Record<string, unknown>>;

interface Parsed {
  /** Empty when there is an error. */
  readonly value: JsonObject;
  readonly error?: string;
}

const jsonc = onDemand<typeof import('jsonc-parser')>('jsonc-parser');
const yaml = onDemand<typeof import('yaml')>('yaml');
const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };
const PUNCTUATION: Readonly<Record<string, string>> = {
  ColonExpected: "':' expected",
  CommaExpected: "',' expected",
  CloseBraceExpected: "'}' expected",
  CloseBracketExpected: "']' expected",
  InvalidSymbol: 'Unexpected text; names and strings need double quotes',
};

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The fields of an object; none for anything else. */
export function fieldsOf(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

/** Every string in a value, at any depth. */
export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

export function readText(disk: Disk, path: string): string | undefined {
  const bytes = disk.read(path);
  return bytes && decode(bytes).text;
}

/** Reads an object, with comments and trailing commas allowed. */
export function parseJson(text: string): Parsed {
  let value: unknown;
  const errors: ParseError[] = [];
  try {
    value = JSON.parse(text);
  } catch {
    value = jsonc().parse(text, errors, LENIENT) ?? {};
  }
  if (errors[0]) return { value: {}, error: describeError(errors[0], text) };
  return isObject(value) ? { value } : { value: {}, error: 'it does not hold an object' };
}

function describeError({ error, offset }: ParseError, text: string): string {
  const code = jsonc().printParseErrorCode(error);
  const words = PUNCTUATION[code] ?? code.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return `line ${text.slice(0, offset).split(/\r\n?|\n/).length}: ${words}`;
}

interface JsonProperty {
  readonly name: string;
  readonly range: [number, number];
  readonly nameEnd: number;
  readonly value: Node;
}

/** The properties of the object that a text, or a property's value, holds, as they are written. */
export function jsonProperties(json: string | Node): JsonProperty[] {
  const object = typeof json === 'string' ? jsonc().parseTree(json, [], LENIENT) : json;
  return (object?.type === 'object' ? (object.children ?? []) : []).flatMap(
    ({ offset, children: [key, value] = [] }) =>
      key && value
        ? { name: String(key.value), range: [offset, value.offset + value.length], nameEnd: offset + key.length, value }
        : [],
  );
}

export function parseYaml(text: string): Parsed {
  try {
    return { value: fieldsOf(yaml().parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' })) };
  } catch (error) {
    return { value: {}, error: (error as Error).message.replace(/:?\n.*/s, '') };
  }
}

/** Empty when the file is missing or broken. */
export function readJson(disk: Disk, path: string): JsonObject {
  return parseJson(readText(disk, path) ?? '{}').value;
}
