/** The test to paste for a process in another language: for its driver, or else as plain operands. */
import { type OperationName, SIGNATURES } from '../../../corpora/core/signatures.ts';
import type { Finding } from '../../../reports/schema/check.ts';
import { callText, clipped } from '../../../reports/text.ts';
import type { Alias } from '../../spec/aliases.ts';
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

export interface Tested extends Pick<Finding, 'kind' | 'input' | 'history' | 'build'> {
  readonly operation: OperationName;
  /** Null where the call must give none: there is no inverse, or the result does not fit and must be refused. */
  readonly expected: Answer;
  readonly alias?: Alias;
  /** Only the expected cofactors will do. */
  readonly hasMinimalCofactors?: boolean;
}

const inHex = ({ operation, input, alias }: Pick<Finding, 'operation' | 'input' | 'alias'>): HexCall => ({
  operation: operation as OperationName,
  input: input.map((value) => toHex(BigInt(value))),
  alias: alias as Alias | undefined,
});

function demand({ operation, expected, hasMinimalCofactors }: Tested): string {
  const { gives } = SIGNATURES[operation];
  if (expected === null) return gives === 'integer-or-none' ? 'give no inverse' : 'be refused';
  return gives === 'triple' && !hasMinimalCofactors
    ? `give g = ${expected[0]}, with a·x + b·y = g`
    : `give ${expected.join(' ')}`;
}

function plainOperands(tested: Tested): string[] {
  const { operation, input, history, kind, alias } = tested;
  const earlier = history.map(
    (call) => `Call ${callText(call.operation, call.input)}${call.times > 1 ? `, ${call.times} times` : ''}.`,
  );
  const shared = alias ? `, with ${alias.replace('=', ' and ')} as one object,` : '';
  const unchanged = kind === 'mutated-input' ? ', and leave its operands as they were' : '';
  return [...earlier, `${callText(operation, input)}${shared} must ${demand(tested)}${unchanged}.`];
}

export function driverTest(language: string | undefined, tested: Tested): Pick<Finding, 'test' | 'testLanguage'> {
  const dialect = DIALECTS.get(language);
  if (!dialect) return { test: plainOperands(tested).join('\n'), testLanguage: 'text' };
  const call = inHex(tested);
  const expected = tested.expected?.map(toHex) ?? null;
  const [, x, y] = (tested.hasMinimalCofactors && expected) || [];
  const lines = [
    dialect.comment(
      `${clipped(callText(tested.operation, tested.input), 60)}. Save as ${dialect.file} beside the adapter, then: ${tested.build ? `GCDLAB_BUILD=${tested.build} ` : ''}./run test`,
    ),
    ...dialect.frame([
      ...tested.history.flatMap((earlier) => dialect.earlier(inHex(earlier), earlier.times)),
      ...dialect.asserting(call, expected),
      ...(x && y ? dialect.cofactorsAre(x, y) : []),
      ...(tested.kind === 'mutated-input' ? dialect.unchanged(call) : []),
    ]),
  ];
  return { test: lines.join('\n'), testLanguage: language };
}
