import { divideLong } from './host';
import { above, addCarry, compare, limb, setLimb, subtractMultiple } from './limbs';
import { hostDivisionThreshold } from './thresholds';

const B: f64 = 4294967296;

/** The roundings in an estimate add up to less than 2⁻⁴⁹ of it, so this factor keeps it below the true ratio. */
const UNDERESTIMATE: f64 = 1 - 1 / (B * 65536);

/** Limbs `top` − 3 to `top` as a double; those below index 0 count as zero. */
function approximate(number: usize, top: i32): f64 {
  let value: f64 = 0;
  for (let i = top; i > top - 4; i--) value = value * B + (i < 0 ? 0 : f64(i64(limb(number, i))));
  return value;
}

/**
 * Replaces the dividend by its remainder, and stores dividendLength − divisorLength + 1 limbs of quotient.
 * Both lengths are exact, the dividend is at least as long, and a zero limb follows each number.
 */
export function divide(
  dividend: usize,
  dividendLength: i32,
  divisor: usize,
  divisorLength: i32,
  quotient: usize,
): void {
  if (min(dividendLength - divisorLength + 1, divisorLength) >= hostDivisionThreshold) {
    divideLong(dividend, dividendLength, divisor, divisorLength, quotient);
    return;
  }
  const reciprocal = UNDERESTIMATE / approximate(divisor, divisorLength);
  for (let i = dividendLength - divisorLength; i >= 0; i--) {
    // The window is below B·divisor, so the digit fits a limb and its estimate is short by at most 1.
    const window = above(dividend, i);
    const top = above(window, divisorLength);
    let digit = u64(i64(approximate(window, divisorLength) * reciprocal));
    if (digit !== 0) addCarry(top, 1, subtractMultiple(window, divisor, divisorLength, digit));
    if (compare(window, divisor, divisorLength + 1) >= 0) {
      addCarry(top, 1, subtractMultiple(window, divisor, divisorLength, 1));
      digit++;
    }
    setLimb(quotient, i, digit);
  }
}
