/** The cases of `--require checked-overflow`: operands that fit the type, and a result that just does not. */
import { coprimeFrom, signed } from '../../corpora/build/index.ts';
import { bitLength } from '../../corpora/core/bits.ts';
import { Random } from '../../corpora/core/random.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Domain } from '../spec/domains.ts';
import { OPERATIONS } from '../spec/operations.ts';
import type { Integers } from '../spec/outcome.ts';
import { type Alike, alikeIn } from './plan/alike.ts';
import { inBatches, type Sequence, type Stage } from './plan/stage.ts';

const OVERFLOW_CORPUS = 'overflow';
/** In the default profile, for a type of up to 256 bits. */
const PRODUCTS = 3000;

/** The least value of a signed type has no negative, and the two largest values have no product. */
function atTheEnds(least: bigint, most: bigint): Integers[] {
  const partners = [0n, least, 1n, -1n, 2n, least / 2n, most];
  const pairs = partners.flatMap((other) => [
    [least, other],
    [other, least],
  ]);
  return [...pairs, [most, most - 1n], [most, 2n], [2n, most], [least], [0n, least, least], [least, 0n, 0n]];
}

/**
 * A pair whose lcm is just past a limit, and the pair before it, which must not be refused where it fits. Past a
 * multiple of the type's range, the wrapped product looks small; far past it, the wrapped product looks ordinary.
 */
function aroundLimit(random: Random, most: bigint): Integers[] {
  const bits = bitLength(most);
  const factor = random.oneIn(2) ? 1n : random.exactly(random.between(1, bits >> 1));
  const room = bits - bitLength(factor) + 1;
  const u = random.exactly(random.oneIn(3) ? room >> 1 : random.between(2, room));
  const limit = (most + 1n) * random.pick([1n, 1n, 1n, 2n, 2n, 1n + random.bigBelow(u)]);
  const v = (limit - 1n) / (factor * u);
  const past = v + 1n + (random.oneIn(4) ? random.bigBelow(v + 1n) : 0n);
  return [coprimeFrom(past, u), v].map((other) => random.shuffled([factor * u, factor * other]));
}

/** The operations that have operands in the domain whose result is not. */
export function overflowing(domain: Domain, operations: readonly OperationName[]): OperationName[] {
  return operations.filter((name) => {
    const { least = 0n, most } = domain.of(name);
    const inputs = most === undefined ? [] : atTheEnds(least, most);
    return inputs.some((input) => OPERATIONS[name].admits(input) && domain.overflows(name, input));
  });
}

/** A stage for each type that the operations have. */
export const overflowStages = (
  domain: Domain,
  operations: readonly OperationName[],
  scale: number,
  seed: number,
): Stage[] => alikeIn(domain, operations).map((alike) => overflowStage(domain, alike, scale, seed));

function overflowStage(
  domain: Domain,
  { operations, limits: { least = 0n, most = 0n } }: Alike,
  scale: number,
  seed: number,
): Stage {
  const products = operations.filter((name) => OPERATIONS[name].overflow === 'product');
  const count = products.length > 0 ? Math.ceil(PRODUCTS * scale * Math.min(1, 256 / bitLength(most))) : 0;
  function* asSequence(operands: Integers, served: readonly OperationName[]): Generator<Sequence> {
    const only = served.filter(
      (name) =>
        OPERATIONS[name].admits(operands) && (domain.overflows(name, operands) || domain.contains(name, operands)),
    );
    if (only.length > 0) yield [{ corpus: OVERFLOW_CORPUS, operands, only }];
  }
  function* sequences(): Generator<Sequence> {
    for (const operands of atTheEnds(least, most)) yield* asSequence(operands, operations);
    const random = new Random(seed, OVERFLOW_CORPUS);
    for (let made = 0; made < count; made++) {
      for (const pair of aroundLimit(random, most))
        yield* asSequence(least < 0n && random.oneIn(2) ? signed(random, pair) : pair, products);
    }
  }
  return { weight: 2 * count + 20, sequences: 2 * count + 20, batches: () => inBatches(sequences()) };
}
