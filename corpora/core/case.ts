export interface Case {
  readonly operands: readonly bigint[];
  /** Present where the construction or a publication gives it; never computed by an algorithm under test. */
  readonly gcd?: bigint;
  /** Where a curated case comes from. */
  readonly source?: string;
}

/** A seeded source of inputs. Pairs and triples are lazy, may be endless, and are the same on every machine. */
export interface Corpus {
  readonly name: string;
  readonly description: string;
  /** False for a fixed list, which ignores `bits`. */
  readonly sized: boolean;
  /** Where set, only this many leading cases are alike in cost, and measurements use no more. */
  readonly alike?: number;
  pairs(bits: number, seed?: number): Iterable<Case>;
  triples(bits: number, seed?: number): Iterable<Case>;
}

/** Fixed, so that a gate never flips by itself. */
export const DEFAULT_SEED = 1938;

/** The first `count` items of a sequence that may be endless. */
export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  if (count < 1) return taken;
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

export function* asCases(inputs: Iterable<readonly bigint[]>): Generator<Case> {
  for (const operands of inputs) yield { operands };
}
