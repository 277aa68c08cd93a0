// Files of the installed package.
import { readFileSync } from 'node:fs';

export function shipped(path: string): string {
  return readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
}

export function version(): string {
  return (JSON.parse(shipped('package.json')) as { version: string }).version;
}
