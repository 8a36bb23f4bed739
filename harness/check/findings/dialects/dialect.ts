import type { OperationName } from '../../../../corpora/core/signatures.ts';

/** Integers are in hexadecimal, which is what every adapter converts. */
export interface HexCall {
  readonly operation: OperationName;
  readonly input: readonly string[];
}

/** How a test is written for one of the drivers in drivers/. It calls the adapter, with no protocol in between. */
export interface Dialect {
  /** Where the driver's `run test` looks for it. */
  readonly file: string;
  comment(text: string): string;
  frame(body: readonly string[]): string[];
  /** Makes the call so many times, whatever comes of it. */
  earlier(call: HexCall, times: number): string[];
  /** Declares the operands as `a` and `b`, or as `values`, and asserts the result; null is "no inverse". */
  asserting(call: HexCall, expected: readonly string[] | null): string[];
  /** Follows `asserting`. */
  unchanged(call: HexCall): string[];
}

export const snakeCase = (operation: OperationName): string =>
  operation.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** One string literal, with spaces between the integers. */
export const spaced = (values: readonly string[]): string => `"${values.join(' ')}"`;

/** A string literal for each integer. */
export const listed = (values: readonly string[]): string => values.map((value) => `"${value}"`).join(', ');

export const indented = (lines: readonly string[], indent = '  '): string[] => lines.map((line) => indent + line);
