import fs from 'node:fs';
import { RULE_SUMMARIES } from '../support/source.js';
import { sidesOf } from '../support/marked.js';
import { planned, pruned } from '../support/pruned.js';

const sections = new Map(
  fs
    .readFileSync(new URL('../../docs/rules.md', import.meta.url), 'utf8')
    .split(/^## /m)
    .map((section) => [
      section.slice(0, section.indexOf('\n')),
      [...section.matchAll(/^```diff\n([^]*?)^```/gm)].map((match) => match[1]),
    ]),
);

test.each([...RULE_SUMMARIES.keys()])('the rule %s has an example that it finds, and that cleans as shown', (rule) => {
  const examples = sections.get(rule) ?? [];
  expect(examples).not.toHaveLength(0);
  for (const example of examples) {
    const { before, after } = sidesOf(example);
    const settings = { enable: [rule], removeDependencies: rule === 'dependencies' };
    expect(planned(before, settings).findings.map((finding) => finding.rule)).toContain(rule);
    expect(pruned(before, settings)).toEqual(after);
  }
});

test('the example of load effects cleans as shown', () => {
  const { before, after } = sidesOf(sections.get('Effects')[0]);
  expect(pruned(before)).toEqual(after);
});
