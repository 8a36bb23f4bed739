/** Calls the rewritten code, judges what it answers, and remembers the calls that look wrong. */
import { sizeOf } from '../../../../corpora/core/bits.ts';
import { MIXED_BITS } from '../../../../corpora/define/mixed-sizes.ts';
import { parseReply, requestLine } from '../../../exec/protocol.ts';
import type { Recorder } from '../../../instrument/observe/recorder.ts';
import { type Acceptance, acceptanceOf } from '../../../spec/acceptance.ts';
import { holding } from '../../../spec/conditions.ts';
import { judge, type OperationCall } from '../../../spec/judge.ts';

/** A call that went wrong in the rewritten code. Only the code as it really is can convict it. */
export interface Suspect {
  readonly line: string;
  /** The calls just before it, where the code keeps state. */
  readonly before: readonly string[];
  /** All that are remembered, for the first suspect of each cause. */
  readonly history?: readonly string[];
}

export interface Run {
  readonly call: OperationCall;
  readonly line: string;
  readonly before: readonly string[];
  readonly bits: number;
  /** About a microsecond's worth each, but counted, so that no clock decides anything. */
  readonly work: number;
  /** False when it ran out of fuel. */
  readonly ended: boolean;
}

export interface SubjectOptions {
  readonly recorder: Recorder;
  readonly acceptances: readonly Acceptance[];
  /** For one call. */
  readonly mostWork: number;
  answer(call: OperationCall, line: string): string;
}

const RECENT_CALLS = 4;
const LOGGED_CHARACTERS = 12e6;
const MOST_SUSPECTS = 500;
const MOST_HISTORIES = 12;
const LEAST_FUEL = 200_000;

/** Inputs of one sign, parity and smallness tend to hang alike. */
const kindOf = ({ operation, input }: OperationCall): string =>
  `${operation} ${input.slice(0, 2).map((value) => (value >= -1n && value <= 1n ? `=${value}` : value % 2n || value < 0n))}`;

export class Subject {
  readonly recorder: Recorder;
  readonly #options: SubjectOptions;
  #log: string[] = [];
  #characters = 0;
  readonly #causes = new Set<string>();
  readonly #suspected = new Set<string>();
  /** Rises when a kind of input runs out of fuel, and falls when it does not. */
  readonly #hangs = new Map<string, number>();
  #mostProbes = 0;
  readonly suspects: Suspect[] = [];
  calls = 0;
  keepsState = false;

  constructor(options: SubjectOptions) {
    this.#options = options;
    this.recorder = options.recorder;
  }

  avoids(call: OperationCall): boolean {
    const { acceptances } = this.#options;
    if (acceptanceOf(acceptances, call, 'timeout') || acceptanceOf(acceptances, call, 'crashed')) return true;
    return this.#hangs.size > 0 && (this.#hangs.get(kindOf(call)) ?? 0) > 12;
  }

  /** What it did stays in the recorder until the next call. */
  run(call: OperationCall, traced = false): Run {
    const { recorder } = this;
    const line = requestLine(call);
    const bits = sizeOf(call.input);
    const workOfProbe = 0.03 * (1 + bits / 1000);
    const fuel = Math.min(this.#options.mostWork / workOfProbe, Math.max(LEAST_FUEL, 8 * this.#mostProbes));
    recorder.begin(fuel, traced);
    const reply = this.#options.answer(call, line);
    const [probes, ended] = [fuel - recorder.fuel, recorder.fuel >= 0];
    const work = 30 + line.length * (0.3 + bits / 40_000) + probes * workOfProbe * (traced ? 3 : 1);
    const run = { call, line, before: this.keepsState ? this.#log.slice(-RECENT_CALLS) : [], bits, work, ended };
    if (ended) {
      this.#mostProbes = Math.max(this.#mostProbes, probes);
      const verdict = judge(call, parseReply(reply));
      if (typeof verdict === 'object') this.suspect(run, verdict.cause);
    } else if (bits <= MIXED_BITS && call.input.length <= MIXED_BITS) this.suspect(run, 'timeout');
    if (bits <= MIXED_BITS && (!ended || this.#hangs.size > 0)) {
      this.#hangs.set(kindOf(call), (this.#hangs.get(kindOf(call)) ?? 0) + (ended ? -1 : 3));
    }
    this.calls++;
    if (ended) this.#remember(line);
    return run;
  }

  /** One for each cause and set of conditions, so that a common fault hides no rare one. */
  suspect({ call, line, before }: Run, cause: string): void {
    if (this.#suspected.size >= MOST_SUSPECTS || acceptanceOf(this.#options.acceptances, call, cause)) return;
    const group = `${call.operation} ${cause}`;
    const key = `${group} ${holding(call.input).filter((name) => !/^(bits|length)|even|odd/.test(name) || name === 'bits>64')}`;
    if (this.#suspected.has(key)) return;
    this.#suspected.add(key);
    const isFirst = cause !== 'timeout' && !this.#causes.has(group) && this.#causes.size < MOST_HISTORIES;
    if (isFirst) this.#causes.add(group);
    this.suspects.push({ line, before, history: isFirst ? [...this.#log] : undefined });
  }

  #remember(line: string): void {
    this.#log.push(line);
    this.#characters += line.length;
    if (this.#characters < LOGGED_CHARACTERS) return;
    this.#log = this.#log.slice(this.#log.length >> 1);
    this.#characters = this.#log.reduce((sum, { length }) => sum + length, 0);
  }
}
