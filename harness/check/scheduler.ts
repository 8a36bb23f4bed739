/** Under a time limit, every kind of input gets its share before any gets more. */
import type { Stage } from './plan/stage.ts';

/** Each stage by itself, but for those under one budget, which stay in their order. */
export function tracksOf<T extends { readonly stage: Stage }>(stages: readonly T[]): T[][] {
  const tracks = new Map<unknown, T[]>();
  for (const entry of stages) {
    const key = entry.stage.budget?.name ?? entry;
    tracks.set(key, [...(tracks.get(key) ?? []), entry]);
  }
  return [...tracks.values()];
}

/** Gives the next step to the track that has had least time, until all have ended. */
export async function takeTurns(
  tracks: readonly AsyncIterator<unknown>[],
  now = (): number => performance.now(),
): Promise<void> {
  const spentMs = new Map(tracks.map((track) => [track, 0]));
  try {
    while (spentMs.size > 0) {
      const [track, spent] = [...spentMs].reduce((least, other) => (other[1] < least[1] ? other : least));
      const started = now();
      if ((await track.next()).done) spentMs.delete(track);
      else spentMs.set(track, spent + now() - started);
    }
  } finally {
    for (const track of spentMs.keys()) await track.return?.();
  }
}

const TURN_MS = 10;

/** Cuts one stage's batches into slices that take about a turn each, however slow the implementation is. */
export class Slicer {
  #size = 1;

  *slices<T>(batch: readonly T[]): Generator<readonly T[]> {
    for (let start = 0; start < batch.length; ) {
      const slice = batch.slice(start, start + this.#size);
      start += slice.length;
      yield slice;
    }
  }

  took(milliseconds: number): void {
    this.#size = Math.min(64, milliseconds < TURN_MS ? 2 * this.#size : Math.ceil(this.#size / 2));
  }
}
