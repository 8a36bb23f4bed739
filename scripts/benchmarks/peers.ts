/** `fast` beside native GMP and its JavaScript peers on random pairs, as ratios from one run for each operation. */
import { Command } from 'commander';
import type { Report } from '../../reports/schema/report.ts';
import { duration, grouped } from '../../reports/text.ts';
import { type NativeGmp, nativeGmp } from './native-gmp.ts';
import { gcdlab, printTable } from './workspace.ts';

const OPERATIONS = ['gcd', 'xgcd', 'modInverse'];
const SIZES = [64, 128, 256, 512, 1024, 2048, 4096, 16_384, 65_536, 262_144, 1_048_576];
const JAVASCRIPT_PEERS = ['bigint-gcd', 'gmp-wasm'];

const program = new Command('npm run bench:peers --')
  .argument('[operations...]', 'the operations to time', OPERATIONS)
  .option('--bits <sizes>', 'operand sizes, with commas between', SIZES.join())
  .option('--gmp <prefixes...>', "builds of GMP to time beside the system's; the fastest counts at each size")
  .option('--no-js', 'leave out the JavaScript peers')
  .parse();
const options = program.opts<{ bits: string; gmp?: string[]; js: boolean }>();
const operations: string[] = program.processedArgs[0];
const unknown = operations.find((operation) => !OPERATIONS.includes(operation));
if (unknown !== undefined) program.error(`Cannot time ${unknown}. Choose from ${OPERATIONS.join(', ')}.`);

const builds = [undefined, ...(options.gmp ?? [])].flatMap((prefix): NativeGmp[] => {
  const build = nativeGmp(prefix);
  if (typeof build !== 'string') return [build];
  if (prefix !== undefined) program.error(`Cannot use the GMP in ${prefix}: ${build}`);
  console.error(
    `The system's GMP is left out. It needs a C compiler and GMP's headers (Debian: libgmp-dev).\n${build}`,
  );
  return [];
});
const peers = options.js ? JAVASCRIPT_PEERS : [];

function nameOf(report: Report, { command }: NativeGmp): string {
  return report.implementations.find(({ source }) => source.target === command)?.name ?? command;
}

function printRatios(operation: string, report: Report): void {
  const results = report.bench?.results ?? [];
  const natives = builds.map((build) => nameOf(report, build));
  const columns = [...peers, ...natives, 'fast'];
  const rows = [...new Set(results.map(({ bits }) => bits))].map((bits) => {
    const resultOf = (name: string) => results.find((row) => row.implementation === name && row.bits === bits);
    // These ratios come from paired rounds, in which a slow spell of the machine cancels.
    const lead = (rivals: readonly string[]): string => {
      const best = Math.min(...rivals.map((name) => resultOf(name)?.ratioToFastest ?? Number.POSITIVE_INFINITY));
      const ratio = best / (resultOf('fast')?.ratioToFastest ?? Number.NaN);
      return Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : '';
    };
    const times = columns.map(resultOf).map((result) => (result ? duration(result.nsPerOp) : ''));
    return [grouped(bits), ...times, lead(peers), lead(natives)];
  });
  console.log(`${operation}: the time of one call, then how many times faster fast is than the best of each kind`);
  printTable(['bits', ...columns, 'to JS', 'to GMP'], rows);
  for (const { implementation, bits, detail } of report.bench?.dropouts ?? []) {
    console.log(`${implementation} is missing from ${grouped(bits)} bits: ${detail}`);
  }
}

const contenders = ['--impl', [...peers, 'fast'].join(), ...builds.flatMap(({ command }) => ['--exec', command])];
for (const [index, operation] of operations.entries()) {
  console.error(`Timing ${operation}…`);
  const { report } = gcdlab('bench', ...contenders, '--op', operation, '--bits', options.bits);
  if (index === 0) {
    console.log(`${report.environment.cpu}, Node ${report.environment.node}`);
    for (const build of builds) console.log(`${nameOf(report, build)} ${build.dispatch}.`);
    console.log();
  }
  printRatios(operation, report);
}
