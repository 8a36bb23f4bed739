export function* endless<T>(next: () => T): Generator<T> {
  for (;;) yield next();
}

/** One pass after another, for a sweep that draws anew each time. Ends at a pass that is empty. */
export function* passes<T>(pass: () => Iterable<T>): Generator<T> {
  for (let empty = false; !empty; ) {
    empty = true;
    for (const item of pass()) {
      empty = false;
      yield item;
    }
  }
}

/** One item from each sequence in turn, so that a short prefix is a fair sample. */
export function* inTurn<T>(sequences: readonly Iterable<T>[]): Generator<T> {
  let open = sequences.map((sequence) => sequence[Symbol.iterator]());
  while (open.length > 0) {
    const unfinished = [];
    for (const iterator of open) {
      const next = iterator.next();
      if (next.done) continue;
      unfinished.push(iterator);
      yield next.value;
    }
    open = unfinished;
  }
}
