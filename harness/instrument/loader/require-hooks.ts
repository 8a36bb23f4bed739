/** Brings what `require` loads through the loader. Node 20 has no public hooks for it. */
import Module from 'node:module';
import { sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compiled } from './compile.ts';
import type { Edit } from './import-hooks.ts';
import { resolveAlias, resolveLeniently } from './resolve.ts';
import { onBehalfOf } from './routing.ts';
import { DIST, formatOf, isInPackage, needsCompiling, readScript, runnable, type Script } from './script.ts';

interface Loading {
  readonly filename?: string | null;
  _compile(code: string, path: string, format?: string): unknown;
}

const internals = Module as unknown as {
  readonly prototype: Loading;
  readonly _extensions: Record<string, (module: Loading, path: string) => void>;
  _resolveFilename(specifier: string, parent: Loading | undefined, ...rest: unknown[]): string;
};

let isAskingImport = false;

/** For a package that offers itself to `import` alone. That resolution falls back on this one, hence the guard. */
function resolveAsImport(specifier: string, importer: string): string | undefined {
  if (isAskingImport || specifier.startsWith('.')) return undefined;
  isAskingImport = true;
  try {
    return fileURLToPath(import.meta.resolve(onBehalfOf({ specifier, parentURL: pathToFileURL(importer).href })));
  } catch {
    return undefined;
  } finally {
    isAskingImport = false;
  }
}

function hookResolution(): void {
  const resolve = internals._resolveFilename;
  internals._resolveFilename = (specifier, parent, ...rest) => {
    const importer = parent?.filename;
    if (!importer || Module.isBuiltin(specifier)) return resolve.call(Module, specifier, parent, ...rest);
    try {
      const alias = needsCompiling(importer) ? resolveAlias(specifier, importer) : undefined;
      return alias ?? resolve.call(Module, specifier, parent, ...rest);
    } catch (failure) {
      const isHidden = (failure as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED';
      const path = resolveLeniently(specifier, importer) ?? (isHidden && resolveAsImport(specifier, importer));
      if (!path) throw failure;
      return path;
    }
  };
}

const isTooling = (path: string): boolean =>
  path.includes(`${sep}node_modules${sep}esbuild${sep}`) ||
  path.startsWith(`${DIST}harness`) ||
  path.startsWith(`${DIST}corpora`);

export function hookRequire(edit: Edit | undefined): void {
  hookResolution();
  const compile = internals.prototype._compile;
  internals.prototype._compile = function (code, path, format) {
    const isLeftAlone = isTooling(path) || (!edit && isInPackage(path) && !needsCompiling(path));
    if (isLeftAlone) return compile.call(this, code, path, format);
    const source: Script = { path, url: pathToFileURL(path).href, format: formatOf(path, code), code };
    // What a required ES module imports would pass the hooks by, so it becomes CommonJS.
    const plain = source.format === 'module' || needsCompiling(path) ? compiled(source, 'commonjs') : source;
    return compile.call(this, runnable(edit?.(plain) ?? plain), path, 'commonjs');
  };
  for (const extension of ['.ts', '.tsx', '.mts', '.cts', '.jsx']) {
    internals._extensions[extension] = (module, path) => module._compile(readScript(path).code, path);
  }
}
