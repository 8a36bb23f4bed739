/**
 * V8 doubles its young generation long after the code is warm, and the first touch of each new page is a fault: on a
 * virtual machine, enough to triple a few samples in a row. A timed process has a fixed one, touched beforehand.
 */

/** Of each of its two halves, as Node 20 grows it to. 4 would be quicker to touch, but costs bigint-gcd's xgcd a fifth. */
const HALF_MIB = 16;

export const YOUNG_GENERATION_FLAGS = [
  `--min-semi-space-size=${HALF_MIB}`,
  `--max-semi-space-size=${HALF_MIB}`,
  // We keep every result. Some processes would conclude that results are long-lived, and grow the old generation instead.
  '--no-allocation-site-pretenuring',
];

/** Fills both halves with garbage, with room to spare for what the first already holds. */
export function touchYoungGeneration(): void {
  const latest: unknown[] = [];
  for (let kibibytes = 0; kibibytes < 2.5 * 1024 * HALF_MIB; kibibytes += 8) latest[0] = new Array(1024);
}
