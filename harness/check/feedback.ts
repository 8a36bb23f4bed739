/** What can be seen of an implementation from inside, and what a check misses where nothing can. */

import type { OperationName } from '../../corpora/core/signatures.ts';
import { fibonacciNumber } from '../../corpora/index.ts';
import type { Source } from '../../reports/schema/report.ts';
import { Stopped } from '../deadline.ts';
import { Executor } from '../exec/executor.ts';
import type { Implementation } from '../exec/implementations.ts';
import { launch } from '../exec/launch.ts';
import type { Limits } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import type { Mode } from '../exec/start.ts';
import type { FeedbackKind } from '../fuzz/feedback/feedback.ts';
import { parseObservation } from '../instrument/native/observation.ts';
import { UsageError } from '../usage-error.ts';

export interface Visibility {
  readonly feedback: FeedbackKind;
  readonly canSanitize: boolean;
  /** One line: what is missed, and how to get it. */
  readonly note?: string;
}

const NATIVE_LANGUAGES = ['c', 'cpp', 'rust'];
const MISSED = 'no coverage, cases from its source, guided search or sanitizers';
const PROBE_BITS = 64;
const COMPILE_MS = 300_000;

/** For a build that may not exist yet. The plain one has answered, so a long silence here is the compiler's. */
export function executorOfBuild(source: Source, limits: Limits, mode: Mode): Executor {
  const toStart = { ...limits, timeoutMs: Math.max(COMPILE_MS, limits.timeoutMs) };
  return new Executor(() => launch(source, toStart, mode), limits.timeoutMs);
}

/** An adapter that only calls a library passes few probes, even on a pair that takes many steps. */
async function isPrebuilt(
  executor: Executor,
  { domain }: Implementation,
  operations: readonly OperationName[],
  timeoutMs: number,
): Promise<boolean> {
  for (const operation of operations) {
    const input = domain.fit(operation, [fibonacciNumber(91), fibonacciNumber(92)]);
    if (!input) continue;
    const { replies } = await executor.exchange(
      [`observe 1000000 ${requestLine({ operation, input })}`],
      () => timeoutMs,
    );
    const probes = parseObservation(replies[0] ?? '')?.probes ?? Number.POSITIVE_INFINITY;
    if (probes >= Math.min(PROBE_BITS, domain.bitsFor(operation))) return false;
  }
  return true;
}

export async function visibilityOf(
  implementation: Implementation,
  operations: readonly OperationName[],
  limits: Limits,
): Promise<Visibility> {
  const { name, source, language = '', builds = [] } = implementation;
  if (source.kind !== 'exec') return { feedback: 'rewritten', canSanitize: false };
  const blind = (why: string): Visibility => ({
    feedback: 'none',
    canSanitize: false,
    note: `${name} gets ${MISSED}: ${why}`,
  });
  if (!builds.includes('observed')) {
    return blind(
      NATIVE_LANGUAGES.includes(language)
        ? `its driver is from an earlier release. Write a new one with gcdlab init ${language}, and copy your adapter into it.`
        : 'those need JavaScript, or a driver from gcdlab init for C, C++ or Rust.',
    );
  }
  const canSanitize = builds.includes('sanitized');
  const executor = executorOfBuild(source, limits, { build: 'observed' });
  try {
    if (!(await isPrebuilt(executor, implementation, operations, limits.timeoutMs)))
      return { feedback: 'native', canSanitize };
    return blind("it computes in a prebuilt library. Have the driver's run compile that library's sources instead.");
  } catch (error) {
    if (error instanceof Stopped) return blind('its observed build was not ready in time.');
    if (!(error instanceof UsageError)) throw error;
    return {
      feedback: 'none',
      canSanitize,
      note: `${name} gets no coverage, cases from its source or guided search: ${error.message}`,
    };
  } finally {
    await executor.stop();
  }
}
