/** The calls that one process has answered, for faults that depend on earlier ones. */

/** The calls before some call: the first `length` of `log`. */
export interface History {
  readonly log: readonly string[];
  readonly length: number;
}

export const linesOf = ({ log, length }: History): string[] => log.slice(0, length);

/** The log forgets its older half beyond these, which keeps memory flat on a run of any length. */
const MOST_REQUESTS = 200_000;
const MOST_CHARACTERS = 16e6;

export class RequestLog {
  #lines: string[] = [];
  #characters = 0;

  /** Gives what came before it. */
  add(line: string): History {
    if (this.#lines.length >= MOST_REQUESTS || this.#characters >= MOST_CHARACTERS) {
      // A new array, since histories that were handed out point into the old one.
      this.#lines = this.#lines.slice(this.#lines.length >> 1);
      this.#characters = this.#lines.reduce((sum, { length }) => sum + length, 0);
    }
    this.#characters += line.length;
    return { log: this.#lines, length: this.#lines.push(line) - 1 };
  }
}
