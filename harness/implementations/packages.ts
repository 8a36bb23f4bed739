/** Finds third-party packages: in the user's project first, so that their release is the one under test. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const resolvers = (): NodeJS.Require[] => [join(process.cwd(), 'index.js'), import.meta.url].map(createRequire);

/** Looks in the folders itself, since `exports` may hide package.json. */
function manifestOf(name: string): { version?: string; exports?: unknown } | undefined {
  const path = resolvers()
    .flatMap((resolver) => resolver.resolve.paths(name) ?? [])
    .map((folder) => join(folder, name, 'package.json'))
    .find(existsSync);
  return path === undefined ? undefined : JSON.parse(readFileSync(path, 'utf8'));
}

/** Undefined when it is not installed. */
export function installedVersion(name: string): string | undefined {
  const manifest = manifestOf(name);
  return manifest && (manifest.version ?? 'unknown');
}

/** The modules that a package exports by name, beside its main one. None for a path. */
export function exportedSubpaths(name: string): string[] {
  const exports = /^[@\w]/.test(name) && name === packageOf(name) ? manifestOf(name)?.exports : undefined;
  return Object.keys(exports ?? {}).flatMap((key) =>
    /^\.\/[^*]+$/.test(key) && !/\.json$|^\.\/(bin|cli)\b/.test(key) ? key.slice(2) : [],
  );
}

/** The package's main export, typed by the caller. */
export async function importPackage<T>(specifier: string): Promise<T> {
  for (const resolver of resolvers()) {
    let path: string;
    try {
      path = resolver.resolve(specifier);
    } catch {
      continue;
    }
    const module: { default?: T } = await import(pathToFileURL(path).href);
    return module.default ?? (module as T);
  }
  throw new Error(`${specifier} is not installed`);
}

/** Of `@scope/name/file` or `name/file`. */
export const packageOf = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
