/** An iterator whose next item can be made early: while the child works on the one before. */
export class Lookahead<T> {
  readonly #iterator: Iterator<T> | AsyncIterator<T>;
  #ahead: Promise<IteratorResult<T>> | undefined;

  constructor(items: Iterable<T> | AsyncIterable<T>) {
    this.#iterator = Symbol.asyncIterator in items ? items[Symbol.asyncIterator]() : items[Symbol.iterator]();
  }

  /** `within` surrounds the making. A failure is met when its turn comes. */
  prepare(within = <R>(make: () => R): R => make()): void {
    this.#ahead ??= (async () => within(() => this.#iterator.next()))();
    this.#ahead.catch(() => {});
  }

  /** Undefined at the end. */
  async next(): Promise<T | undefined> {
    this.prepare();
    const ahead = this.#ahead;
    this.#ahead = undefined;
    return (await ahead)?.value;
  }

  async close(): Promise<void> {
    await this.#iterator.return?.();
  }
}
