/** Bundles the playground's script, with its worker inside it as text. */
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

const inDist = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const REPLACED = ['algorithms/fast/index.js', 'corpora/files/limits.js'].map(inDist);

const standIns: Plugin = {
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, resolveDir }) =>
      path === 'node:crypto' || REPLACED.includes(resolve(resolveDir, path))
        ? { path: inDist('harness/playground/stand-ins.js') }
        : undefined,
    );
  },
};

async function bundled(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [inDist(`harness/playground/${entry}`)],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    write: false,
    plugins: [standIns],
    define,
  });
  return outputFiles.map(({ text }) => text).join('');
}

const script = await bundled('page/main.js', { WORKER_SOURCE: JSON.stringify(await bundled('worker/main.js')) });
if (/<!--|<\/script/i.test(script)) throw new Error('the playground’s script cannot stand inside a script element');
writeFileSync(inDist('harness/playground/script.bundle.js'), script);
