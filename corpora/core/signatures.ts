/**
 * What each operation takes and gives. Generators and readers ask this table, and never compare a name.
 * harness/spec/operations/ completes each entry with how it is verified.
 */

export const OPERATION_NAMES = [
  'gcd',
  'xgcd',
  'modInverse',
  'lcm',
  'gcdMany',
  'continuedFraction',
  'kronecker',
] as const;
export type OperationName = (typeof OPERATION_NAMES)[number];

export interface Signature {
  /** Two arguments, or one array of any length. */
  readonly takes: 'pair' | 'list';
  /** The operation that gives the same result for a list, where there is one. */
  readonly listForm: OperationName | undefined;
  /** The role of the second operand. The domain words about a modulus apply to a `modulus`. */
  readonly second: 'operand' | 'modulus' | 'denominator';
  /** Whether the second operand must be at least 1. */
  readonly positiveSecond: boolean;
  /** A `triple` is g, x and y with a·x + b·y = g. A `symbol` is −1, 0 or 1, and is not of the operands' type. */
  readonly gives: 'integer' | 'integer-or-none' | 'triple' | 'list' | 'symbol';
  /** The operands that show a fault. A wrong gcd is most often 1, and an inverse exists only for coprime operands. */
  readonly testedBy: readonly ('common-factor' | 'coprime')[];
  /** Whether its result is or holds a cofactor, so that inputs built from a special inverse aim at it. */
  readonly hasCofactor: boolean;
  /**
   * Set for an operation that came after the first release, where a module may export its name for other ends. A module
   * or a built-in implementation has it only when the user names it, so that no gate flips by its arrival.
   */
  readonly optIn?: true;
  /** What other libraries call it, in lower case and without separators. */
  readonly spellings: RegExp;
}

const ANY_PAIR = { takes: 'pair', listForm: undefined, second: 'operand', positiveSecond: false } as const;

export const SIGNATURES: Readonly<Record<OperationName, Signature>> = {
  gcd: {
    ...ANY_PAIR,
    listForm: 'gcdMany',
    gives: 'integer',
    testedBy: ['common-factor'],
    hasCofactor: false,
    spellings: /^((binary|euclid(ean)?|lehmer|stein|fast)?gcd|gcf|hcf|(greatest|highest)common(divisor|factor))$/,
  },
  xgcd: {
    ...ANY_PAIR,
    gives: 'triple',
    testedBy: ['common-factor', 'coprime'],
    hasCofactor: true,
    spellings: /^((e|x|ex|ext|extended)gcd|gcd(x|ex|ext|extended)|ext(ended)?euclid(ean)?|bezout)$/,
  },
  modInverse: {
    takes: 'pair',
    listForm: undefined,
    second: 'modulus',
    positiveSecond: true,
    gives: 'integer-or-none',
    testedBy: ['coprime'],
    hasCofactor: true,
    spellings: /^(mod(ular)?(multiplicative)?inv(erse|ert)?|inv(erse|ert)?m(od|odulo)?|inver(t|se))$/,
  },
  lcm: {
    ...ANY_PAIR,
    gives: 'integer',
    testedBy: ['common-factor'],
    hasCofactor: false,
    spellings: /^(lcm|(least|lowest)commonmultiple)$/,
  },
  gcdMany: {
    ...ANY_PAIR,
    takes: 'list',
    gives: 'integer',
    testedBy: ['common-factor'],
    hasCofactor: false,
    spellings: /^(gcd(of)?(many|all|list|array|n)|(multi|array|list)gcd)$/,
  },
  continuedFraction: {
    takes: 'pair',
    listForm: undefined,
    second: 'denominator',
    positiveSecond: true,
    gives: 'list',
    testedBy: ['coprime'],
    hasCofactor: false,
    spellings: /^((to)?continued(fractions?)?|contfrac|cfrac|partialquotients)$/,
  },
  kronecker: {
    ...ANY_PAIR,
    second: 'modulus',
    gives: 'symbol',
    testedBy: ['coprime'],
    hasCofactor: false,
    optIn: true,
    spellings: /^(kronecker|jacobi|legendre)(symbol)?$/,
  },
};

export const isOperationName = (name: string): name is OperationName => Object.hasOwn(SIGNATURES, name);

export const operationsWhere = (holds: (signature: Signature) => boolean): OperationName[] =>
  OPERATION_NAMES.filter((name) => holds(SIGNATURES[name]));

/** Those that need not be asked for. The size of a plan follows from these alone. */
export const STANDARD_OPERATIONS: readonly OperationName[] = operationsWhere(({ optIn }) => !optIn);

/** The operation that a name probably stands for: `eGcd`, `mod_inv`, `bigintLCM`. */
export function operationLike(name: string): OperationName | undefined {
  const bare = name
    .toLowerCase()
    .replace(/[_\- ]/g, '')
    .replace(/^big(int)?|big(int)?$/, '');
  return operationsWhere(({ spellings }) => spellings.test(bare))[0];
}
