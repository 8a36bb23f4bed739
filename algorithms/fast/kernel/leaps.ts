// Euclid's algorithm on words, several quotients to a division.
//
// A division takes as long for a few bits behind the point as for the quotient alone. Those bits name a cell: a narrow
// range of the remainder over the divisor. A table holds the steps that all ratios in a cell have in common, and so a
// leap, which is one division and one look-up, takes 6.5 bits off both words where a single step takes 1.7.

const CELL_BITS: u64 = 12;
const CELLS = 1 << i32(CELL_BITS);

/** Four signed bytes a cell. The ratios that share steps with an entry e span less than 1/e², so e < √CELLS. */
const TABLE: usize = memory.data(4 * CELLS, 64);

/** Runs Euclid on both edges of each cell for as long as they agree and neither ends. */
export function fillLeapTable(): void {
  for (let cell = 0; cell < CELLS; cell++) {
    let x0 = 1;
    let x1 = 0;
    let y0 = 0;
    let y1 = 1;
    while (true) {
      const x = x0 * CELLS + x1 * cell;
      const y = y0 * CELLS + y1 * cell;
      if (y === 0) break;
      const quotient = x / y;
      const remainder = x - quotient * y;
      const z0 = x0 - quotient * y0;
      const z1 = x1 - quotient * y1;
      if (remainder === 0 || remainder + z1 <= 0 || remainder + z1 >= y + y1) break;
      x0 = y0;
      x1 = y1;
      y0 = z0;
      y1 = z1;
    }
    store<u32>(TABLE + usize(4 * cell), (x0 & 255) | ((x1 & 255) << 8) | ((y0 & 255) << 16) | (y1 << 24));
  }
}

/** The cell of a ratio that has CELL_BITS + 2 bits behind the point. The last two save a shift. */
export const POINT: u64 = CELL_BITS + 2;
export function cellOf(ratio: u64): usize {
  return usize(ratio) & usize(4 * (CELLS - 1));
}

/** The larger number after a cell's steps on a divisor and its remainder. Cofactors follow the same rule. */
export function largerAfter(cell: usize, divisor: i64, remainder: i64): i64 {
  return i64.load8_s(cell, TABLE) * divisor + i64.load8_s(cell, TABLE + 1) * remainder;
}

export function smallerAfter(cell: usize, divisor: i64, remainder: i64): i64 {
  return i64.load8_s(cell, TABLE + 2) * divisor + i64.load8_s(cell, TABLE + 3) * remainder;
}
