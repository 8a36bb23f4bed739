import { clipped, printable } from '../../reports/text.ts';

export interface ProgressOutput {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const LOG_EVERY_MS = 5000;

const seconds = (ms: number): string =>
  ms < 100_000 ? `${Math.round(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`;

/** A bar with an estimate on a terminal; elsewhere a plain line every few seconds, and none for short work. */
export class ProgressDisplay {
  readonly #output: ProgressOutput;
  readonly #redraws: boolean;
  readonly #now: () => number;
  #phase = '';
  #started = 0;
  #shown = 0;
  #barIsUp = false;

  constructor(output: ProgressOutput, environment: NodeJS.ProcessEnv, now = (): number => performance.now()) {
    this.#output = output;
    this.#redraws = output.isTTY === true && !environment.CI && environment.TERM !== 'dumb';
    this.#now = now;
  }

  update(phase: string, fraction: number, label: string): void {
    const now = this.#now();
    if (phase !== this.#phase) [this.#phase, this.#started, this.#shown] = [phase, now, now];
    const elapsed = now - this.#started;
    if (fraction >= 1 && label === '') {
      this.clear();
      if (elapsed >= 1000) this.#output.write(`${phase}: done in ${seconds(elapsed)}\n`);
      return;
    }
    if (now - this.#shown < (this.#redraws ? REDRAW_MS : LOG_EVERY_MS)) return;
    this.#shown = now;
    const part = Math.min(1, Math.max(0, fraction));
    const left = part > 0.02 && elapsed > 500 ? `, about ${seconds((elapsed * (1 - part)) / part)} left` : '';
    const status = `${Math.floor(100 * part)}%${left}: ${printable(label)}`;
    if (!this.#redraws) {
      this.#output.write(`${clipped(`${phase} ${status}`, 100)}\n`);
      return;
    }
    const bar = '█'.repeat(Math.round(BAR_WIDTH * part)).padEnd(BAR_WIDTH, '░');
    this.#output.write(
      `\r${clipped(`${phase} ${bar} ${status}`, Math.min(100, this.#output.columns || 80) - 1)}\x1b[K`,
    );
    this.#barIsUp = true;
  }

  clear(): void {
    if (this.#barIsUp) this.#output.write('\r\x1b[K');
    this.#barIsUp = false;
  }
}
