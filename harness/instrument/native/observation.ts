/** The reply to `observe` and `trace`: `observed PROBES COUNTERS OMITTED STEPS REPLY`. drivers/observer.c writes it. */

/** Follows `BELOW`, `EQUAL` and `ABOVE` of ../observe/sites.ts, which compare without signs. */
export const EDGE = 3;

/** One outcome of one site, in one call. */
export interface Counter {
  /** The same in every process of one build. Below 2⁴⁸, and not dense. */
  readonly site: number;
  readonly outcome: number;
  readonly count: number;
  /** The least distance between the two sides, the shorter way round 2^bits. 0 for an edge. */
  readonly gap: number;
}

export interface NativeStep {
  readonly site: number;
  readonly kind: 'comparison' | 'division';
  readonly bits: number;
  /** Without sign. A constant may have changed sides. A division has its divisor on the right, and 0 on the left. */
  readonly left: bigint;
  readonly right: bigint;
  /** The side that was known when the code was compiled. */
  readonly constant: 'left' | 'right' | undefined;
}

export interface Observation {
  /** The ordinary reply. Undefined where the fuel ran out, after which the process exits. */
  readonly reply: string | undefined;
  /** The fuel that was spent. */
  readonly probes: number;
  /** In the order in which they were first touched. */
  readonly counters: readonly Counter[];
  /** Empty unless traced. */
  readonly steps: readonly NativeStep[];
  /** The steps that are missing from the middle of `steps`. */
  readonly omitted: number;
}

const COUNTER_BYTES = 20;
const STEP_BYTES = 24;
const [LEFT_CONSTANT, RIGHT_CONSTANT, DIVISOR] = [1, 2, 3];

/** A site is the address of a probe, plus 2³² times the case of a switch or the word of a memcmp. */
export const addressOf = (site: number): number => site % 2 ** 32;

const siteAt = (view: DataView, at: number): number =>
  view.getUint32(at, true) + view.getUint16(at + 4, true) * 2 ** 32;

const counterAt = (view: DataView, at: number): Counter => ({
  site: siteAt(view, at),
  outcome: view.getUint8(at + 6),
  count: view.getUint32(at + 8, true),
  gap: view.getFloat64(at + 12, true),
});

function stepAt(view: DataView, at: number): NativeStep {
  const kind = view.getUint8(at + 6);
  return {
    site: siteAt(view, at),
    kind: kind === DIVISOR ? 'division' : 'comparison',
    bits: view.getUint8(at + 7),
    left: view.getBigUint64(at + 8, true),
    right: view.getBigUint64(at + 16, true),
    constant: kind === LEFT_CONSTANT ? 'left' : kind === RIGHT_CONSTANT ? 'right' : undefined,
  };
}

function records<T>(base64: string, size: number, read: (view: DataView, at: number) => T): T[] | undefined {
  if (base64 === '-') return [];
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length % size !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const list: T[] = [];
  for (let at = 0; at < bytes.length; at += size) list.push(read(view, at));
  return list;
}

/** Takes a whole reply, without the marker. Undefined for any other, such as that of a build that is not observed. */
export function parseObservation(line: string): Observation | undefined {
  const fields = line.split(' ', 5);
  const [word, probes = '', counted = '', omitted = '', traced = ''] = fields;
  if (word !== 'observed' || traced === '' || !/^\d+$/.test(probes) || !/^\d+$/.test(omitted)) return undefined;
  const counters = records(counted, COUNTER_BYTES, counterAt);
  const steps = records(traced, STEP_BYTES, stepAt);
  if (!counters || !steps) return undefined;
  const reply = line.slice(fields.reduce((start, field) => start + field.length + 1, 0));
  return {
    reply: reply === 'out-of-fuel' ? undefined : reply,
    probes: Number(probes),
    counters,
    steps,
    omitted: Number(omitted),
  };
}
