/** The inputs of `--same-work`: one modulus, and the first operands on which variable-time code differs most. */
import { randomPrime } from '../../../corpora/build/prime-search.ts';
import { quickOperands, slowOperands } from '../../../corpora/build/slowest/extreme-operands.ts';
import { allOnes, bitLength, powerOfTwo } from '../../../corpora/core/bits.ts';
import { Random } from '../../../corpora/core/random.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { slowestOperands } from '../../../corpora/data/slowest-operands.ts';
import type { Domain } from '../../spec/domains.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import type { OperationCall } from '../../spec/outcome.ts';

const RANDOM_OPERANDS = 12;
/** Longer primes take seconds to find. */
const LONGEST_PRIME = 1024;
/** For a modulus that we have drawn, and that nobody's bound is tuned to. */
const SEARCH_EFFORT = 0.05;

function operandsAgainst(random: Random, m: bigint, factor: bigint, manySteps: readonly bigint[]): bigint[] {
  const bits = bitLength(m);
  const short = [8, 32, 64, bits >> 1].map((length) => random.exactly(length));
  const sparse = [
    powerOfTwo(bits - 1),
    powerOfTwo(bits >> 1),
    powerOfTwo(Math.max(0, bits - 2)) + 1n,
    allOnes(bits - 1),
  ];
  const fewSteps = [m - 1n, m - 2n, m >> 1n, (m + 1n) >> 1n, factor, ...quickOperands(m)];
  const drawn = Array.from({ length: RANDOM_OPERANDS }, () => random.bigBelow(m));
  return [...drawn, 0n, 1n, 2n, 3n, ...short, ...sparse, ...fewSteps, ...manySteps].filter((a) => a < m);
}

/** A list of calls for each modulus. Where the domain leaves it open, a modulus is prime and any other operand is not. */
export function secretsFor(operation: OperationName, bits: number, domain: Domain, seed: number): OperationCall[][] {
  const random = new Random(seed, 'same-work', bits);
  const isModular = OPERATIONS[operation].second === 'modulus';
  const factor = isModular ? 1n : random.exactly(bits >> 2) | 1n;
  const callsAgainst = (m: bigint, manySteps: readonly bigint[]): OperationCall[] =>
    [...new Set(operandsAgainst(random, m, factor, manySteps))]
      .map((a) => ({ operation, input: [a, m] }))
      .filter(({ input }) => domain.contains(operation, input));
  const fixed = domain.of(operation).moduli;
  if (fixed.length > 0) return fixed.map((m) => callsAgainst(m, slowestOperands(m)));
  const drawn =
    isModular && bits <= LONGEST_PRIME ? randomPrime(bits, random) : (random.exactly(bits) / factor - 1n) | 1n;
  const moduli = domain.fit(operation, [1n, drawn * factor])?.slice(1) ?? [];
  return moduli.map((m) => callsAgainst(m, slowOperands(m, SEARCH_EFFORT)));
}
