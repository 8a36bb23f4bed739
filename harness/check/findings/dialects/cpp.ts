import { argumentsOf, type Dialect, gives, type HexCall, indented, listed, snakeCase, takesList } from './dialect.ts';

function operands(call: HexCall): string {
  const [a, b] = call.input;
  if (takesList(call)) return `auto values = list_from_hex({${listed(call.input)}});`;
  return `auto a = from_hex("${a}"), ${call.alias === 'a=b' ? '&b = a' : `b = from_hex("${b}")`};`;
}

const callOf = (call: HexCall): string => `code().${snakeCase(call.operation)}(${argumentsOf(call)})`;

const allEqual = (name: string, values: readonly string[]): string =>
  `assert(all_equal(${name}, {${listed(values)}}));`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) {
    const refusal = gives(call) === 'integer-or-none' ? `assert(!${text});` : `${text}; assert(!"it must throw");`;
    return [`try { ${refusal} } catch (...) {}`];
  }
  switch (gives(call)) {
    case 'triple':
      return [`auto [g, x, y] = ${text};`, `assert(equals(g, "${expected[0]}"));`, 'assert(is_bezout(a, x, b, y, g));'];
    case 'symbol':
      return [`assert(${text} == ${expected[0]});`];
    case 'list':
      return [allEqual(text, expected)];
    case 'integer-or-none':
      return [`assert(equals(${text}.value(), "${expected[0]}"));`];
    default:
      return [`assert(equals(${text}, "${expected[0]}"));`];
  }
}

export const cpp: Dialect = {
  file: 'finding.cpp',
  comment: (text) => `// ${text}`,
  // Inside the namespace, so that its names hide those of the code under test.
  frame: (body) => ['#include "finding.hpp"', 'void gcdlab::finding::test() {', ...indented(body), '}'],
  earlier: (call, times) => [
    `for (long i = 0; i < ${times}; i++) {`,
    ...indented([operands(call), `try { ${callOf(call)}; } catch (...) {}`]),
    '}',
  ],
  asserting: (call, expected) => [operands(call), ...assertions(call, expected)],
  cofactorsAre: (x, y) => [
    'const auto plain = [](const std::string &hex) {',
    '  std::string digits;',
    "  for (char digit : hex) if (digit != '-' && (digit != '0' || !digits.empty())) digits += char(digit | ' ');",
    `  return digits.empty() ? "0" : (hex[0] == '-' ? "-" : "") + digits;`,
    '};',
    `assert(plain(code().cofactor_to_hex(x)) == "${x}" && plain(code().cofactor_to_hex(y)) == "${y}");`,
  ],
  unchanged: (call) => [
    takesList(call)
      ? allEqual('values', call.input)
      : `assert(equals(a, "${call.input[0]}") && equals(b, "${call.input[1]}"));`,
  ],
};
