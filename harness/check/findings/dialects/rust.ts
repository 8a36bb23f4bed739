import { type Dialect, type HexCall, indented, listed, snakeCase } from './dialect.ts';

const operands = ({ operation, input }: HexCall): string =>
  operation === 'gcdMany'
    ? `let values = [${listed(input)}].map(from_hex);`
    : `let (a, b) = (from_hex("${input[0]}"), from_hex("${input[1]}"));`;

const callOf = ({ operation }: HexCall): string =>
  `code.${snakeCase(operation)}.unwrap()(${operation === 'gcdMany' ? '&values' : '&a, &b'})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) return [`assert!(unless_it_panics(|| ${text}).flatten().is_none());`];
  switch (call.operation) {
    case 'xgcd':
      return [
        `let (g, x, y) = ${text};`,
        'assert!(is_bezout(&a, &x, &b, &y, &g));',
        `assert_hex(&[g], &["${expected[0]}"]);`,
      ];
    case 'continuedFraction':
      return [`assert_hex(&${text}, &[${listed(expected)}]);`];
    case 'modInverse':
      return [`assert_hex(&[${text}.expect("no inverse")], &["${expected[0]}"]);`];
    default:
      return [`assert_hex(&[${text}], &["${expected[0]}"]);`];
  }
}

export const rust: Dialect = {
  file: 'finding.rs',
  comment: (text) => `// ${text}`,
  frame: (body) => ['#[test]', 'fn finding() {', ...indented(['let code = adapter();', ...body], '    '), '}'],
  earlier: (call, times) => [
    `for _ in 0..${times} {`,
    ...indented([operands(call), `unless_it_panics(|| ${callOf(call)});`], '    '),
    '}',
  ],
  asserting: (call, expected) => [operands(call), ...assertions(call, expected)],
  unchanged: ({ operation, input }) => [
    `assert_hex(&${operation === 'gcdMany' ? 'values' : '[a, b]'}, &[${listed(input)}]);`,
  ],
};
