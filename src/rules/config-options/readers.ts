import { nameOf } from '../../base/paths.js';
import type { Context } from '../rule.js';

/** Prose, lockfiles and media, which read nothing. */
const INERT =
  /\.(?:md|txt|rst|lockb?|map|snap|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|mp[34]|webm|wav|ogg|pdf|wasm|zip|t?gz|csv|sqlite3?|db)$|-lock\.(?:json|yaml)$/i;

export function isEnvFile(path: string): boolean {
  return /^\.env(?:[.-][\w.-]+)?$/.test(nameOf(path)) && !path.endsWith('.vault');
}

/** The text of all that could name a setting: live code, scripts, CI steps, manifests and templates. */
export function readerTexts({ project, files }: Context): string[] {
  const others = project.otherFiles.filter((path) => !INERT.test(path) && !isEnvFile(path));
  return [...[...files.values()].map(({ text }) => text), ...others.map((path) => project.text(path) ?? '')];
}
