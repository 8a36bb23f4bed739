import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { Stopped } from '../deadline.ts';
import type { Fatal } from '../spec/outcome.ts';
import { endOf, howItEnded, KEPT_CHARACTERS, tellingLine } from './last-words.ts';
import { memoryWatch } from './memory-watch.ts';
import { kill, killGroup } from './process-groups.ts';
import { MARKER } from './protocol.ts';

/** The replies in order. With `fatal`, the first request that has no reply is the one that ended the process. */
export interface Exchange {
  readonly replies: readonly string[];
  readonly fatal?: Fatal;
}

/** The deadline passed during an exchange, after these replies. */
export class Unfinished extends Stopped {
  readonly replies: readonly string[];

  constructor(replies: readonly string[]) {
    super();
    this.replies = replies;
  }
}

export interface Streams {
  readonly requests: Writable;
  readonly replies: Readable;
  readonly errors: Readable;
}

/** In MiB, and 0 for none. */
export interface MemoryCap {
  /** Until the first reply. */
  readonly loading: number;
  readonly running: number;
  /** What V8 was told, where the process is our worker. */
  readonly heap: number;
}

interface Pending {
  readonly count: number;
  readonly replies: string[];
  readonly limitOf: (index: number) => number;
  readonly resolve: (exchange: Exchange) => void;
  /** When the oldest unanswered request began. */
  since: number;
}

/** Room for the quotients of the longest operands; a line beyond it is output without end. */
const LONGEST_LINE = 2 ** 27;
const WATCH_MS = 20;

/** One running process that answers requests in order, watched for silence, for its memory and for its end. */
export class Child {
  readonly #process: ChildProcess;
  readonly #streams: Streams;
  readonly #memory: MemoryCap;
  readonly #exited: Promise<void>;
  #pending: Pending | undefined;
  #watch: NodeJS.Timeout | undefined;
  #fatal: Fatal | undefined;
  #partial = '';
  #stderr = '';
  #loaded = false;
  #signal: AbortSignal | undefined;
  /** The cap that it went over. */
  #exceededMiB: number | undefined;

  constructor(process: ChildProcess, streams: Streams, memory: MemoryCap) {
    const { requests, replies, errors } = streams;
    this.#process = process;
    this.#streams = streams;
    this.#memory = memory;
    for (const stream of [requests, replies, errors]) stream.on('error', () => {});
    replies.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    errors.setEncoding('utf8').on('data', (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-KEPT_CHARACTERS);
    });
    const drained = Promise.all([replies, errors].map((stream) => new Promise((done) => stream.on('close', done))));
    const unwatch = this.#watchMemory();
    this.#exited = new Promise((resolve) => {
      process.on('error', (error) => {
        this.#end({ kind: 'crashed', detail: error.message });
        resolve();
      });
      process.on('exit', (code, signal) => {
        unwatch?.();
        killGroup(process);
        resolve();
        const report = (): void => {
          clearTimeout(backstop);
          this.#end(this.#death(howItEnded(code, signal)));
        };
        // Replies may still be in the pipe. A descendant that left the group could hold it open for ever.
        const backstop = setTimeout(report, 1000);
        void drained.then(report);
      });
    });
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  /** From then on the process is gone, and `ask` rejects with `Unfinished`: that end is no fault of the process. */
  endOn(signal: AbortSignal): void {
    const stop = (): void => void this.stop();
    this.#signal = signal;
    signal.addEventListener('abort', stop);
    void this.#exited.then(() => signal.removeEventListener('abort', stop));
  }

  /** Sends the lines at once and waits for `count` replies, each within its own limit of the one before. */
  async ask(lines: readonly string[], limitOf: (index: number) => number, count = lines.length): Promise<Exchange> {
    const exchange = await this.#exchange(lines, limitOf, count);
    if (exchange.fatal && this.#signal?.aborted) throw new Unfinished(exchange.replies);
    return exchange;
  }

  #exchange(lines: readonly string[], limitOf: (index: number) => number, count: number): Promise<Exchange> {
    if (this.#fatal) return Promise.resolve({ replies: [], fatal: this.#fatal });
    if (count === 0) return Promise.resolve({ replies: [] });
    return new Promise((resolve) => {
      this.#pending = { count, replies: [], limitOf, resolve, since: performance.now() };
      // Timers run before input is read: look only after it, or our own slowness would count as the child's.
      this.#watch = setInterval(() => setImmediate(() => this.#checkSilence()), WATCH_MS);
      if (lines.length > 0) this.#streams.requests.write(`${lines.join('\n')}\n`);
    });
  }

  async stop(): Promise<void> {
    this.#end({ kind: 'crashed', detail: 'the process was stopped' });
    await this.#exited;
  }

  #read(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop() ?? '';
    if (this.#partial.length > LONGEST_LINE)
      this.#end({ kind: 'crashed', detail: 'the process wrote a line without end' });
    for (const line of lines) {
      const start = line.indexOf(MARKER);
      if (start < 0) continue;
      this.#loaded = true;
      const pending = this.#pending;
      if (!pending) this.#end({ kind: 'crashed', detail: 'the process sent more replies than there were requests' });
      else if (pending.replies.push(line.slice(start + MARKER.length).trimEnd()) === pending.count) this.#settle();
      else pending.since = performance.now();
    }
  }

  #watchMemory(): (() => void) | undefined {
    const { loading, running } = this.#memory;
    if (running === 0 || this.pid === undefined) return undefined;
    const capMiB = (): number => (this.#loaded ? running : loading);
    // Its end is reported as any other is, after the replies that are still in the pipe.
    const exceeded = (family: readonly number[]): void => {
      this.#exceededMiB = capMiB();
      killGroup(this.#process);
      family.forEach(kill);
    };
    return memoryWatch?.add({ leader: this.pid, capMiB, exceeded });
  }

  #death(how: string): Fatal {
    const stderr = endOf(this.#stderr);
    const { heap, running } = this.#memory;
    let detail = [`the process ${how}`, tellingLine(stderr)].filter(Boolean).join(': ');
    if (this.#exceededMiB) {
      detail = `the process was ended for using more than ${this.#exceededMiB} MiB of memory; --memory raises the cap`;
    } else if (heap > 0 && /JavaScript heap out of memory/.test(stderr)) {
      detail = `the process ran out of JavaScript heap, which is half of ${running} MiB; --memory raises the cap`;
    }
    return { kind: 'crashed', detail, ...(stderr ? { stderr } : {}) };
  }

  #checkSilence(): void {
    if (!this.#pending || this.#exceededMiB) return;
    const limitMs = this.#pending.limitOf(this.#pending.replies.length);
    if (performance.now() - this.#pending.since <= limitMs) return;
    const stderr = endOf(this.#stderr);
    this.#end({ kind: 'timeout', limitMs, ...(stderr && { stderr }) });
  }

  #end(fatal: Fatal): void {
    this.#fatal ??= fatal;
    this.#partial = '';
    killGroup(this.#process);
    for (const stream of Object.values(this.#streams)) stream.destroy();
    this.#settle();
  }

  #settle(): void {
    clearInterval(this.#watch);
    const pending = this.#pending;
    this.#pending = undefined;
    pending?.resolve({ replies: pending.replies, fatal: this.#fatal });
  }
}
