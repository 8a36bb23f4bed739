/** `fast` beside native GMP and its JavaScript peers on random pairs, each row's ratios from one run. */
import { Command } from 'commander';
import type { Report } from '../../reports/schema/report.ts';
import { duration, grouped } from '../../reports/text.ts';
import { type NativeGmp, nativeGmp } from './native-gmp.ts';
import { gcdlab, printTable } from './workspace.ts';

const OPERATIONS = ['gcd', 'xgcd', 'modInverse'];
const SIZES = [64, 128, 256, 512, 1024, 2048, 4096, 16_384, 65_536, 1_048_576];
const JAVASCRIPT_PEERS = ['bigint-gcd', 'gmp-wasm'];

/** Beyond this, the JavaScript peers would take most of the run's time. */
const MOST_BITS_FOR_PEERS = 65_536;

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

function nameOf(reports: readonly Report[], { command }: NativeGmp): string {
  return reports[0]?.implementations.find(({ source }) => source.target === command)?.name ?? command;
}

const sizes = options.bits.split(',');
const isShort = (bits: string): boolean => !(Number(bits) > MOST_BITS_FOR_PEERS);

function time(operation: string, names: readonly string[], bits: readonly string[]): Report[] {
  if (bits.length === 0) return [];
  const natives = builds.flatMap(({ command }) => ['--exec', command]);
  return [gcdlab('bench', '--impl', names.join(), ...natives, '--op', operation, '--bits', bits.join()).report];
}

function printRatios(operation: string, reports: readonly Report[]): void {
  const results = reports.flatMap(({ bench }) => bench?.results ?? []);
  const natives = builds.map((build) => nameOf(reports, build));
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
  for (const { implementation, bits, detail } of reports.flatMap(({ bench }) => bench?.dropouts ?? [])) {
    console.log(`${implementation} is missing from ${grouped(bits)} bits: ${detail}`);
  }
}

for (const [index, operation] of operations.entries()) {
  console.error(`Timing ${operation}…`);
  const longSizes = sizes.filter((bits) => !isShort(bits));
  const reports = [
    ...time(operation, [...peers, 'fast'], sizes.filter(isShort)),
    ...time(operation, ['fast'], longSizes),
  ];
  if (index === 0) {
    console.log(`${reports[0]?.environment.cpu}, Node ${reports[0]?.environment.node}`);
    for (const build of builds) console.log(`${nameOf(reports, build)} ${build.dispatch}.`);
    console.log();
  }
  printRatios(operation, reports);
}
