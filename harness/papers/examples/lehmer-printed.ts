/** The figures of section 2 of Lehmer's paper. Only his batch boundaries are used in computing; the rest is compared. */

export interface PrintedBatch {
  /** The index of its last quotient. */
  readonly last: number;
  readonly quotients: string;
  /** The last two convergents of the batch: A, B of the one before, then A, B of the last. */
  readonly multipliers: string;
  /** The two remainders that the batch leads to. He omits the first of the last batch. */
  readonly remainders: readonly [first: string | undefined, second: string];
  readonly bound: string;
}

export interface PrintedPi {
  readonly digits: string;
  readonly batches: readonly PrintedBatch[];
  /** His (29): A₃₁, B₃₁, A₃₂, B₃₂. */
  readonly secondConvergents: string;
  readonly lastConvergent: string;
}

export const LEHMER_PI: PrintedPi = {
  digits: '3.1415926535897932384626433832795028841971693993751058209749445923078164062862089986280348253421170680',
  batches: [
    {
      last: 18,
      quotients: '3, 7, 15, 1, 292, 1, 1, 1, 2, 1, 3, 1, 14, 2, 1, 1, 2, 2, 2',
      multipliers: '2549491779, 811528438, 6167950454, 1963319607',
      remainders: ['4.474e-10', '1.497e-10'],
      bound: '3.603e-10',
    },
    {
      last: 32,
      quotients: '2, 1, 84, 2, 1, 1, 15, 3, 13, 1, 4, 2, 6, 6',
      multipliers: '61245426, 20495141, 376962143, 126146437',
      remainders: ['1.185e-18', '1.188e-20'],
      bound: '1.021e-18',
    },
    {
      last: 50,
      quotients: '99, 1, 2, 2, 6, 3, 5, 1, 1, 6, 8, 1, 7, 1, 2, 3, 7, 1',
      multipliers: '6185428223, 62033398, 7032882291, 70532479',
      remainders: ['1.249e-28', '4.958e-29'],
      bound: '8.965e-29',
    },
    {
      last: 76,
      quotients: '2, 1, 1, 12, 1, 1, 1, 3, 1, 1, 8, 1, 1, 2, 1, 6, 1, 1, 5, 2, 2, 3, 1, 2, 4, 4',
      multipliers: '2414289141, 958421828, 10210815077, 4053478055',
      remainders: ['1.206e-38', '7.099e-40'],
      bound: '9.893e-39',
    },
    {
      last: 90,
      quotients: '16, 1, 161, 45, 1, 22, 1, 2, 2, 1, 4, 1, 2, 24',
      multipliers: '482872247, 28414566, 11759887912, 692009353',
      remainders: [undefined, '7.328e-49'],
      bound: '9.854e-49',
    },
  ],
  secondConvergents: '430010946591069243, 136876735467187340, 2646693125139304345, 842468587426513207',
  lastConvergent: '3062433294496982257532162387854374057879036650780, 974802793416785521474303406201616853353780695273',
};
