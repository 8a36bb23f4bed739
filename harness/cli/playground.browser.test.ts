/** The playground, opened from file:// in Chromium, against what the command line prints. */
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { shortenIntegers } from '../../reports/text.ts';
import { launchChromium } from '../../scripts/chromium.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { PRESETS } from '../playground/presets.ts';

const ALONE = 'gcdlab-playground.html';
const REPORT = 'out/index.html';
const DESK = { width: 1280, height: 800 };
const PHONE = { width: 390, height: 800 };

const project = temporaryProject();
let browser: Browser;
let problems: string[] = [];

beforeAll(async () => {
  const stored = fileURLToPath(new URL('../fixtures/report-v1.json', import.meta.url));
  [browser] = await Promise.all([
    launchChromium(),
    project.gcdlab('playground'),
    project.gcdlab('report', stored, '--out', 'out'),
  ]);
});

afterAll(() => browser?.close());

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const seen = problems;
  problems = [];
  expect(seen).toEqual([]);
});

const addressOf = (query: string, file = ALONE): string => pathToFileURL(join(project.folder, file)).href + query;

const settled = (page: Page): Promise<void> =>
  page.locator('#try-refusal:not(:empty), #try-chart:not([aria-busy]) h3').first().waitFor();

/** Any console message, error, dialog or request for another file fails the test that opened the page. */
async function open(query = '', options: BrowserContextOptions = {}, file = ALONE): Promise<Page> {
  const page = await browser.newPage({ viewport: DESK, offline: true, ...options });
  const isOwn = (url: string): boolean => url.startsWith(addressOf('', file)) || url.startsWith('blob:');
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(`dialog: ${dialog.message()}`));
  page.on('request', (request) => isOwn(request.url()) || problems.push(`request: ${request.url()}`));
  await page.goto(addressOf(query, file));
  if (options.javaScriptEnabled !== false) await settled(page);
  return page;
}

const pairOn = (page: Page): Promise<string[]> =>
  Promise.all(['First number', 'Second number'].map((label) => page.getByLabel(label).inputValue()));

const summaryOn = (page: Page) => expect.poll(() => page.locator('#try-summary').innerText(), { timeout: 20_000 });

/** The lines of every table's card and the quotients above them, page after page. */
const workingOn = (page: Page): Promise<{ lines: string[]; quotients: string }> =>
  page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
    const [lines, quotients, [next]] = [[], [], all('#try-next')];
    for (let isLast = false; !isLast; next.click()) {
      const parts = all('.round p, .round tr').map((line) => [...line.childNodes]);
      lines.push(...parts.map((nodes) => nodes.map(({ textContent }) => textContent).join(' ')));
      quotients.push(...all('.quotients li').map(({ lastChild }) => lastChild.textContent.trim()));
      isLast = next.ariaDisabled === 'true';
    }
    return { lines, quotients: quotients.join(' ') };
  });

/** The cells of each row, as numbers, by the row's heading. */
const figuresIn = (page: Page, part: string): Promise<Record<string, number[]>> =>
  page.locator(`${part} tbody tr`).evaluateAll((rows: HTMLTableRowElement[]) => {
    const numberIn = ({ textContent }) => Number(textContent.replace(/[,%]/g, '').replace('−', '-'));
    return Object.fromEntries(rows.map(({ cells: [head, ...rest] }) => [head.textContent, rest.map(numberIn)]));
  });

test.each([
  ['', '4d'],
  ['?preset=pi&size=100&word=19d', '19d'],
  ['?preset=fibonacci&size=1000&word=64', '64'],
  ['?preset=primes&size=128&seed=5&word=2d', '2d'],
  ['?u=2^61-1&v=10^30%2B7&word=7', '7'],
])('at "%s" it shows what calc --trace and count give', async (query, word) => {
  const page = await open(query);
  const pair = await pairOn(page);
  const [trace, ...operands] = await Promise.all([
    project.gcdlab('calc', 'gcd', ...pair, '--impl', `lehmer-${word}`, '--trace'),
    ...pair.map((text) => project.gcdlab('calc', 'gcd', text, '0')),
  ]);
  const printed = trace.stdout.split('\n').flatMap((line) => line.trim().replace(/\s+/g, ' ') || []);
  await summaryOn(page).toContain(`gcd(u, v) = ${printed.pop()}\n`);
  const { lines, quotients } = await workingOn(page);
  expect(lines).toEqual(printed.map((line) => shortenIntegers(line, 48)));

  const [u, v] = operands.map(({ stdout }) => BigInt(stdout)).sort((a, b) => (a < b ? 1 : -1));
  const euclids = [];
  for (let [a, b] = [u, v]; b > 0n; [a, b] = [b, a % b]) euclids.push(a / b);
  expect(quotients).toBe(euclids.join(' '));

  // With a second word, for a point of the chart that is not the chosen one.
  const [other, label] = word.endsWith('d') ? ['3d', '3 digits'] : ['16', '16 bits'];
  const selection = ['--impl', `lehmer-${word},lehmer-${other}`, '--corpus', project.write('pair.txt', `${u} ${v}\n`)];
  const { results } = JSON.parse(
    (await project.gcdlab('count', ...selection, '--op', 'gcd', '--json', '-')).stdout,
  ).count;
  const [chosen, elsewhere] = [word, other].map((size) => results.find((result) => result.word === size));
  const share = ({ saved }, measure) => Number((100 * saved[measure]).toFixed(1));
  const row = (measure) => [chosen.baseline[measure], chosen.counts[measure], share(chosen, measure)];
  expect(await figuresIn(page, '#try-counts')).toEqual({
    'Long divisions': row('divisions'),
    'Long multiplications': [0, chosen.counts.multiplications, Number.NaN],
    'Long additions': [0, chosen.counts.additions, Number.NaN],
    'All long operations': row('operations'),
    'Long remainders formed': row('remainders'),
  });
  expect((await figuresIn(page, '#try-chart'))[label]).toEqual(
    ['divisions', 'remainders', 'operations'].map((measure) => share(elsewhere, measure)),
  );
});

