import { isMedia } from '../../base/extensions.js';
import { isEnvFile, isLockfile, isProse } from '../../knowledge/file-kinds.js';
import type { Context } from '../rule.js';

/** The text of all that could name a setting: live code, scripts, CI steps, manifests and templates. */
export function readerTexts({ project, files }: Context): string[] {
  const others = project.otherFiles.filter(
    (path) => !isProse(path) && !isMedia(path) && !isLockfile(path) && !isEnvFile(path),
  );
  return [...[...files.values()].map(({ text }) => text), ...others.map((path) => project.text(path) ?? '')];
}
