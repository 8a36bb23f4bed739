import { type Dialect, type HexCall, indented, listed, snakeCase } from './dialect.ts';

const operands = ({ operation, input }: HexCall): string =>
  operation === 'gcdMany'
    ? `auto values = list_from_hex({${listed(input)}});`
    : `auto a = from_hex("${input[0]}"), b = from_hex("${input[1]}");`;

const callOf = ({ operation }: HexCall): string =>
  `code().${snakeCase(operation)}(${operation === 'gcdMany' ? 'values' : 'a, b'})`;

const allEqual = (name: string, values: readonly string[]): string =>
  `assert(all_equal(${name}, {${listed(values)}}));`;

function assertions(call: HexCall, expected: readonly string[] | null): string[] {
  const text = callOf(call);
  if (expected === null) return [`try { assert(!${text}); } catch (...) {}`];
  switch (call.operation) {
    case 'xgcd':
      return [`auto [g, x, y] = ${text};`, `assert(equals(g, "${expected[0]}"));`, 'assert(is_bezout(a, x, b, y, g));'];
    case 'continuedFraction':
      return [allEqual(text, expected)];
    case 'modInverse':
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
  unchanged: ({ operation, input }) => [
    operation === 'gcdMany'
      ? allEqual('values', input)
      : `assert(equals(a, "${input[0]}") && equals(b, "${input[1]}"));`,
  ],
};
