import { requireBigInt, requireBigInts } from './arguments.ts';
import type { Arithmetic } from './arithmetic/arithmetic.ts';
import { bigintArithmetic } from './arithmetic/bigint.ts';
import { type Core, operationsFromCore } from './core.ts';
import type { OperationsWithKronecker } from './kronecker.ts';
import type { Observer } from './observer.ts';
import type { Operations } from './operations.ts';

/** A textbook algorithm: the operations on bigint, and `on` for the same code on another back end. */
export interface Algorithm extends OperationsWithKronecker {
  on<T>(arithmetic: Arithmetic<T>, observer?: Observer<T>): OperationsWithKronecker<T>;
}

/** An algorithm for three or more integers, which gives `gcdMany` only. */
export interface ManyAlgorithm extends Pick<Operations, 'gcdMany'> {
  on<T>(arithmetic: Arithmetic<T>, observer?: Observer<T>): Pick<Operations<T>, 'gcdMany'>;
}

function checkedPair<R>(caller: string, first: string, second: string, run: (a: bigint, b: bigint) => R): typeof run {
  return (a, b) => {
    requireBigInt(caller, first, a);
    requireBigInt(caller, second, b);
    return run(a, b);
  };
}

function checkedMany(run: Operations['gcdMany']): Operations['gcdMany'] {
  return (values) => {
    requireBigInts('gcdMany', 'values', values);
    return run(values);
  };
}

export function defineAlgorithm(core: <T>(arithmetic: Arithmetic<T>, observer?: Observer<T>) => Core<T>): Algorithm {
  const on: Algorithm['on'] = (arithmetic, observer) => operationsFromCore(arithmetic, core(arithmetic, observer));
  const native = on(bigintArithmetic);
  return Object.freeze({
    gcd: checkedPair('gcd', 'a', 'b', native.gcd),
    xgcd: checkedPair('xgcd', 'a', 'b', native.xgcd),
    modInverse: checkedPair('modInverse', 'a', 'm', native.modInverse),
    lcm: checkedPair('lcm', 'a', 'b', native.lcm),
    gcdMany: checkedMany(native.gcdMany),
    continuedFraction: checkedPair('continuedFraction', 'p', 'q', native.continuedFraction),
    kronecker: checkedPair('kronecker', 'a', 'n', native.kronecker),
    on,
  });
}

export function defineManyAlgorithm(on: ManyAlgorithm['on']): ManyAlgorithm {
  return Object.freeze({ gcdMany: checkedMany(on(bigintArithmetic).gcdMany), on });
}
