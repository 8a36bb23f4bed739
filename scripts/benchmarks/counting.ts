/** What counting costs, and whether TypeScript runs as fast as the same JavaScript. Usage: npm run bench:counting */
import { LIBRARIES } from '../../harness/targets/libraries/index.ts';
import { STANDARD_NAMES } from '../../harness/targets/sources.ts';
import { gcdlab, printTable, projectPath, scratchFile } from './workspace.ts';

const MOST_SECONDS = 10;

const textbook = STANDARD_NAMES.filter((name) => !LIBRARIES.some((library) => library.name === name));
const plugins = ['examples/euclid.ts', 'harness/count/fixtures/lehmer.mjs', 'node_modules/bigint-gcd/gcd.js'];
const seconds = (...args: string[]): number => gcdlab('count', ...args).seconds;

const ofPlugins = plugins.map((path) => [path, seconds(projectPath(path))] as const);
const surveys = [
  ['the textbook algorithms', seconds('--impl', textbook.join())],
  ['those and the libraries', seconds()],
] as const;
printTable(
  ['gcdlab count', 'seconds'],
  [...ofPlugins, ...surveys].map(([name, taken]) => [name, taken.toFixed(1)]),
);
if (ofPlugins.some(([, taken]) => taken > MOST_SECONDS)) process.exitCode = 1;

/** Small helpers behind `export *`: what a conversion to CommonJS would slow most. */
function threeFiles(extension: string): string {
  scratchFile(`parts.${extension}`, 'export const isZero = (a) => a === 0n; export const rest = (a, b) => a % b;');
  scratchFile(`all.${extension}`, `export * from './parts.${extension}';`);
  return scratchFile(
    `gcd.${extension}`,
    `import { isZero, rest } from './all.${extension}';
    export function gcd(a, b) { while (!isZero(b)) [a, b] = [b, rest(a, b)]; return a; }`,
  );
}

const gate = ['--against', threeFiles('mjs'), '--fail-slower', '10%', '--corpus', 'random', '--bits', '64'];
const { report, exitCode } = gcdlab('bench', threeFiles('ts'), ...gate);
for (const { ratio, interval } of report.bench?.gate?.cells ?? []) {
  console.log(
    `TypeScript takes ${ratio?.toFixed(2)} times as long (${interval?.map((end) => end.toFixed(2)).join(' to ')}).`,
  );
}
process.exitCode ||= exitCode;
