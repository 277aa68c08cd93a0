import { ts } from '../compiler.cjs';
import { decode } from '../base/encoding.js';
import type { Disk } from './model.js';

export type JsonObject = Readonly<Record<string, unknown>>;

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
export function parseJson(text: string): { value: JsonObject; error?: string } {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? { value } : { value: {}, error: 'it does not hold an object' };
  } catch {
    const { config, error } = ts.parseConfigFileTextToJson('file.json', text);
    return error ? { value: {}, error: describeDiagnostic(error) } : { value: fieldsOf(config) };
  }
}

/** Empty when the file is missing or broken. */
export function readJson(disk: Disk, path: string): JsonObject {
  return parseJson(readText(disk, path) ?? '{}').value;
}

export function describeDiagnostic({ file, start, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\.$/, '');
  return file && start !== undefined
    ? `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${message}`
    : message;
}
