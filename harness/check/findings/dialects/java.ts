import { type Dialect, type HexCall, indented } from './dialect.ts';

/** A class file holds no string of more than 65,535 bytes, and the compiler would join pieces added with +. */
function literal(values: readonly string[]): string {
  const pieces = (values.join(' ').match(/.{1,60000}/g) ?? ['']).map((piece) => `"${piece}"`);
  return pieces.length > 1 ? `String.join("", ${pieces.join(', ')})` : pieces.join('');
}

const operands = ({ operation, input }: HexCall): string =>
  operation === 'gcdMany'
    ? `List<N> values = t.listFromHex(${literal(input)});`
    : `N a = t.fromHex(${literal(input.slice(0, 1))}), b = t.fromHex(${literal(input.slice(1))});`;

const callOf = ({ operation }: HexCall): string =>
  `t.code.${operation}.apply(${operation === 'gcdMany' ? 'values' : 'a, b'})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null)
    return [`if (t.nullIfThrown(() -> ${text}) != null) throw new AssertionError("there is no inverse");`];
  if (call.operation === 'continuedFraction') return [`t.assertHex(${literal(expected)}, ${text});`];
  if (call.operation !== 'xgcd') return [`t.assertHex(${literal(expected)}, Arrays.asList(${text}));`];
  return [
    `List<N> triple = ${text};`,
    `t.assertHex(${literal(expected.slice(0, 1))}, triple.subList(0, 1));`,
    't.assertBezout(a, b, triple);',
  ];
}

export const java: Dialect = {
  file: 'Finding.java',
  comment: (text) => `// ${text}`,
  frame: (body) => [
    'import java.util.*;',
    'class Finding {',
    '  static <N> void test(Assertions<N> t) throws Exception {',
    ...indented(body, '    '),
    '  }',
    '}',
  ],
  earlier: (call, times) => [
    `for (int i = 0; i < ${times}; i++) {`,
    ...indented([operands(call), `t.nullIfThrown(() -> ${callOf(call)});`]),
    '}',
  ],
  asserting: (call, expected) => [operands(call), ...assertions(call, expected)],
  unchanged: ({ operation, input }) => [
    `t.assertHex(${literal(input)}, ${operation === 'gcdMany' ? 'values' : 'Arrays.asList(a, b)'});`,
  ],
};
