import { availableParallelism } from 'node:os';

export const WORKERS = Math.min(4, availableParallelism());

/** Maps with at most one task for each core, in order. After a failure no task starts, and those running end first. */
export async function mapOnCores<T, R>(items: readonly T[], task: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  const failures: unknown[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (failures.length > 0) return;
      try {
        results[index] = await task(item);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: WORKERS }, worker));
  if (failures.length > 0) throw failures[0];
  return results;
}
