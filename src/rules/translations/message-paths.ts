// What the path of a file says about the messages in it.
import { MESSAGE_FOLDER } from '../../knowledge/message-libraries.js';

export interface MessagePath {
  readonly language?: string;
  /** The same for each language of one file: its path, with a star for the language. */
  readonly pattern: string;
  /** The same for all the namespaces of one folder of languages. */
  readonly family: string;
  /** The namespace, or the start of keys, that its name suggests: `shop`, `pages.home`. */
  readonly space?: string;
  /** It lies in a folder such as `locales`. */
  readonly isHoused: boolean;
}

const REGION = String.raw`(?:[-_](?:[A-Za-z]{2}|[A-Z][a-z]{3}|han[st]|\d{3})){0,2}`;
const LANGUAGE = new RegExp(`^[a-z]{2}(?:${REGION}|[A-Z]{2})$`);
/** `fil` is a language and `src` is not, so three letters count only where nothing else does. */
const RARE_LANGUAGE = new RegExp(`^[a-z]{3}${REGION}$`);
/** `shop.en`, `en.shop`, `messages_en` and `translationEN`. */
const IN_NAME = new RegExp(`(?<=[._-])[a-z]{2}${REGION}$|^[a-z]{2}${REGION}(?=[._-])|(?<=[a-z]{3})[A-Z]{2}$`);

export const isLanguage = (word: string): boolean => LANGUAGE.test(word);

const isSpoken = (code: string): boolean =>
  new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(code.slice(0, 2)) !== undefined;

/** `file` is from the project's folder. */
export function messagePathOf(file: string): MessagePath {
  const steps = file.replace(/\.\w+$/, '').split('/');
  const last = steps.length - 1;
  const home = steps.findIndex((step, index) => index < last && MESSAGE_FOLDER.test(step));
  const from = home < 0 ? last - 1 : home + 1;
  const stem = steps[last] ?? '';
  const inName = IN_NAME.exec(stem)?.[0];
  let at = steps.findIndex((step, index) => index >= from && isLanguage(step));
  // `ui/en` and `en/ui` look alike.
  if (at >= 0 && at < last && isLanguage(stem) && !isSpoken(steps[at] ?? '')) at = last;
  if (at < 0 && home >= 0 && !inName)
    at = steps.findIndex((step, index) => MESSAGE_FOLDER.test(steps[index - 1] ?? '') && RARE_LANGUAGE.test(step));
  const isHoused = home >= 0;
  if (at < 0 && !inName) return { pattern: steps.join('/'), family: steps.slice(0, last).join('/'), isHoused };

  const rest = at < 0 ? [stem.replace(IN_NAME, '').replace(/^[._-]|[._-]$/, '')] : steps.slice(at + 1);
  const above = steps.slice(0, at < 0 ? last : at);
  const names = rest.length > 0 ? rest : above.slice(Math.max(0, home < 0 ? above.length : home + 1));
  const space = names.filter((name) => name !== 'index' && (rest.length > 0 || !MESSAGE_FOLDER.test(name))).join('.');
  return {
    language: steps[at] ?? inName,
    pattern: [...above, '*', ...rest].join('/'),
    family: above.slice(0, rest.length > 0 || home < 0 ? undefined : home + 1).join('/'),
    space: space || undefined,
    isHoused,
  };
}
