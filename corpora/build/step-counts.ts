/** How many steps each algorithm takes to invert a modulo an odd m, for 0 < a < m. */

function euclid(a: bigint, m: bigint, leastRemainder: boolean): number {
  let steps = 0;
  for (let u = m, v = a; v !== 0n; steps++) {
    const rest = u % v;
    u = v;
    v = leastRemainder && 2n * rest > u ? u - rest : rest;
  }
  return steps;
}

const lowWord = (value: bigint): number => Number(BigInt.asIntN(32, value));

function binary(a: bigint, m: bigint): { halvings: number; subtractions: number } {
  let [halvings, subtractions] = [0, 0];
  for (let u = a, v = m; u !== 0n; ) {
    const low = lowWord(u);
    const zeros = low === 0 ? 32 : 31 - Math.clz32(low & -low);
    halvings += zeros;
    u >>= BigInt(zeros);
    if (low === 0) continue;
    subtractions++;
    const next = u < v ? v - u : u - v;
    if (u < v) v = u;
    u = next;
  }
  return { halvings, subtractions };
}

/** One of Bernstein and Yang's steps. */
export function divstep([delta, f, g]: readonly [number, bigint, bigint]): [delta: number, f: bigint, g: bigint] {
  if ((g & 1n) === 0n) return [1 + delta, f, g >> 1n];
  return delta > 0 ? [1 - delta, g, (g - f) >> 1n] : [1 + delta, f, (g + f) >> 1n];
}

/** The low words decide this many steps, and their matrix stays within 32 bits. */
const JUMP = 30;

export function divsteps(a: bigint, m: bigint, firstDelta: number): number {
  let state: [number, bigint, bigint] = [firstDelta, m, a];
  let steps = 0;
  for (;;) {
    let [delta, f, g] = [state[0], lowWord(state[1]), lowWord(state[2])];
    let [u, v, q, r] = [1, 0, 0, 1];
    for (let step = 0; step < JUMP; step++) {
      if (g & 1 && delta > 0) [delta, f, g, u, v, q, r] = [-delta, g, -f | 0, q, r, -u, -v];
      if (g & 1) [g, q, r] = [(g + f) | 0, q + u, r + v];
      delta++;
      g >>= 1;
      u *= 2;
      v *= 2;
    }
    const nextG = (BigInt(q) * state[1] + BigInt(r) * state[2]) >> BigInt(JUMP);
    if (nextG === 0n) break;
    state = [delta, (BigInt(u) * state[1] + BigInt(v) * state[2]) >> BigInt(JUMP), nextG];
    steps += JUMP;
  }
  for (; state[2] !== 0n; steps++) state = divstep(state);
  return steps;
}

export const STEP_COUNTS = {
  "Euclid's divisions": (a, m) => euclid(a, m, false),
  'least-remainder divisions': (a, m) => euclid(a, m, true),
  'binary halvings': (a, m) => binary(a, m).halvings,
  'binary subtractions': (a, m) => binary(a, m).subtractions,
  'binary halvings and subtractions': (a, m) => {
    const { halvings, subtractions } = binary(a, m);
    return halvings + subtractions;
  },
  'divsteps from δ = 1': (a, m) => divsteps(a, m, 1),
  'divsteps from δ = 0.5': (a, m) => divsteps(a, m, 0.5),
} as const satisfies Record<string, (a: bigint, m: bigint) => number>;

export type StepKind = keyof typeof STEP_COUNTS;

/** The later states of a run that have the first δ again: a slow pair passes through slow pairs of every length. */
export function* restarts([a, m]: readonly [bigint, bigint], firstDelta: number): Generator<[g: bigint, f: bigint]> {
  for (let state = divstep([firstDelta, m, a]); state[2] !== 0n; state = divstep(state)) {
    const [delta, f, g] = state;
    if (delta === firstDelta) yield f < 0n ? [-g, -f] : [g, f];
  }
}
