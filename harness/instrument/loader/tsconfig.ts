/** The tsconfig.json that governs a file. */
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, createPathsMatcher, findTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';

const projects = new Map<string, TsConfigResult[]>();

/** A configuration and all that it refers to. One that cannot be read costs only its own settings. */
function withReferences(path: string, seen = new Set<string>()): TsConfigResult[] {
  if (seen.has(path)) return [];
  seen.add(path);
  try {
    const config = parseTsconfig(path);
    const referred = (config.references ?? []).map((reference) => resolve(dirname(path), reference.path));
    const files = referred.map((target) => (target.endsWith('.json') ? target : join(target, 'tsconfig.json')));
    return [{ path, config }, ...files.flatMap((file) => withReferences(file, seen))];
  } catch {
    return [];
  }
}

/** The nearest configuration and its references, with those that include the file first. */
function configurationsOf(file: string): TsConfigResult[] {
  const nearest = findTsconfig(dirname(file));
  if (nearest === undefined) return [];
  const all = projects.get(nearest) ?? withReferences(nearest);
  projects.set(nearest, all);
  const including = all.filter((project) => createFilesMatcher(project)(file));
  return [...new Set([...including, ...all])];
}

export const compilerOptionsOf = (file: string): NonNullable<TsConfigResult['config']['compilerOptions']> =>
  configurationsOf(file)[0]?.config.compilerOptions ?? {};

/** Where `paths` and `baseUrl` say that a bare specifier may be. */
export function aliasedPaths(specifier: string, importer: string): string[] {
  return configurationsOf(importer).flatMap((project) => {
    try {
      return createPathsMatcher(project)?.(specifier) ?? [];
    } catch {
      return [];
    }
  });
}
