import { fromHex } from '../../../spec/hexadecimal.ts';
import { type Dialect, type HexCall, indented, snakeCase } from './dialect.ts';

/** Python reads hexadecimal of any length, but decimal only up to 4,300 digits. */
const literal = (hex: string): string => (hex.length > 32 ? hex.replace(/^-?/, '$&0x') : String(fromHex(hex)));
const literals = (values: readonly string[]): string => values.map(literal).join(', ');

const operands = ({ operation, input }: HexCall): string =>
  `${operation === 'gcdMany' ? 'values' : 'a, b'} = encoded(${literals(input)})`;

const callOf = ({ operation }: HexCall): string =>
  `adapter.${snakeCase(operation)}(${operation === 'gcdMany' ? 'values' : 'a, b'})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) return [`assert_equal(none_if_raised(lambda: ${text}), None)`];
  if (call.operation === 'xgcd') {
    const [a, b, g] = [...call.input, ...expected].map(literal);
    return [`g, x, y = decoded(*${text})`, `assert_equal([g, ${a} * x + ${b} * y], [${g}, ${g}])`];
  }
  return [
    `assert_equal(decoded(${call.operation === 'continuedFraction' ? '*' : ''}${text}), [${literals(expected)}])`,
  ];
}

export const python: Dialect = {
  file: 'finding.py',
  comment: (text) => `# ${text}`,
  frame: (body) => ['from gcdlab_testing import *', 'def test_finding():', ...indented(body, '    ')],
  earlier: (call, times) => [
    `for _ in range(${times}):`,
    ...indented([operands(call), `none_if_raised(lambda: ${callOf(call)})`], '    '),
  ],
  asserting: (call, expected) => [operands(call), ...assertions(call, expected)],
  unchanged: ({ operation, input }) => [
    `assert_equal(decoded(${operation === 'gcdMany' ? '*values' : 'a, b'}), [${literals(input)}])`,
  ],
};
