/** TypeScript to JavaScript, and an ES module to CommonJS, by esbuild. Nothing is written to disk. */
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { TransformFailure, TransformOptions } from 'esbuild';
import { type Format, needsCompiling, parses, type Script } from './script.ts';
import { compilerOptionsOf } from './tsconfig.ts';

type Esbuild = typeof import('esbuild');
let esbuild: Esbuild | undefined;

/** Told to start a process for each file, so that none stays behind beside code that is being timed. */
function loadEsbuild(): Esbuild {
  process.env.ESBUILD_WORKER_THREADS = '0';
  const loaded = createRequire(import.meta.url)('esbuild') as Esbuild;
  delete process.env.ESBUILD_WORKER_THREADS;
  return loaded;
}

/** Where no tsconfig.json says which kind of decorator a file has, it is taken for the standard one until that fails. */
export const decorators = { wereGuessed: false, areExperimental: false };

function languageOptions({ path, code }: Script): TransformOptions {
  if (!needsCompiling(path)) return {};
  const { experimentalDecorators: declared, useDefineForClassFields, target, jsxFactory } = compilerOptionsOf(path);
  decorators.wereGuessed ||= declared === undefined && /(?<!\*\s*)(?<![\w'"`])@[\w$(]/.test(code);
  const experimentalDecorators = declared ?? decorators.areExperimental;
  const compilerOptions = { experimentalDecorators, useDefineForClassFields, target, jsxFactory };
  return { loader: path.endsWith('x') ? 'tsx' : 'ts', tsconfigRaw: JSON.stringify({ compilerOptions }) };
}

export function compiled(script: Script, format: Format): Script {
  const { path, url } = script;
  const meta = { url, filename: path, dirname: dirname(path) };
  const constants = Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]);
  esbuild ??= loadEsbuild();
  try {
    const { code, map } = esbuild.transformSync(script.code, {
      ...languageOptions(script),
      ...(format === 'commonjs' && { format: 'cjs', logOverride: { 'empty-import-meta': 'silent' } }),
      define: { 'import.meta.env': 'process.env', ...(format === 'commonjs' && Object.fromEntries(constants)) },
      target: `node${process.versions.node}`,
      // Without its extension, from which esbuild would conclude what kind of module it is.
      sourcefile: 'source',
      sourcemap: 'external',
      sourcesContent: false,
    });
    // An ES module is strict without saying so. On the first line, which holds esbuild's own code.
    const strict = format === 'commonjs' && script.format === 'module' ? '"use strict";' : '';
    const located = JSON.stringify({ ...JSON.parse(map), sources: [url] });
    return { path, url, format, code: code.replace(/^(#!.*\n)?/, `$1${strict}`), map: located };
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    if (!first?.location) throw error;
    throw new SyntaxError(`${path}:${first.location.line}:${first.location.column + 1}: ${first.text}`);
  }
}

/**
 * What TypeScript that was written for a bundler or for CommonJS expects of its module. It is added at the end, where
 * it moves no line: imports are hoisted.
 */
export function allowances(source: Script, code: string): string {
  const isFree = (addition: string): boolean => parses(`${code}\n${addition}`, 'module');
  const scope = `import { createRequire } from 'node:module';
    export const __filename = ${JSON.stringify(source.path)}, __dirname = ${JSON.stringify(dirname(source.path))};
    export const require = createRequire(__filename);`;
  const imports = ['require', '__filename', '__dirname']
    .filter((name) => code.includes(name))
    .map((name) => `import { ${name} } from "data:text/javascript,${encodeURIComponent(scope)}";`);
  // Another file may re-export a type without saying that it is one, and would not link if the name were gone.
  const types = source.code.matchAll(/^export\s+(?:declare\s+)?(?:type|interface)\s+([\w$]+)/gm);
  const exports = [...new Set(Array.from(types, ([, name]) => name))].map(
    (name) => `var ${name}$type; export { ${name}$type as ${name} };`,
  );
  return [...imports, ...exports].filter(isFree).join('\n');
}
