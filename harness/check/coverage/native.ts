/**
 * The copy of native code: its driver's observed build. That is tens of times slower than the plain one, so it makes
 * only the first calls of each generated corpus, up to a fixed amount of work.
 */
import { sizeOf } from '../../../corpora/core/bits.ts';
import type { Source } from '../../../reports/schema/report.ts';
import { Executor } from '../../exec/executor.ts';
import type { Limits } from '../../exec/limits.ts';
import { ObservedBuild } from '../../exec/observed-build.ts';
import { SEARCH_CORPUS } from '../fuzzing/search.ts';
import { SOURCE_CORPUS } from '../plan/source-corpus.ts';
import type { Copy, KnownBranch } from './copy.ts';

/** In products of two limbs, for each corpus and operation: some 15,000 calls on one limb, or 700 on eight. */
const WORK = 60_000;
/** Listing the edges of a library takes milliseconds. */
const LOOK_EVERY_MS = 250;

export function nativeCopy(source: Source, limits: Limits): Copy {
  const executor = Executor.of(source, limits, { build: 'observed' });
  const spent = new Map<string, number>();
  let build: ObservedBuild | undefined;
  let [known, lookedAt]: [KnownBranch[], number] = [[], Number.NEGATIVE_INFINITY];

  async function look(): Promise<void> {
    build ??= await ObservedBuild.of(executor, limits.timeoutMs);
    known = (await build.branches()).map(({ file, reached, ...place }) => ({
      path: file,
      isReached: reached,
      ...place,
    }));
    lookedAt = performance.now();
  }

  return {
    takes({ corpus, operation, input, line }, isFatal) {
      // A process that ends takes its edges with it.
      if (isFatal) return false;
      if (line !== undefined || corpus === SOURCE_CORPUS.name || corpus === SEARCH_CORPUS) return true;
      const key = `${operation} ${corpus}`;
      const work = (spent.get(key) ?? 0) + (1 + sizeOf(input) / 64) ** 2 * Math.max(1, input.length / 2);
      if (work <= WORK) spent.set(key, work);
      return work <= WORK;
    },
    async replay({ lines, isAfresh }, limitMs) {
      if (isAfresh && executor.pid !== undefined) await look().then(() => executor.stop());
      const { fatal } = await executor.exchange(lines, () => limitMs);
      if (fatal) throw new Error(`the instrumented code ${fatal.kind === 'timeout' ? 'hung' : 'ended its process'}`);
    },
    async branches(isLast) {
      if (isLast || performance.now() - lookedAt > LOOK_EVERY_MS) await look();
      return known;
    },
    stop: () => executor.stop(),
  };
}
