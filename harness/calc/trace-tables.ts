/** Lays observed events out as the sources tabulate them. Nothing here decides a step of an algorithm. */
import type { BatchEvent, StepEvent, TrialEvent } from '../../algorithms/observer.ts';
import { abs } from '../../corpora/core/bits.ts';
import { linearForm } from '../../reports/linear-form.ts';

type Step = StepEvent<bigint>;
type Row = readonly unknown[];

function aligned(header: readonly string[], rows: readonly Row[]): string[] {
  const cells = [header, ...rows].map((row) => header.map((_, i) => String(row[i] ?? '')));
  const widths = header.map((_, i) => cells.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0));
  return cells.map((row) =>
    row
      .map((cell, i) => cell.padStart((widths[i] ?? 0) + 2))
      .join('')
      .trimEnd(),
  );
}

const numbered = (letter: string, count: number): string[] =>
  Array.from({ length: count }, (_, i) => `${letter}${i + 1}`);

/** Each remainder with its cofactors, which follow from the observed quotients. A least remainder may flip the sign. */
export function remainderTable(steps: readonly Step[], input: readonly bigint[]): string[] {
  const [u = 0n, v = 0n] = steps[0]?.before ?? [];
  // The algorithm orders its operands and drops their signs. The cofactors are for the pair as typed, like xgcd's.
  const [first = 0n, second = 0n] = input;
  const isSwapped = abs(first) !== u;
  const isTyped = input.length === 2 && [abs(first), abs(second)].join() === (isSwapped ? [v, u] : [u, v]).join();
  const [a, b] = isTyped ? [first, second] : [u, v];
  const ofA = [a < 0n ? -1n : 1n, 0n] as const;
  const ofB = [0n, b < 0n ? -1n : 1n] as const;
  const [ofU, ofV] = isTyped && isSwapped ? [ofB, ofA] : [ofA, ofB];
  const rows: [q: bigint | '', r: bigint, x: bigint, y: bigint][] = [
    ['', u, ...ofU],
    ['', v, ...ofV],
  ];
  for (const [
    i,
    {
      quotients: [q = 0n],
      after: [, r = 0n],
    },
  ] of steps.entries()) {
    const [[, dividend, x0, y0], [, divisor, x1, y1]] = rows.slice(i) as [(typeof rows)[0], (typeof rows)[0]];
    const sign = dividend < q * divisor ? -1n : 1n;
    rows.push([q, r, sign * (x0 - q * x1), sign * (y0 - q * y1)]);
  }
  return [`remainder = ${a}*x ${b < 0n ? '-' : '+'} ${abs(b)}*y`, ...aligned(['q', 'remainder', 'x', 'y'], rows)];
}

/** For steps without a quotient: the pair before each, and the last result. */
export function pairTable(steps: readonly Step[]): string[] {
  return aligned(
    ['u', 'v', 'next u', 'next v'],
    steps.map(({ before, after }) => [...before, ...after]),
  );
}

export function jacobiTable(steps: readonly Step[]): string[] {
  const n = steps[0]?.before.length ?? 1;
  const rows = [...steps.map(({ before, quotients }) => [...before, ...quotients]), steps.at(-1)?.after ?? []];
  return aligned([...numbered('m', n), ...numbered('a', n - 1)], rows);
}

export function fallbackLine({ before: [u, v], after: [, r], quotients: [q] }: Step): string[] {
  return [`long division: ${u} = ${q}*${v} + ${r}`];
}

/** One batch, as `calc --trace` prints it and the playground shows it. */
export interface BatchWorking {
  readonly heading: string;
  readonly table: { readonly header: readonly string[]; readonly rows: readonly (readonly string[])[] };
  readonly outcome: readonly string[];
}

function trialTable(
  trials: readonly TrialEvent[],
  names: readonly string[],
  digits: readonly string[],
): BatchWorking['table'] {
  const count = trials[0]?.points.length ?? 0;
  const primes = Array.from({ length: count }, (_, k) => (count === 1 ? '' : k < 3 ? "'".repeat(k + 1) : `[${k + 1}]`));
  const header = primes.flatMap((mark) => [...names, ...digits].map((name) => name + mark));
  const rows = trials.map(({ points, quotients }) =>
    points.flatMap((point, k) => [...point, ...digits.map((_, i) => quotients[k]?.[i] ?? '-')]).map(String),
  );
  return { header, rows };
}

/** The brackets or corners side by side, up to their disagreement, and the catch-up step. */
export function batchWorking(
  batch: BatchEvent<bigint>,
  trials: readonly TrialEvent[],
  isJacobi: boolean,
): BatchWorking {
  const { before, after, matrix, quotients, retreats } = batch;
  const names = isJacobi ? numbered('m', before.length) : ['u', 'v'];
  const operands = names.map((name, i) => `${name} = ${before[i]}`).join(', ');
  const table = trialTable(trials, names, isJacobi ? numbered('a', before.length - 1) : ['q']);
  if (!matrix) return { heading: `${operands}, in single precision`, table, outcome: [] };
  const certain = quotients.map((step) => (isJacobi ? `(${step.join(', ')})` : step.join())).join(' ');
  const outcome = [
    ...(retreats > 0
      ? [`Theorem A takes back ${retreats === 1 ? 'the last quotient' : `the last ${retreats} quotients`}`]
      : []),
    `certain: ${certain || 'none'}`,
    ...(certain
      ? [`catch up: (${matrix.map((row) => linearForm(row, names)).join(', ')}) = (${after.join(', ')})`]
      : []),
  ];
  return { heading: operands, table, outcome };
}

export function batchLines({ heading, table: { header, rows }, outcome }: BatchWorking): string[] {
  return [heading, ...(header.length === 0 ? [] : aligned(header, rows)), ...outcome];
}
