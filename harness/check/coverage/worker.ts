/** The worker that measures coverage. A branch goes into the crash file at once, since the call may never return. */
import { writeSync } from 'node:fs';
import { DESCRIPTORS, parseRequest } from '../../exec/protocol.ts';
import { takeSetup } from '../../exec/worker/channel.ts';
import { serve } from '../../exec/worker/serve.ts';
import { type Branch, covering } from '../../instrument/observe/index.ts';

/** One line of the crash file. */
export interface BranchEvent extends Branch {
  readonly event: 'loaded' | 'reached';
  /** The request that reached it, unless that is long. */
  readonly by?: string;
}

const LONGEST_REQUEST = 20_000;
let by: string | undefined;

await serve(takeSetup(), {
  rewriting: covering((event, branch) => {
    writeSync(DESCRIPTORS.crashFile, `${JSON.stringify({ ...branch, event, by } satisfies BranchEvent)}\n`);
    by = undefined;
  }),
  reply(_, requests, invoker) {
    for (const line of requests.split(';').filter(Boolean)) {
      by = line.length <= LONGEST_REQUEST ? line : undefined;
      try {
        invoker.answer(parseRequest(line));
      } catch {
        // Only the real process is judged.
      }
    }
    return 'ok';
  },
});
