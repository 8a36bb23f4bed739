/** `count --same-work`: whether code does the same work for every first operand. No clock is read. */
import { bitLength } from '../../../corpora/core/bits.ts';
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { CountSection, SameWork } from '../../../reports/schema/count.ts';
import { withExecutor } from '../../exec/executor.ts';
import type { Implementation } from '../../exec/implementations.ts';
import type { Limits } from '../../exec/limits.ts';
import { parseReply, requestLine } from '../../exec/protocol.ts';
import type { Progress } from '../../profiles.ts';
import type { Acceptance } from '../../spec/acceptance.ts';
import { judge, outcomeText } from '../../spec/judge.ts';
import type { OperationCall } from '../../spec/outcome.ts';
import { UsageError } from '../../usage-error.ts';
import { limitFor } from '../counted-calls.ts';
import { whyUncountable } from '../index.ts';
import { instructionsOf } from '../instructions.ts';
import { type Refusal, verifiedCalls } from '../rows.ts';
import { UNSEEN_AFTER_RETURN } from '../unseen.ts';
import { secretsFor } from './secrets.ts';
import type { Path } from './worker.ts';

export interface SameWorkOptions {
  readonly implementations: readonly Implementation[];
  /** All of an implementation's by default. */
  readonly operations: readonly OperationName[] | undefined;
  readonly bits: readonly number[] | undefined;
  readonly seed: number;
  readonly limits: Limits;
  readonly accept: readonly Acceptance[];
  readonly progress: Progress;
}

/** A type of up to this length is tried full. Any other domain gets the usual size. */
const LONGEST_TYPE = 1024;
const USUAL_BITS = 256;
const LEAST_BITS = 8;

type Work = Pick<SameWork, 'unit' | 'work' | 'differing' | 'parting'>;

const shown = ({ input }: OperationCall, work: number): NonNullable<SameWork['differing']>[number] => ({
  input: input.map(String),
  work,
});

/** Shows the inputs with the least and the most. */
async function inInstructions(one: Implementation, calls: readonly OperationCall[], limits: Limits): Promise<Work> {
  const counts = await instructionsOf(one, calls, limits);
  const ends = [Math.min(...counts), Math.max(...counts)];
  const differing = ends.map((work) => shown(calls[counts.indexOf(work)] as OperationCall, work));
  return { unit: 'instructions', ...(ends[0] === ends[1] ? { work: ends[0] } : { differing }) };
}

/** Shows the first input, and of those that part from it the one whose number of branches differs most. */
async function inBranches({ source }: Implementation, calls: readonly OperationCall[], limits: Limits): Promise<Work> {
  const lines = calls.map((call) => `path ${requestLine(call)}`);
  const { replies, fatal } = await withExecutor(
    source,
    limits,
    (executor) => executor.exchange(lines, (index) => 10 * limitFor(calls[index], limits)),
    { worker: '#same-work-worker' },
  );
  if (fatal) throw new UsageError(`while its branches were followed, ${outcomeText(fatal)}`);
  const paths = replies.map((reply, index) => ({
    ...(JSON.parse(reply) as Path),
    call: calls[index] as OperationCall,
  }));
  if (paths.some(({ call, reply }) => judge(call, parseReply(reply)) !== 'passed'))
    throw new UsageError('it answers rightly alone, but not while its branches are followed');
  if (paths.some(({ reply }) => parseReply(reply).isAwaited)) throw new UsageError(UNSEEN_AFTER_RETURN);
  const first = paths[0] as (typeof paths)[number];
  const distance = ({ branches }: Path): number => Math.abs(branches - first.branches);
  const [other] = paths.filter(({ parting }) => parting).sort((a, b) => distance(b) - distance(a));
  if (other) {
    return {
      unit: 'branches',
      differing: [first, other].map(({ call, branches }) => shown(call, branches)),
      parting: other.parting,
    };
  }
  const exits = paths.at(-1)?.exits ?? [];
  if (exits.length > 0) throw new UsageError(`its code uses ${exits.join(' and ')}, whose branches cannot be seen`);
  return { unit: 'branches', work: first.branches };
}

async function compareWork(
  one: Implementation,
  secrets: readonly OperationCall[],
  { limits, accept }: SameWorkOptions,
): Promise<(Work & Pick<SameWork, 'inputs'>) | Refusal> {
  const calls = await withExecutor(one.source, limits, (executor) =>
    verifiedCalls(executor, one, secrets, { limits, accept }),
  );
  if (!Array.isArray(calls)) return calls;
  if (calls.length < 2) return { reason: 'it takes fewer than two of the inputs at this size' };
  try {
    return {
      inputs: calls.length,
      ...(await (one.source.kind === 'exec' ? inInstructions : inBranches)(one, calls, limits)),
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { reason: error.message };
  }
}

export async function countSameWork(options: SameWorkOptions): Promise<CountSection> {
  const { implementations, seed, progress } = options;
  const section = { results: [], notCounted: [] as CountSection['notCounted'], sameWork: [] as SameWork[] };
  for (const [index, one] of implementations.entries()) {
    const { name: implementation, domain } = one;
    progress(index, implementations.length, implementation);
    const reason = whyUncountable(one);
    if (reason) section.notCounted.push({ implementation, reason });
    for (const operation of reason ? [] : one.operations.filter((name) => options.operations?.includes(name) ?? true)) {
      const longest = domain.bitsFor(operation);
      const sizes = (options.bits ?? [longest <= LONGEST_TYPE ? longest : USUAL_BITS]).map((bits) =>
        Math.max(LEAST_BITS, bits),
      );
      const lists = sizes.flatMap((bits) => secretsFor(operation, bits, domain, seed));
      for (const [modulus, secrets] of new Map(lists.map((calls) => [calls[0]?.input[1] ?? 0n, calls]))) {
        const place = { implementation, operation, bits: bitLength(modulus) };
        const found = await compareWork(one, secrets, options);
        if ('reason' in found) section.notCounted.push({ ...found, ...place });
        else section.sameWork.push({ ...place, modulus: String(modulus), ...found });
      }
    }
  }
  return section;
}
