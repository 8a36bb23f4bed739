/** The child's side of measuring coverage. A branch goes on the slate at once, since the call may never return. */
import { openSync, writeSync } from 'node:fs';
import { parseRequest } from '../../../exec/protocol.ts';
import type { Instrument } from '../../../exec/worker/instruments.ts';
import { type Branch, covering } from '../../../instrument/observe/index.ts';

/** One line of the slate. */
export interface Sighting extends Branch {
  readonly event: 'loaded' | 'reached';
  /** The request that reached it, unless that is long. */
  readonly by?: string;
}

const LONGEST_REQUEST = 20_000;

export function instrument(slatePath: string): Instrument {
  const slate = openSync(slatePath, 'a');
  let by: string | undefined;
  return {
    rewriting: covering((event, branch) => {
      writeSync(slate, `${JSON.stringify({ ...branch, event, by } satisfies Sighting)}\n`);
      by = undefined;
    }),
    reply(word, rest, invoker) {
      if (word !== 'follow') return undefined;
      for (const line of rest.split(';').filter(Boolean)) {
        by = line.length <= LONGEST_REQUEST ? line : undefined;
        try {
          invoker.answer(parseRequest(line));
        } catch {
          // Only the real process is judged.
        }
      }
      return 'ok';
    },
  };
}
