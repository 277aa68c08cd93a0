// The parts of an ignore pattern, as tests.
import picomatch from 'picomatch';
import type { IgnorePattern, TextPattern } from './config.js';

type Test = (text: string) => boolean;

const RANGE = /^(\d*)\.\.(\d*)$/;

/** Throws a SyntaxError when it is written as a regular expression and is not a valid one. */
export function regExpOf(pattern: string | RegExp): RegExp | undefined {
  // With `g` or `y`, every other test would start in the middle.
  if (typeof pattern !== 'string') return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));
  const [, source, flags] = /^\/(.+)\/([gimsuv]*)$/s.exec(pattern) ?? [];
  return source === undefined ? undefined : regExpOf(new RegExp(source, flags));
}

function anyOf(pattern: TextPattern, plain: (written: string) => Test): Test {
  const tests = [pattern].flat().map((one): Test => {
    const expression = regExpOf(one);
    return expression ? (text) => expression.test(text) : plain(String(one));
  });
  return (text) => tests.some((test) => test(text));
}

export function textTest(pattern: TextPattern): Test {
  return anyOf(pattern, (written) => {
    const glob = picomatch(written, { dot: true, bash: true });
    return (text) => text === written || glob(text);
  });
}

export function pathTest(pattern: TextPattern): Test {
  return anyOf(pattern, (written) => {
    const path = written.replace(/^\.?\/|\/$/g, '');
    if (path === '' || path === '.') return () => true;
    const glob = picomatch([path, `${path}/**`], { dot: true });
    // Tried as written too, because `app/[id]` and `app/(shop)` are folders as well as globs.
    return (file) => file === path || file.startsWith(`${path}/`) || glob(file);
  });
}

export function countTest(pattern: NonNullable<IgnorePattern['parameters']>): (count: number) => boolean {
  const [range, least, most] = RANGE.exec(String(pattern)) ?? [];
  if (range) return (count) => count >= Number(least) && (!most || count <= Number(most));
  const matches = textTest(typeof pattern === 'number' ? String(pattern) : pattern);
  return (count) => matches(String(count));
}
