/** When an operation fails on everything, the code is seldom wrong: it was written for another type than bigint. */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { shellWord } from '../../../reports/text.ts';
import { callAlone } from '../../exec/executor.ts';
import type { Implementation } from '../../exec/implementations.ts';
import type { Limits } from '../../exec/limits.ts';
import { judge, type OperationCall } from '../../spec/judge.ts';
import { OPERATIONS } from '../../spec/operations.ts';
import { isCallForm } from '../../targets/call-form.ts';
import type { FailureGroup, Results } from '../results.ts';

/** Generic code gets a few trivial cases right on any type. */
const MOST_RIGHT = 0.1;
const FEWEST_FAILURES = 3;

/** The groups of an operation that has next to no right answer, the largest first. */
export function sweepingGroups(results: Results, operation: OperationName): FailureGroup[] {
  const groups = results.groups.filter(
    ({ first, fault, acceptance }) =>
      first.call.operation === operation && !acceptance && (fault.kind === 'threw' || fault.cause === 'wrong-type'),
  );
  const failures = groups.reduce((sum, { occurrences }) => sum + occurrences, 0);
  const right = results.matrix.reduce(
    (sum, cell) => sum + (cell.operation === operation ? cell.passed - (cell.refused ?? 0) : 0),
    0,
  );
  if (failures < FEWEST_FAILURES || right > MOST_RIGHT * failures) return [];
  return groups.sort((a, b) => b.occurrences - a.occurrences);
}

/** The operation's example, or the call nearest to it inside the domain. */
export function ordinaryCall(operation: OperationName, { domain }: Implementation): OperationCall | undefined {
  const input = domain.fit(operation, OPERATIONS[operation].example);
  return input && { operation, input };
}

function wrapperLines({ source, use = {} }: Implementation, operation: OperationName): string[] {
  const [name = operation, ...members] = (use[operation] ?? operation).split('.');
  const from = JSON.stringify(source.target).replaceAll('"', "'");
  const exported = isCallForm(use[operation] ?? '')
    ? `export * from ${from};`
    : members.length > 0
      ? `import { ${name} as holder } from ${from}; export const ${operation} = (...args) => holder.${members.join('.')}(...args);`
      : `export { ${name === operation ? name : `${name} as ${operation}`} } from ${from};`;
  return [
    exported,
    'export const encode = (value) => new YourType(value.toString());',
    'export const decode = (value) => BigInt(value.toString());',
  ];
}

/** What to try, then any lines of code. Numbers are offered only when a call on numbers has come out right. */
export async function typeHint(implementation: Implementation, call: OperationCall, limits: Limits): Promise<string[]> {
  const { source, domain } = implementation;
  if (!domain.of(call.operation).words.includes('number')) {
    const words = [...(source.domain ?? []), 'number'];
    const outcome = await callAlone({ ...source, domain: words }, call, limits);
    if (judge(call, outcome) === 'passed')
      return [`It probably takes numbers, and not bigints: check it with --domain ${shellWord(words.join())}`];
  }
  return [
    'It probably takes a type of its own, since numbers fare no better than bigints. Check a module like this one:',
    ...wrapperLines(implementation, call.operation),
  ];
}
