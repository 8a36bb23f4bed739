/** Makes a check's calls again in the driver's sanitized build. What ends or upsets only that build is a report. */
import type { Finding } from '../../reports/schema/check.ts';
import { Stopped } from '../deadline.ts';
import type { Answered } from '../exec/executor.ts';
import type { Target } from '../fuzz/campaign.ts';
import { isFatal } from '../spec/outcome.ts';
import { UsageError } from '../usage-error.ts';
import { Dispatcher, type Follower } from './dispatcher.ts';
import { executorOfBuild } from './feedback.ts';
import { findingsOf } from './findings/index.ts';
import { type PlannedCall, Results } from './results.ts';
import { TimeoutPolicy } from './timeout-policy.ts';

const MODE = { build: 'sanitized' } as const;
/** The check waits for a sanitized build that is so many calls behind, which keeps memory flat. */
const MOST_WAITING = 5000;
/** It is slower, and its timeouts say nothing. */
const SLOWDOWN = 10;
const UNLESS_ASKED = "a sanitizer's report fails the check only under --sanitize.";

export class Sanitizer implements Follower {
  readonly #target: Target;
  readonly #dispatcher: Dispatcher;
  #waiting: PlannedCall[] = [];
  #running: Promise<void> | undefined;
  #isOver = false;
  /** Why it has not seen every call. */
  failure: string | undefined;

  constructor(target: Target) {
    const { implementation, acceptances, limits } = target;
    const executor = executorOfBuild(implementation.source, limits, MODE);
    const timeoutMs = SLOWDOWN * limits.timeoutMs;
    const timeouts = new TimeoutPolicy(executor, { timeoutMs, domain: implementation.domain, acceptances });
    this.#target = target;
    this.#dispatcher = new Dispatcher(executor, timeouts, new Results(implementation, acceptances));
  }

  follow(call: PlannedCall, { outcome }: Answered): void {
    if (this.#isOver || isFatal(outcome)) return;
    this.#waiting.push(call);
    this.#running ??= this.#run();
  }

  async catchUp(): Promise<void> {
    if (this.#waiting.length > MOST_WAITING) await this.#running;
  }

  async finish(dropsBacklog: boolean): Promise<void> {
    if (dropsBacklog) this.#waiting = [];
    await this.#running;
    await this.#dispatcher.executor.stop();
    if (this.#dispatcher.results.groups.some(({ fault }) => fault.kind === 'timeout'))
      this.failure ??= 'that build hung';
  }

  /** Less what the plain build does too. They are known, and so fail nothing, unless `mustPass`. */
  async findings(plain: Results, shrinkMs: number, mustPass: boolean): Promise<Finding[]> {
    const { implementation, acceptances, limits } = this.#target;
    const { results, timeouts } = this.#dispatcher;
    const seen = new Set(plain.groups.map(({ first, fault }) => `${first.call.operation} ${fault.cause}`));
    const groups = results.groups.filter(({ first, fault }) => {
      const key = `${first.call.operation} ${fault.cause}`;
      const isReport = fault.kind === 'crashed' || (fault.kind !== 'timeout' && !seen.has(key));
      if (isReport) seen.add(key);
      return isReport;
    });
    const setting = { implementation, timeouts, acceptances, shrinkMs, mode: MODE };
    return (await findingsOf(results, setting, limits, groups)).map((finding) => ({
      ...finding,
      ...MODE,
      message:
        finding.stderr || finding.kind === 'threw'
          ? 'its sanitized build reported an error'
          : `in its sanitized build, ${finding.message}`,
      domain: undefined,
      known: finding.known || !mustPass,
      reason: finding.reason ?? (mustPass ? undefined : UNLESS_ASKED),
    }));
  }

  async #run(): Promise<void> {
    try {
      // The rest of the batch is on its way.
      await Promise.resolve();
      while (this.#waiting.length > 0) {
        await this.#dispatcher.send(this.#waiting.splice(0));
        this.#dispatcher.verify();
      }
    } catch (error) {
      this.#isOver = true;
      this.#waiting = [];
      if (!(error instanceof UsageError || error instanceof Stopped)) throw error;
      this.failure = error instanceof Stopped ? 'the run was cut short' : error.message;
    }
    this.#running = undefined;
  }
}
