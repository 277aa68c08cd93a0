// What the markup of a component may read. It is not parsed, so any mention of a name counts.
import type { CodeFile } from '../rule.js';

const markups = new WeakMap<CodeFile, string>();

/** Without the lines that hold nothing but script. */
function markupOf(file: CodeFile, script: string): string {
  let markup = markups.get(file);
  if (markup === undefined) {
    const code = script.split('\n');
    const lines = file.text.split('\n').filter((line, index) => line.trim() !== code[index]?.trim());
    markups.set(file, (markup = lines.join('\n')));
  }
  return markup;
}

/** For each mention: `['size']` for `box.size`, and an empty path for any other. */
export function readsInMarkup(name: string, file: CodeFile): string[][] {
  const { component } = file.source;
  if (!component) return [];
  // Svelte subscribes to `box` for a `$box`, in the script too.
  if (file.text.includes(`$${name}`)) return [[]];
  const mention = new RegExp(String.raw`(?<![\w$])${name.replaceAll('$', '\\$')}(?![\w$])(?:\??\.([\w$]+))?`, 'g');
  return Array.from(markupOf(file, component.script).matchAll(mention), ([, key]) => (key === undefined ? [] : [key]));
}
