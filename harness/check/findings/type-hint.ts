/** When an operation fails on everything, the code is seldom wrong: it was written for another type than bigint. */
import type { OperationName } from '../../../corpora/case.ts';
import { shellWord } from '../../../reports/text.ts';
import type { Contender } from '../../isolation/contenders.ts';
import type { Limits } from '../../isolation/limits.ts';
import { requestLine } from '../../isolation/protocol.ts';
import { Session } from '../../isolation/session.ts';
import { judge, type OperationCall } from '../../verdicts/judge.ts';
import type { Outcome } from '../../verdicts/outcome.ts';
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
  source: Contender['source'],
  call: OperationCall,
  limits: Limits,
): Promise<Outcome | undefined> {
  const session = new Session(source, limits);
  return session.afresh([requestLine(call)], limits.timeoutMs).finally(() => session.stop());
}

function wrapperLines({ source, use = {} }: Contender, operation: OperationName): string[] {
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
export async function typeHint(contender: Contender, operation: OperationName, limits: Limits): Promise<string[]> {
  const { source, domain } = contender;
  const call = ordinaryCall(operation);
  if (!domain.words.includes('number')) {
    const words = [...(source.domain ?? []), 'number'];
    const outcome = await outcomeOf({ ...source, domain: words }, call, limits);
    if (outcome && judge(call, outcome) === 'passed')
      return [`It probably takes numbers, and not bigints: check it with --domain ${shellWord(words.join())}`];
  }
  return [
    'It probably takes a type of its own, since numbers fare no better than bigints. Check a module like this one:',
    ...wrapperLines(contender, operation),
  ];
}
