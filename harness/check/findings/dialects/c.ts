import { overwriting } from '../../../spec/aliases.ts';
import { type Dialect, gives, type HexCall, indented, snakeCase, spaced, takesList } from './dialect.ts';

const pointerTo = (call: HexCall, operand: number): string =>
  takesList(call) ? `values + ${operand}` : operand === 0 ? 'a' : 'b';

function operands(call: HexCall): string {
  const [a, b] = call.input;
  if (takesList(call)) return `*values = from_hex(${spaced(call.input)})`;
  return `*a = from_hex("${a}"), *b = ${call.alias === 'a=b' ? 'a' : `from_hex("${b}")`}`;
}

/** The declarations that a call needs, and the call. */
function prepared(call: HexCall): [declarations: string[], call: string] {
  const written = overwriting(call.alias);
  const result = (name: string, fresh: string): string =>
    `*${name} = ${written?.result === name ? pointerTo(call, written.operand) : fresh}`;
  const numbers = (count: string): string => `number ${operands(call)}, ${result('result', `new_numbers(${count})`)};`;
  const into = (results: string): string =>
    `code.${snakeCase(call.operation)}(${results}, ${takesList(call) ? `values, ${call.input.length}` : 'a, b'})`;
  switch (gives(call)) {
    case 'list':
      // The same room as the driver gives.
      return [[`size_t count = ${6 * (call.input[1] ?? '').length + 4};`, numbers('count')], into('result, &count')];
    case 'triple':
      return [
        [numbers('1'), `cofactor ${result('x', 'new_cofactor()')}, ${result('y', 'new_cofactor()')};`],
        into('result, x, y'),
      ];
    case 'symbol':
      return [[`number ${operands(call)};`, 'int symbol = 2;'], into('&symbol')];
    default:
      return [[numbers('1')], into('result')];
  }
}

function assertions(call: HexCall, expected: readonly string[]): string[] {
  if (gives(call) === 'symbol') return [`assert(symbol == ${expected[0]});`];
  if (gives(call) !== 'triple') {
    return [`assert(equals(result, ${gives(call) === 'list' ? 'count' : 1}, ${spaced(expected)}));`];
  }
  const [a, b] = overwriting(call.alias) ? call.input.map((hex) => `from_hex("${hex}")`) : ['a', 'b'];
  return [`assert(equals(result, 1, "${expected[0]}"));`, `assert(is_bezout(${a}, x, ${b}, y, result));`];
}

function cofactorIs(name: string, hex: string): string[] {
  const text = `${name}_hex`;
  const sign = hex === '0' ? '' : `*${text} ${hex.startsWith('-') ? '==' : '!='} '-' && `;
  return [
    `char *${text} = cofactor_hex(${name});`,
    `assert(${sign}strcasecmp(${text} + strspn(${text}, "-0"), "${hex.replace(/^[-0]/, '')}") == 0);`,
    `free(${text});`,
  ];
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
    return [...declarations, `assert(${text} == GCDLAB_OK);`, ...assertions(call, expected)];
  },
  cofactorsAre: (x, y) => [...cofactorIs('x', x), ...cofactorIs('y', y)],
  unchanged(call) {
    const written = overwriting(call.alias);
    if (takesList(call) && !written) return [`assert(equals(values, ${call.input.length}, ${spaced(call.input)}));`];
    const kept = call.input
      .map((hex, operand) => `equals(${pointerTo(call, operand)}, 1, "${hex}")`)
      .filter((_, operand) => operand !== written?.operand);
    return kept.length > 0 ? [`assert(${kept.join(' && ')});`] : [];
  },
};
