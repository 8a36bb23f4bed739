import { bitLength } from '../core/bits.ts';
import type { Case } from '../core/case.ts';
import { defineCorpus } from '../define/corpus.ts';

type Triple = readonly [bigint, bigint, bigint];

/** Triples whose coordinates each obey x(k) = x(k − 1) + middle·x(k − 2) + x(k − 3). */
interface Recurrence {
  readonly middle: 0n | 1n;
  /** A little below log₂ of the growth per step. */
  readonly bitsPerStep: number;
  readonly firstThree: readonly [Triple, Triple, Triple];
}

/** The smallest m₁ on which Jacobi's algorithm takes 3, 4, 5, … steps. `gcdlab papers` finds them by search. */
const PLAIN: Recurrence = {
  middle: 0n,
  bitsPerStep: 0.55146308,
  firstThree: [
    [3n, 5n, 7n],
    [4n, 7n, 10n],
    [6n, 10n, 15n],
  ],
};

/** The same for the permuted algorithm, for as long as all three operands stay above zero. */
const PERMUTED: Recurrence = {
  middle: 1n,
  bitsPerStep: 0.87914642,
  firstThree: [
    [5n, 7n, 8n],
    [8n, 13n, 15n],
    [15n, 23n, 28n],
  ],
};

const NEIGHBOURS = 8;

/** tⁿ modulo t³ − t² − middle·t − 1, by squaring: the weights of the first three members in member n. */
function weights(n: number, middle: bigint): Triple {
  if (n === 0) return [1n, 0n, 0n];
  const timesT = ([a, b, c]: Triple, plus = 0n): Triple => [c + plus, a + middle * c, b + c];
  const [a, b, c] = weights(n >> 1, middle);
  const square = timesT(timesT([b * b + 2n * a * c, 2n * b * c, c * c], 2n * a * b), a * a);
  return n % 2 === 0 ? square : timesT(square);
}

function member({ middle, firstThree: [first, second, third] }: Recurrence, n: number): Triple {
  const [a, b, c] = weights(n, middle);
  const coordinate = (i: 0 | 1 | 2): bigint => a * first[i] + b * second[i] + c * third[i];
  return [coordinate(0), coordinate(1), coordinate(2)];
}

function* largestMembers(recurrence: Recurrence, bits: number): Generator<Triple> {
  let left = NEIGHBOURS;
  for (let n = Math.floor((bits - 2) / recurrence.bitsPerStep); n >= 0 && left > 0; n--) {
    const triple = member(recurrence, n);
    if (bitLength(triple[2]) > bits) continue;
    left--;
    yield triple;
  }
}

/** Each member is an invertible integer map of the one before, so all share the gcd 1 of the first. */
function* triples(bits: number): Generator<Case> {
  for (const recurrence of [PLAIN, PERMUTED]) {
    for (const operands of largestMembers(recurrence, bits)) yield { operands, gcd: 1n };
  }
}

export const jacobiWorst = defineCorpus({
  name: 'jacobi-worst',
  description: "the triples on which Jacobi's algorithm, plain and permuted, takes the most steps",
  alike: NEIGHBOURS,
  mixed: { count: 200 },
  plain: true,
  ladder: { budget: 'full-length' },
  triples,
  *pairs(bits): Generator<Case> {
    for (const { operands } of triples(bits)) yield { operands: operands.slice(1) };
  },
});
