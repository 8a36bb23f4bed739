const SHARED_BELOW = 256;

/** Nearly all quotients are small. One BigInt for each value saves allocating, and keeping, millions of them. */
const shared: bigint[] = [];

function toBigInt(quotient: number): bigint {
  if (quotient >= SHARED_BELOW) return BigInt(quotient);
  while (shared.length <= quotient) shared.push(BigInt(shared.length));
  return shared[quotient] as bigint;
}

/**
 * Follows the steps on a pair (a, b), each of which takes a multiple of one number from the other.
 * A step on leading bits may take too little; the next is then on the same side, and the two make one quotient.
 */
export class Trail {
  /** Whether the latest step reduced b. Undefined before the first. */
  latestIsOnB: boolean | undefined = undefined;
  readonly #quotients: bigint[] | undefined;

  constructor(quotients?: bigint[]) {
    this.#quotients = quotients;
  }

  record(isOnB: boolean, multiple: number | bigint): void {
    const quotients = this.#quotients;
    if (quotients) {
      const part = typeof multiple === 'number' ? toBigInt(multiple) : multiple;
      quotients.push(isOnB === this.latestIsOnB ? (quotients.pop() as bigint) + part : part);
    }
    this.latestIsOnB = isOnB;
  }
}
