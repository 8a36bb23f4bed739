/** Which edges of an executable are the user's, and the coverage of the user's files. */
import { basename, dirname, isAbsolute } from 'node:path';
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

export interface NativeBranch {
  /** Absolute. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly reached: boolean;
}

/**
 * One branch for each place, in order: copies made by inlining or by a template are reached if any is. A function that
 * ran, but never in a call, is a conversion or set-up, and is left out. `edges` may join the lists of many processes.
 */
export function ownBranches(edges: readonly Edge[], own: ReadonlyMap<number, Frame>): NativeBranch[] {
  const placed = edges.flatMap(({ address, state }) => {
    const frame = own.get(address);
    return frame ? [{ ...frame, state, owner: `${frame.file}:${frame.function}` }] : [];
  });
  const ownersIn = (wanted: Edge['state']): Set<string> =>
    new Set(placed.filter(({ state }) => state === wanted).map(({ owner }) => owner));
  const [called, outside] = [ownersIn('reached'), ownersIn('outside')];
  const branches = new Map<string, NativeBranch>();
  for (const { file, line, column, state, owner } of placed) {
    if (outside.has(owner) && !called.has(owner)) continue;
    const place = `${file}:${line}:${column}`;
    if (!branches.get(place)?.reached) branches.set(place, { file, line, column, reached: state === 'reached' });
  }
  return [...branches.values()].sort(
    (a, b) => (a.file < b.file ? -1 : Number(a.file > b.file)) || a.line - b.line || a.column - b.column,
  );
}
