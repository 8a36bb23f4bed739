/** The entries for a `require` that cannot load ES modules, such as Jest's. Node's own takes `module-sync` instead. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const inDist = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

// Real copies, so that their arrays and errors are those of the caller's realm: toStrictEqual and toThrow look at that.
buildSync({
  entryPoints: { algorithms: inDist('algorithms/index.js'), corpora: inDist('corpora/index.js') },
  outdir: inDist('commonjs'),
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  platform: 'neutral',
  bundle: true,
  packages: 'external',
  logOverride: { 'empty-import-meta': 'error' },
});

const HARNESS = `// Has Node itself load the harness, which needs real timers and modules whatever a test runner fakes.
const { createRequire } = require('node:vm').runInThisContext('process').getBuiltinModule('node:module');
module.exports = { __esModule: true, ...createRequire(__filename)('../harness/index.js') };
`;
writeFileSync(inDist('commonjs/harness.cjs'), HARNESS);
