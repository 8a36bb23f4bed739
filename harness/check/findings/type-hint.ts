/** When an operation fails on everything, the code is seldom wrong: it was written for another type than bigint. */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import { shellWord } from '../../../reports/text.ts';
import type { Implementation } from '../../exec/implementations.ts';
import type { Limits } from '../../exec/limits.ts';
import { requestLine } from '../../exec/protocol.ts';
import { Session } from '../../exec/session.ts';
import { judge, type OperationCall } from '../../spec/judge.ts';
import type { Outcome } from '../../spec/outcome.ts';
import type { FailureGroup, Ledger } from '../ledger.ts';

/** Generic code gets a few trivial cases right on any type. */
const MOST_RIGHT = 0.1;
const FEWEST_FAILURES = 3;

/** The groups of an operation that has next to no right answer, the largest first. */
export function sweepingGroups(ledger: Ledger, operation: OperationName): FailureGroup[] {
  const groups = ledger.groups.filter(
    ({ first, fault, acceptance }) =>
      first.call.operation === operation && !acceptance && (fault.kind === 'threw' || fault.cause === 'wrong-type'),
  );
  const failures = groups.reduce((sum, { occurrences }) => sum + occurrences, 0);
  const right = ledger.matrix.reduce(
    (sum, cell) => sum + (cell.operation === operation ? cell.passed - (cell.refused ?? 0) : 0),
    0,
  );
  if (failures < FEWEST_FAILURES || right > MOST_RIGHT * failures) return [];
  return groups.sort((a, b) => b.occurrences - a.occurrences);
}

/** Inside every domain but the narrowest, and nothing that a convention covers. */
export const ordinaryCall = (operation: OperationName): OperationCall => ({
  operation,
  input: operation === 'modInverse' ? [5n, 13n] : [12n, 18n],
});

export async function outcomeOf(
  source: Implementation['source'],
  call: OperationCall,
  limits: Limits,
): Promise<Outcome | undefined> {
  const session = new Session(source, limits);
  return session.afresh([requestLine(call)], limits.timeoutMs).finally(() => session.stop());
}

function wrapperLines({ source, use = {} }: Implementation, operation: OperationName): string[] {
  const [name = operation, ...members] = (use[operation] ?? operation).split('.');
  const from = JSON.stringify(source.target).replaceAll('"', "'");
  return [
    members.length > 0
      ? `import { ${name} as holder } from ${from}; export const ${operation} = (...args) => holder.${members.join('.')}(...args);`
      : `export { ${name === operation ? name : `${name} as ${operation}`} } from ${from};`,
    'export const encode = (value) => new YourType(value.toString());',
    'export const decode = (value) => BigInt(value.toString());',
  ];
}

/** What to try, then any lines of code. Numbers are offered only when a call on numbers has come out right. */
export async function typeHint(
  implementation: Implementation,
  operation: OperationName,
  limits: Limits,
): Promise<string[]> {
  const { source, domain } = implementation;
  const call = ordinaryCall(operation);
  if (!domain.words.includes('number')) {
    const words = [...(source.domain ?? []), 'number'];
    const outcome = await outcomeOf({ ...source, domain: words }, call, limits);
    if (outcome && judge(call, outcome) === 'passed')
      return [`It probably takes numbers, and not bigints: check it with --domain ${shellWord(words.join())}`];
  }
  return [
    'It probably takes a type of its own, since numbers fare no better than bigints. Check a module like this one:',
    ...wrapperLines(implementation, operation),
  ];
}
