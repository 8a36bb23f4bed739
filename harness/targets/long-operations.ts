/**
 * Which methods of a number type with limbs of its own are which long operation, so that `count` can see them.
 * The operands are `this`, for a method of a prototype, and then the arguments: the first two, or the first one for a
 * shift or a conversion. Only the outermost call counts, so a division that subtracts is one division.
 * @example
 * longOperations: { on: Big.prototype, additions: ['add', 'sub'], divisions: ['mod'], bitLength: (n) => n.bits() }
 */
export interface LongOperations<T> {
  /** The prototype, class or plain object that has the methods. */
  readonly on: object;
  /** Subtractions too. */
  readonly additions?: readonly string[];
  readonly multiplications?: readonly string[];
  readonly divisions?: readonly string[];
  /** Bitwise operations too. */
  readonly shifts?: readonly string[];
  readonly conversions?: readonly string[];
  /** Comparisons, copies and changes of sign that call one of the above. Nothing inside them is counted. */
  readonly free?: readonly string[];
  /** The implementation's `decode` by default. */
  toBigInt?(value: T): bigint;
  /** Of the magnitude. Without it every operand is decoded, which is slower. */
  bitLength?(value: T): number;
}
