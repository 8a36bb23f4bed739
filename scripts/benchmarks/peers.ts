/** `fast` beside its peers on random pairs, all in one run. Usage: npm run bench:peers [-- OPERATION…] */
import { spawnSync } from 'node:child_process';
import { duration, grouped, ratio, shellWord } from '../../reports/text.ts';
import { gcdlab, printTable, projectPath } from './workspace.ts';

const SIZES = [64, 256, 1024, 4096, 16_384, 65_536, 262_144, 1_048_576];
const JAVASCRIPT_PEERS = ['bigint-gcd', 'gmp-wasm'];
const NATIVE = 'native GMP';

const python = ['python3', '/usr/bin/python3'].find((path) => spawnSync(path, ['-c', 'import gmpy2']).status === 0);
const native = python ? ['--exec', `${python} ${shellWord(projectPath('examples/native_gmp.py'))}`] : [];
if (!python) console.error('Native GMP is left out: no python3 has gmpy2.');

const asked = process.argv.slice(2);
for (const operation of asked.length > 0 ? asked : ['gcd', 'xgcd', 'modInverse']) {
  const names = [...(operation === 'gcd' ? ['euclid', 'bn.js'] : []), ...JAVASCRIPT_PEERS, 'fast'];
  console.error(`Timing ${operation}…`);
  const { report } = gcdlab(
    'bench',
    '--impl',
    names.join(),
    ...native,
    '--op',
    operation,
    '--bits',
    SIZES.join(),
    '--timeout',
    '2s',
  );
  const columns = [...names.slice(0, -1), ...(python ? [NATIVE] : []), 'fast'];
  const rows = SIZES.map((bits) => {
    const timeOf = (name: string): number =>
      report.bench?.results.find((row) => row.implementation === name && row.bits === bits)?.nsPerOp ??
      Number.POSITIVE_INFINITY;
    const shown = (value: number, format: (value: number) => string): string =>
      Number.isFinite(value) && value > 0 ? format(value) : '';
    const rivals = [Math.min(...JAVASCRIPT_PEERS.map(timeOf)), timeOf(NATIVE)];
    return [
      grouped(bits),
      ...columns.map((name) => shown(timeOf(name), duration)),
      ...rivals.map((time) => shown(time / timeOf('fast'), ratio)),
    ];
  });
  console.log(
    `${operation}: the time of one call, then how many times faster fast is than the better JavaScript peer and native GMP`,
  );
  printTable(['bits', ...columns, 'to JS', 'to GMP'], rows);
}
