/**
 * Most candidates turn ordinary as soon as their steering ends. This follows a candidate on its low limbs alone, one
 * limb of steps at a time, and drops it once it is no longer among the largest.
 */
import { bitLength } from '../../core/bits.ts';
import { deltaAt, FURTHEST_DELTA, type Measure, PLACES, placeOf } from './expected-size.ts';
import type { Opening } from './openings.ts';

/** A limb times an entry of a limb's matrix is exact in a double. */
export const LIMB_BITS = 24;
const BASE = 2 ** LIMB_BITS;
/** The part of the candidates that goes on after each limb. The first limb's steps are the last that are steered. */
const PASSING = [0.6, 0.35, 0.3, 0.3, 0.3];
const LIMBS = PASSING.length;
/** How quickly a bar moves to where that part passes. */
const ADAPTING = 0.002;
/** Whole values are cut to this length, so that their squares fit a double. */
const SCALED_BITS = 200;

const TABLE_STEPS = 8;
const RATIOS = 2 ** TABLE_STEPS;

/** By δ and by g/f modulo 2⁸: the matrix of eight steps, times 2⁸, and twice the δ after them. */
function stepTable(): Int16Array {
  const table = new Int16Array(5 * PLACES * RATIOS);
  for (let index = 0; index < PLACES * RATIOS; index++) {
    let [delta, f, g, u, v, q, r] = [deltaAt(Math.floor(index / RATIOS)), 1, index % RATIOS, 1, 0, 0, 1];
    for (let step = 0; step < TABLE_STEPS; step++) {
      if (g & 1 && delta > 0) [delta, f, g, u, v, q, r] = [-delta, g, -f, q, r, -u, -v];
      if (g & 1) [g, q, r] = [g + f, q + u, r + v];
      [delta, g, u, v] = [delta + 1, g >> 1, 2 * u, 2 * v];
    }
    table.set([u, v, q, r, 2 * delta], 5 * index);
  }
  return table;
}

/** g/f modulo 2⁸. 3f ⊕ 2 inverts f to five bits, and one of Newton's steps doubles that. */
function ratioOf(g: number, f: number): number {
  const inverse = Math.imul(3, f) ^ 2;
  return Math.imul(Math.imul(g, inverse), 2 - Math.imul(f, inverse)) & (RATIOS - 1);
}

export class Screen {
  readonly #table = stepTable();
  readonly #measure: Measure;
  readonly #bars = new Float64Array(LIMBS);
  /** The low limbs of the opening's f, g, v and r, each followed by its whole value, scaled. */
  readonly #opening = new Float64Array(4 * (LIMBS + 1));
  readonly #f = new Float64Array(LIMBS);
  readonly #g = new Float64Array(LIMBS);
  #delta = 0;
  #scale: bigint | undefined;

  constructor(measure: Measure) {
    this.#measure = measure;
  }

  /** All openings must be of one length. */
  load({ f, g, v, r, delta }: Opening): void {
    this.#scale ??= BigInt(Math.max(0, bitLength(r) - SCALED_BITS));
    this.#delta = delta;
    let at = 0;
    for (const value of [f, g, v, r]) {
      for (let limb = 0; limb < LIMBS; limb++)
        this.#opening[at++] = Number(BigInt.asUintN(LIMB_BITS, value >> BigInt(LIMB_BITS * limb)));
      this.#opening[at++] = Number(value >> this.#scale);
    }
  }

  /** Writes the limbs of f + t·v or of g + t·r, and gives its scaled value. */
  #begin(limbs: Float64Array, from: number, t: number): number {
    const opening = this.#opening;
    for (let limb = 0, carry = 0; ; limb++) {
      const term = (opening[from + limb] as number) + t * (opening[from + limb + 2 * (LIMBS + 1)] as number);
      if (limb === LIMBS) return term;
      const sum = term + carry;
      carry = Math.floor(sum / BASE);
      limbs[limb] = sum - carry * BASE;
    }
  }

  #clears(stage: number, size: number): boolean {
    const bar = this.#bars[stage] || size;
    const clears = size >= bar;
    this.#bars[stage] = bar * (1 + ADAPTING * (Number(clears) - (PASSING[stage] as number)));
    return clears;
  }

  /** Divides the low `count` limbs of the matrix times (f, g) by the base. */
  #apply(u: number, v: number, q: number, r: number, count: number): void {
    const fs = this.#f;
    const gs = this.#g;
    for (let limb = 0, carryF = 0, carryG = 0; limb < count; limb++) {
      const f = u * (fs[limb] as number) + v * (gs[limb] as number) + carryF;
      const g = q * (fs[limb] as number) + r * (gs[limb] as number) + carryG;
      carryF = Math.floor(f / BASE);
      carryG = Math.floor(g / BASE);
      if (limb === 0) continue;
      fs[limb - 1] = f - carryF * BASE;
      gs[limb - 1] = g - carryG * BASE;
    }
  }

  /** For the operand whose limb above the opening is t. The search spends its time here, so nothing is allocated. */
  passes(t: number): boolean {
    const table = this.#table;
    let x = this.#begin(this.#f, 0, t);
    let y = this.#begin(this.#g, LIMBS + 1, t);
    let delta = this.#delta;
    for (let stage = 0; stage < LIMBS; stage++) {
      let f = (this.#f[0] as number) | 0;
      let g = (this.#g[0] as number) | 0;
      let u = 1;
      let v = 0;
      let q = 0;
      let r = 1;
      for (let steps = 0; steps < LIMB_BITS; steps += TABLE_STEPS) {
        if (Math.abs(delta) > FURTHEST_DELTA) return false;
        const at = 5 * (placeOf(delta) * RATIOS + ratioOf(g, f));
        const a = table[at] as number;
        const b = table[at + 1] as number;
        const c = table[at + 2] as number;
        const d = table[at + 3] as number;
        delta = (table[at + 4] as number) / 2;
        const nextF = (Math.imul(a, f) + Math.imul(b, g)) >> TABLE_STEPS;
        const nextU = a * u + b * q;
        const nextV = a * v + b * r;
        g = (Math.imul(c, f) + Math.imul(d, g)) >> TABLE_STEPS;
        q = c * u + d * q;
        r = c * v + d * r;
        f = nextF;
        u = nextU;
        v = nextV;
      }
      const nextX = u * x + v * y;
      y = q * x + r * y;
      x = nextX;
      if (!this.#clears(stage, this.#measure(delta, x, y))) return false;
      this.#apply(u, v, q, r, LIMBS - stage);
    }
    return true;
  }
}
