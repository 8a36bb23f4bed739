/** A driver's observed build: which of its edges are the user's, and which of those its calls have reached. */
import { locateOwnEdges } from '../instrument/native/binutils.ts';
import { type Edge, type EdgeList, parseEdges } from '../instrument/native/edges.ts';
import { type NativeBranch, type OwnEdge, ownBranches } from '../instrument/native/own-code.ts';
import type { Executor } from './executor.ts';

const RANKS: readonly Edge['state'][] = ['missed', 'outside', 'reached'];

async function edgesOf(executor: Executor, timeoutMs: number): Promise<EdgeList> {
  const { replies } = await executor.exchange(['coverage'], () => timeoutMs);
  const list = parseEdges(replies[0] ?? '');
  if (!list) throw new Error('the observed build did not list its edges');
  return list;
}

export class ObservedBuild {
  readonly executable: string;
  readonly #executor: Executor;
  readonly #timeoutMs: number;
  readonly #own: ReadonlyMap<number, OwnEdge>;
  /** Over all its processes. */
  readonly #edges = new Map<number, Edge>();

  private constructor(executor: Executor, timeoutMs: number, executable: string, own: ReadonlyMap<number, OwnEdge>) {
    this.#executor = executor;
    this.#timeoutMs = timeoutMs;
    this.executable = executable;
    this.#own = own;
  }

  static async of(executor: Executor, timeoutMs: number): Promise<ObservedBuild> {
    const list = await edgesOf(executor, timeoutMs);
    return new ObservedBuild(executor, timeoutMs, list.executable, await locateOwnEdges(list));
  }

  get ownAddresses(): number[] {
    return [...this.#own.keys()];
  }

  /** Asks the present process, which must be done before that one ends. */
  async branches(): Promise<NativeBranch[]> {
    for (const edge of (await edgesOf(this.#executor, this.#timeoutMs)).edges) {
      const known = this.#edges.get(edge.address);
      if (!known || RANKS.indexOf(edge.state) > RANKS.indexOf(known.state)) this.#edges.set(edge.address, edge);
    }
    return ownBranches([...this.#edges.values()], this.#own);
  }
}
