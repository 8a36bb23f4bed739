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
export function* upTo<T>(count: number, items: Iterable<T>): Generator<T> {
  let left = count;
  for (const item of items) {
    yield item;
    if (--left < 1) return;
  }
}

/** Keeps one iterator open for each size, so that no case comes twice. One that has ended gives nothing. */
export function openAtEachSize<T>(itemsAt: (bits: number) => Iterable<T>): (bits: number) => T | undefined {
  const open = new Map<number, Iterator<T>>();
  return (bits) => {
    const iterator = open.get(bits) ?? itemsAt(bits)[Symbol.iterator]();
    open.set(bits, iterator);
    return iterator.next().value;
  };
}
