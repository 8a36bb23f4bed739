import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { temporaryProject } from '../../fixtures/project.ts';

const project = temporaryProject();
const IMPORT_MODULE = new URL('../../../dist/harness/exec/worker/import-module.js', import.meta.url);

// The rewriting turns every 'plain' into 'rewritten', and lists where it was.
const probe = project.write(
  'probe.mjs',
  `import { importModule } from ${JSON.stringify(IMPORT_MODULE)};
  const [target, mode] = process.argv.slice(2);
  const places = [];
  const rewriting = (file) => JSON.stringify(file.tree, (_, node) => {
    if (node?.type !== 'Literal') return node;
    if (node.value !== 'plain') return;
    file.editor.update(node.start, node.end, "'rewritten'");
    places.push({ name: file.path.split(/[\\\\/]/).pop(), isOwn: file.isOwn, ...file.positionOf(node) });
  });
  const module = await importModule(target, mode === 'rewritten' ? rewriting : undefined);
  console.log(JSON.stringify({ ...(module.seen ?? module.default.seen), places }));`,
);
const run = async (target, mode, flags = []) =>
  JSON.parse(
    (
      await promisify(execFile)(process.execPath, [...flags, probe, target, mode], {
        cwd: project.folder,
        timeout: 30_000,
        killSignal: 'SIGKILL',
      })
    ).stdout,
  );

for (const [name, text] of Object.entries({
  'package.json': { type: 'commonjs' },
  'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
  'tsconfig.app.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } }, include: ['src'] },
  'node_modules/umd/index.js': "(function (m) { m.exports = { hidden: require('./deep') }; })(module);",
  'node_modules/umd/deep.js': "module.exports = 'plain';",
  'node_modules/modern/package.json': { type: 'module', exports: { import: './i.js' } },
  'node_modules/modern/i.js': "export const modern = 'plain';",
  'src/data.json': { size: 3 },
  'src/compiled.cjs': "exports.__esModule = true; exports.default = 'plain';",
  'src/assigned.cts': "const word: string = 'plain';\nexport = { word };",
  'src/parts/index.ts': "export * from './word.js';\nexport { Shape } from './word';",
  'src/parts/word.ts': "export interface Shape {\n  a: 1;\n}\nexport const word: string = 'plain';",
  'src/syntax.ts': `enum Size { Small = 2 }
    const doubled = (method) => () => 2 * method();
    class Base { kept = 5; }
    export class Box extends Base { declare kept: number; accessor size = Size.Small; @doubled four() { return 2; } }`,
  'src/main.ts': `import { basename } from 'path';
    import { hidden } from 'umd';
    import { modern } from 'modern';
    import { euclid } from 'gcdlab/algorithms';
    import { Shape, word } from '@/parts';
    import { word as assigned } from './assigned.cjs';
    import compiled from './compiled.cjs';
    import data, { size } from './data.json';
    import { Box } from './syntax';
    type Unused = Shape;
    const box = new Box();
    export const seen = {
      words: [hidden, modern, word, assigned, compiled, require('./parts/word').word, (await import('./late')).late],
      rest: [data.size, size, box.kept, box.size, box.four(), basename(__dirname), typeof euclid, typeof exports],
      stack: new Error().stack.split('\\n')[1],
    };`,
  'src/alone.cjs': "exports.seen = { words: ['plain', require('umd').hidden] };",
  'src/late.js': "export const late = 'plain';",
  'src/mixed.js': `import { hidden } from 'umd';
    import { modern } from 'modern';
    import { word } from './parts';
    module.exports.seen = { words: [hidden, modern, word] };`,
}))
  project.write(name, text);

it.concurrent.each(['plain', 'rewritten'])('loads TypeScript as ES modules, %s', async (mode) => {
  const { words, rest, stack, places } = await run('./src/main.ts', mode);
  expect(words).toEqual(Array(7).fill(mode));
  expect(rest).toEqual([3, 3, 5, 2, 4, 'src', 'object', 'undefined']);
  expect(stack).toMatch(/main\.ts:15:14/);
  if (mode === 'plain') return;
  expect(places).toContainEqual({ name: 'word.ts', isOwn: true, line: 4, column: 29 });
  expect(places).toContainEqual({ name: 'deep.js', isOwn: false, line: 1, column: 18 });
});

it('rewrites imported CommonJS', async () => {
  expect((await run('./src/alone.cjs', 'rewritten')).words).toEqual(['rewritten', 'rewritten']);
});

it("rewrites it beside another's hooks that leave it alone", async () => {
  project.write('idle-hooks.mjs', 'export const load = (url, context, next) => next(url, context);');
  project.write('idle.mjs', "(await import('node:module')).register('./idle-hooks.mjs', import.meta.url);");
  expect((await run('./src/alone.cjs', 'rewritten', ['--import', './idle.mjs'])).words[0]).toBe('rewritten');
});

// A load hook that gives CommonJS its source makes Node run it in the other loader, as Node 25.0 does under any hook.
it("says so where another's hooks keep CommonJS from being rewritten", async () => {
  project.write(
    'other-hooks.mjs',
    `import { readFileSync } from 'node:fs';
    export const load = async (url, context, next) =>
      url.includes('.cjs') ? { format: 'commonjs', source: readFileSync(new URL(url)), shortCircuit: true } : next(url);`,
  );
  project.write('register.mjs', "(await import('node:module')).register('./other-hooks.mjs', import.meta.url);");
  await expect(run('./src/alone.cjs', 'rewritten', ['--import', './register.mjs'])).rejects.toThrow(
    /does not let gcdlab instrument the CommonJS file .*alone\.cjs/,
  );
});

it.concurrent.each(['plain', 'rewritten'])('loads a file that mixes the kinds of module, %s', async (mode) => {
  expect((await run('./src/mixed.js', mode)).words).toEqual(Array(3).fill(mode));
});
