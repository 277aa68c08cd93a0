import { named, project } from './project.js';

const FILES = {
  'src/main.ts': `export {};
interface Box { width: number; depth: number }
function area(box: Box, unit: string) { return box.width; }
let total = area({ width: 1, depth: 2 }, 'cm');
console.log(total);
`,
};
const app = project(FILES);
const configured = project({ ...FILES, 'prune.config.json': '{ "deep": true, "rules": { "fields": "off" } }' });

test('--deep adds the rules that remove, and none that only restyles', async () => {
  expect(named(await app.json('show'))).toEqual([]);
  expect(named(await app.json('show --deep'))).toEqual(['fields Box.depth', 'params area.unit']);
});

test('the config key turns it on, and a rule that the config turns off stays off', async () => {
  expect(named(await configured.json('show'))).toEqual(['params area.depth', 'params area.unit']);
});

test('only a run with the default rules mentions it', async () => {
  expect((await app.prune('show')).stdout).toMatch(/\n--deep .*\n$/);
  expect((await app.prune('show --deep')).stdout).not.toContain('--deep');
});
