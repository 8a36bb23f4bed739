/** mitata and tinybench as samplers behind one interface. Warm-up, order and statistics are ours. */

/** Repeats `pass` for about that long, and at least once. Gives the mean nanoseconds of a pass, collections included. */
export type Engine = (pass: () => void, milliseconds: number) => Promise<number>;

async function mitata(): Promise<Engine> {
  const { measure } = await import('mitata');
  return async (pass, milliseconds) => {
    // mitata makes one untimed call to see whether the function is async; a slow pass need not run for that.
    let probed = false;
    const task = (): void => {
      if (probed) pass();
      probed = true;
    };
    const { avg } = await measure(task, {
      // A forced collection discards compiled code: it makes lehmer-32 read 2 to 12 times too slow.
      gc: false,
      min_samples: 1,
      min_cpu_time: milliseconds * 1e6,
      // No batches of 4,096 calls, and no dropping of the slowest samples, which are the collections.
      warmup_threshold: -1,
      samples_threshold: Number.MAX_SAFE_INTEGER,
    });
    return avg;
  };
}

async function tinybench(): Promise<Engine> {
  const { Bench } = await import('tinybench');
  return async (pass, milliseconds) => {
    const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
    const result = bench.add('pass', pass, { async: false }).runSync()[0]?.result;
    if (result?.state !== 'completed') throw new Error(`tinybench ended as ${result?.state}`);
    return result.latency.mean * 1e6;
  };
}

export const ENGINES = { mitata, tinybench } as const;
export type EngineName = keyof typeof ENGINES;

/** mitata sets aside 16 MB for every sample: that is slow, and their collection lands in later samples. */
export const DEFAULT_ENGINE: EngineName = 'tinybench';