test('a seed gives the primes that Node finds from it', async () => {
  const pair = await pairOn(await open('?preset=primes&size=256&seed=7'));
  expect(pair).toEqual(PRESETS.get('primes').pair(256, 7).map(String));
});

test('the keyboard works it, and back, forward and a reload restore each state', async () => {
  const page = await open();
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys('Tab', 'ArrowDown', 'Tab', 'ArrowUp', 'Tab', 'ArrowDown');
  expect(page.url()).toBe(addressOf('?preset=pi&size=30&word=5d#try-it'));
  await summaryOn(page).toContain('5 digits');
  await page.getByRole('button', { name: 'Next' }).press('Enter');
  const secondPage = await page.locator('#try-rounds').innerText();
  expect(secondPage).not.toContain('Batch 1:');

  await page.getByLabel('First number').press('Control+a');
  await page.keyboard.type('250');
  await summaryOn(page).toContain('gcd(u, v) = 250\n');
  await page.goBack();
  expect(page.url()).toBe(addressOf('?preset=pi&size=30&word=5d&page=2#try-it'));
  await expect.poll(() => page.locator('#try-rounds').innerText(), { timeout: 20_000 }).toBe(secondPage);
  await page.goForward();
  await summaryOn(page).toContain('gcd(u, v) = 250\n');
  await page.reload();
  await summaryOn(page).toContain('gcd(u, v) = 250\n');
  expect(await pairOn(page)).toEqual(['250', String(10n ** 30n)]);
});

test('in the report a link opens at the section, and its state outlasts the report’s own links', async () => {
  const page = await open('?token=kept&u=12&v=18#try-it', {}, REPORT);
  expect(Math.abs((await page.locator('#try-it').boundingBox()).y)).toBeLessThan(5);
  await page.getByLabel('Word', { exact: true }).selectOption('8');
  await page.locator('nav a[href="#method"]').click();
  expect(page.url()).toBe(addressOf('?token=kept&u=12&v=18&word=8#method', REPORT));
  await summaryOn(page).toMatch(/= 6\s+Neither method needs a long operation: both numbers fit a word of 8 bits/);
});

test('nonsense and numbers past the limit are refused, and stay text', async () => {
  const markup = '</textarea><img src=x onerror=alert(1)>';
  const page = await open();
  for (const [settings, message] of [
    [{ u: '2^4096', v: '3' }, /^Cannot use u: .* beyond the limit of 4096/],
    [{ u: '3', v: '9'.repeat(1234) }, /^Cannot use v: .* beyond the limit of 4096/],
    [{ u: '9^9^7', v: '3' }, /beyond the limit of 4096/],
    [{ u: '1'.repeat(5001), v: '3' }, /^u is beyond the limit of 4,096 bits/],
    [{ u: '7/2', v: '3' }, /"7\/2" is not an integer/],
    [{ u: '12ab', v: '3' }, /not a decimal integer.*write 0x before it\.$/],
    [{ u: '3' }, /^Enter an integer for v/],
    [{ u: markup, v: '3' }, markup],
    [{ word: markup }, markup],
    [{ preset: markup }, markup],
    [{ preset: 'pi', size: '1e9' }, /^The size must be one of/],
    [{ preset: 'primes', seed: '-1' }, /^The seed must be/],
  ]) {
    await page.goto(addressOf(`?${new URLSearchParams(settings)}`));
    await settled(page);
    expect(await page.getByRole('alert').innerText()).toMatch(message);
    expect(await page.locator('img, #try-results:visible').count()).toBe(0);
    expect(await page.locator('[aria-invalid]').count()).toBe(1);
  }
  await page.getByLabel('Seed').fill('2');
  await summaryOn(page).toContain('gcd(u, v) = 1\n');
  expect(await page.locator('#try-refusal:not(:empty), [aria-invalid]').count()).toBe(0);
});

test.each([
  ['?u=0&v=0', '= 0'],
  ['?u=-123456&v=0&page=9', '= 123456'],
  ['?u=10^9&v=10^9&page=x', '= 1000000000'],
])('at "%s" it gives the gcd, and no figure that is not a number', async (query, gcd) => {
  const page = await open(query);
  await summaryOn(page).toContain(`${gcd}\n`);
  expect(await page.locator('main').innerHTML()).not.toMatch(/undefined|NaN|Infinity/);
});

test.each([DESK, PHONE])('at $width pixels the largest numbers are paged, and fit the width', async (viewport) => {
  const page = await open('?u=2^4096-1&v=3^2584&word=64', { viewport });
  expect(await page.locator('.round').count()).toBe(12);
  await page.getByText('Table of these values').press('Enter');
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  const scrolling = await page
    .locator('.scroll')
    .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
  expect(scrolling > 0).toBe(viewport === PHONE);
});

test('without JavaScript it says so, and shows no dead control', async () => {
  const page = await open('', { javaScriptEnabled: false });
  expect(await page.locator('main').innerText()).toContain('needs JavaScript');
  expect(await page.locator('select:visible, textarea:visible, button:visible').count()).toBe(0);
});
