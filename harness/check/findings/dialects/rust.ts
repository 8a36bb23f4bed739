import { SIGNATURES } from '../../../../corpora/core/signatures.ts';
import { type Dialect, gives, type HexCall, indented, listed, snakeCase, takesList } from './dialect.ts';

function operands(call: HexCall): string {
  const [a, b] = call.input;
  if (takesList(call)) return `let values = [${listed(call.input)}].map(from_hex);`;
  if (call.alias === 'a=b') return `let a = from_hex("${a}"); let b = &a;`;
  return `let (a, b) = (from_hex("${a}"), from_hex("${b}"));`;
}

/** A new field would break an adapter that lists every field, so the later operations are constants. */
const functionOf = ({ operation }: HexCall): string =>
  SIGNATURES[operation].optIn
    ? `crate::adapter::${snakeCase(operation).toUpperCase()}`
    : `code.${snakeCase(operation)}`;

const callOf = (call: HexCall): string => `${functionOf(call)}.unwrap()(${takesList(call) ? '&values' : '&a, &b'})`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) {
    return [`assert!(unless_it_panics(|| ${text})${gives(call) === 'integer-or-none' ? '.flatten()' : ''}.is_none());`];
  }
  switch (gives(call)) {
    case 'triple':
      return [
        `let (g, x, y) = ${text};`,
        'assert!(is_bezout(&a, &x, &b, &y, &g));',
        `assert_hex(&[g], &["${expected[0]}"]);`,
      ];
    case 'symbol':
      return [`assert_eq!(${text}, ${expected[0]});`];
    case 'list':
      return [`assert_hex(&${text}, &[${listed(expected)}]);`];
    case 'integer-or-none':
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
  cofactorsAre: (x, y) => [
    `let cofactors = [${listed([x, y])}].map(|hex| <Cofactor as Hex>::from_hex(hex).map(|value| Hex::to_hex(&value)));`,
    'assert_eq!([x, y].map(|value| Some(Hex::to_hex(&value))), cofactors, "in hexadecimal");',
  ],
  unchanged: (call) => [
    call.alias === 'a=b'
      ? `assert_hex(&[a], &["${call.input[0]}"]);`
      : `assert_hex(&${takesList(call) ? 'values' : '[a, b]'}, &[${listed(call.input)}]);`,
  ],
};
