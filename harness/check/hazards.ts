/** Keeps hangs and crashes from eating the run, and slow code from being taken for a hang. */
import { sizeOf } from '../../corpora/core/bits.ts';
import { Random } from '../../corpora/core/random.ts';
import type { OperationName } from '../../corpora/core/signatures.ts';
import { requestLine } from '../exec/protocol.ts';
import type { Answered, Session } from '../exec/session.ts';
import { type Acceptance, acceptanceOf, covers } from '../spec/acceptance.ts';
import type { OperationCall } from '../spec/judge.ts';
import type { Fatal, Outcome } from '../spec/outcome.ts';
import { DangerZones } from './danger-zones.ts';

/** Once a hang is certain or expected, ordinary cases get this long, which is still a thousand times their due. */
const SHORT_LIMIT_MS = 250;
/** An operation that has failed the gate is given up after this many hangs and crashes, or this much time in them. */
const MOST_FATALS = 30;
const MOST_FATAL_MS = 12_000;
/** The same, for one that has passed no case at all. */
const MOST_FATALS_UNANSWERED = 10;
/** A timeout is a finding only this far beyond what smaller cases predict. */
const PREDICTION_MARGIN = 10;
/** Up to this size no algorithm worth the name is slow. */
const ORDINARY_SIZE = 1024;

const bulkOf = ({ input }: OperationCall): number => Math.max(sizeOf(input), input.length);

interface Track {
  fatals: number;
  lostMs: number;
  hung: boolean;
  givenUp: boolean;
  readonly zones: DangerZones;
  /** Milliseconds over bulk², once measured. */
  pace?: number;
}

export class Hazards {
  readonly #session: Session;
  readonly #timeoutMs: number;
  readonly #acceptances: readonly Acceptance[];
  readonly #records = new Map<OperationName, Track>();
  readonly #seenAcceptances: Acceptance[] = [];
  #hasHung = false;

  constructor(session: Session, timeoutMs: number, acceptances: readonly Acceptance[]) {
    this.#session = session;
    this.#timeoutMs = timeoutMs;
    this.#acceptances = acceptances;
  }

  /** An accepted hang hides only the inputs that its entry covers. One that fails the gate hides those like it. */
  avoids(call: OperationCall): boolean {
    if (this.#seenAcceptances.some((entry) => covers(entry, call))) return true;
    const record = this.#records.get(call.operation);
    return record !== undefined && (record.givenUp || record.zones.includes(call.input));
  }

  limitFor(call: OperationCall): number {
    const bulk = bulkOf(call);
    if (bulk > ORDINARY_SIZE) {
      return Math.max(this.#timeoutMs, PREDICTION_MARGIN * (this.#records.get(call.operation)?.pace ?? 0) * bulk ** 2);
    }
    const isExpected = this.#hasHung || acceptanceOf(this.#acceptances, call, 'timeout');
    return isExpected ? Math.min(SHORT_LIMIT_MS, this.#timeoutMs) : this.#timeoutMs;
  }

  /**
   * The second try of a call that timed out: alone in a fresh process, then after the same earlier calls.
   * `too-slow` when the call may only be slow, and `allowedMs` is too little to find out.
   */
  async tryAgain(call: OperationCall, first: Answered, allowedMs: number): Promise<Outcome | 'too-slow'> {
    if (acceptanceOf(this.#acceptances, call, 'timeout')) return first.outcome;
    const record = this.#recordOf(call.operation);
    if (bulkOf(call) > ORDINARY_SIZE) record.pace ??= await this.#measurePace(call);
    const limitMs = this.limitFor(call);
    if (limitMs > Math.max(allowedMs, this.#timeoutMs)) return 'too-slow';
    if (record.hung && first.outcome.kind === 'timeout' && first.outcome.limitMs >= limitMs) return first.outcome;

    const line = requestLine(call);
    const alone = (await this.#session.afresh([line], limitMs)) ?? first.outcome;
    if (alone.kind === 'timeout' || first.history.length === 0 || bulkOf(call) > ORDINARY_SIZE) return alone;
    return (await this.#session.afresh([...first.history.log.slice(0, first.history.length), line], limitMs)) ?? alone;
  }

  record(
    call: OperationCall,
    fatal: Fatal,
    elapsedMs: number,
    hasPassed: (conditions: readonly string[]) => boolean,
  ): void {
    const accepted = acceptanceOf(this.#acceptances, call, fatal.kind);
    if (accepted) {
      this.#seenAcceptances.push(accepted);
      return;
    }
    const record = this.#recordOf(call.operation);
    if (record.fatals++ > 0) record.lostMs += elapsedMs;
    record.hung ||= fatal.kind === 'timeout';
    this.#hasHung ||= record.hung;
    record.zones.add(call.input, hasPassed);
    record.givenUp =
      record.lostMs >= MOST_FATAL_MS || record.fatals >= (hasPassed([]) ? MOST_FATALS : MOST_FATALS_UNANSWERED);
  }

  #recordOf(operation: OperationName): Track {
    const record = this.#records.get(operation) ?? {
      fatals: 0,
      lostMs: 0,
      hung: false,
      givenUp: false,
      zones: new DangerZones(),
    };
    this.#records.set(operation, record);
    return record;
  }

  /** Times random inputs of doubling size, up to half that of the call, and keeps the last that ends. */
  async #measurePace(call: OperationCall): Promise<number> {
    const random = new Random(0, 'pace');
    const isList = call.input.length > sizeOf(call.input);
    let pace = 0;
    await this.#session.answer([], () => this.#timeoutMs);
    for (let bulk = ORDINARY_SIZE / 2; 2 * bulk <= bulkOf(call); bulk *= 2) {
      const input = isList ? call.input.slice(0, bulk) : [random.exactly(bulk), random.exactly(bulk)];
      const line = requestLine({ operation: call.operation, input });
      const started = performance.now();
      const [answer] = await this.#session.answer([line], () => this.#timeoutMs);
      const elapsedMs = performance.now() - started;
      if (answer?.outcome.kind === 'timeout') break;
      pace = elapsedMs / bulk ** 2;
      if (elapsedMs > this.#timeoutMs / 16) break;
    }
    return pace;
  }
}
