/** Imports a user's file or package, whatever it is written in. */
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';

/** What Node alone cannot load and jiti can: TypeScript, imports without extensions, gcdlab where it is not installed. */
const NEEDS_JITI =
  /^ERR_(MODULE_NOT_FOUND|UNKNOWN_FILE_EXTENSION|UNSUPPORTED_DIR_IMPORT|REQUIRE_ESM)$|^MODULE_NOT_FOUND$/;

export async function importModule(target: string): Promise<unknown> {
  const isPath = target.startsWith('.') || isAbsolute(target);
  const path = isPath ? resolve(target) : undefined;
  if (path !== undefined && /\.[cm]?js$/.test(path)) {
    try {
      return await import(pathToFileURL(path).href);
    } catch (error) {
      const code = String((error as NodeJS.ErrnoException | undefined)?.code);
      if (!NEEDS_JITI.test(code) && !(error instanceof SyntaxError)) throw error;
    }
  }
  const dist = fileURLToPath(new URL('../../..', import.meta.url));
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof import('jiti');
  const alias = {
    'gcdlab/algorithms': join(dist, 'algorithms/index.js'),
    'gcdlab/corpora': join(dist, 'corpora/index.js'),
    gcdlab: join(dist, 'harness/index.js'),
  };
  const loader = (tsconfigPaths: boolean): Jiti =>
    createJiti(path ?? join(process.cwd(), 'index.js'), { interopDefault: false, tsconfigPaths, alias });
  let jiti: Jiti;
  try {
    jiti = loader(true);
  } catch {
    // A tsconfig.json that cannot be read costs only its path aliases.
    jiti = loader(false);
  }
  if (path !== undefined && statSync(path).isDirectory() && !jiti.esmResolve(path, { try: true }))
    throw new Error('it is a folder with no index file: name the module in it');
  return jiti.import(path ?? target).catch((error: NodeJS.ErrnoException) => {
    if (error?.code !== 'ERR_UNKNOWN_FILE_EXTENSION' || /\.[cm]?[jt]sx?$/.test(path ?? '.js')) throw error;
    throw new Error(
      'it is neither JavaScript nor TypeScript. Other languages run with --exec, and cases with --corpus',
    );
  });
}
