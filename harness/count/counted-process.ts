/** A plug-in or a library in a process that counts. Every answer is judged. */
import type { Word } from '../../algorithms/arithmetic/word.ts';
import { sizeOf } from '../../corpora/core/bits.ts';
import type { Source } from '../../reports/schema/report.ts';
import type { Child } from '../exec/child.ts';
import { launch } from '../exec/launch.ts';
import type { Limits } from '../exec/limits.ts';
import { parseReply, requestLine } from '../exec/protocol.ts';
import { Session } from '../exec/session.ts';
import type { Reading } from '../instrument/counting/index.ts';
import { toHex } from '../spec/hexadecimal.ts';
import { judge, type OperationCall, type Verdict } from '../spec/judge.ts';
import type { Outcome } from '../spec/outcome.ts';

export interface Counted {
  readonly call: OperationCall;
  readonly outcome: Outcome;
  readonly verdict: Verdict;
  /** Undefined when the call ended its process. */
  readonly reading: Reading | undefined;
}

/** `--timeout` is for operands of up to this size. Counted code is taken to be quadratic beyond it. */
const ORDINARY_BITS = 8192;

export class CountedProcess {
  readonly #source: Source;
  readonly #limits: Limits;
  readonly #word: Word;
  #child: Child | undefined;

  constructor(source: Source, limits: Limits, word: Word) {
    this.#source = source;
    this.#limits = limits;
    this.#word = word;
  }

  /** In order, up to the first that ends the process. `factor` is one that was planted in the operands. */
  async count(calls: readonly OperationCall[], factor = 0n): Promise<Counted[]> {
    this.#child ??= (await launch(this.#source, this.#limits, { instrument: 'count' })).child;
    const lines = calls.flatMap((call) => [
      ['meter', ...[this.#word.base, factor, ...(factor ? call.input : [])].map(toHex)].join(' '),
      requestLine(call),
      'reading',
    ]);
    const { replies, fatal } = await this.#child.ask(lines, (index) => this.#limitFor(calls[Math.floor(index / 3)]));
    if (fatal) await this.stop();
    return calls.slice(0, Math.floor(replies.length / 3) + 1).map((call, index) => {
      const [, answer = '', reading] = replies.slice(3 * index, 3 * index + 3);
      const outcome = reading === undefined && fatal ? fatal : parseReply(answer);
      return { call, outcome, verdict: judge(call, outcome), reading: reading ? JSON.parse(reading) : undefined };
    });
  }

  /** The same call on the code as it was written, in a process of its own. */
  async uncounted(call: OperationCall): Promise<Outcome> {
    const session = new Session(this.#source, this.#limits);
    try {
      return (await session.afresh([requestLine(call)], this.#limitFor(call))) as Outcome;
    } finally {
      await session.stop();
    }
  }

  async stop(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.stop();
  }

  #limitFor(call: OperationCall | undefined): number {
    return this.#limits.timeoutMs * Math.max(1, (sizeOf(call?.input ?? []) / ORDINARY_BITS) ** 2);
  }
}
