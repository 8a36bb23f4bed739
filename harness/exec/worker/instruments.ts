/** The ways in which a process can watch the code that it runs. Each loads only when `Mode.instrument` names it. */

import { fileURLToPath } from 'node:url';
import type { Source } from '../../../reports/schema/report.ts';
import type { Rewriting } from '../../instrument/rewriting.ts';
import type { loadBuiltIn } from '../../targets/built-in.ts';
import type { Definition } from '../../targets/define.ts';
import type { Invoker } from './invocation.ts';

export interface Instrument {
  readonly rewriting: Rewriting;
  /** What is called in place of the implementation that was loaded. */
  adapt?<T extends Definition<unknown>>(implementation: T): T;
  /** Sees each request first, split after its first word. Undefined leaves it to be answered as usual. */
  reply(word: string, rest: string, invoker: Invoker): string | undefined;
}

export type InstrumentName = 'count';

/** One that belongs to a job, and so cannot be imported from here: a module under harness/, and what its `instrument` takes. */
export interface JobsInstrument {
  readonly module: string;
  readonly argument: string;
}

const INSTRUMENTS: Record<InstrumentName, (source: Source) => Promise<Instrument>> = {
  count: async (source) => (await import('./counting.ts')).counting(source),
};

export async function instrumentOf(named: InstrumentName | JobsInstrument, source: Source): Promise<Instrument> {
  if (typeof named === 'string') return INSTRUMENTS[named](source);
  return (await import(`../../${named.module}`)).instrument(named.argument);
}

/** Loads a second copy of a built-in implementation, with its library: the first may be judging its answers. */
export async function loadRewrittenBuiltIn(name: string, rewriting: Rewriting): ReturnType<typeof loadBuiltIn> {
  const { installLoader, load } = await import('../../instrument/loader/index.ts');
  await installLoader(rewriting);
  const copy = await load(fileURLToPath(new URL('../../targets/built-in.js', import.meta.url)), true);
  return (copy as { loadBuiltIn: typeof loadBuiltIn }).loadBuiltIn(name);
}
