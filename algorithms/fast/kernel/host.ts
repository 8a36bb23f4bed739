// What the kernel asks of JavaScript. Addresses and layouts are described in limbs.ts.

/** Makes the memory at least this large, or throws, which abandons the call in progress. */
export declare function growMemory(pages: i32): void;

/** Replaces the dividend by its remainder and stores the quotient, with BigInt's subquadratic division. */
export declare function divideLong(
  dividend: usize,
  dividendLength: i32,
  divisor: usize,
  divisorLength: i32,
  quotient: usize,
): void;
