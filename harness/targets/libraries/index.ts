import { bigInteger } from './big-integer.ts';
import { bigintGcd } from './bigint-gcd.ts';
import { bnJs } from './bn.ts';
import { fractionJs } from './fraction.ts';
import { gmpWasm } from './gmp-wasm.ts';
import { jsbi } from './jsbi.ts';
import { jsbn } from './jsbn.ts';
import type { Library } from './library.ts';
import { mathjs } from './mathjs.ts';

export const LIBRARIES: readonly Library[] = [bnJs, jsbi, bigintGcd, gmpWasm, bigInteger, jsbn, fractionJs, mathjs];
