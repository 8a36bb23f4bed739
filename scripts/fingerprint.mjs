import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const BUILD_STAMP = join(root, 'dist/.built');

export function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** Changes whenever dist/ needs building again. */
export function sourceFingerprint() {
  const sources = ['algorithms', 'corpora', 'reports', 'harness', 'scripts']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.(ts|mjs)$/.test(file) && !/\.(test|generated)\.ts$|fixtures/.test(file));
  return fingerprint([...sources.sort(), 'tsconfig.json', 'package.json']);
}
