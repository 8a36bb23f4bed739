/** Keeps hangs and crashes from eating the run, and slow code from being taken for a hang. */
import type { OperationName } from '../../corpora/core/signatures.ts';
import type { Answered, Executor } from '../exec/executor.ts';
import { limitAfterHang, ORDINARY_SIZE } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import { linesOf } from '../exec/request-log.ts';
import { type Acceptance, acceptanceOf, covers } from '../spec/acceptance.ts';
import type { Domain } from '../spec/domains.ts';
import type { Fatal, OperationCall, Outcome } from '../spec/outcome.ts';
import { measurePace, sizeOfCall } from './pace.ts';
import { Quarantine } from './quarantine.ts';

/** An operation that has failed the gate is given up after this many hangs and crashes, or this much time in them. */
const MOST_FATALS = 30;
const MOST_FATAL_MS = 12_000;
/** The same, for one that has passed no case at all. */
const MOST_FATALS_UNANSWERED = 10;
/** A timeout is a finding only this far beyond what smaller cases predict. */
const PREDICTION_MARGIN = 10;

interface OperationState {
  fatals: number;
  lostMs: number;
  hasHung: boolean;
  isGivenUp: boolean;
  readonly quarantine: Quarantine;
  /** Milliseconds over size², once measured. */
  pace?: number;
}

export interface TimeoutOptions {
  readonly timeoutMs: number;
  readonly domain: Domain;
  readonly acceptances: readonly Acceptance[];
}

export class TimeoutPolicy {
  readonly #executor: Executor;
  readonly #options: TimeoutOptions;
  readonly #states = new Map<OperationName, OperationState>();
  readonly #seenAcceptances: Acceptance[] = [];
  #hasHung = false;

  constructor(executor: Executor, options: TimeoutOptions) {
    this.#executor = executor;
    this.#options = options;
  }

  /** An accepted hang skips only the inputs that its entry covers. One that fails the gate skips those like it. */
  skips(call: OperationCall): boolean {
    if (this.#seenAcceptances.some((entry) => covers(entry, call))) return true;
    const state = this.#states.get(call.operation);
    return state !== undefined && (state.isGivenUp || state.quarantine.includes(call.input));
  }

  limitFor(call: OperationCall): number {
    const { timeoutMs, acceptances } = this.#options;
    const size = sizeOfCall(call);
    if (size > ORDINARY_SIZE)
      return Math.max(timeoutMs, PREDICTION_MARGIN * (this.#states.get(call.operation)?.pace ?? 0) * size ** 2);
    return this.#hasHung || acceptanceOf(acceptances, call, 'timeout') ? limitAfterHang(size, timeoutMs) : timeoutMs;
  }

  /**
   * The second try of a call that timed out: alone in a fresh process, then after the same earlier calls.
   * `too-slow` when the call may only be slow, and `allowedMs` is too little to find out.
   */
  async tryAgain(call: OperationCall, first: Answered, allowedMs: number): Promise<Outcome | 'too-slow'> {
    const { timeoutMs, domain, acceptances } = this.#options;
    if (acceptanceOf(acceptances, call, 'timeout')) return first.outcome;
    const state = this.#stateOf(call.operation);
    const isLong = sizeOfCall(call) > ORDINARY_SIZE;
    if (isLong) state.pace ??= await measurePace(this.#executor, domain, call, timeoutMs);
    const limitMs = this.limitFor(call);
    if (limitMs > Math.max(allowedMs, timeoutMs)) {
      // There is no time to prove a hang, but there may be time for an answer.
      if (limitMs / PREDICTION_MARGIN > allowedMs || allowedMs <= timeoutMs) return 'too-slow';
      const outcome = await this.#executor.afresh([requestLine(call)], allowedMs);
      return !outcome || outcome.kind === 'timeout' ? 'too-slow' : outcome;
    }
    if (state.hasHung && first.outcome.kind === 'timeout' && first.outcome.limitMs >= limitMs) return first.outcome;

    const line = requestLine(call);
    const alone = (await this.#executor.afresh([line], limitMs)) ?? first.outcome;
    if (alone.kind === 'timeout' || first.history.length === 0 || isLong) return alone;
    return (await this.#executor.afresh([...linesOf(first.history), line], limitMs)) ?? alone;
  }

  record(
    call: OperationCall,
    fatal: Fatal,
    elapsedMs: number,
    hasPassed: (conditions: readonly string[]) => boolean,
  ): void {
    const accepted = acceptanceOf(this.#options.acceptances, call, fatal.kind);
    if (accepted) {
      this.#seenAcceptances.push(accepted);
      return;
    }
    const state = this.#stateOf(call.operation);
    if (state.fatals++ > 0) state.lostMs += elapsedMs;
    state.hasHung ||= fatal.kind === 'timeout';
    this.#hasHung ||= state.hasHung;
    state.quarantine.add(call.input, hasPassed);
    state.isGivenUp =
      state.lostMs >= MOST_FATAL_MS || state.fatals >= (hasPassed([]) ? MOST_FATALS : MOST_FATALS_UNANSWERED);
  }

  #stateOf(operation: OperationName): OperationState {
    const fresh = { fatals: 0, lostMs: 0, hasHung: false, isGivenUp: false, quarantine: new Quarantine() };
    const state = this.#states.get(operation) ?? fresh;
    this.#states.set(operation, state);
    return state;
  }
}
