/** What one implementation's answers add up to: tallies, and its failures grouped by cause. */
import { sizeOf } from '../../corpora/core/bits.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CheckSection, Finding, MatrixCell, TALLIES } from '../../reports/schema/check.ts';
import type { Answered } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { History } from '../exec/request-log.ts';
import { type Acceptance, acceptanceOf } from '../spec/acceptance.ts';
import { conditionsIn, holding, signatureOf, withoutImplied } from '../spec/conditions.ts';
import { settlingWords } from '../spec/conventions.ts';
import { type Fault, judge, type OperationCall } from '../spec/judge.ts';
import { isFatal, type Outcome } from '../spec/outcome.ts';

export interface PlannedCall extends OperationCall {
  readonly corpus: string;
  /** For a row of a user's file. */
  readonly line?: number;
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

type Tallied = Pick<Implementation, 'name' | 'domain' | 'require'>;

export class Results {
  readonly #implementation: Tallied;
  readonly #acceptances: readonly Acceptance[];
  readonly #cells = new Map<string, Map<string, MatrixCell>>();
  readonly #groups = new Map<string, FailureGroup>();
  /** For each operation, how many cases passed with each signature. */
  readonly #passes = new Map<OperationName, Map<number, number>>();
  #lastPlainFailure: PlannedCall | undefined;
  /** Short wrong answers with their calls. */
  readonly mistakes = new Set<string>();
  /** Whether anything has failed that is neither accepted nor, as far as can be told yet, a convention. */
  failed = false;
  /** Whether any call has returned a promise. Undefined until one has been answered. */
  returnsPromises: boolean | undefined;

  constructor(implementation: Tallied, acceptances: readonly Acceptance[]) {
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
      implementation: this.#implementation.name,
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

  tally({ operation, corpus }: PlannedCall, column: (typeof TALLIES)[number] | 'refused'): void {
    let row = this.#cells.get(corpus);
    if (!row) {
      row = new Map();
      this.#cells.set(corpus, row);
    }
    let cell = row.get(operation);
    if (!cell) {
      cell = {
        implementation: this.#implementation.name,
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

  enter(call: PlannedCall, answered: Answered): void {
    const { outcome } = answered;
    if (!isFatal(outcome) && outcome.kind !== 'declined') this.returnsPromises ||= outcome.isAwaited === true;
    const verdict = judge(call, outcome, this.#implementation);
    if (verdict === 'passed') this.#enterPass(call, outcome);
    else if (verdict === 'declined') this.tally(call, verdict);
    else this.#enterFailure(call, answered, verdict);
  }

  #enterPass(call: PlannedCall, outcome: Outcome): void {
    const signature = signatureOf(call.input);
    if (!this.#passes.has(call.operation)) this.#passes.set(call.operation, new Map());
    const signatures = this.#passes.get(call.operation) as Map<number, number>;
    signatures.set(signature, (signatures.get(signature) ?? 0) + 1);
    this.tally(call, 'passed');
    if (outcome.kind !== 'ok') this.tally(call, 'refused');
  }

  #enterFailure(call: PlannedCall, { outcome, history }: Answered, fault: Fault): void {
    const { operation, input, corpus, line, position } = call;
    // What has just failed without aliasing does not fail because of it.
    const isPlainFailure = this.#lastPlainFailure?.input === input && this.#lastPlainFailure.operation === operation;
    if (call.alias && isPlainFailure) return;
    if (!call.alias) this.#lastPlainFailure = call;
    const acceptance = acceptanceOf(this.#acceptances, call, fault.cause);
    this.tally(call, acceptance ? 'known' : 'failed');
    const words = acceptance ? [] : settlingWords(call, fault, outcome);

    const bits = sizeOf(input);
    if (outcome.kind === 'ok' && bits <= 256 && input.length <= 3 && this.mistakes.size < MOST_MISTAKES) {
      this.mistakes.add(`${position} ${operation} ${input} ${outcome.values}`);
    }
    const failure = {
      call: { operation, input, alias: call.alias },
      outcome,
      origin: { corpus, line, bits, position },
    };
    let key = `${operation} ${acceptance && this.#acceptances.indexOf(acceptance)} ${words.length > 0} ${call.alias} ${fault.cause}`;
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
