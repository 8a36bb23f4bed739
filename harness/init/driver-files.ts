/** A driver as it stands in a user's folder, where it needs nothing of gcdlab's. */
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Language } from './languages.ts';

export interface DriverFile {
  readonly name: string;
  readonly text: string;
  /** Set here, since a package manager or an archive may have lost it. */
  readonly mode: number;
}

/** Left by running a driver where it lies. */
const BY_PRODUCT = /^(\.|Cargo\.lock$|finding(_test)?\.(c|cpp|rs|go|java|py)$)/i;

export async function driverFiles(language: Language): Promise<DriverFile[]> {
  const drivers = join(dirname(createRequire(import.meta.url).resolve('gcdlab/package.json')), 'drivers');
  const entries = await readdir(join(drivers, language), { withFileTypes: true });
  const own = entries.filter((entry) => !entry.isDirectory() && !BY_PRODUCT.test(entry.name));
  const sources = [...own.map(({ name }) => [name, language] as const), ['build.sh', '.'] as const];
  return Promise.all(
    sources.map(async ([name, folder]) => {
      const text = await readFile(join(drivers, folder, name), 'utf8');
      return name === 'run'
        ? { name, text: text.replace('/../build.sh', '/build.sh'), mode: 0o777 }
        : { name, text, mode: 0o666 };
    }),
  );
}
