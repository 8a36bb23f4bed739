import type { OperationName } from '../../corpora/core/signatures.ts';
import { callText, clipped, shortenIntegers } from '../../reports/text.ts';
import { domainOf } from '../spec/domains.ts';
import { sourceOf } from '../targets/sources.ts';
import { lackOf, UsageError } from '../usage-error.ts';
import { launch } from './launch.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import { parseReply, requestLine } from './protocol.ts';

/** One unverified answer from a library or a plug-in; null for "no inverse". Anything else is a UsageError. */
export async function callIsolated(
  name: string,
  operation: OperationName,
  input: readonly bigint[],
): Promise<readonly bigint[] | null> {
  const { child, operations, domain } = await launch(sourceOf(name), DEFAULT_LIMITS);
  try {
    if (!operations.includes(operation)) throw new UsageError(lackOf([operation], { name, operations }));
    if (!domainOf(domain).contains(operation, input)) {
      const call = clipped(shortenIntegers(callText(operation, input.map(String)), 40), 200);
      throw new UsageError(`${call} is outside the domain that ${name} declares: ${domain.join(', ')}`);
    }
    const { replies, fatal } = await child.ask([requestLine({ operation, input })], () => 4 * DEFAULT_LIMITS.timeoutMs);
    const outcome = fatal ?? parseReply(replies[0] ?? '');
    if (outcome.kind === 'ok') return outcome.values;
    if (outcome.kind === 'timeout') throw new UsageError(`${name} gave no answer in ${outcome.limitMs / 1000} s`);
    if (operation === 'modInverse' && (outcome.kind === 'none' || outcome.kind === 'error')) return null;
    if (outcome.kind === 'declined') throw new UsageError(`${name} declines this input`);
    throw new UsageError(`${name} gave no answer: ${outcome.detail}`);
  } finally {
    await child.stop();
  }
}
