import { lstat, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../usage-error.ts';
import { type DriverFile, driverFiles } from './driver-files.ts';
import type { Language } from './languages.ts';

async function stateOf(folder: string, { name, text }: DriverFile): Promise<'absent' | 'same' | 'different'> {
  const path = join(folder, name);
  const found = await lstat(path).catch(() => undefined);
  if (!found) return 'absent';
  return found.isFile() && (await readFile(path, 'utf8')) === text ? 'same' : 'different';
}

/** Writes nothing if any file of the user's is in the way. Resolves to the names of the files that were missing. */
export async function writeDriver(language: Language, folder: string): Promise<string[]> {
  const files = await driverFiles(language);
  const states = await Promise.all(files.map((file) => stateOf(folder, file)));
  const inTheWay = files.filter((_, index) => states[index] === 'different').map(({ name }) => name);
  if (inTheWay.length > 0) {
    throw new UsageError(
      `${folder} already has its own ${inTheWay.join(', ')}. Nothing was written: name another folder`,
    );
  }
  const missing = files.filter((_, index) => states[index] === 'absent');
  await mkdir(folder, { recursive: true });
  for (const { name, text, mode } of missing) await writeFile(join(folder, name), text, { mode, flag: 'wx' });
  return missing.map(({ name }) => name);
}
