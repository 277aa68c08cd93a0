import { found } from './found.js';

const KIT = {
  'node_modules/kit/package.json': '{ "name": "kit", "types": "index.d.ts" }',
  'node_modules/kit/index.d.ts': `export function send(value: object): void; export function keep<T>(value: T): T;
    export function on(make: () => unknown): void; export class Base { start(): void } export interface Closer { close(): void }
    export const state: { current: unknown }; export function mark(...all: any[]): any; export interface Table<T> { size: number }`,
};
export const withKit = (code) => ({ ...KIT, 'src/main.ts': `import * as kit from 'kit';\n${code}` });
export const dead = (code, settings) => found(code, ['class-members', 'locals'], settings);

/** Its method and its property are never named, so only an escape can keep them. */
export const BOX = 'class Box { size = 1; open() {} }\n';
export const BOTH = ['Box.open', 'Box.size'];
