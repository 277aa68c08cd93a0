// npm run bench -- [inputs…] [--runs 5] [--limit 300] [--tools prune,tsc] [--rules]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildInput, INPUT_NAMES } from './inputs.js';
import { HOME, must, run, timed } from './shell.js';
import { PRUNE, tools, TSC } from './tools.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    limit: { type: 'string', default: '300' },
    tools: { type: 'string', default: '' },
    rules: { type: 'boolean' },
  },
});
const unknown = positionals.find((name) => !INPUT_NAMES.includes(name));
if (unknown) throw new Error(`There is no input "${unknown}". Name any of: ${INPUT_NAMES.join(', ')}.`);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const count = (number) => number.toLocaleString('en-US');
const UNUSED = /TS(6133|6138|6192|6196|6198|6199)/;

function linesIn(folder) {
  const files = must(['git', 'ls-files', '-z', '*.ts'], folder)
    .split('\0')
    .filter(Boolean)
    .map((file) => path.join(folder, file));
  return files.reduce(
    (sum, file) => sum + (fs.existsSync(file) ? fs.readFileSync(file, 'utf8').split('\n').length - 1 : 0),
    0,
  );
}

function stateOf(folder) {
  const diagnostics = run([...TSC, '--noUnusedLocals'], folder)
    .stdout.split('\n')
    .filter((line) => line.includes('error TS'));
  const errors = diagnostics.filter((line) => !UNUSED.test(line)).map((line) => line.replace(/\(\d+,\d+\)/, ''));
  return { lines: linesIn(folder), errors, unused: diagnostics.length - errors.length };
}

function measure(name) {
  const folder = buildInput(name);
  const before = stateOf(folder);
  const chosen = tools().filter(
    (tool) => tool.command === TSC || flags.tools.split(',').some((word) => tool.name.includes(word)),
  );
  const results = chosen.map((tool) => ({ ...tool, runs: [] }));
  // The tools take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < Number(flags.runs); round++) {
    for (const result of results.filter(({ failure }) => !failure)) {
      result.prepare?.(folder);
      const outcome = timed(result.command, folder, flags.limit);
      // Tools exit with 1 when they find something, and tsc may with 2.
      if (outcome.status === 124) result.failure = `over ${flags.limit} s`;
      else if (/^\s+at .*:\d+:\d+\)?$/m.test(outcome.stderr)) result.failure = 'crashes';
      else if (![0, 1, ...(result.command === TSC ? [2] : [])].includes(outcome.status))
        result.failure = `exit ${outcome.status}`;
      result.runs.push(outcome);
      if (result.edits && !result.failure) result.after ??= stateOf(folder);
      must(['git', 'reset', '--hard', '--quiet'], folder);
    }
  }

  const secondsOf = ({ runs }) => median(runs.map(({ seconds }) => seconds));
  const ratio = (result, name) => {
    const other = results.find((each) => each.name === name && !each.failure);
    return other ? (secondsOf(result) / secondsOf(other)).toFixed(2) : '';
  };
  const known = new Set(before.errors);
  console.log(`\n### ${name} (${count(before.lines)} lines)\n`);
  console.log(
    '| command | seconds | × tsc | × knip | peak MB | lines removed | new type errors | unused locals left |\n|---|--:|--:|--:|--:|--:|--:|--:|',
  );
  for (const result of results) {
    const { after, failure, runs } = result;
    const memory =
      runs[0].megabytes === undefined ? '' : count(Math.round(median(runs.map(({ megabytes }) => megabytes))));
    const cost = failure
      ? [failure, '', '', '']
      : [secondsOf(result).toFixed(2), ratio(result, 'tsc 7'), ratio(result, 'knip'), memory];
    const effect = after
      ? [
          `${(100 - (100 * after.lines) / before.lines).toFixed(1)}%`,
          count(after.errors.filter((error) => !known.has(error)).length),
          count(after.unused),
        ]
      : ['', '', ''];
    console.log(`| ${[result.name, ...cost, ...effect].join(' | ')} |`);
  }
}

function measureRules(name) {
  const folder = buildInput(name);
  const command = [process.execPath, fileURLToPath(new URL('rule-times.js', import.meta.url)), folder];
  const runs = Array.from({ length: Number(flags.runs) }, () => ({
    'tsc 7': timed(TSC, folder, flags.limit).seconds,
    ...JSON.parse(must(command, folder)),
  }));
  console.log(`\n### ${name}\n\n| rule | seconds |\n|---|--:|`);
  for (const rule of Object.keys(runs[0]))
    console.log(`| ${rule} | ${median(runs.map((seconds) => seconds[rule])).toFixed(2)} |`);
}

fs.mkdirSync(HOME, { recursive: true });
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB, Node ${process.version}. Medians of ${flags.runs}.`,
);
const startUp = (command) => median(Array.from({ length: 15 }, () => timed(command, HOME, 60).seconds));
const [help, bare] = [startUp([...PRUNE, '--help']), startUp([process.execPath, '-e', '0'])];
console.log(`\nprune --help: ${Math.round(help * 1000)} ms, ${(help / bare).toFixed(1)} times node -e 0.`);
for (const name of positionals.length > 0 ? positionals : INPUT_NAMES) (flags.rules ? measureRules : measure)(name);
