import type { Settings } from '../config/config.js';
import type { Flags } from './flags.js';
import { noticePhase } from './memory.js';
import { progressFor } from './terminal.js';

/** The flags that commands share, as the API takes them. */
export function settingsOf(paths: readonly string[], flags: Flags): Settings {
  const showProgress = progressFor(flags);
  return {
    paths,
    config: flags.config,
    entries: flags.entry,
    exclude: flags['exclude-dirs'],
    project: flags.project,
    includeEntryExports: flags['include-entry-exports'],
    removeDependencies: flags['remove-dependencies'],
    cache: flags['no-cache'] ? false : undefined,
    only: flags.only,
    enable: flags.enable,
    disable: flags.disable,
    deep: flags.deep,
    all: flags.all,
    assume: flags.assume,
    stepWise: flags['step-wise'],
    since: flags.since,
    olderThan: flags['older-than'],
    threshold: flags.threshold,
    severity: flags.severity,
    onProgress(progress) {
      noticePhase(progress.phase);
      showProgress(progress);
    },
  };
}
