/** The ways in which a process can watch the code that it runs. Each loads only when `Mode.instrument` names it. */
import type { Rewriting } from '../../instrument/rewriting.ts';
import type { Invoker } from './invocation.ts';

export interface Instrument {
  readonly rewriting: Rewriting;
  /** Sees each request first, split after its first word. Undefined leaves it to be answered as usual. */
  reply(word: string, rest: string, invoker: Invoker): string | undefined;
}

export type InstrumentName = 'count' | 'observe';

export const INSTRUMENTS: Partial<Record<InstrumentName, () => Promise<Instrument>>> = {};
