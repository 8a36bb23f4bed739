// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work on a bare clone.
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

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) run('npm ci --include=dev --ignore-scripts');
if (contents(BUILD_STAMP) !== sourceFingerprint()) run('node scripts/build.mjs');
