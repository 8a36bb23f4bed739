import { withExecutor } from '../exec/executor.ts';
import { DEFAULT_LIMITS } from '../exec/limits.ts';
import { requestLine } from '../exec/protocol.ts';
import { domainOf } from '../spec/domains.ts';
import type { OperationCall } from '../spec/judge.ts';
import type { Outcome } from '../spec/outcome.ts';
import { declaring, sourceOf } from '../targets/sources.ts';
import { lackOf, UsageError } from '../usage-error.ts';
import { briefCall } from './verify.ts';

/** One call may be on far longer operands than a check's. */
const LIMIT_MS = 4 * DEFAULT_LIMITS.timeoutMs;

/** Calls a library or a plug-in, unless it lacks the operation or the input is outside its domain. */
export function callInChild(name: string, call: OperationCall): Promise<Outcome> {
  const source = declaring(sourceOf(name), { operations: [call.operation] });
  return withExecutor(source, DEFAULT_LIMITS, async (executor) => {
    const { operations, domain } = await executor.start();
    if (!operations.includes(call.operation)) throw new UsageError(lackOf([call.operation], { name, operations }));
    if (!domainOf(domain).contains(call.operation, call.input)) {
      throw new UsageError(`${briefCall(call)} is outside the domain that ${name} declares: ${domain.join(', ')}`);
    }
    const [answered] = await executor.answer([requestLine(call)], () => LIMIT_MS);
    return answered?.outcome as Outcome;
  });
}
