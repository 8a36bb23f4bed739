type Input = readonly bigint[];

/**
 * Nanoseconds per call of each implementation, on the same inputs. They take turns, so that a busy spell falls on all
 * alike, and each keeps its fastest pass, since warming up and interruptions only ever add time. These are rough
 * times: they cover dozens of variants in a second, have no interval, and move by a fifth or more between runs.
 */
export function timeInTurns(
  implementations: readonly ((input: Input) => bigint)[],
  inputs: readonly Input[],
  rounds: number,
): number[] {
  const fastest = implementations.map(() => Number.POSITIVE_INFINITY);
  let agreed: bigint | undefined;
  for (let round = 0; round < rounds; round++) {
    for (const [i, implementation] of implementations.entries()) {
      let sum = 0n;
      const start = performance.now();
      for (const input of inputs) sum += implementation(input);
      fastest[i] = Math.min(fastest[i] as number, performance.now() - start);
      agreed ??= sum;
      if (sum !== agreed) throw new Error('two timed algorithms gave different answers');
    }
  }
  return fastest.map((milliseconds) => Math.max(1, (milliseconds * 1e6) / inputs.length));
}
