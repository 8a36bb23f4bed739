// Packs algorithms/ by itself, as gcdlab-algorithms, with no dependencies. Its arguments go to `npm pack`.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './fingerprint.mjs';

const { version, keywords, license, type, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entry = exports['./algorithms'];
const manifest = {
  name: 'gcdlab-algorithms',
  version,
  description: 'A fast gcd, xgcd and modular inverse for bigint, and the textbook algorithms',
  keywords,
  license,
  type,
  sideEffects: false,
  exports: { '.': entry, './package.json': './package.json' },
  types: entry.types.default,
};
const README = `# gcdlab-algorithms

The mathematics of gcdlab, with no dependencies and no Node API. None of it is constant-time.

\`\`\`js
import { gcd, modInverse, xgcd } from 'gcdlab-algorithms';

gcd(-12n, 18n); // 6n
\`\`\`

It has the same exports as \`gcdlab/algorithms\`, which [the manual](docs/reference/algorithms.md) describes.
`;

const stage = mkdtempSync(join(tmpdir(), 'gcdlab-algorithms-'));
try {
  const forRequire = [entry.require, 'dist/commonjs/algorithms', 'dist/commonjs/package.json'];
  const manual = ['docs/reference/algorithms.md', 'docs/explanation/fast.md'];
  for (const path of ['dist/algorithms', ...forRequire, 'LICENSE', ...manual])
    cpSync(join(root, path), join(stage, path), { recursive: true });
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  writeFileSync(join(stage, 'README.md'), README);
  // The npm that is running this script: on Windows, "npm" itself would need a shell.
  const args = [process.env.npm_execpath, 'pack', stage, ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 2;
} finally {
  rmSync(stage, { recursive: true, force: true });
}
