/** Makes the fuzzer's calls, judges the answers, and remembers the calls that look wrong. */
import { sizeOf } from '../../corpora/core/bits.ts';
import { requestLine } from '../exec/protocol.ts';
import { type History, linesOf, RequestLog } from '../exec/request-log.ts';
import { type Acceptance, acceptanceOf } from '../spec/acceptance.ts';
import { holding } from '../spec/conditions.ts';
import type { Contract } from '../spec/contract.ts';
import { judge } from '../spec/judge.ts';
import type { OperationCall } from '../spec/outcome.ts';
import { SHORT_BITS } from './budget.ts';
import type { Execution } from './execution.ts';
import type { Feedback } from './feedback/feedback.ts';

/** A call that went wrong in the fuzzer's copy of the code. Only the code as it really is can convict it. */
export interface Suspect {
  readonly line: string;
  /** The calls just before it, where the code keeps state. */
  readonly before: readonly string[];
  /** All that are remembered, for the first suspect of each cause. */
  readonly history?: readonly string[];
}

export interface OracleOptions {
  readonly feedback: Feedback;
  readonly contract: Contract;
  readonly acceptances: readonly Acceptance[];
  readonly mostWorkForCall: number;
}

const RECENT_CALLS = 4;
const MOST_SUSPECTS = 500;
const MOST_HISTORIES = 12;

/** Inputs of one sign, parity and smallness tend to hang alike. */
const kindOf = ({ operation, input }: OperationCall): string =>
  `${operation} ${input.slice(0, 2).map((value) => (value >= -1n && value <= 1n ? `=${value}` : value % 2n || value < 0n))}`;

export class Oracle {
  readonly #options: OracleOptions;
  readonly #log = new RequestLog();
  #history: History = { log: [], length: 0 };
  readonly #causes = new Set<string>();
  readonly #suspected = new Set<string>();
  /** Rises when a kind of input hangs or crashes, and falls when it does not. */
  readonly #fatals = new Map<string, number>();
  #mostProbes = 0;
  readonly suspects: Suspect[] = [];
  calls = 0;
  keepsState = false;

  constructor(options: OracleOptions) {
    this.#options = options;
  }

  avoids(call: OperationCall): boolean {
    const { acceptances } = this.#options;
    if (acceptanceOf(acceptances, call, 'timeout') || acceptanceOf(acceptances, call, 'crashed')) return true;
    return this.#fatals.size > 0 && (this.#fatals.get(kindOf(call)) ?? 0) > 12;
  }

  /** What it did stays in the feedback's `observed` until the next call. */
  async execute(call: OperationCall, traced = false): Promise<Execution> {
    const { feedback, contract, mostWorkForCall } = this.#options;
    const { observed } = feedback;
    const [line, bits] = [requestLine(call), sizeOf(call.input)];
    const workOfProbe = feedback.workOfProbe(bits);
    const fuel = Math.min(mostWorkForCall / workOfProbe, Math.max(feedback.leastFuel, 8 * this.#mostProbes));
    observed.begin(fuel, traced);
    const outcome = await feedback.call(call, line);
    const [probes, ended] = [fuel - observed.fuel, observed.fuel >= 0];
    const work = 30 + line.length * (0.3 + bits / 40_000) + probes * workOfProbe * (traced ? 3 : 1);
    const { log, length } = this.#history;
    const before = this.keepsState ? log.slice(Math.max(0, length - RECENT_CALLS), length) : [];
    const execution = { call, line, before, bits, work, ended };
    const isShort = bits <= SHORT_BITS && call.input.length <= SHORT_BITS;
    if (ended) {
      this.#mostProbes = Math.max(this.#mostProbes, probes);
      const verdict = judge(call, outcome, contract);
      if (typeof verdict === 'object') this.suspect(execution, verdict.cause);
    } else if (isShort) this.suspect(execution, 'timeout');
    const isFatal = !ended || outcome.kind === 'crashed';
    if (isShort && (isFatal || this.#fatals.size > 0)) {
      this.#fatals.set(kindOf(call), (this.#fatals.get(kindOf(call)) ?? 0) + (isFatal ? 3 : -1));
    }
    this.calls++;
    if (!isFatal) this.#remember(line);
    return execution;
  }

  /** One for each cause and set of conditions, so that a common fault hides no rare one. */
  suspect({ call, line, before }: Execution, cause: string): void {
    if (this.#suspected.size >= MOST_SUSPECTS || acceptanceOf(this.#options.acceptances, call, cause)) return;
    const group = `${call.operation} ${cause}`;
    const key = `${group} ${holding(call.input).filter((name) => !/^(bits|length)|even|odd/.test(name) || name === 'bits>64')}`;
    if (this.#suspected.has(key)) return;
    this.#suspected.add(key);
    const isFirst = cause !== 'timeout' && !this.#causes.has(group) && this.#causes.size < MOST_HISTORIES;
    if (isFirst) this.#causes.add(group);
    this.suspects.push({ line, before, history: isFirst ? linesOf(this.#history) : undefined });
  }

  #remember(line: string): void {
    const { log, length } = this.#log.add(line);
    this.#history = { log, length: length + 1 };
  }
}
