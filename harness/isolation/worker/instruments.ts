/** The ways in which a process can watch the code that it runs. Each loads only when `Mode.instrument` names it. */
import type { Source } from '../../../reports/schema/report.ts';
import type { Implementation } from '../../implementations/define.ts';
import type { Rewriting } from '../../instrument/rewriting.ts';
import type { Invoker } from './invocation.ts';

export interface Instrument {
  readonly rewriting: Rewriting;
  /** What is called in place of the implementation that was loaded. */
  adapt?<T extends Implementation<unknown>>(implementation: T): T;
  /** Sees each request first, split after its first word. Undefined leaves it to be answered as usual. */
  reply(word: string, rest: string, invoker: Invoker): string | undefined;
}

export type InstrumentName = 'count' | 'observe';

export const INSTRUMENTS: Partial<Record<InstrumentName, (source: Source) => Promise<Instrument>>> = {
  count: async (source) => (await import('./counting.ts')).counting(source),
};
