import { type Dialect, type HexCall, indented, snakeCase, spaced } from './dialect.ts';

/** The declarations that a call needs, and the call. */
function prepared({ operation, input }: HexCall): [declarations: string[], call: string] {
  const [a = '', b = ''] = input;
  const name = `code.${snakeCase(operation)}`;
  const pair = `number *a = from_hex("${a}"), *b = from_hex("${b}")`;
  switch (operation) {
    case 'gcdMany':
      return [
        [`number *values = from_hex(${spaced(input)}), *result = new_numbers(1);`],
        `${name}(result, values, ${input.length})`,
      ];
    case 'continuedFraction':
      // The same room as the driver gives.
      return [
        [`size_t count = ${6 * b.length + 4};`, `${pair}, *result = new_numbers(count);`],
        `${name}(result, &count, a, b)`,
      ];
    case 'xgcd':
      return [
        [`${pair}, *result = new_numbers(1);`, 'cofactor *x = new_cofactor(), *y = new_cofactor();'],
        `${name}(result, x, y, a, b)`,
      ];
    default:
      return [[`${pair}, *result = new_numbers(1);`], `${name}(result, a, b)`];
  }
}

export const c: Dialect = {
  file: 'finding.c',
  comment: (text) => `// ${text}`,
  frame: (body) => [
    '#include "finding.h"',
    'int main(void) {',
    ...indented(['const gcdlab_adapter code = adapter();', ...body]),
    '}',
  ],
  earlier(call, times) {
    const [declarations, text] = prepared(call);
    return [`for (long i = 0; i < ${times}; i++) {`, ...indented([...declarations, `${text};`]), '}'];
  },
  asserting(call, expected) {
    const [declarations, text] = prepared(call);
    if (expected === null) return [...declarations, `assert(${text} != GCDLAB_OK);`];
    const count = call.operation === 'continuedFraction' ? 'count' : 1;
    const isTriple = call.operation === 'xgcd';
    return [
      ...declarations,
      `assert(${text} == GCDLAB_OK);`,
      `assert(equals(result, ${count}, ${spaced(isTriple ? expected.slice(0, 1) : expected)}));`,
      ...(isTriple ? ['assert(is_bezout(a, x, b, y, result));'] : []),
    ];
  },
  unchanged: ({ operation, input }) => [
    operation === 'gcdMany'
      ? `assert(equals(values, ${input.length}, ${spaced(input)}));`
      : `assert(equals(a, 1, "${input[0]}") && equals(b, 1, "${input[1]}"));`,
  ],
};
