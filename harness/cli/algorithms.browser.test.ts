/** The built `gcdlab/algorithms`, as ES modules in a page, with no bundler. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';

const ROOT = new URL('../../', import.meta.url);
/** Every request is answered from the disk, so nothing listens here. */
const ORIGIN = 'http://localhost';
const ENTRY: string = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')).exports['./algorithms'].default;

/** gcd(F(m), F(n)) = F(gcd(m, n)), here on about 200,000 bits. The page counts the calls into WebAssembly. */
const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script type="importmap">{ "imports": { "gcdlab/algorithms": "${ENTRY}" } }</script>
<script type="module">
  import { gcd, xgcd } from 'gcdlab/algorithms';

  let kernelCalls = 0;
  const { Instance } = WebAssembly;
  const watched = (value) => typeof value !== 'function' ? value : (...args) => {
    const result = value(...args);
    kernelCalls++;
    return result;
  };
  WebAssembly.Instance = function (...args) {
    const entries = Object.entries(new Instance(...args).exports);
    return { exports: Object.fromEntries(entries.map(([name, value]) => [name, /gcd/i.test(name) ? watched(value) : value])) };
  };

  const pair = (n) => {
    if (n === 0) return [0n, 1n];
    const [f, g] = pair(n >> 1);
    const [even, odd] = [f * (2n * g - f), f * f + g * g];
    return n & 1 ? [odd, even + odd] : [even, odd];
  };
  const [a, b, expected] = [301_000, 290_000, 1000].map((n) => pair(n)[0]);
  // F(m) and F(n) have only a few huge quotients. Neighbours, times a common factor, have the most there can be.
  const [u, v] = pair(290_000).map((f) => f * expected);
  const [g, x, y] = xgcd(v, u);
  const isRight = gcd(a, b) === expected && gcd(v, u) === expected && g === expected && v * x + u * y === g;
  document.body.append(Object.assign(document.createElement('output'), { value: JSON.stringify({ isRight, kernelCalls }) }));
</script><body>`;

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function outcomeUnder(headers: Record<string, string>): Promise<{ isRight: boolean; kernelCalls: number }> {
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.route('**/*', (route) => {
    const url = route.request().url();
    if (url === `${ORIGIN}/`) return route.fulfill({ contentType: 'text/html', headers, body: PAGE });
    if (url.startsWith(`${ORIGIN}/dist/algorithms/`)) {
      const path = fileURLToPath(new URL(`.${new URL(url).pathname}`, ROOT));
      return route.fulfill({ contentType: 'text/javascript', path });
    }
    problems.push(`a request outside algorithms/: ${url}`);
    return route.abort();
  });
  await page.goto(ORIGIN);
  expect(problems).toEqual([]);
  return JSON.parse(await page.locator('output').innerText());
}

test('a large gcd is computed in the page, by the WebAssembly kernel', async () => {
  const { isRight, kernelCalls } = await outcomeUnder({});
  expect(isRight).toBe(true);
  expect(kernelCalls).toBeGreaterThanOrEqual(3);
});

test('and on BigInt alone where the page’s policy forbids WebAssembly', async () => {
  const outcome = await outcomeUnder({ 'content-security-policy': "script-src 'self' 'unsafe-inline'" });
  expect(outcome).toEqual({ isRight: true, kernelCalls: 0 });
});
