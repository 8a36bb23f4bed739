import { type Congruence, chineseRemainder } from '../../algorithms/applications/chinese-remainder.ts';
import { solveLinear } from '../../algorithms/applications/linear-equation.ts';
import { shortenIntegers } from '../../reports/text.ts';
import { UsageError } from '../usage-error.ts';
import { readInteger, readPositive } from './arguments.ts';
import type { CalcOptions, CalcResult } from './calculations.ts';

function answered(line: string, note: string): CalcResult {
  return { lines: [line], notes: [shortenIntegers(note, 40)] };
}

function lineIn(start: bigint, stride: bigint): string {
  return stride === 0n ? String(start) : `${start} ${stride < 0n ? `- ${-stride}` : `+ ${stride}`}t`;
}

export function calculateLinear(args: readonly string[], options: CalcOptions): CalcResult {
  const [a = 0n, b = 0n, c = 0n] = args.map((text) => readInteger(text, options));
  const solutions = solveLinear(a, b, c);
  if (solutions.kind === 'line') {
    const { x, y, dx, dy } = solutions;
    return answered([x, y, dx, dy].join(' '), `x = ${lineIn(x, dx)}, y = ${lineIn(y, dy)}, for every integer t.`);
  }
  return solutions.kind === 'all'
    ? answered('every x and y', 'A, B and C are all 0.')
    : answered('no solution', 'C is not a multiple of gcd(A, B).');
}

export function calculateCongruences(args: readonly string[], options: CalcOptions): CalcResult {
  if (args.length % 2 !== 0 || args.length === 0) {
    throw new UsageError('chineseRemainder needs a modulus after each residue, as in: chineseRemainder 1 7 3 5');
  }
  const congruences = args.flatMap((text, i): Congruence[] =>
    i % 2 === 0 ? [[readInteger(text, options), readPositive('a modulus', args[i + 1] as string, options)]] : [],
  );
  const solution = chineseRemainder(congruences);
  return solution
    ? answered(solution.join(' '), `k = ${lineIn(...solution)}, for every integer t.`)
    : answered('no solution', 'Two residues differ modulo a factor that their moduli share.');
}
