/** x(k) = c₁·x(k − 1) + c₂·x(k − 2) + …, as its coefficients. */
export type Recurrence = readonly number[];

type Vector = readonly bigint[];

const MOST_ORDER = 3;
const COEFFICIENTS = [0, 1, 2];

/** A candidate must predict this many terms, in every coordinate. */
const CONFIRMATIONS = 3;

export function nextTerm(recurrence: Recurrence, terms: readonly Vector[]): bigint[] {
  return (terms.at(-1) ?? []).map((_, i) =>
    recurrence.reduce((sum, c, back) => sum + BigInt(c) * (terms.at(-1 - back)?.[i] ?? 0n), 0n),
  );
}

/** The shortest recurrence with small coefficients that the last terms obey. The first few are often irregular. */
export function findRecurrence(terms: readonly Vector[]): Recurrence | undefined {
  let candidates: Recurrence[] = [[]];
  for (let order = 1; order <= Math.min(MOST_ORDER, terms.length - CONFIRMATIONS); order++) {
    candidates = candidates.flatMap((head) => COEFFICIENTS.map((c) => [...head, c]));
    const found = candidates.find((recurrence) =>
      terms.every(
        (term, k) => k < terms.length - CONFIRMATIONS || nextTerm(recurrence, terms.slice(0, k)).join() === term.join(),
      ),
    );
    if (found) return found;
  }
  return undefined;
}

export function recurrenceText(recurrence: Recurrence): string {
  const terms = recurrence.flatMap((c, back) => (c === 0 ? [] : [`${c === 1 ? '' : `${c}·`}x(k−${back + 1})`]));
  return `x(k) = ${terms.join(' + ')}`;
}
