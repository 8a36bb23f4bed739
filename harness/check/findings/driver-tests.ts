/** The test to paste for a process in another language: for its driver, or else as plain operands. */
import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Finding } from '../../../reports/schema/check.ts';
import { callText, clipped } from '../../../reports/text.ts';
import { toHex } from '../../spec/hexadecimal.ts';
import type { Answer } from '../../spec/operations.ts';
import { c } from './dialects/c.ts';
import { cpp } from './dialects/cpp.ts';
import type { Dialect, HexCall } from './dialects/dialect.ts';
import { go } from './dialects/go.ts';
import { java } from './dialects/java.ts';
import { python } from './dialects/python.ts';
import { rust } from './dialects/rust.ts';

const DIALECTS = new Map<string | undefined, Dialect>(Object.entries({ c, cpp, rust, go, java, python }));

export interface Tested extends Pick<Finding, 'kind' | 'input' | 'history'> {
  readonly operation: OperationName;
  readonly expected: Answer;
}

const inHex = ({ operation, input }: Pick<Finding, 'operation' | 'input'>): HexCall => ({
  operation: operation as OperationName,
  input: input.map((value) => toHex(BigInt(value))),
});

function plainOperands({ operation, input, expected, history, kind }: Tested): string[] {
  const earlier = history.map(
    (call) => `Call ${callText(call.operation, call.input)}${call.times > 1 ? `, ${call.times} times` : ''}.`,
  );
  const result = operation === 'xgcd' ? `g = ${expected?.[0]}, with a·x + b·y = g` : expected?.join(' ');
  const unchanged = kind === 'mutated-input' ? ', and leave its operands as they were' : '';
  return [...earlier, `${callText(operation, input)} must give ${result ?? 'no inverse'}${unchanged}.`];
}

export function driverTest(language: string | undefined, tested: Tested): Pick<Finding, 'test' | 'testLanguage'> {
  const dialect = DIALECTS.get(language);
  if (!dialect) return { test: plainOperands(tested).join('\n'), testLanguage: 'text' };
  const call = inHex(tested);
  const lines = [
    dialect.comment(
      `${clipped(callText(tested.operation, tested.input), 60)}. Save as ${dialect.file} beside the adapter, then: ./run test`,
    ),
    ...dialect.frame([
      ...tested.history.flatMap((earlier) => dialect.earlier(inHex(earlier), earlier.times)),
      ...dialect.asserting(call, tested.expected?.map(toHex) ?? null),
      ...(tested.kind === 'mutated-input' ? dialect.unchanged(call) : []),
    ]),
  ];
  return { test: lines.join('\n'), testLanguage: language };
}
