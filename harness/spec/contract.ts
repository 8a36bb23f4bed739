/** What an implementation is held to: right answers on its domain, and whatever it promises beyond them. */
import { abs } from '../../corpora/core/bits.ts';
import { certify } from './certificates.ts';
import type { Domain } from './domains.ts';
import { type Answer, OPERATIONS } from './operations.ts';
import type { OperationCall } from './outcome.ts';
import type { Requirement } from './requirements.ts';

export interface Contract {
  readonly domain: Domain;
  readonly require: readonly Requirement[];
}

/** Whether the operands are inside the domain, the result is not, and the code has promised to say so. */
export const mustRefuse = ({ domain, require }: Contract, { operation, input }: OperationCall): boolean =>
  require.includes('checked-overflow') && domain.overflows(operation, input);

/** Whether the call may be made at all. No other call reaches an implementation, whatever it is made for. */
export const isCovered = (contract: Contract, call: OperationCall): boolean =>
  OPERATIONS[call.operation].admits(call.input) &&
  (contract.domain.contains(call.operation, call.input) || mustRefuse(contract, call));

export const needsMinimalCofactors = ({ require }: Contract, { operation }: OperationCall): boolean =>
  require.includes('minimal-cofactors') && OPERATIONS[operation].gives === 'triple';

const signOf = (value: bigint): bigint => BigInt(Number(value > 0n) - Number(value < 0n));

/**
 * The one pair that GMP documents for `mpz_gcdext`: |x| < |b|/2g and |y| < |a|/2g, but for these exceptions. Where
 * |a| = |b|, x = 0 and y = sgn b. Otherwise x = sgn a where b = 0 or |b| = 2g, and likewise for y.
 */
export function minimalCofactors(a: bigint, b: bigint): [g: bigint, x: bigint, y: bigint] {
  const [g, cofactor] = certify(a, b);
  if (b === 0n) return [g, signOf(a), 0n];
  // x is settled modulo this period, and y follows from it.
  const period = abs(b) / g;
  const least = ((cofactor % period) + period) % period;
  const x = period === 2n ? signOf(a) : 2n * least > period ? least - period : least;
  return [g, x, (g - a * x) / b];
}

export function expectedUnder(contract: Contract, call: OperationCall): Answer {
  if (mustRefuse(contract, call)) return null;
  const [a = 0n, b = 0n] = call.input;
  return needsMinimalCofactors(contract, call)
    ? minimalCofactors(a, b)
    : OPERATIONS[call.operation].expected(call.input);
}
