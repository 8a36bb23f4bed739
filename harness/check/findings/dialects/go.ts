import { type Dialect, type HexCall, indented, spaced } from './dialect.ts';

const operands = ({ operation, input }: HexCall): string =>
  operation === 'gcdMany'
    ? `values := listFromHex(${spaced(input)})`
    : `a, b := fromHex("${input[0]}"), fromHex("${input[1]}")`;

const callOf = ({ operation }: HexCall): string =>
  `code.${operation.replace(/^./, (first) => first.toUpperCase())}(${operation === 'gcdMany' ? 'values' : 'a, b'})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) {
    return [`ignoringPanic(func() { if _, exists := ${text}; exists { t.Fatal("there is no inverse") } })`];
  }
  switch (call.operation) {
    case 'xgcd':
      return [`g, x, y := ${text}`, `assertHex(t, "${expected[0]}", g)`, 'assertBezout(t, a, x, b, y, g)'];
    case 'continuedFraction':
      return [`assertHex(t, ${spaced(expected)}, ${text}...)`];
    case 'modInverse':
      return [
        `inverse, exists := ${text}`,
        'if !exists { t.Fatal("there is an inverse") }',
        `assertHex(t, "${expected[0]}", inverse)`,
      ];
    default:
      return [`assertHex(t, "${expected[0]}", ${text})`];
  }
}

export const go: Dialect = {
  file: 'finding_test.go',
  comment: (text) => `// ${text}`,
  frame: (body) => ['package main', 'import "testing"', 'func TestFinding(t *testing.T) {', ...indented(body), '}'],
  earlier: (call, times) => [
    `for i := 0; i < ${times}; i++ {`,
    ...indented([operands(call), `ignoringPanic(func() { ${callOf(call)} })`]),
    '}',
  ],
  asserting: (call, expected) => [operands(call), ...assertions(call, expected)],
  unchanged: ({ operation, input }) => [
    `assertHex(t, ${spaced(input)}, ${operation === 'gcdMany' ? 'values...' : 'a, b'})`,
  ],
};
