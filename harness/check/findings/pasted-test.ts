import type { OperationName } from '../../../corpora/core/signatures.ts';
import type { Finding } from '../../../reports/schema/check.ts';
import { callText, clipped } from '../../../reports/text.ts';
import { type Answer, OPERATIONS } from '../../spec/operations.ts';
import { spelledCall } from '../../targets/call-form.ts';

/** How the user's code is called: under which names, and on numbers or on bigints. */
export interface CallingStyle {
  readonly use?: Readonly<Record<string, string>>;
  readonly onNumbers?: boolean;
  /** Its two operands are one object, of the plug-in's own type. */
  readonly isAliased?: boolean;
  readonly hasMinimalCofactors?: boolean;
  readonly awaits?: boolean;
}

const literals = (values: readonly (string | bigint)[], { onNumbers }: CallingStyle): string =>
  values.map((value) => (onNumbers ? value : `${value}n`)).join(', ');

function callOn(operands: readonly string[], operation: string, { use = {}, awaits }: CallingStyle): string {
  const path = use[operation]?.replace(/^default(\.|$)/, '');
  const name = path && /^[\w$.]+$/.test(path) ? path : operation;
  const spelt = spelledCall(use[operation], operands);
  return `${awaits ? 'await ' : ''}${spelt ?? `${name}(${operands.join(', ')})`}`;
}

function literalCall(operation: OperationName, input: readonly string[], style: CallingStyle): string {
  const operands = input.map((value) => literals([value], style));
  const isList = OPERATIONS[operation].takes === 'list';
  // A frozen array makes any change to it throw.
  return callOn(isList ? [`Object.freeze([${operands.join(', ')}])`] : operands, operation, style);
}

function assertions(
  operation: OperationName,
  input: readonly string[],
  expected: Answer,
  style: CallingStyle,
): string[] {
  const isPlain = !style.isAliased;
  const aliased = callOn(['both', 'both'], operation, style);
  const { gives } = OPERATIONS[operation];
  const isList = gives === 'triple' || gives === 'list';
  const decoded = isList
    ? `Object.values(${aliased}).map((part) => decode(part))`
    : gives === 'symbol'
      ? aliased
      : `decode(${aliased})`;
  const call = isPlain ? literalCall(operation, input, style) : decoded;
  if (expected === null) {
    const isNone = style.onNumbers ? 'expect(result ?? NaN).toBe(NaN);' : 'expect(result ?? null).toBe(null);';
    return ['let result;', `try { result = ${call}; } catch {}`, isNone];
  }
  switch (gives) {
    case 'symbol':
      // It may come as a number, and as −0.
      return [`expect(BigInt(${call})).toBe(${literals(expected, {})});`];
    case 'list':
      return [`expect(${call}).toEqual([${literals(expected, style)}]);`];
    case 'triple':
      return [
        `const [a, b] = [${literals(input, {})}];`,
        `const r = ${style.onNumbers || !isPlain ? call : callOn(['a', 'b'], operation, style)};`,
        `const [g, x, y] = [r[0] ?? r.g ?? r.gcd, r[1] ?? r.x, r[2] ?? r.y]${style.onNumbers ? '.map(BigInt)' : ''};`,
        style.hasMinimalCofactors
          ? `expect([g, x, y]).toEqual([${literals(expected, {})}]);`
          : `expect([g, a * x + b * y]).toEqual([${expected[0]}n, ${expected[0]}n]);`,
      ];
    default:
      return [`expect(${call}).toBe(${literals(expected, style)});`];
  }
}

/** For vitest or Jest, with the operation in scope. */
export function pastedTest(
  operation: OperationName,
  input: readonly string[],
  expected: Answer,
  history: Finding['history'],
  style: CallingStyle = {},
): string {
  const earlier = history.map(({ operation: name, input: values, times }) => {
    const call = literalCall(name as OperationName, values, style);
    const statement =
      OPERATIONS[name as OperationName].gives === 'integer-or-none' ? `try { ${call}; } catch {}` : `${call};`;
    return times === 1 ? statement : `for (let i = 0; i < ${times}; i++) ${statement}`;
  });
  const shared = style.isAliased ? [`const both = encode(${input[0]}n);`] : [];
  const body = [...earlier, ...shared, ...assertions(operation, input, expected, style)].map((line) => `  ${line}`);
  return [
    `test('${clipped(callText(operation, input), 60)}', ${style.awaits ? 'async ' : ''}() => {`,
    ...body,
    '});',
  ].join('\n');
}
