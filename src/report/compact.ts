// A finding a line, as compilers write them.
import type { Report } from './report.js';
import { placeFrom, type View } from './view.js';
import { count, describe, printable } from './words.js';

export function compact({ findings, folder, census = [], maxUses }: Report, view: View): string {
  const sites = (places: Report['findings'][number]['sites'] = [], about: string) =>
    places.map((site) => `${placeFrom(view, folder, site)}: note: ${printable(about)}`);
  const found = findings.flatMap((finding) => [
    `${placeFrom(view, folder, finding)}: ${finding.severity}: ${printable(describe(finding))} [${finding.rule}]`,
    ...(view.callSites ? sites(finding.sites, `See ${finding.name}`) : []),
  ]);
  const rare = (maxUses === undefined ? [] : census).flatMap((usage) => [
    `${placeFrom(view, folder, usage)}: info: ${printable(usage.name)} has ${count(usage.sites.length, 'use')} [max-uses]`,
    ...sites(usage.sites, `Use of ${usage.name}`),
  ]);
  return [...found, ...rare].map((line) => `${line}\n`).join('');
}
