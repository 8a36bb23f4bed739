/** The HTML report of a real run, opened from file:// in Chromium. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { hostile } from '../../reports/fixtures/hostile-report.ts';
import { BENCH, CHECK, FINDING } from '../../reports/fixtures/sample-report.ts';
import type { Report } from '../../reports/schema/report.ts';
import { launchChromium } from '../../scripts/chromium.ts';

const CLI = fileURLToPath(new URL('../../dist/harness/cli/main.js', import.meta.url));
const DESK = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 740 };
const OPERAND = '1234567890'.repeat(100_000);

const folder = mkdtempSync(join(tmpdir(), 'gcdlab-browser-'));
let browser: Browser;
let problems: string[] = [];

function gcdlab(...args: string[]): void {
  const { status, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(`gcdlab ${args.join(' ')} ended with ${status}: ${stderr}`);
}

beforeAll(async () => {
  browser = await launchChromium();
  gcdlab('run', '--profile', 'quick', '--out', 'real');
  const real: Report = JSON.parse(readFileSync(join(folder, 'real/report.json'), 'utf8'));
  const findings = [{ ...FINDING, input: [OPERAND, '6'] }, ...Array.from({ length: 300 }, () => FINDING)];
  const awkward = hostile({ ...real, check: { ...CHECK, findings }, bench: BENCH });
  writeFileSync(join(folder, 'awkward.json'), JSON.stringify(awkward));
  gcdlab('report', 'awkward.json', '--out', 'awkward');
  const implementations = real.implementations.map((one) =>
    one.name === 'lehmer-32' ? { ...one, source: { kind: 'module', target: './lehmer-32' } } : one,
  );
  writeFileSync(join(folder, 'own.json'), JSON.stringify({ ...real, implementations }));
  gcdlab('report', 'own.json', '--out', 'own');
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const seen = problems;
  problems = [];
  expect(seen).toEqual([]);
});

/** Any console message, error, dialog or request fails the test that opened the page. */
async function open(name: 'real' | 'awkward' | 'own', options: BrowserContextOptions = {}): Promise<Page> {
  const url = pathToFileURL(join(folder, name, 'index.html')).href;
  // The playground's worker comes from a blob.
  const isFetched = (address: string): boolean => address !== url && !address.startsWith('blob:');
  const page = await browser.newPage({ viewport: DESK, offline: true, ...options });
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(`dialog: ${dialog.message()}`));
  page.on('request', (request) => isFetched(request.url()) && problems.push(`request: ${request.url()}`));
  await page.goto(url);
  return page;
}

/** Without the mark of a dropout, since who drops out depends on the machine. */
async function labelsOf(section: Locator): Promise<string[]> {
  return (await section.locator('.labels text:visible').allTextContents()).map((label) => label.replace(' †', ''));
}

/** Texts of the visible plots that touch each other or leave the screen. */
function collisions(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('.plot svg')].flatMap((svg) => {
      const texts = [...svg.querySelectorAll('text')]
        .map((text) => ({ text: text.textContent, box: text.getBoundingClientRect() }))
        .filter(({ box }) => box.width > 0);
      // A text's box is taller than its letters.
      const touch = (a: DOMRect, b: DOMRect): boolean =>
        a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
      return texts.flatMap(({ text, box }, index) => [
        ...(box.left < 0 || box.right > innerWidth ? [`${text} is off the screen`] : []),
        ...texts.slice(index + 1).flatMap((other) => (touch(box, other.box) ? `${text} touches ${other.text}` : [])),
      ]);
    }),
  );
}

async function unfoldEverything(page: Page): Promise<void> {
  await page.evaluate(() => {
    for (const fold of document.querySelectorAll<HTMLDetailsElement>('details:not(.whole)')) {
      fold.hidden = false;
      fold.open = true;
    }
  });
}

const sidewaysScroll = (page: Page): Promise<number> =>
  page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

/** Whatever a reader would have to scroll sideways, inside the page too. */
const scrollers = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.scroll, pre')]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
      .map((element) => (element.getAttribute('aria-label') ?? element.tagName).slice(0, 60)),
  );

