// prune's reports and baselines name every dead file. Read as part of the project, they would keep all of it alive.
import { decode } from '../base/encoding.js';
import { child, nameOf } from '../base/paths.js';
import type { Disk } from '../project/model.js';
import { startOf } from '../safety/reads.js';

const CANDIDATE = /\.(json|sarif|html|md|out|txt)$|^[^.]+$/i;
const SIGNATURE =
  /^\{\s*"tool":\s*"prune"|"driver":\s*\{\s*"name":\s*"prune"|name="generator" content="prune"|^## Dead code\s+\*\*/;
/** The text and compact formats have no header, but a summary or a rule at the end of a line. */
const TEXT_SIGNATURE =
  /^(?:Can remove|Would remove|Removed) .*: (?:[\d,]+ of [\d,]+ lines \(|[\d.]+ \w+ of assets)|^Nothing to remove\. [\d,]+ findings? to act|^.*:\d+:\d+: \w+: Unused .* \[[\w-]+\]\r?$/m;

/** Up to `length` bytes from the start of a file. */
type Start = (path: string, length: number) => Uint8Array;

/** PowerShell saves `prune show > report.json` as UTF-16. */
function isOwn(path: string, start: Start): boolean {
  const mayBeText = !/\.(json|sarif|html|md)$/i.test(path);
  const { text } = decode(start(path, mayBeText ? 2 ** 18 : 1200));
  return SIGNATURE.test(text.slice(0, 600)) || (mayBeText && !text.includes('\0') && TEXT_SIGNATURE.test(text));
}

/** Without prune's own output in its listings. A JSON config names paths too, and may have any name. */
export function withoutOwnFiles(disk: Disk, config: string | undefined, start: Start = startOf): Disk {
  const hides = (path: string) =>
    (path === config && /(?<!\/package)\.jsonc?$/.test(path)) || (CANDIDATE.test(nameOf(path)) && isOwn(path, start));
  return {
    ...disk,
    list: (folder) =>
      folder.includes('/node_modules/')
        ? disk.list(folder)
        : disk.list(folder).filter(({ name, kind }) => kind !== 'file' || !hides(child(folder, name))),
  };
}
