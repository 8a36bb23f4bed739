/** How well mitata and tinybench agree inside our method. Usage: npm run bench:engines */
import type { BenchResult } from '../../reports/schema/bench.ts';
import { duration, grouped } from '../../reports/text.ts';
import { gcdlab, printTable } from './workspace.ts';

const resultsOf = (engine: string): BenchResult[] =>
  gcdlab('bench', '--impl', 'fast,lehmer-32,euclid', '--bits', '64,1024,8192', '--engine', engine).report.bench
    ?.results ?? [];

const [tinybench, mitata] = [resultsOf('tinybench'), resultsOf('mitata')];
const rows = tinybench.flatMap((first) =>
  mitata
    .filter(({ implementation, bits }) => implementation === first.implementation && bits === first.bits)
    .map((second) => [
      first.implementation,
      grouped(first.bits),
      duration(first.nsPerOp),
      duration(second.nsPerOp),
      (second.nsPerOp / first.nsPerOp).toFixed(2),
      first.ci95[0] <= second.ci95[1] && second.ci95[0] <= first.ci95[1] ? 'yes' : 'no',
    ]),
);
printTable(['', 'bits', 'tinybench', 'mitata', 'ratio', 'intervals overlap'], rows);
