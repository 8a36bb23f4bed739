import { argumentsOf, type Dialect, gives, type HexCall, indented, takesList } from './dialect.ts';

/** A class file holds no string of more than 65,535 bytes, and the compiler would join pieces added with +. */
function literal(values: readonly string[]): string {
  const pieces = (values.join(' ').match(/.{1,60000}/g) ?? ['']).map((piece) => `"${piece}"`);
  return pieces.length > 1 ? `String.join("", ${pieces.join(', ')})` : pieces.join('');
}

function operands(call: HexCall): string {
  if (takesList(call)) return `List<N> values = t.listFromHex(${literal(call.input)});`;
  const [a, b] = call.input.map((hex) => `t.fromHex(${literal([hex])})`);
  return `N a = ${a}, b = ${call.alias === 'a=b' ? 'a' : b};`;
}

const callOf = (call: HexCall): string => `t.code.${call.operation}.apply(${argumentsOf(call)})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) {
    const complaint = gives(call) === 'integer-or-none' ? 'there is no inverse' : 'it must throw';
    return [`if (t.nullIfThrown(() -> ${text}) != null) throw new AssertionError("${complaint}");`];
  }
  if (gives(call) === 'symbol') {
    const complaint = `"expected ${expected[0]}, but got " + symbol`;
    return [`int symbol = ${text};`, `if (symbol != ${expected[0]}) throw new AssertionError(${complaint});`];
  }
  if (gives(call) === 'list') return [`t.assertHex(${literal(expected)}, ${text});`];
  if (gives(call) !== 'triple') return [`t.assertHex(${literal(expected)}, Arrays.asList(${text}));`];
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
  cofactorsAre: (x, y) =>
    [x, y].map((hex, index) => {
      const actual = `t.code.cofactorToBig.apply(triple.get(${index + 1}))`;
      return `if (!${actual}.equals(Protocol.fromHex(${literal([hex])}))) throw new AssertionError("not the smallest cofactors");`;
    }),
  unchanged: (call) => [`t.assertHex(${literal(call.input)}, ${takesList(call) ? 'values' : 'Arrays.asList(a, b)'});`],
};
