import { fromHex } from '../../../spec/hexadecimal.ts';
import { argumentsOf, type Dialect, gives, type HexCall, indented, snakeCase, takesList } from './dialect.ts';

/** Python reads hexadecimal of any length, but decimal only up to 4,300 digits. */
const literal = (hex: string): string => (hex.length > 32 ? hex.replace(/^-?/, '$&0x') : String(fromHex(hex)));
const literals = (values: readonly string[]): string => values.map(literal).join(', ');

const operands = (call: HexCall): string =>
  call.alias === 'a=b'
    ? `a, b = encoded(${literals(call.input.slice(0, 1))}) * 2`
    : `${argumentsOf(call)} = encoded(${literals(call.input)})`;

const callOf = (call: HexCall): string => `adapter.${snakeCase(call.operation)}(${argumentsOf(call)})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) return [`assert_equal(none_if_raised(lambda: ${text}), None)`];
  if (gives(call) === 'symbol') return [`assert_equal(${text}, ${expected[0]})`];
  if (gives(call) === 'triple') {
    const [a, b, g] = [...call.input, ...expected].map(literal);
    return [`g, x, y = decoded(*${text})`, `assert_equal([g, ${a} * x + ${b} * y], [${g}, ${g}])`];
  }
  return [`assert_equal(decoded(${gives(call) === 'list' ? '*' : ''}${text}), [${literals(expected)}])`];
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
  cofactorsAre: (x, y) => [`assert_equal([x, y], [${literals([x, y])}])`],
  unchanged: (call) => [`assert_equal(decoded(${takesList(call) ? '*values' : 'a, b'}), [${literals(call.input)}])`],
};
