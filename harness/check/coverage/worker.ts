/** The worker that measures coverage. A branch goes into the crash file at once, since the call may never return. */
import { writeSync } from 'node:fs';
import { DESCRIPTORS, parseRequest } from '../../exec/protocol.ts';
import { takeSetup } from '../../exec/worker/channel.ts';
import { serve } from '../../exec/worker/serve.ts';
import { covering } from '../../instrument/observe/index.ts';
import type { KnownBranch } from './copy.ts';

const LONGEST_REQUEST = 20_000;
let by: string | undefined;

await serve(takeSetup(), {
  rewriting: covering((event, branch) => {
    writeSync(
      DESCRIPTORS.crashFile,
      `${JSON.stringify({ ...branch, isReached: event === 'reached', by } satisfies KnownBranch)}\n`,
    );
    by = undefined;
  }),
  async reply(_, requests, invoker) {
    for (const line of requests.split(';').filter(Boolean)) {
      by = line.length <= LONGEST_REQUEST ? line : undefined;
      try {
        const reply = invoker.answer(parseRequest(line));
        if (typeof reply !== 'string') await reply;
      } catch {
        // Only the real process is judged.
      }
    }
    return 'ok';
  },
});
