/** Which triples are the worst case? As in Lamé's theorem, size means the smallest operand. */
import type { PaperItem, PapersSection } from '../../../reports/schema/papers.ts';
import { JOHNSON, listed, tuple } from '../items.ts';
import { realSteps } from './real-runs.ts';
import { findRecurrence, nextTerm, type Recurrence, recurrenceText } from './recurrence.ts';
import type { StepTable } from './step-table.ts';

type WorstCases = PapersSection['jacobi']['worstCases'][number];

interface Champion {
  readonly steps: number;
  readonly triple: readonly bigint[];
}

/** How far beyond the search a recurrence is followed on the real algorithm. */
const EXTRAPOLATED = 100;

/** The least m₁ for each number of steps. Only m₂ and m₃ modulo m₁ matter, so this covers operands of any size. */
function champions(table: StepTable): Champion[] {
  const found: Champion[] = [];
  for (let m1 = 1; m1 <= table.limit; m1++) {
    let best: Champion | undefined;
    for (let m2 = m1; m2 < 2 * m1; m2++) {
      for (let m3 = m2 + 1; m3 <= m2 + m1; m3++) {
        const steps = table.steps(m1, m2, m3);
        if (steps > ((best ?? found.at(-1))?.steps ?? 0)) best = { steps, triple: [m1, m2, m3].map(BigInt) };
      }
    }
    if (best) found.push(best);
  }
  return found;
}

function extrapolate(found: readonly Champion[], recurrence: Recurrence): Champion[] {
  const all = [...found];
  for (let i = 0; i < EXTRAPOLATED; i++) {
    all.push({
      steps: (all.at(-1)?.steps ?? 0) + 1,
      triple: nextTerm(
        recurrence,
        all.map(({ triple }) => triple),
      ),
    });
  }
  return all;
}

export function studyWorstCases(table: StepTable): { worstCases: WorstCases; item: PaperItem } {
  const { variant, limit } = table;
  const found = champions(table);
  const recurrence = findRecurrence(found.map(({ triple }) => triple));
  const all = recurrence ? extrapolate(found, recurrence) : found;
  const [previous = 1, last = 1] = all.slice(-2).map(({ triple }) => Number(triple[0]));
  const growth = last / previous;
  const stepsPerDigit = 1 / Math.log10(growth);
  const law = recurrence
    ? `Each coordinate comes to obey ${recurrenceText(recurrence)}, and ${EXTRAPOLATED} further triples from that rule ` +
      `each take one step more. They grow by ${growth.toFixed(4)} a step, which suggests a bound of about ` +
      `${stepsPerDigit.toFixed(2)} steps per digit.`
    : 'No short recurrence fits them.';
  const shown = found.slice(-3).map(({ steps, triple }) => `${tuple(triple)} for ${steps}`);
  return {
    worstCases: {
      variant: variant.name,
      searchedTo: limit,
      triples: found.map(({ steps, triple }) => ({ steps, triple: triple.map(String) })),
      recurrence: recurrence ? recurrenceText(recurrence) : null,
      growth: recurrence ? growth : null,
      stepsPerDigit: recurrence ? stepsPerDigit : null,
    },
    item: JOHNSON.evidence(
      `Which triples are the worst case (${variant.name})?`,
      'open; asks for a Fibonacci-like family and a Lamé-like bound',
      `Among all triples with m1 up to ${limit}, the least for their steps end with ${listed(shown)}. ${law}`,
      all.every(({ steps, triple }) => realSteps(variant, triple) === steps),
    ),
  };
}
