// What a template may read. It is not parsed, so any mention of a name counts.
import { WHOLE, type Paths } from './keys-read.js';

/** Only at the start of a line, where it is hardly part of a string. With a brace it may be markup, or a type. */
const PLAIN_COMMENT = /^[ \t]*(?:<!--[^{]*?-->|\/\/[^{\n]*$|\/\*[^{\n]*?\*\/)/gm;

/** In a component, the markup uses imports too. Any mention of the name but the import's own counts. */
export function pathsInMarkup(name: string, text: string): Paths {
  const mentions = text
    .replace(PLAIN_COMMENT, '')
    .matchAll(new RegExp(String.raw`(?<![\w$/])${name.replaceAll('$', '\\$')}(?![\w$])((?:\.[\w$]+)*)`, 'g'));
  const paths = Array.from(mentions, ([, members = '']) => members.split('.').slice(1));
  const members = paths.filter((path) => path.length > 0);
  return members.length > 0 && paths.length - members.length <= 1 ? members : WHOLE;
}
