/** The reply to `coverage`: `coverage EDGES PATH`, where each edge is a hexadecimal address and one sign. */

export interface Edge {
  /** Also its site, in an observation. */
  readonly address: number;
  /** `outside` is an edge that only conversions or the adapter's set-up have reached. */
  readonly state: 'reached' | 'outside' | 'missed';
}

export interface EdgeList {
  readonly executable: string;
  /** All of the executable's, the driver's included. */
  readonly edges: readonly Edge[];
}

/** Takes a whole reply, without the marker. Undefined for any other. */
export function parseEdges(line: string): EdgeList | undefined {
  const [, listed, executable] = /^coverage ([\da-f+~-]*) (.+)$/.exec(line) ?? [];
  if (listed === undefined || executable === undefined) return undefined;
  const edges = Array.from(
    listed.matchAll(/([\da-f]+)([+~-])/g),
    ([, hex = '', sign]): Edge => ({
      address: Number.parseInt(hex, 16),
      state: sign === '+' ? 'reached' : sign === '~' ? 'outside' : 'missed',
    }),
  );
  return { executable, edges };
}
