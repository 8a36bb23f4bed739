// Installs and builds whatever is missing or stale, so that `npm start`, `npm test` and `npm pack` work on a bare clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, root, sourceFingerprint } from './fingerprint.mjs';

const contents = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);
const packagesIn = (lockFile) => JSON.parse(contents(join(root, lockFile)) ?? '{}').packages ?? {};

function run(command) {
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(2);
}

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version;

// npm hands its own flags down to us, as in `npm pack --dry-run`, and they must not bend this install.
const INSTALL = 'npm ci --include=dev --include=optional --ignore-scripts --no-dry-run --no-global --no-json';

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) run(INSTALL);
if (contents(BUILD_STAMP) !== sourceFingerprint()) run('node scripts/build.mjs');
