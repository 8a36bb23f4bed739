/**
 * Step counts of Jacobi's algorithm for every small triple. One step leaves two remainders below m₁, so the count for
 * any triple is one more than an entry for a smaller one: millions of triples cost one step each. The findings that
 * come from this table are run again on the real algorithms.
 */

export type Triple = readonly [m1: number, m2: number, m3: number];

export interface Variant {
  readonly name: string;
  readonly permuted: boolean;
  readonly leastRemainders?: boolean;
  /** Counts only while three operands are left, and not the Euclid's algorithm on the last two. */
  readonly stopsAtZero?: boolean;
}

export const PLAIN: Variant = { name: 'plain', permuted: false };
export const PERMUTED: Variant = { name: 'permuted', permuted: true };

export function untilZero(variant: Variant): Variant {
  return { ...variant, name: `${variant.name}, until an operand drops out`, stopsAtZero: true };
}

export class StepTable {
  readonly variant: Variant;
  readonly limit: number;
  /** left[c][a·c + b] is the number of steps from (a, b, c), for a, b < c. */
  private readonly left: Uint8Array[] = [new Uint8Array(0)];

  constructor(variant: Variant, limit: number) {
    this.variant = variant;
    this.limit = limit;
    for (let c = 1; c <= limit; c++) {
      const layer = new Uint8Array(c * c);
      for (let a = 0; a < c; a++) for (let b = 0; b < c; b++) layer[a * c + b] = this.steps(a, b, c);
      this.left.push(layer);
    }
  }

  /** For m₃ the largest, and m₁ within the limit. */
  steps(m1: number, m2: number, m3: number): number {
    if (this.variant.permuted && m2 < m1) return this.steps(m2, m1, m3);
    if (m1 === 0) return m2 === 0 || this.variant.stopsAtZero ? 0 : 1 + this.steps(0, this.remainder(m3, m2), m2);
    return 1 + ((this.left[m1] as Uint8Array)[this.remainder(m2, m1) * m1 + this.remainder(m3, m1)] as number);
  }

  private remainder(a: number, b: number): number {
    const r = a % b;
    return this.variant.leastRemainders && 2 * r > b ? b - r : r;
  }
}

/** Visits the paper's domain, 0 < m₁ ≤ m₂ < m₃ ≤ limit, in order of m₃, then m₂, then m₁. */
export function forEachTriple(limit: number, visit: (m1: number, m2: number, m3: number) => void): void {
  for (let m3 = 2; m3 <= limit; m3++) {
    for (let m2 = 1; m2 < m3; m2++) for (let m1 = 1; m1 <= m2; m1++) visit(m1, m2, m3);
  }
}
