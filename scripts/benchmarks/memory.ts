/** How the memory of `fast` grows with its operands, each call in a fresh process. Usage: npm run bench:memory */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { continuedFraction, gcd, xgcd } from '../../algorithms/index.ts';
import { Random } from '../../corpora/core/random.ts';
import { grouped } from '../../reports/text.ts';
import { printTable, runNode, scratchFile } from './workspace.ts';

const OPERATIONS = { gcd, xgcd, continuedFraction };
const SIZES = [2 ** 20, 2 ** 22, 2 ** 24, 2 ** 26];

/** The operands come ready-made: garbage from making them here would hide what the call uses. */
function peakAboveIdle(operation: (a: bigint, b: bigint) => unknown, path: string): number {
  operation(3n ** 200n, 2n ** 300n + 1n);
  const idle = process.memoryUsage.rss();
  const [a, b]: [bigint, bigint] = deserialize(readFileSync(path));
  operation(a, b);
  return 1024 * process.resourceUsage().maxRSS - idle;
}

function row(bits: number): string[] {
  const random = new Random(bits);
  const operands = serialize([random.exactly(bits), random.exactly(bits)]);
  const path = scratchFile('operands', operands);
  const cells = Object.keys(OPERATIONS).map((name) => {
    const { status, stdout, stderr } = runNode([fileURLToPath(import.meta.url), name, path]);
    if (status !== 0) throw new Error(`${name} failed at ${grouped(bits)} bits: ${stderr}`);
    const bytes = Number(stdout);
    return `${grouped(Math.round(bytes / 2 ** 20))} MiB, ${Math.round(bytes / operands.length)}×`;
  });
  return [grouped(bits), ...cells];
}

const [asked, path = ''] = process.argv.slice(2);
const operation = Object.entries(OPERATIONS).find(([name]) => name === asked)?.[1];
if (operation) process.stdout.write(String(peakAboveIdle(operation, path)));
else {
  console.log('Peak resident memory above an idle process, and its ratio to the size of the two operands');
  printTable(['bits', ...Object.keys(OPERATIONS)], SIZES.map(row));
}
