// The HTML report in headless Chromium. CHROMIUM names the browser, and SCREENSHOTS a folder to save pictures in.
/* global document, getComputedStyle */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { project, SMALL } from '../cli/project.js';

const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
    .find(existsSync);
assert.ok(executablePath, 'Install Chromium, or set CHROMIUM to its path.');
const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
after(() => browser.close());

async function reportOf(files) {
  const app = project(files);
  const { exitCode, stderr } = await app.prune('show -o report.html');
  assert.equal(exitCode, 0, stderr);
  return pathToFileURL(path.join(app.folder, 'report.html')).href;
}

/** Fails on any error in the page, and on any request but its own. */
async function visit(url, options, look) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, offline: true, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => request.url() === url || faults.push(request.url()));
  await page.goto(url);
  await page.waitForSelector('#map button');
  await look(page);
  await page.close();
  assert.deepEqual(faults, []);
}

const names = (page) => page.locator('tbody tr:not(.detail) td:first-child').allTextContents();
const openTab = (page, title) => page.click(`[role=tab]:has-text("${title}")`);
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });

const shop = await reportOf('bookshop');

test('causes lead, largest first, and open to their findings and those to their code', () =>
  visit(shop, {}, async (page) => {
    await picture(page, 'light');
    assert.equal(
      await page.textContent('#causes li'),
      'src/legacy/: 2 files that nothing imports, and with them 2 declarations; 38 lines',
    );
    assert.match(await page.textContent('[aria-selected=true]'), /^Causes/);
    assert.deepEqual((await names(page)).slice(0, 2), ['src/legacy/', 'src/catalog/recommend.ts']);
    // A cause is found by the name of a consequence.
    await page.fill('#filter', 'convert');
    assert.deepEqual(await names(page), ['src/legacy/']);
    await page.click('tbody tr');
    assert.deepEqual(await page.locator('.detail h3').allTextContents(), ['Dead to begin with', 'Goes with it']);
    assert.deepEqual(await page.locator('.detail code').allTextContents(), [
      'src/legacy/checkout-v1.ts',
      'src/legacy/gift-cards.ts',
      'convert',
      'RATES',
    ]);
    await page.click('summary:has-text("after src/legacy/checkout-v1.ts")');
    assert.match(await page.textContent('pre'), /^export function convert/);
    await picture(page, 'cause');
  }));

test('edits in live code have a table of their own, with their diffs', () =>
  visit(shop, {}, async (page) => {
    await openTab(page, 'Edits in live code');
    assert.deepEqual(await names(page), ['placeOrder.orderNumber']);
    await page.click('tbody tr');
    assert.equal(await page.textContent('pre'), '- const orderNumber = countOrder();\n+ countOrder();\n');
  }));

test('findings filter by text and by rule, and open to their code', () =>
  visit(shop, {}, async (page) => {
    await openTab(page, 'Findings');
    await page.selectOption('#rule', 'files');
    assert.deepEqual(await names(page), ['checkout-v1.ts', 'gift-cards.ts', 'recommend.ts']);
    await page.selectOption('#rule', '');
    await page.fill('#filter', 'MONEY function');
    assert.deepEqual(await names(page), ['convert']);
    await page.click('tbody tr');
    assert.match(await page.textContent('pre'), /^export function convert/);
    await picture(page, 'code');
  }));

test('a tile is as large as its file, and narrows the tables', () =>
  visit(shop, {}, async (page) => {
    const area = async (file) => {
      const { width, height } = await page.locator(`[title^="${file}:"]`).boundingBox();
      return width * height;
    };
    assert.ok((await area('src/checkout/order.ts')) > 2 * (await area('src/checkout/shipping.ts')));
    await page.click('[title^="src/legacy/: 34 of 34 lines dead"]', { position: { x: 8, y: 8 } });
    assert.deepEqual(await names(page), ['src/legacy/']);
    await openTab(page, 'Findings');
    assert.deepEqual(await names(page), ['checkout-v1.ts', 'gift-cards.ts']);
    await page.click('#trail button:first-child');
    assert.ok((await names(page)).includes('convert'));
  }));

test('it works by keyboard alone', () =>
  visit(shop, {}, async (page) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Tab');
    assert.match(await focused(page), /^src\/:/);
    await press('ArrowDown');
    const [folder] = (await focused(page)).split(':');
    await press('Enter');
    assert.ok((await page.textContent('#trail')).endsWith(`/${folder.slice(0, -1)}`));
    await press('Escape', 'Escape', 'Tab');
    assert.match(await focused(page), /^Causes/);

    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    assert.match(await page.textContent('tbody'), /countRefund.*counter/);
    await picture(page, 'held');
    await press('ArrowRight', '/');
    await page.keyboard.type('findBook books.ts');
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    assert.match(await page.textContent('.sites'), /src\/main\.ts:8.*src\/main\.ts:9/);
    await picture(page, 'census');
  }));

test('it follows the dark theme, switches, and fits a phone', () =>
  visit(shop, { colorScheme: 'dark' }, async (page) => {
    assert.equal(await background(page), 'rgb(15, 19, 26)');
    await picture(page, 'dark');
    await page.click('#theme');
    assert.equal(await background(page), 'rgb(246, 247, 249)');
    await page.setViewportSize({ width: 390, height: 900 });
    await page.waitForFunction(() => document.documentElement.scrollWidth <= 390);
    await picture(page, 'phone');
  }));

test('source text and file names stay text', async () => {
  const code = "export const markup = '</script><!-- <b id=bold>{{script}} $& </b>';";
  const url = await reportOf({ ...SMALL, 'src/<i id=italic>&amp;.ts': `${code}\n` });
  await visit(url, {}, async (page) => {
    await page.click('tbody tr:has-text("2 files")');
    assert.ok((await page.locator('.detail code').allTextContents()).includes('src/<i id=italic>&amp;.ts'));
    assert.equal(await page.locator('#italic').count(), 0);
    await openTab(page, 'Findings');
    await page.fill('#filter', 'italic');
    await page.click('tbody tr');
    assert.deepEqual(await names(page), ['<i id=italic>&amp;.ts']);
    assert.equal(await page.textContent('pre'), `${code}\n`);
    assert.equal(await page.locator('#bold, #italic').count(), 0);
  });
});

test('20,000 findings page, sort and filter', async () => {
  const files = { 'src/main.ts': '' };
  for (let file = 0; file < 1000; file++) {
    const name = `area${file % 7}/part${file % 31}/module${file}`;
    const dead = Array.from({ length: 20 }, (_, index) => `export const dead${file}_${index} = ${index};\n`);
    files[`src/${name}.ts`] =
      `export const live${file} = [\n${'  1,\n'.repeat((file * file) % 97)}];\n${dead.join('')}`;
    files['src/main.ts'] += `import { live${file} } from './${name}';\nconsole.log(live${file});\n`;
  }
  await visit(await reportOf(files), {}, async (page) => {
    assert.equal(await page.textContent('#range'), '1 to 100 of 1,000');
    await openTab(page, 'Findings');
    assert.equal(await page.textContent('#range'), '1 to 100 of 20,000');
    await picture(page, 'large');
    await page.click('#next');
    assert.equal(await page.textContent('#range'), '101 to 200 of 20,000');
    await page.click('th:first-child button');
    await page.click('th:first-child button');
    assert.equal((await names(page))[0], 'dead999_19');
    await page.fill('#filter', 'dead512_7');
    assert.deepEqual(await names(page), ['dead512_7']);
  });
});
