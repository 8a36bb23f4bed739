/**
 * Types for `require`. TypeScript takes a declaration file for an ES module or for CommonJS by the nearest package.json,
 * so the public declarations are copied under one that says CommonJS.
 */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DIST = fileURLToPath(new URL('..', import.meta.url));
const COPY = join(DIST, 'commonjs');
const RELATIVE_IMPORT = /(?:from |import ?\(?)['"](\.[^'"]*)\.[jt]s['"]/g;

// A set's loop also visits what is added to it on the way.
const declarations = new Set(['harness', 'algorithms', 'corpora'].map((entry) => join(entry, 'index.d.ts')));
for (const path of declarations) {
  cpSync(join(DIST, path), join(COPY, path));
  for (const [, imported] of readFileSync(join(DIST, path), 'utf8').matchAll(RELATIVE_IMPORT)) {
    declarations.add(join(dirname(path), `${imported}.d.ts`));
  }
}
writeFileSync(join(COPY, 'package.json'), '{ "type": "commonjs" }\n');
