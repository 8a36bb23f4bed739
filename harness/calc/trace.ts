import type { Observer, StepEvent, TrialEvent } from '../../algorithms/observer.ts';
import { sizeOf } from '../../corpora/core/bits.ts';
import type { Recipe } from '../targets/textbook/names.ts';
import { UsageError } from '../usage-error.ts';
import { batchLines, batchWorking, fallbackLine, jacobiTable, pairTable, remainderTable } from './trace-tables.ts';

type Step = StepEvent<bigint>;

/** A trace is quadratic in the operands: about 10 MB at these limits. */
export const MOST_TRACED_BITS = 4096;
const MOST_TRACED_DIGITS = 10_000_000;

export interface Tracer {
  readonly observer: Observer<unknown>;
  /** The working so far, with an empty line after each block. */
  lines(): string[];
}

/** Whether `step` goes on from `previous`, in any order, rather than starting on another pair or fewer operands. */
function continues(previous: Step, step: Step): boolean {
  const sorted = (values: readonly bigint[]): string => values.map(String).sort().join();
  return (
    !(previous.after.length === 2 && previous.after.includes(0n)) && sorted(previous.after) === sorted(step.before)
  );
}

export function createTracer({ family }: Recipe, decode: (value: unknown) => bigint, input: readonly bigint[]): Tracer {
  if (sizeOf(input) > MOST_TRACED_BITS)
    throw new UsageError(`--trace takes operands of up to ${MOST_TRACED_BITS} bits`);
  const blocks: string[][] = [];
  let steps: Step[] = [];
  let trials: TrialEvent[] = [];
  let digits = 0;

  function spend(values: readonly unknown[]): void {
    digits += values.join().length;
    if (digits > MOST_TRACED_DIGITS) throw new UsageError('this trace would pass its limit of 10 million digits');
  }

  function closeTable(): void {
    const [first] = steps;
    if (!first) return;
    if (family === 'jacobi') blocks.push(jacobiTable(steps));
    else if (family === 'lehmer') blocks.at(-1)?.push(...steps.flatMap(fallbackLine));
    else blocks.push(first.quotients.length > 0 ? remainderTable(steps, input) : pairTable(steps));
    steps = [];
  }

  const observer: Observer<unknown> = {
    step({ before, after, quotients }) {
      const step = { before: before.map(decode), after: after.map(decode), quotients: quotients.map(decode) };
      spend([...step.before, ...step.after]);
      const previous = steps.at(-1);
      if (previous && !continues(previous, step)) closeTable();
      steps.push(step);
    },
    trial(trial) {
      spend(trial.points);
      trials.push(trial);
    },
    batch(batch) {
      closeTable();
      const decoded = { ...batch, before: batch.before.map(decode), after: batch.after.map(decode) };
      spend([...decoded.before, ...decoded.after]);
      blocks.push(batchLines(batchWorking(decoded, trials, family === 'jacobi')));
      trials = [];
    },
  };

  return {
    observer,
    lines() {
      closeTable();
      return blocks.flatMap((block) => block.concat(''));
    },
  };
}
