/** Which edges of an executable are the user's, and the coverage of the user's files. */
import { basename, dirname, isAbsolute } from 'node:path';
import { type MachineFunction, withCallees } from './call-graph.ts';
import { COUNTED_FUNCTION } from './callgrind.ts';
import type { Frame } from './debug-info.ts';
import type { Edge } from './edges.ts';

/** Headers, standard libraries, and what Cargo has downloaded. A crate by path or in a vendored folder is not here. */
const SYSTEM_FILE = new RegExp(
  [
    '^/usr/(local/)?(include|lib|lib64)/',
    '/include/c\\+\\+/',
    '/lib/(gcc|clang|rustlib)/',
    '/sysroot/',
    '^/(rustc|rust/deps)/',
    '^/usr/src/rustc-',
    '/registry/src/[^/]+-[\\da-f]{16}/',
    '/git/checkouts/',
  ].join('|'),
);
const DRIVER_FILE = /^(protocol\.(c|h|cpp|hpp|rs)|fixed-width\.h|contract\.rs|builds\.rs)$/;

/** The user's own frame for each edge that has one. Library code that was inlined counts for the line that called it. */
export function ownFrames(framesAt: ReadonlyMap<number, readonly Frame[]>): Map<number, Frame> {
  const frames = [...framesAt.values()].flat();
  const inDriver = frames.find(
    (frame) => ['main', COUNTED_FUNCTION].includes(frame.function) && DRIVER_FILE.test(basename(frame.file)),
  );
  const driver = inDriver && dirname(inDriver.file);
  const isDrivers = (file: string): boolean =>
    /^gcdlab-\w+\.h$/.test(basename(file)) || (dirname(file) === driver && DRIVER_FILE.test(basename(file)));
  const isOwn = ({ file, line }: Frame): boolean =>
    line > 0 && isAbsolute(file) && !SYSTEM_FILE.test(file) && !isDrivers(file);
  const own = new Map<number, Frame>();
  for (const [address, stack] of framesAt) {
    const frame = stack.find(isOwn);
    if (frame) own.set(address, frame);
  }
  return own;
}

export interface OwnEdge extends Frame {
  /** The function that it was compiled into, which after inlining is not that of the frame. */
  readonly holder?: MachineFunction;
}

export interface NativeBranch {
  /** Absolute. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly reached: boolean;
}

type PlacedEdge = OwnEdge & Pick<Edge, 'state'>;

/** Tells the edges of conversions and set-up: functions that ran but never in a call, and those that only they can call. */
function outsideCalls(edges: readonly PlacedEdge[]): (edge: PlacedEdge) => boolean {
  const nameOf = (edge: PlacedEdge): string => `${edge.file}:${edge.function}`;
  const scopeOf = (wanted: Edge['state']): ((edge: PlacedEdge) => { ran: boolean; mayRun: boolean }) => {
    const taken = edges.filter(({ state }) => state === wanted);
    const names = new Set(taken.map(nameOf));
    const callable = withCallees(taken.flatMap(({ holder }) => holder ?? []));
    return (edge) => ({ ran: names.has(nameOf(edge)), mayRun: edge.holder !== undefined && callable.has(edge.holder) });
  };
  const [inCalls, inConversions] = [scopeOf('reached'), scopeOf('outside')];
  return (edge) => {
    const [inside, outside] = [inCalls(edge), inConversions(edge)];
    return (outside.ran && !inside.ran) || (outside.mayRun && !inside.mayRun);
  };
}

/**
 * One branch for each place, in order: copies made by inlining or by a template are reached if any is. Conversions and
 * set-up are left out. `edges` may join the lists of many processes.
 */
export function ownBranches(edges: readonly Edge[], own: ReadonlyMap<number, OwnEdge>): NativeBranch[] {
  const placed = edges.flatMap(({ address, state }) => {
    const frame = own.get(address);
    return frame ? [{ ...frame, state }] : [];
  });
  const isOutside = outsideCalls(placed);
  const branches = new Map<string, NativeBranch>();
  for (const { file, line, column, state } of placed.filter((edge) => !isOutside(edge))) {
    const place = `${file}:${line}:${column}`;
    if (!branches.get(place)?.reached) branches.set(place, { file, line, column, reached: state === 'reached' });
  }
  return [...branches.values()].sort(
    (a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)) || a.line - b.line || a.column - b.column,
  );
}