async function saved(page: Page, button: Locator): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([page.waitForEvent('download'), button.press('Enter')]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

test.each([
  ['real', 'desk', DESK],
  ['real', 'phone', PHONE],
  ['own', 'desk', DESK],
  ['own', 'phone', PHONE],
] as const)('the first screen of the %s report has every answer on a %s', async (name, _, viewport) => {
  const page = await open(name, { viewport });
  expect((await page.locator('.answer h2').allInnerTexts()).join()).toMatch(/right\?.*claim hold\?.*word size/);
  for (const headline of await page.locator('.headline').all()) {
    const { y = Number.NaN, height = 0 } = (await headline.boundingBox()) ?? {};
    expect(y + height).toBeLessThan(viewport.height);
  }
  expect(await sidewaysScroll(page)).toBe(0);
});

test('on a phone, even a hostile report has its verdict and its first answer on the first screen', async () => {
  const page = await open('awkward', { viewport: PHONE });
  const { y = Number.NaN, height = 0 } = (await page.locator('.headline').first().boundingBox()) ?? {};
  expect(y + height).toBeLessThan(PHONE.height);
  expect(await page.locator('.answer .more p:visible').count()).toBe(0);
  await page.locator('.answer summary').first().press('Enter');
  expect(await page.locator('.answer .more p:visible').count()).toBe(1);
});

test.each(['real', 'own', 'awkward'] as const)('nothing in the %s report scrolls sideways on a desk', async (name) => {
  const page = await open(name);
  await unfoldEverything(page);
  expect(await scrollers(page)).toEqual([]);
});

test('every table of results can be saved as CSV', async () => {
  const page = await open('real');
  expect(await page.locator('[data-save$=".csv"]').count()).toBe(
    await page.locator('table:not(#try-it table)').count(),
  );
  const { name, text } = await saved(page, page.getByRole('button', { name: /CSV: The fastest word at each size/ }));
  expect(name).toBe('gcdlab-the-fastest-word-at-each-size.csv');
  expect(text).toMatch(/^\ufeffbits,fastest,"its time",.*\n\d+,"\d+ \w+",\d+\.?\d*,/);
});

test('every chart can be saved as SVG, which looks the same without the page', async () => {
  const page = await open('real');
  expect(await page.locator('[data-save$=".svg"]').count()).toBe(await page.locator('figure').count());
  const { name, text } = await saved(page, page.locator('#time [data-save$=".svg"]:visible'));
  expect(text).not.toMatch(/var\(|oklab|class=/);
  writeFileSync(join(folder, name), text);
  const alone = await browser.newPage();
  await alone.goto(pathToFileURL(join(folder, name)).href);
  const looks = (svg: Locator): Promise<string[]> =>
    svg.locator('path:visible, text:visible').evaluateAll((elements) =>
      elements.map((element) => {
        const { stroke, strokeDasharray, fontSize, textAnchor } = getComputedStyle(element);
        return [stroke, strokeDasharray, element.textContent && [element.textContent, fontSize, textAnchor]].join();
      }),
    );
  const onPage = await looks(page.locator('#time .plot svg:visible'));
  expect(onPage.join()).toContain('euclid');
  expect(await looks(alone.locator('svg'))).toEqual(onPage);
});

test('the page is small, and has no gap in its text', async () => {
  const page = await open('real');
  expect(statSync(join(folder, 'real/index.html')).size).toBeLessThan(2e6);
  expect(await page.locator('main').innerHTML()).not.toMatch(/undefined|NaN|Infinity|\[object/);
});

test('a report about a plug-in has the study of Lehmer behind a fold', async () => {
  const page = await open('own');
  expect(await page.locator('#savings figure:visible').count()).toBe(0);
  await page.locator('#savings > details > summary').press('Enter');
  expect(await page.locator('#savings figure:visible').count()).toBe(1);
});

test.each([
  ['desk', DESK],
  ['phone', PHONE],
])('on a %s, no label collides and the page does not scroll sideways, with everything shown', async (_, viewport) => {
  const page = await open('real', { viewport });
  await unfoldEverything(page);
  expect(await collisions(page)).toEqual([]);
  for (const button of await page.getByRole('button', { name: 'All', exact: true }).all()) await button.click();
  expect(await collisions(page)).toEqual([]);
  expect(await sidewaysScroll(page)).toBe(0);
});

test('a menu chooses the corpus of a plot', async () => {
  const savings = (await open('real')).locator('#savings');
  expect(await savings.locator('figcaption:visible').innerText()).toContain('on random operands');
  await savings.getByLabel('Corpus').selectOption('fibonacci');
  expect(await savings.locator('figcaption:visible').innerText()).toContain('on fibonacci operands');
});

test('the menus work by keyboard, and offer only what exists', async () => {
  const time = (await open('awkward')).locator('#time');
  await time.getByLabel('Corpus').press('End');
  expect(await time.locator('figcaption:visible').innerText()).toMatch(/^gcd.* on pi/);
  await time.getByLabel('Operation').press('End');
  expect(await time.locator('figcaption:visible').innerText()).toMatch(/^xgcd.* on random/);
  expect(await time.locator('option:disabled').textContent()).toMatch(/^pi/);
});

test('lines are picked by keyboard, and reset', async () => {
  const page = await open('real');
  const time = page.locator('#time');
  const initial = await labelsOf(time);
  expect(initial).toContain('euclid');
  expect(initial.length).toBeLessThan(10);
  await time.getByRole('button', { name: 'None' }).press('Enter');
  await time.getByRole('checkbox', { name: 'bn.js' }).press('Space');
  expect(await labelsOf(time)).toEqual(['bn.js']);
  await time.getByRole('button', { name: 'Reset' }).press('Enter');
  expect(await labelsOf(time)).toEqual(initial);
});

test('the matrix gives its counts to the arrow keys, and leads to the finding', async () => {
  const page = await open('real');
  const matrix = page.getByRole('group', { name: 'Agreement on all operations' });
  await matrix.press('ArrowDown');
  await matrix.press('ArrowRight');
  expect(await page.getByRole('status').innerText()).toMatch(/^euclid on \S+: [\d,]+ passed\.$/);
  await matrix.getByRole('link', { name: 'known' }).first().press('Enter');
  expect(await page.locator('.finding[open]').innerText()).toMatch(/gcdlab replay \S+ --finding \d+/);
});

test('without JavaScript every panel can be opened, and no dead control is shown', async () => {
  const page = await open('real', { javaScriptEnabled: false });
  expect(await page.locator('button:visible, select:visible, input:visible').count()).toBe(0);
  expect(await labelsOf(page.locator('#time'))).toContain('euclid');
  await page.locator('#savings .panel > summary', { hasText: 'fibonacci' }).first().click();
  expect((await page.locator('#savings figcaption:visible').allInnerTexts()).join()).toContain('on fibonacci operands');
});

test('the page follows the reader into the dark', async () => {
  const brightness = async (colorScheme: 'light' | 'dark'): Promise<number[]> =>
    (await open('real', { colorScheme })).evaluate(() => {
      const { backgroundColor, color } = getComputedStyle(document.body);
      return [backgroundColor, color].map((rgb) => Math.round(Number(rgb.match(/\d+/)) / 255));
    });
  expect([await brightness('light'), await brightness('dark')]).toEqual([
    [1, 0],
    [0, 1],
  ]);
});

test('an operand of a million digits is copied whole', async () => {
  const page = await open('awkward', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Copy operand 1 whole' }).press('Enter');
  await page.getByText('Copied').waitFor();
  expect((await page.evaluate(() => navigator.clipboard.readText())) === OPERAND).toBe(true);
});

test('hostile names and messages stay text, and break no layout', async () => {
  const page = await open('awkward', { viewport: PHONE });
  await unfoldEverything(page);
  expect(await page.locator('img, [onerror]').count()).toBe(0);
  expect(await page.locator('#findings').innerText()).toContain('<img src=x onerror="alert(1)">');
  expect(await sidewaysScroll(page)).toBe(0);
  expect(await collisions(page)).toEqual([]);
});

test('the policy stops a script that is not the page’s own', async () => {
  const page = await open('real');
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'document.title = ""' })),
  );
  expect(await page.title()).toBe('gcdlab report');
  await expect.poll(() => problems.join()).toContain('Content Security Policy');
  problems = [];
});
