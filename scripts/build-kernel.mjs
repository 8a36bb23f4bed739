// Compiles the AssemblyScript in algorithms/fast/kernel/ and embeds it in a TypeScript module, so that loading it
// needs no file system and no fetch. Plain JavaScript, since it runs before anything is compiled.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, root } from './fingerprint.mjs';

const SOURCES = 'algorithms/fast/kernel';
const OUTPUT = join(root, 'algorithms/fast/kernel.generated.ts');
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--importMemory', '--noExportMemory', '--use', 'abort='];

// `--names` keeps function names in the module, for a profiler.
const flags = process.argv.includes('--names') ? [...FLAGS, '--debug'] : FLAGS;

function header() {
  const sources = readdirSync(join(root, SOURCES)).map((file) => `${SOURCES}/${file}`);
  const compiler = JSON.parse(readFileSync(new URL(import.meta.resolve('assemblyscript/package.json')), 'utf8'));
  const hash = fingerprint([...sources.sort(), 'scripts/build-kernel.mjs']);
  return `// Written by scripts/build-kernel.mjs. Sources ${hash}, asc ${compiler.version} ${flags.join(' ')}\n`;
}

async function compile() {
  const { main } = await import('assemblyscript/asc');
  let binary;
  const { error } = await main([`${SOURCES}/index.ts`, '--baseDir', root, '--outFile', 'kernel.wasm', ...flags], {
    stdout: process.stderr,
    stderr: process.stderr,
    writeFile: (name, contents) => {
      if (name.endsWith('.wasm')) binary = contents;
    },
  });
  if (error) {
    console.error(`The kernel does not compile: ${error.message}`);
    process.exit(2);
  }
  return Buffer.from(binary);
}

const expected = header();
if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(expected)) {
  const base64 = (await compile()).toString('base64');
  // Renamed into place, so that nobody imports half a file.
  const partial = OUTPUT.replace('.generated', `.${process.pid}.generated`);
  writeFileSync(partial, `${expected}export const KERNEL_BASE64: string = '${base64}';\n`);
  renameSync(partial, OUTPUT);
}
