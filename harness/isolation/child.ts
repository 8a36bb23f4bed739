import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { Fatal } from '../verdicts/outcome.ts';
import { killGroup } from './process-groups.ts';
import { MARKER } from './protocol.ts';

/** The replies in order. With `fatal`, the first request that has no reply is the one that ended the process. */
export interface Exchange {
  readonly replies: readonly string[];
  readonly fatal?: Fatal;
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

/** The line of standard error that best says why a process died. */
function lastWords(stderr: string): string {
  const lines = stderr.split('\n').map((line) => line.trim());
  const telling = lines.findLast((line) => /^(FATAL ERROR|[\w.]*(Error|Exception)\b)|panic|not found/.test(line));
  return (telling ?? lines.findLast((line) => line !== '') ?? '').slice(0, 300);
}

/** One running process that answers requests in order, watched for silence and for its end. */
export class Child {
  readonly #process: ChildProcess;
  readonly #requests: Writable;
  readonly #exited: Promise<void>;
  #pending: Pending | undefined;
  #watch: NodeJS.Timeout | undefined;
  #fatal: Fatal | undefined;
  #partial = '';
  #stderr = '';

  constructor(process: ChildProcess, requests: Writable, replies: Readable) {
    this.#process = process;
    this.#requests = requests.on('error', () => {});
    replies.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    replies.on('error', () => {});
    process.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.#stderr = (this.#stderr + text).slice(-8000);
    });
    this.#exited = new Promise((resolve) => {
      process.on('error', (error) => {
        this.#end({ kind: 'crashed', detail: error.message });
        resolve();
      });
      process.on('exit', (code, signal) => {
        killGroup(process);
        resolve();
        const report = (): void => {
          clearTimeout(backstop);
          const how = signal ? `was killed by ${signal}` : `exited with code ${code}`;
          this.#end({
            kind: 'crashed',
            detail: [`the process ${how}`, lastWords(this.#stderr)].filter(Boolean).join(': '),
          });
        };
        // Replies may still be in the pipe. A descendant that left the group could hold it open for ever.
        const backstop = setTimeout(report, 1000);
        process.on('close', report);
      });
    });
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  get alive(): boolean {
    return this.#fatal === undefined;
  }

  /** Sends the lines at once and waits for `count` replies, each within its own limit of the one before. */
  ask(lines: readonly string[], limitOf: (index: number) => number, count = lines.length): Promise<Exchange> {
    if (this.#fatal) return Promise.resolve({ replies: [], fatal: this.#fatal });
    if (count === 0) return Promise.resolve({ replies: [] });
    return new Promise((resolve) => {
      this.#pending = { count, replies: [], limitOf, resolve, since: performance.now() };
      // Timers run before input is read: look only after it, or our own slowness would count as the child's.
      this.#watch = setInterval(() => setImmediate(() => this.#checkSilence()), WATCH_MS);
      if (lines.length > 0) this.#requests.write(`${lines.join('\n')}\n`);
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
      const pending = this.#pending;
      if (!pending) this.#end({ kind: 'crashed', detail: 'the process sent more replies than there were requests' });
      else if (pending.replies.push(line.slice(start + MARKER.length).trimEnd()) === pending.count) this.#settle();
      else pending.since = performance.now();
    }
  }

  #checkSilence(): void {
    if (!this.#pending) return;
    const limitMs = this.#pending.limitOf(this.#pending.replies.length);
    if (performance.now() - this.#pending.since > limitMs) this.#end({ kind: 'timeout', limitMs });
  }

  #end(fatal: Fatal): void {
    this.#fatal ??= fatal;
    this.#partial = '';
    killGroup(this.#process);
    for (const stream of this.#process.stdio) stream?.destroy();
    this.#settle();
  }

  #settle(): void {
    clearInterval(this.#watch);
    const pending = this.#pending;
    this.#pending = undefined;
    pending?.resolve({ replies: pending.replies, fatal: this.#fatal });
  }
}
