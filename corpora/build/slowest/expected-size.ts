/**
 * A measure of how long a state of divsteps will last: the mean of f² + g² after many more steps of random parity. Each
 * step is linear, so for each δ that is a quadratic form in f and g.
 */

/** A run that strays further wastes bits on halvings, and is given up. */
export const FURTHEST_DELTA = 6;

/** δ is a whole number or a half, so twice δ numbers the states. */
export const PLACES = 4 * FURTHEST_DELTA + 1;
export const placeOf = (delta: number): number => 2 * (delta + FURTHEST_DELTA);
export const deltaAt = (place: number): number => place / 2 - FURTHEST_DELTA;

type Form = readonly [ff: number, fg: number, gg: number];
export type Measure = (delta: number, f: number, g: number) => number;

/** The form of the state before a step that takes (f, g) to (u·f + v·g, q·f + r·g). */
const before = ([a, b, c]: Form, u: number, v: number, q: number, r: number): Form => [
  a * u * u + b * u * q + c * q * q,
  2 * a * u * v + b * (u * r + v * q) + 2 * c * q * r,
  a * v * v + b * v * r + c * r * r,
];

/** The forms have settled by then, but for a factor that they share. */
const STEPS_AHEAD = 60;

function settledForms(): Float64Array {
  let forms = new Array<Form>(PLACES).fill([1, 0, 1]);
  const at = (delta: number): Form => forms[placeOf(delta)] ?? [0, 0, 0];
  for (let step = 0; step < STEPS_AHEAD; step++) {
    forms = forms.map((_, place): Form => {
      const delta = deltaAt(place);
      const even = before(at(1 + delta), 1, 0, 0, 0.5);
      const odd = delta > 0 ? before(at(1 - delta), 0, 1, -0.5, 0.5) : before(at(1 + delta), 1, 0, 0.5, 0.5);
      return [even[0] + odd[0], even[1] + odd[1], even[2] + odd[2]];
    });
  }
  return Float64Array.from(forms.flat());
}

/** Gives the measure, which is 0 beyond the furthest δ. */
export function expectedSize(): Measure {
  const forms = settledForms();
  return (delta, f, g) => {
    if (Math.abs(delta) > FURTHEST_DELTA) return 0;
    const at = 3 * placeOf(delta);
    return (forms[at] as number) * f * f + (forms[at + 1] as number) * f * g + (forms[at + 2] as number) * g * g;
  };
}
