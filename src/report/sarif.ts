// SARIF 2.1.0. Paths start at the repository's root, as code scanning wants them. GitHub takes at most 25,000 results.
import { createHash } from 'node:crypto';
import type { Place, Report } from './report.js';
import { describe, sentence } from './words.js';

const LEVELS = { hint: 'note', info: 'note', warning: 'warning', error: 'error' } as const;

/** In a message, `[text](1)` is a link and `{0}` a placeholder. */
const plain = (text: string) => text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

export function sarif({ findings, rules, prefix }: Report, version: string): string {
  const locationOf = ({ file, line, column }: Place) => ({
    physicalLocation: {
      artifactLocation: { uri: (prefix + file).split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' },
      region: { startLine: line, startColumn: column },
    },
  });
  const seen = new Map<string, number>();
  const results = findings.map((finding) => {
    const hash = createHash('sha256').update(`${finding.rule}\0${finding.key}`).digest('hex').slice(0, 32);
    const occurrence = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, occurrence);
    return {
      ruleId: finding.rule,
      ruleIndex: rules.findIndex(({ name }) => name === finding.rule),
      level: LEVELS[finding.severity],
      message: { text: plain(describe(finding)) },
      locations: [locationOf(finding)],
      relatedLocations: finding.sites?.map((site, id) => ({ id, ...locationOf(site) })),
      // It survives moved lines. GitHub reads only a fingerprint of its own, which its upload-sarif action adds.
      partialFingerprints: { 'pruneKey/v1': `${hash}:${occurrence}` },
    };
  });
  const descriptors = rules.map(({ name, description }) => ({
    id: name,
    shortDescription: { text: plain(description) },
    fullDescription: { text: plain(sentence(description)) },
    help: {
      text: 'Run `prune why <name>` for the reason, and `prune clean` to remove it. `// prune-ignore` keeps it.',
    },
  }));
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'prune', version, rules: descriptors } },
        // With no `uri`, so that the log is the same on every machine.
        originalUriBaseIds: { SRCROOT: { description: { text: "The repository's root." } } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
  return `${JSON.stringify(log, null, 2)}\n`;
}
