export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** P(|T| ≤ √ν·tan θ) for Student's T with a whole number ν of degrees of freedom: a finite series in cos θ. */
function coverage(theta: number, freedom: number): number {
  const cosine = Math.cos(theta);
  const isOdd = freedom % 2 === 1;
  let [sum, term] = [0, isOdd ? cosine : 1];
  for (let power = isOdd ? 1 : 0; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
}

/** The t with P(|T| ≤ t) = confidence. */
export function studentQuantile(confidence: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (coverage(middle, freedom) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

export interface Estimate {
  readonly value: number;
  readonly interval: [low: number, high: number];
}

/**
 * From the rounds of each of two or more processes. A process counts once, by its median round: rounds of one process
 * share its compiled code and its layout in memory, so they are not independent. Noise multiplies, hence logarithms.
 *
 * About one process in eight is a quarter slower for its whole life, through no fault of its code. So from six
 * processes on, up to a quarter are trimmed from each end. The interval is Tukey and McLaughlin's, whose spread counts
 * each trimmed process at the nearest value kept; with none trimmed, it is Student's.
 */
export function estimate(processes: readonly (readonly number[])[], confidence = 0.95): Estimate {
  const logs = processes.map((rounds) => median(rounds.map(Math.log))).sort((a, b) => a - b);
  const trimmed = logs.length < 6 ? 0 : Math.floor(logs.length / 4);
  const kept = logs.slice(trimmed, logs.length - trimmed);
  const [least, most] = [Math.min(...kept), Math.max(...kept)];
  const drawnIn = logs.map((log) => Math.min(Math.max(log, least), most));
  const [centre, drawnInCentre] = [mean(kept), mean(drawnIn)];
  const freedom = kept.length - 1;
  const squares = drawnIn.reduce((sum, log) => sum + (log - drawnInCentre) ** 2, 0);
  const margin = studentQuantile(confidence, freedom) * Math.sqrt(squares / (kept.length * freedom));
  return { value: Math.exp(centre), interval: [Math.exp(centre - margin), Math.exp(centre + margin)] };
}

/** Divides round by round, so that whatever slowed the machine during a round cancels. What has no partner is left out. */
export function estimateRatio(
  times: readonly (readonly number[])[],
  baseline: readonly (readonly number[])[],
  confidence = 0.95,
): Estimate {
  const paired = times.slice(0, baseline.length).map((rounds, process) => {
    const others = baseline[process] ?? [];
    return rounds.slice(0, others.length).map((time, round) => time / (others[round] ?? time));
  });
  return estimate(paired, confidence);
}

/** Of the least-squares line through the logarithms. */
export function logLogSlope(points: readonly (readonly [x: number, y: number])[]): number {
  const centreX = mean(points.map(([x]) => Math.log(x)));
  const centred = points.map(([x, y]) => [Math.log(x) - centreX, Math.log(y)] as const);
  return mean(centred.map(([x, y]) => x * y)) / mean(centred.map(([x]) => x * x));
}
