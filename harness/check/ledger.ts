/** What one implementation's answers add up to: tallies, and its failures grouped by cause. */
import { sizeOf } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CheckSection, Finding, MatrixCell, TALLIES } from '../../reports/schema/check.ts';
import type { Answered, History } from '../exec/session.ts';
import { type Acceptance, acceptanceOf } from '../spec/acceptance.ts';
import { conditionsIn, holding, signatureOf, withoutImplied } from '../spec/conditions.ts';
import { settlingWords } from '../spec/conventions.ts';
import { type Fault, judge, type OperationCall } from '../spec/judge.ts';
import type { Outcome } from '../spec/outcome.ts';
import type { PlannedCase } from './plan/stage.ts';

export interface Trial extends OperationCall {
  readonly sample: PlannedCase;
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
  /** The conditions that all of them met. */
  when: string[];
  /** For failures that may be a convention, each different list of settling words. Empty for others. */
  readonly settling: Map<string, string[]>;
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
  /** For each operation, how many cases passed with each signature. */
  readonly #passes = new Map<OperationName, Map<number, number>>();
  /** Short wrong answers with their calls. */
  readonly mistakes = new Set<string>();
  /** Whether anything has failed that is neither accepted nor, as far as can be told yet, a convention. */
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

  get passes(): NonNullable<CheckSection['passes']> {
    return [...this.#passes].map(([operation, signatures]) => ({
      implementation: this.#implementation,
      operation,
      counts: Object.fromEntries(
        [...signatures].map(([key, count]) => [withoutImplied(conditionsIn(key)).join(), count]),
      ),
    }));
  }

  /** Whether some case that meets all these conditions has passed. */
  hasPassed(operation: OperationName, conditions: readonly string[]): boolean {
    const lists = [...(this.#passes.get(operation)?.keys() ?? [])].map(conditionsIn);
    return lists.some((met) => conditions.every((name) => met.includes(name)));
  }

  tally({ operation, sample: { corpus } }: Trial, column: (typeof TALLIES)[number] | 'refused'): void {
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
    cell[column] = (cell[column] ?? 0) + 1;
  }

  enter(trial: Trial, answered: Answered): void {
    const verdict = judge(trial, answered.outcome);
    if (verdict === 'passed') this.#enterPass(trial, answered.outcome);
    else if (verdict === 'declined') this.tally(trial, verdict);
    else this.#enterFailure(trial, answered, verdict);
  }

  #enterPass(trial: Trial, outcome: Outcome): void {
    const signature = signatureOf(trial.input);
    const signatures = this.#passes.get(trial.operation) ?? new Map<number, number>();
    this.#passes.set(trial.operation, signatures.set(signature, (signatures.get(signature) ?? 0) + 1));
    this.tally(trial, 'passed');
    if (outcome.kind !== 'ok') this.tally(trial, 'refused');
  }

  #enterFailure(trial: Trial, { outcome, history }: Answered, fault: Fault): void {
    const { operation, input, sample, position } = trial;
    const acceptance = acceptanceOf(this.#acceptances, trial, fault.cause);
    this.tally(trial, acceptance ? 'known' : 'failed');
    const words = acceptance ? [] : settlingWords(trial, fault, outcome);

    const bits = sizeOf(input);
    if (outcome.kind === 'ok' && bits <= 256 && input.length <= 3 && this.mistakes.size < MOST_MISTAKES) {
      this.mistakes.add(`${position} ${operation} ${input} ${outcome.values}`);
    }
    const failure = {
      call: { operation, input },
      outcome,
      origin: { corpus: sample.corpus, line: sample.line, bits, position },
    };
    let key = `${operation} ${acceptance && this.#acceptances.indexOf(acceptance)} ${words.length > 0} ${fault.cause}`;
    if (!acceptance && fault.kind === 'threw' && !this.#groups.has(key)) {
      const siblings = this.groups.filter(({ first }) => first.call.operation === operation);
      if (siblings.length >= MOST_GROUPS) key = `${operation} ${words.length > 0} other errors`;
    }
    const met = holding(input);
    const group = this.#groups.get(key) ?? {
      fault,
      acceptance,
      first: { ...failure, history },
      smallest: failure,
      occurrences: 0,
      when: met,
      settling: new Map(),
    };
    this.#groups.set(key, group);
    this.failed ||= !acceptance && words.length === 0;
    if (words.length > 0) group.settling.set(words.join(), words);
    group.occurrences++;
    group.when = group.when.filter((name) => met.includes(name));
    // Only the first timeout had its second try.
    const canStandFor = fault.kind !== 'timeout' && fault.cause === group.fault.cause;
    if (canStandFor && bits < group.smallest.origin.bits) group.smallest = failure;
  }
}
