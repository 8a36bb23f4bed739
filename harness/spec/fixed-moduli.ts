/** The value of the word `modulus=M`. */
import { bitLength } from '../../corpora/core/bits.ts';
import { modulusNamed, NAMED_MODULI } from '../../corpora/data/modulus-names.ts';
import { InputError } from '../../corpora/files/errors.ts';
import { nearest, quoted, UsageError } from '../usage-error.ts';
import { evaluate, isExact } from './expressions/evaluate.ts';
import { requireRoom } from './expressions/exact.ts';
import { parseExpression } from './expressions/expression.ts';

/** The longest RSA keys. Every value on the way to a modulus is held to it too. */
const LONGEST_MODULUS_BITS = 2 ** 14;
/** More than the longest modulus takes in binary. */
const LONGEST_TEXT = 2 * LONGEST_MODULUS_BITS;

function computed(text: string): bigint {
  const value = evaluate(parseExpression(text), 10, undefined, LONGEST_MODULUS_BITS);
  if (!isExact(value) || value[1] !== 1n || value[0] < 1n) throw new RangeError('it must be an integer of at least 1');
  requireRoom(bitLength(value[0]), 0, LONGEST_MODULUS_BITS);
  return value[0];
}

function adviceOn(text: string): string {
  if (/^[\da-f]{8,}$/.test(text)) return 'Write 0x before a hexadecimal number';
  const near = nearest(
    text,
    NAMED_MODULI.map(({ name }) => name),
  );
  return `${near ? `Did you mean ${near}? ` : ''}Give a number, an expression such as 2^255-19, or a name from gcdlab list`;
}

/** From a name, a number or an expression, in lower case and without spaces. */
export function modulusFrom(text: string): bigint {
  try {
    if (text.length > LONGEST_TEXT) throw new RangeError(`it is beyond the limit of ${LONGEST_MODULUS_BITS} bits`);
    return (text.length < 40 ? modulusNamed(text) : undefined) ?? computed(text);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof RangeError || error instanceof InputError)) throw error;
    if (error instanceof SyntaxError && /^\w[\w-]*$/.test(text))
      throw new UsageError(`unknown modulus ${quoted(text)}. ${adviceOn(text)}`);
    throw new UsageError(`cannot use the modulus ${quoted(text)}: ${error.message}`);
  }
}
