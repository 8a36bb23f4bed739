import type { OperationName } from '../../corpora/core/signatures.ts';
import type { LongOperations } from './long-operations.ts';

/** The operations as a plug-in may write them, on its own integer type. */
export interface PluginOperations<T = bigint> {
  gcd(a: T, b: T): T;
  xgcd(a: T, b: T): readonly T[] | { g: T; x: T; y: T } | { gcd: T; x: T; y: T };
  /** Where there is no inverse it throws, or returns null or undefined. */
  modInverse(a: T, m: T): T | null | undefined;
  lcm(a: T, b: T): T;
  gcdMany(values: readonly T[]): T;
  continuedFraction(p: T, q: T): readonly T[];
  /** −1, 0 or 1. It is taken only when `--op` or `--use` names it. */
  kronecker?(a: T, n: T): number | bigint | T;
}

export interface Definition<T = bigint> {
  /** As reports show it. The plug-in's path by default. */
  readonly name?: string;
  /** The words of `--domain`, such as `'u64,odd-modulus'`. It is given only such inputs. */
  readonly domain?: string | readonly string[];
  /** The words of `--require`, such as `'checked-overflow'`: what it promises beyond a right answer. */
  readonly require?: string | readonly string[];
  /** Awaited once in each process, before anything else is called. */
  init?(): unknown;
  /** Called outside the timed region, as is `decode`. Without them the operations take and give bigints. */
  encode?(value: bigint): T;
  decode?(value: T): bigint;
  /** False declines an input, for a limit that `domain` has no word for. Declined cases are shown, and are not passes. */
  accepts?(operation: OperationName, input: readonly bigint[]): boolean;
  /** For a number type with limbs of its own: the methods that `count` is to count. */
  readonly longOperations?: LongOperations<T>;
  readonly operations: Partial<PluginOperations<T>>;
}

/** Marks an `init` that was written for us. On any other object, a method of that name may mean something else. */
export const DECLARES_INIT: unique symbol = Symbol.for('gcdlab.init');

/**
 * Describes a plug-in with a number type or a domain of its own. Export the result as the module's default.
 * @example
 * export default defineImplementation({
 *   domain: 'u256',
 *   encode: (value) => U256.from(value),
 *   decode: (value) => value.toBigInt(),
 *   operations: { gcd: (a, b) => a.gcd(b) },
 * });
 */
export function defineImplementation<T = bigint>(implementation: Definition<T>): Definition<T> {
  if ('init' in implementation) Reflect.defineProperty(implementation, DECLARES_INIT, { value: true });
  return implementation;
}
