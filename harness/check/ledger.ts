/** What one implementation's answers add up to: tallies, and its failures grouped by cause. */
import { sizeOf } from '../../corpora/bits.ts';
import type { Finding, MatrixCell, TALLIES } from '../../reports/schema/check.ts';
import type { Answered, History } from '../isolation/session.ts';
import { type Acceptance, acceptanceOf } from '../verdicts/acceptance.ts';
import { holding } from '../verdicts/conditions.ts';
import { type Fault, judge, type OperationCall } from '../verdicts/judge.ts';
import type { Outcome } from '../verdicts/outcome.ts';
import type { Sample } from './plan/stage.ts';

export interface Trial extends OperationCall {
  readonly sample: Sample;
  /** The same in every shard. */
  readonly position: number;
}

export interface Failure {
  readonly call: OperationCall;
  readonly outcome: Outcome;
  readonly origin: Finding['origin'];
}

export interface FailureGroup {
  readonly fault: Fault;
  readonly acceptance: Acceptance | undefined;
  /** With what came before it, should it not fail alone. */
  readonly first: Failure & { readonly history: History };
  smallest: Failure;
  occurrences: number;
  when: string[];
}

/** Errors whose text varies without end share one group beyond this many for an operation. */
const MOST_GROUPS = 10;
/** Enough to tell which implementations make the same mistakes. */
const MOST_MISTAKES = 20_000;

export class Ledger {
  readonly #implementation: string;
  readonly #acceptances: readonly Acceptance[];
  readonly #cells = new Map<string, Map<string, MatrixCell>>();
  readonly #groups = new Map<string, FailureGroup>();
  /** Short wrong answers with their calls. */
  readonly mistakes = new Set<string>();
  failed = false;

  constructor(implementation: string, acceptances: readonly Acceptance[]) {
    this.#implementation = implementation;
    this.#acceptances = acceptances;
  }

  get matrix(): MatrixCell[] {
    return [...this.#cells.values()].flatMap((row) => [...row.values()]);
  }

  get groups(): FailureGroup[] {
    return [...this.#groups.values()];
  }

  tally({ operation, sample: { corpus } }: Trial, column: (typeof TALLIES)[number]): void {
    let row = this.#cells.get(corpus);
    if (!row) {
      row = new Map();
      this.#cells.set(corpus, row);
    }
    let cell = row.get(operation);
    if (!cell) {
      cell = {
        implementation: this.#implementation,
        operation,
        corpus,
        passed: 0,
        known: 0,
        failed: 0,
        declined: 0,
        skipped: 0,
      };
      row.set(operation, cell);
    }
    cell[column]++;
  }

  enter(trial: Trial, answered: Answered): void {
    const verdict = judge(trial, answered.outcome);
    if (typeof verdict === 'string') this.tally(trial, verdict);
    else this.#enterFailure(trial, answered, verdict);
  }

  #enterFailure(trial: Trial, { outcome, history }: Answered, fault: Fault): void {
    const { operation, input, sample, position } = trial;
    const acceptance = acceptanceOf(this.#acceptances, trial, fault.cause);
    this.tally(trial, acceptance ? 'known' : 'failed');
    this.failed ||= !acceptance;

    const bits = sizeOf(input);
    if (outcome.kind === 'ok' && bits <= 256 && input.length <= 3 && this.mistakes.size < MOST_MISTAKES) {
      this.mistakes.add(`${position} ${operation} ${input} ${outcome.values}`);
    }
    const failure = {
      call: { operation, input },
      outcome,
      origin: { corpus: sample.corpus, line: sample.line, bits, position },
    };
    let key = `${operation} ${acceptance && this.#acceptances.indexOf(acceptance)} ${fault.cause}`;
    if (!acceptance && fault.kind === 'threw' && !this.#groups.has(key)) {
      const siblings = this.groups.filter(({ first }) => first.call.operation === operation);
      if (siblings.length >= MOST_GROUPS) key = `${operation} other errors`;
    }
    const group = this.#groups.get(key);
    if (!group) {
      const first = { ...failure, history };
      this.#groups.set(key, { fault, acceptance, first, smallest: failure, occurrences: 1, when: holding(input) });
      return;
    }
    group.occurrences++;
    group.when = holding(input, group.when);
    // Only the first timeout had its second try.
    const canStandFor = fault.kind !== 'timeout' && fault.cause === group.fault.cause;
    if (canStandFor && bits < group.smallest.origin.bits) group.smallest = failure;
  }
}
