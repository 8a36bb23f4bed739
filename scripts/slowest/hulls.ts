/**
 * Where k divsteps can take a pair with 0 ≤ g ≤ f, whatever its parities. Each step is one of three linear maps, so the
 * convex hull of the pairs at each δ follows from the hulls one step before.
 */

type Point = readonly [f: number, g: number];

/** The edges of a hull around 0, each as (x, y) with x·f + y·g ≤ 1 inside. A pair and its negative take the same steps. */
export type Hull = readonly Point[];

/** A path that strays further wastes bits on halvings. */
const FURTHEST_DELTA = 4;
/** Corners flatter than this are dropped. The hulls only guide a search, so they need not be exact. */
const FLAT = 1e-7;

function corners(points: readonly Point[]): Point[] {
  const sorted = points
    .flatMap(([f, g]): Point[] => [
      [f, g],
      [-f, -g],
    ])
    .sort((p, q) => p[0] - q[0] || p[1] - q[1]);
  const lower: Point[] = [];
  const turnsLeft = (p: Point, q: Point, r: Point): boolean =>
    (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]) > FLAT * (q[0] ** 2 + q[1] ** 2);
  for (const point of sorted) {
    while (lower.length > 1 && !turnsLeft(lower.at(-2) as Point, lower.at(-1) as Point, point)) lower.pop();
    lower.push(point);
  }
  return lower;
}

function edges(chain: readonly Point[]): Hull {
  return chain.slice(1).map(([f, g], index): Point => {
    const [lastF, lastG] = chain[index] as Point;
    const area = lastF * g - lastG * f;
    return [(g - lastG) / area, (lastF - f) / area];
  });
}

/** By δ, for 0, 1, 2… steps. The hulls of one step share a scale of their own, which keeps them within a double. */
export function* hullsFrom(firstDelta: number): Generator<Map<number, Hull>> {
  let layer = new Map<number, Point[]>([
    [
      firstDelta,
      corners([
        [1, 0],
        [1, 1],
      ]),
    ],
  ]);
  for (;;) {
    yield new Map([...layer].map(([delta, chain]) => [delta, edges(chain)]));
    const scale = Math.max(...[...layer.values()].flat(2));
    const next = new Map<number, Point[]>();
    const add = (delta: number, f: number, g: number): void => {
      if (Math.abs(delta) <= FURTHEST_DELTA)
        next
          .set(delta, next.get(delta) ?? [])
          .get(delta)
          ?.push([f / scale, g / scale]);
    };
    for (const [delta, chain] of layer) {
      for (const [f, g] of chain) {
        add(1 + delta, f, g / 2);
        if (delta > 0) add(1 - delta, g, (g - f) / 2);
        else add(1 + delta, f, (g + f) / 2);
      }
    }
    layer = new Map([...next].map(([delta, points]) => [delta, corners(points)]));
  }
}

/** The factor by which the hull must grow to hold the pair. */
export function gauge(hull: Hull, f: number, g: number): number {
  let most = 0;
  for (const [x, y] of hull) most = Math.max(most, Math.abs(x * f + y * g));
  return most;
}
