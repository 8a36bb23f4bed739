/**
 * The first k divsteps depend only on g/f modulo 2ᵏ, and each bit of that ratio chooses one step's parity. A beam search
 * over the choices keeps those whose matrix is largest, since they shorten f and g least, whatever f is.
 */

/** 2ᵏ·(f, g) after k steps is (u·f + v·g, q·f + r·g) of the first f and g. */
type Matrix = readonly [u: bigint, v: bigint, q: bigint, r: bigint];

interface Opening {
  readonly matrix: Matrix;
  /** The sum of the squares, without the factor that all openings of one length share. */
  readonly size: number;
}

/** A path that strays further wastes bits on halvings. */
const FURTHEST_DELTA = 3;

function stepOn(layer: ReadonlyMap<number, readonly Opening[]>, steps: number, kept: number): Map<number, Opening[]> {
  const scale = 2 ** -Math.floor(0.64 * steps);
  const next = new Map<number, Opening[]>();
  const add = (delta: number, matrix: Matrix): void => {
    if (Math.abs(delta) > FURTHEST_DELTA) return;
    const size = matrix.reduce((sum, entry) => sum + (Number(entry) * scale) ** 2, 0);
    const openings = next.get(delta) ?? [];
    next.set(delta, openings);
    openings.push({ matrix, size });
  };
  for (const [delta, openings] of layer) {
    for (const { matrix } of openings) {
      const [u, v, q, r] = matrix;
      add(1 + delta, [2n * u, 2n * v, q, r]);
      if (delta > 0) add(1 - delta, [2n * q, 2n * r, q - u, r - v]);
      else add(1 + delta, [2n * u, 2n * v, q + u, r + v]);
    }
  }
  for (const openings of next.values()) openings.sort((a, b) => b.size - a.size).splice(kept);
  return next;
}

/** g is a whole number after k steps, so q·f + r·g ≡ 0 modulo 2ᵏ, and r is odd. */
function ratioOf([, , q, r]: Matrix, bits: number): bigint {
  let inverse = 1n;
  for (let known = 1; known < bits; known *= 2) inverse = BigInt.asUintN(2 * known, inverse * (2n - r * inverse));
  return BigInt.asUintN(bits, -q * inverse);
}

/** For each of the lengths k, the ratios g/f modulo 2ᵏ that open slowest. About `kept` are followed for each δ. */
export function slowOpenings(firstDelta: number, lengths: ReadonlySet<number>, kept: number): Map<number, bigint[]> {
  const ratios = new Map<number, bigint[]>();
  let layer = new Map<number, Opening[]>([[firstDelta, [{ matrix: [1n, 0n, 0n, 1n], size: 2 }]]]);
  for (let steps = 1; ratios.size < lengths.size; steps++) {
    layer = stepOn(layer, steps, kept);
    if (!lengths.has(steps)) continue;
    const best = [...layer.values()].flat().sort((a, b) => b.size - a.size);
    ratios.set(
      steps,
      best.map(({ matrix }) => ratioOf(matrix, steps)),
    );
  }
  return ratios;
}
