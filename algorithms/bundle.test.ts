import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

/** What a user's bundler makes of one import from the built package. */
async function bundleOf(name: string, minify: boolean): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from './dist/algorithms/index.js';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    minify,
    write: false,
  });
  return outputFiles[0].text;
}

it.each([true, false])('euclid alone bundles to under 12 kB, and works (minified: %s)', async (minify) => {
  const bundle = await bundleOf('euclid', minify);
  expect(Buffer.byteLength(bundle)).toBeLessThan(12_000);
  const { euclid } = await import(`data:text/javascript,${encodeURIComponent(bundle)}`);
  expect(euclid.xgcd(15n, 24n)).toEqual([3n, -3n, 2n]);
});

it.each([
  ['euclid', 'nested'],
  ['lehmer32', 'lehmer4d'],
  ['jacobi', 'jacobiPermuted'],
  ['binary', 'euclid'],
])('%s brings neither %s nor the WebAssembly kernel', async (name, neighbour) => {
  const bundle = await bundleOf(name, false);
  expect(bundle).toContain(`var ${name} =`);
  expect(bundle).not.toContain(`var ${neighbour} =`);
  expect(bundle).not.toContain('WebAssembly');
});

it('gcd keeps its kernel, and brings no textbook algorithm', async () => {
  const bundle = await bundleOf('gcd', false);
  expect(bundle).toContain('WebAssembly');
  expect(bundle).not.toContain('defineAlgorithm');
  const { gcd } = await import(`data:text/javascript,${encodeURIComponent(bundle)}`);
  expect(gcd(3n ** 500n * 10n, 3n ** 400n * 7n)).toBe(3n ** 400n);
});
