import { argumentsOf, type Dialect, gives, type HexCall, indented, spaced, takesList } from './dialect.ts';

function operands(call: HexCall): string {
  const [a, b] = call.input;
  if (takesList(call)) return `values := listFromHex(${spaced(call.input)})`;
  return call.alias === 'a=b' ? `a := fromHex("${a}"); b := a` : `a, b := fromHex("${a}"), fromHex("${b}")`;
}

const callOf = (call: HexCall): string =>
  `code.${call.operation.replace(/^./, (first) => first.toUpperCase())}(${argumentsOf(call)})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) {
    const refusal =
      gives(call) === 'integer-or-none'
        ? `if _, exists := ${text}; exists { t.Fatal("there is no inverse") }`
        : `${text}; t.Fatal("it must panic")`;
    return [`ignoringPanic(func() { ${refusal} })`];
  }
  switch (gives(call)) {
    case 'triple':
      return [`g, x, y := ${text}`, `assertHex(t, "${expected[0]}", g)`, 'assertBezout(t, a, x, b, y, g)'];
    case 'symbol':
      return [`if symbol := ${text}; symbol != ${expected[0]} { t.Fatal("expected ${expected[0]}, but got", symbol) }`];
    case 'list':
      return [`assertHex(t, ${spaced(expected)}, ${text}...)`];
    case 'integer-or-none':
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
  cofactorsAre: (x, y) => [
    'cofactors := code.CofactorToBig(x).Text(16) + " " + code.CofactorToBig(y).Text(16)',
    `if cofactors != ${spaced([x, y])} { t.Fatal("these cofactors are not the smallest (hexadecimal):", cofactors) }`,
  ],
  unchanged: (call) => [`assertHex(t, ${spaced(call.input)}, ${takesList(call) ? 'values...' : 'a, b'})`],
};
