import type { OperationName } from '../../../corpora/case.ts';
import type { Finding } from '../../../reports/schema/check.ts';
import { callText, clipped } from '../../../reports/text.ts';
import { type Answer, OPERATIONS } from '../../verdicts/operations.ts';

const literals = (values: readonly (string | bigint)[]): string[] => values.map((value) => `${value}n`);
const literalCall = (operation: string, input: readonly string[]): string => callText(operation, literals(input));

function assertions(operation: OperationName, input: readonly string[], expected: Answer): string[] {
  const { takes, gives } = OPERATIONS[operation];
  const call = literalCall(operation, input);
  if (expected === null)
    return ['let inverse;', `try { inverse = ${call}; } catch {}`, 'expect(inverse ?? null).toBe(null);'];
  const [first] = literals(expected);
  if (gives === 'list') return [`expect(${call}).toEqual([${literals(expected).join(', ')}]);`];
  if (gives === 'triple') {
    return [
      `const [a, b] = [${literals(input).join(', ')}];`,
      `const [g, x, y] = ${operation}(a, b);`,
      `expect([g, a * x + b * y]).toEqual([${first}, ${first}]);`,
    ];
  }
  if (takes === 'pair') return [`expect(${call}).toBe(${first});`];
  // A frozen array makes any change to it throw.
  return [`expect(${operation}(Object.freeze([${literals(input).join(', ')}]))).toBe(${first});`];
}

/** For vitest or Jest, with the operation in scope under its own name, on bigints. */
export function pastedTest(
  operation: OperationName,
  input: readonly string[],
  expected: Answer,
  history: Finding['history'],
): string {
  const earlier = history.map(({ operation: name, input: values, times }) => {
    const call = literalCall(name, values);
    const statement = name === 'modInverse' ? `try { ${call}; } catch {}` : `${call};`;
    return times === 1 ? statement : `for (let i = 0; i < ${times}; i++) ${statement}`;
  });
  const body = [...earlier, ...assertions(operation, input, expected)].map((line) => `  ${line}`);
  return [`test('${clipped(callText(operation, input), 60)}', () => {`, ...body, '});'].join('\n');
}
