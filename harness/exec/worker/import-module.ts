/** Imports a user's file or package, whatever it is written in. */
import { statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Rewriting } from '../../instrument/rewriting.ts';

/** What Node alone cannot load and our loader can: TypeScript, imports without extensions, gcdlab where it is not installed. */
const NEEDS_LOADER =
  /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(DIR_IMPORT|\w*TYPE\w*)|REQUIRE_ESM|IMPORT_A\w+_MISSING)$|^MODULE_NOT_FOUND$/;

function reworded(error: NodeJS.ErrnoException | undefined, path: string): unknown {
  if (error?.code === 'ERR_UNSUPPORTED_DIR_IMPORT' && statSync(path).isDirectory()) {
    return new Error('it is a folder with no index file: name the module in it');
  }
  if (error?.code !== 'ERR_UNKNOWN_FILE_EXTENSION' || /\.[cm]?[jt]sx?$/.test(path)) return error;
  return new Error('it is neither JavaScript nor TypeScript. Other languages run with --exec, and cases with --corpus');
}

export async function importModule(target: string, rewriting?: Rewriting): Promise<unknown> {
  const path = target.startsWith('.') || isAbsolute(target) ? resolve(target) : undefined;
  const isPlain = path !== undefined && /\.[cm]?js$/.test(path) && !rewriting;
  if (isPlain) {
    try {
      return await import(pathToFileURL(path).href);
    } catch (error) {
      const code = String((error as NodeJS.ErrnoException | undefined)?.code);
      if (!NEEDS_LOADER.test(code) && !(error instanceof SyntaxError)) throw error;
    }
  }
  const { installLoader, load } = await import('../../instrument/loader/index.ts');
  await installLoader(rewriting);
  return load(path ?? target, isPlain).catch((error) => {
    throw path === undefined ? error : reworded(error, path);
  });
}
