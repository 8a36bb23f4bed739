/** The copy of a JavaScript plug-in. It makes every call. */
import type { Source } from '../../../reports/schema/report.ts';
import { CrashFile } from '../../exec/crash-file.ts';
import { Executor } from '../../exec/executor.ts';
import type { Limits } from '../../exec/limits.ts';
import type { Copy, KnownBranch } from './copy.ts';

/** A call that hangs has taken its branches long before this. */
const FATAL_LIMIT_MS = 500;

export function rewrittenCopy(source: Source, limits: Limits): Copy {
  const crashFile = new CrashFile();
  const executor = Executor.of(source, limits, { worker: '#coverage-worker', crashFile });
  const branches = new Map<string, KnownBranch>();
  return {
    takes: () => true,
    async replay({ lines, isAfresh, isFatal }, limitMs) {
      if (isAfresh) await executor.stop();
      const { fatal } = await executor.exchange([`replay ${lines.join(';')}`], () =>
        isFatal ? FATAL_LIMIT_MS : limitMs,
      );
      for (const line of crashFile.newLines()) {
        const branch: KnownBranch = JSON.parse(line);
        const key = `${branch.line}:${branch.column} ${branch.path}`;
        if (!branches.get(key)?.isReached) branches.set(key, branch);
      }
      if (fatal && !isFatal && [...branches.values()].some(({ isReached }) => !isReached))
        throw new Error(`the instrumented code ${fatal.kind === 'timeout' ? 'hung' : 'ended its process'}`);
    },
    branches: async () => [...branches.values()],
    async stop() {
      await executor.stop();
      crashFile.close();
    },
  };
}
