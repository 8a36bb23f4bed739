/** A file's code on its way to being run, and what kind of module it is. */
import { readFileSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Options, type Program, parse } from 'acorn';

export type Format = 'module' | 'commonjs';

export interface Script {
  readonly path: string;
  readonly url: string;
  readonly format: Format;
  readonly code: string;
  /** A source map as JSON, once the code differs from the file. */
  readonly map?: string;
}

/** gcdlab's own compiled files. */
export const DIST = fileURLToPath(new URL('../../../', import.meta.url));

export const isInPackage = (path: string): boolean =>
  path.includes(`${sep}node_modules${sep}`) || path.startsWith(join(DIST, 'algorithms'));

export const needsCompiling = (path: string): boolean => /\.([cm]?tsx?|jsx)$/.test(path);
export const isScript = (path: string): boolean => needsCompiling(path) || /^(\.[cm]?js)?$/.test(extname(path));

/** Undefined for a syntax error. */
export function treeOf(
  { code, format }: Pick<Script, 'code' | 'format'>,
  options: Partial<Options> = {},
): Program | undefined {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: format, ...options });
  } catch {
    return undefined;
  }
}

export const parses = (code: string, format: Format): boolean => treeOf({ code, format }) !== undefined;

/** By what the file says, whatever its package.json does: TypeScript projects seldom set `type`. */
export function formatOf(path: string, code: string): Format {
  if (needsCompiling(path)) {
    const assignsExports = /^\s*(export\s*=|module\.exports\b|exports\.\w+\s*=)/m.test(code);
    return assignsExports && !/^\s*export\b\s*(?!type\b|interface\b)[^=\s]/m.test(code) ? 'commonjs' : 'module';
  }
  if (path.endsWith('.mjs')) return 'module';
  return /\b(import|export|await)\b/.test(code) && !parses(code, 'commonjs') ? 'module' : 'commonjs';
}

export function readScript(path: string, format?: Format): Script {
  const code = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  return { path, url: pathToFileURL(path).href, format: format ?? formatOf(path, code), code };
}

/** With the map inline, so that a stack trace names the lines that the author wrote. */
export function runnable({ code, map }: Script): string {
  if (map === undefined) return code;
  process.setSourceMapsEnabled(true);
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
}
