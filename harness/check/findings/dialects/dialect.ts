import { type OperationName, SIGNATURES, type Signature } from '../../../../corpora/core/signatures.ts';
import type { Alias } from '../../../spec/aliases.ts';

/** Integers are in hexadecimal, which is what every adapter converts. */
export interface HexCall {
  readonly operation: OperationName;
  readonly input: readonly string[];
  /** One that the driver's ready line offers. */
  readonly alias?: Alias;
}

/**
 * How a test is written for one of the drivers in drivers/. It calls the adapter, with no protocol in between, and
 * uses only names that the drivers of every release have.
 */
export interface Dialect {
  /** Where the driver's `run test` looks for it. */
  readonly file: string;
  comment(text: string): string;
  frame(body: readonly string[]): string[];
  /** Makes the call so many times, whatever comes of it. */
  earlier(call: HexCall, times: number): string[];
  /**
   * Declares the operands as `a` and `b`, or as `values`, and asserts the result. Null means that the call must give
   * none: there is no inverse, or the result does not fit and must be refused.
   */
  asserting(call: HexCall, expected: readonly string[] | null): string[];
  /** Follows `asserting` for a triple, which takes any valid cofactors. An adapter may pad them, or write capitals. */
  cofactorsAre(x: string, y: string): string[];
  /** Follows `asserting`. */
  unchanged(call: HexCall): string[];
}

export const takesList = ({ operation }: HexCall): boolean => SIGNATURES[operation].takes === 'list';

export const gives = ({ operation }: HexCall): Signature['gives'] => SIGNATURES[operation].gives;

/** The operands that `asserting` declares, as the arguments of a call. */
export const argumentsOf = (call: HexCall): string => (takesList(call) ? 'values' : 'a, b');

export const snakeCase = (operation: OperationName): string =>
  operation.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** One string literal, with spaces between the integers. */
export const spaced = (values: readonly string[]): string => `"${values.join(' ')}"`;

/** A string literal for each integer. */
export const listed = (values: readonly string[]): string => values.map((value) => `"${value}"`).join(', ');

export const indented = (lines: readonly string[], indent = '  '): string[] => lines.map((line) => indent + line);
