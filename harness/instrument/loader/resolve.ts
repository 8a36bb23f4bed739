/** Finds what bundlers and TypeScript find, and Node does not. */
import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DIST, isInPackage } from './script.ts';
import { aliasedPaths } from './tsconfig.ts';

const EXTENSIONS = ['.js', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.jsx', '.json'];

/** A plug-in may import these where gcdlab is not installed. */
const OUR_ENTRIES = new Map([
  ['gcdlab', 'harness/index.js'],
  ['gcdlab/algorithms', 'algorithms/index.js'],
  ['gcdlab/corpora', 'corpora/index.js'],
]);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file itself, the TypeScript behind a `.js`, the file with an extension, or a folder's index. */
export function fileAt(path: string): string | undefined {
  const sources = [path.replace(/\.([cm]?)js$/, '.$1ts'), path.replace(/\.jsx?$/, '.tsx')];
  const completed = [path, join(path, 'index')].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
  const found = [path, ...sources, ...completed].find(isFile);
  return found && realpathSync(found);
}

const isPath = (specifier: string): boolean => /^\.\.?([/\\]|$)/.test(specifier) || isAbsolute(specifier);

/** What a tsconfig.json makes of the specifier. As in TypeScript, it comes before an installed package. */
export function resolveAlias(specifier: string, importer: string): string | undefined {
  if (isPath(specifier) || /^(node|file|data):/.test(specifier) || isInPackage(importer)) return undefined;
  return aliasedPaths(specifier, importer).map(fileAt).find(Boolean);
}

/** For a specifier that Node could not resolve. */
export function resolveLeniently(specifier: string, importer: string): string | undefined {
  const ours = OUR_ENTRIES.get(specifier);
  if (ours) return join(DIST, ours);
  if (specifier.startsWith('file:')) return fileAt(fileURLToPath(specifier));
  return isPath(specifier) ? fileAt(resolve(dirname(importer), specifier)) : resolveAlias(specifier, importer);
}
