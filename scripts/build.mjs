// Builds dist/: the WebAssembly kernel, the TypeScript, the report's JSON Schema, the playground, the CommonJS entries.
// Plain JavaScript, since it runs before anything is compiled.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, root, sourceFingerprint } from './fingerprint.mjs';

function node(...args) {
  // Standard output stays clean for `npm start -- --json -` and `npm pack --json`.
  execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
try {
  node('scripts/build-kernel.mjs');
  node('node_modules/typescript/bin/tsc');
  node('dist/scripts/write-schema.js');
  node('dist/scripts/write-playground.js');
  node('dist/scripts/write-commonjs.js');
  node('dist/scripts/write-commonjs-types.js');
} catch {
  console.error('The build failed.');
  process.exit(2);
}
chmodSync(join(root, 'dist/harness/cli/main.js'), 0o755);
writeFileSync(BUILD_STAMP, sourceFingerprint());
