/** Finds third-party packages: in the user's project first, so that their release is the one under test. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const OURS = createRequire(import.meta.url);

/** Looks in the folders itself, since `exports` may hide package.json. */
function manifestPath(name: string, resolver: NodeJS.Require): string | undefined {
  return (resolver.resolve.paths(name) ?? []).map((folder) => join(folder, name, 'package.json')).find(existsSync);
}

/** One choice for reading a package's version and for loading it, so that the two agree. */
function resolverOf(name: string): NodeJS.Require {
  const theirs = createRequire(join(process.cwd(), 'index.js'));
  return manifestPath(name, theirs) ? theirs : OURS;
}

function manifestOf(name: string, resolver = resolverOf(name)): { version?: string; exports?: unknown } | undefined {
  const path = manifestPath(name, resolver);
  return path === undefined ? undefined : { version: 'unknown', ...JSON.parse(readFileSync(path, 'utf8')) };
}

/** Of the copy that `importPackage` loads. Undefined when it is not installed. */
export const installedVersion = (name: string): string | undefined => manifestOf(name)?.version;

/** Of the copy that an `import` in gcdlab loads, whichever the project has. */
export const shippedVersion = (name: string): string | undefined => manifestOf(name, OURS)?.version;

/** The modules that a package exports by name, beside its main one. None for a path. */
export function exportedSubpaths(name: string): string[] {
  const exports = /^[@\w]/.test(name) && name === packageOf(name) ? manifestOf(name)?.exports : undefined;
  return Object.keys(exports ?? {}).flatMap((key) =>
    /^\.\/[^*]+$/.test(key) && !/\.json$|^\.\/(bin|cli)\b/.test(key) ? key.slice(2) : [],
  );
}

/** The package's main export, typed by the caller. */
export async function importPackage<T>(specifier: string): Promise<T> {
  const path = resolverOf(packageOf(specifier)).resolve(specifier);
  const module: { default?: T } = await import(pathToFileURL(path).href);
  return module.default ?? (module as T);
}

/** Of `@scope/name/file` or `name/file`. */
export const packageOf = (specifier: string): string => /^(@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
