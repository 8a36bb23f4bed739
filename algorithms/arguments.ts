/** Argument checks shared by every public function, so that all of them refuse bad input in the same words. */

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'string') return `the string ${JSON.stringify(value.slice(0, 40))}`;
  if (typeof value === 'object') return Array.isArray(value) ? 'an array' : 'an object';
  if (typeof value === 'function') return 'a function';
  return `the ${typeof value} ${String(value).slice(0, 40)}`;
}

export function requireBigInt(caller: string, name: string, value: unknown): asserts value is bigint {
  if (typeof value !== 'bigint') throw new TypeError(`${caller}: ${name} must be a bigint, not ${describe(value)}`);
}

export function requireBigInts(caller: string, name: string, values: unknown): asserts values is readonly bigint[] {
  if (!Array.isArray(values)) {
    throw new TypeError(`${caller}: ${name} must be an array of bigints, not ${describe(values)}`);
  }
  const index = values.findIndex((value) => typeof value !== 'bigint');
  if (index >= 0) requireBigInt(caller, `${name}[${index}]`, values[index]);
}

export function requirePositive(caller: string, name: string, value: unknown): asserts value is bigint {
  requireBigInt(caller, name, value);
  if (value >= 1n) return;
  const shown = value > -(10n ** 40n) ? value : 'a negative number';
  throw new RangeError(`${caller}: ${name} must be at least 1, not ${shown}`);
}

export const NO_INVERSE = 'modInverse: a has no inverse modulo m, since they share a factor';
