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

const NATIVE = ['native.sh', 'observer.c'];
const C_FAMILY = [...NATIVE, 'cc.sh', 'gcdlab-build.h'];
/** The files of drivers/ itself that a language needs, beside build.sh. */
const SHARED: Partial<Record<Language, readonly string[]>> = { c: C_FAMILY, cpp: C_FAMILY, rust: NATIVE };

export async function driverFiles(language: Language): Promise<DriverFile[]> {
  const drivers = join(dirname(createRequire(import.meta.url).resolve('gcdlab/package.json')), 'drivers');
  const entries = await readdir(join(drivers, language), { withFileTypes: true });
  const own = entries.filter((entry) => !entry.isDirectory() && !BY_PRODUCT.test(entry.name));
  const shared = ['build.sh', ...(SHARED[language] ?? [])];
  const sources = [...own.map(({ name }) => [name, language] as const), ...shared.map((name) => [name, '.'] as const)];
  return Promise.all(
    sources.map(async ([name, folder]) => {
      const text = await readFile(join(drivers, folder, name), 'utf8');
      return name === 'run'
        ? { name, text: text.replace('shared=$here/..', 'shared=$here'), mode: 0o777 }
        : { name, text, mode: 0o666 };
    }),
  );
}
