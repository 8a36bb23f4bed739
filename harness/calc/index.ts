/** `gcdlab calc`. Each kind of calculation is imported when it is asked for, so that the command starts quickly. */

import { operationLike } from '../../corpora/core/signatures.ts';
import { quoted, UsageError, unknownChoice } from '../usage-error.ts';
import {
  CALCULATIONS,
  type CalcOptions,
  type CalcResult,
  type Calculation,
  type CalculationName,
} from './calculations.ts';
import { operandsIn } from './words.ts';

export { CALCULATIONS, type CalcOptions, type CalcResult, type Calculation };

const ABBREVIATIONS = new Map<string, CalculationName>([
  ['cf', 'continuedFraction'],
  ['crt', 'chineseRemainder'],
]);

function requireUsage(
  { name, usage, example, arity, options: allowed }: Calculation,
  args: readonly string[],
  options: CalcOptions,
): void {
  if (args.length < arity[0] || args.length > arity[1]) {
    const given = `${args.length} argument${args.length === 1 ? '' : 's'}`;
    throw new UsageError(`expected ${usage}, but got ${given}. Example: gcdlab calc ${example}`);
  }
  for (const option of ['impl', 'trace', 'terms'] as const) {
    if (options[option] === undefined || options[option] === false || allowed.includes(option)) continue;
    const others = CALCULATIONS.filter((other) => other.options.includes(option)).map((other) => other.name);
    throw new UsageError(`--${option} does not apply to ${name}, only to ${others.join(', ')}`);
  }
  if (options.terms !== undefined && !(Number.isInteger(options.terms) && options.terms >= 1)) {
    throw new UsageError(`--terms must be a whole number, at least 1, not ${options.terms}`);
  }
}

async function dispatch(name: CalculationName, args: readonly string[], options: CalcOptions): Promise<CalcResult> {
  switch (name) {
    case 'continuedFraction':
      return (await import('./reals.ts')).calculateQuotients(args, options);
    case 'convergents':
      return (await import('./reals.ts')).calculateConvergents(args, options);
    case 'convergent':
      return (await import('./reals.ts')).calculateConvergent(args, options);
    case 'intermediateConvergents':
      return (await import('./reals.ts')).calculateIntermediate(args, options);
    case 'bestApproximation':
      return (await import('./reals.ts')).calculateBest(args, options);
    case 'solveLinear':
      return (await import('./equations.ts')).calculateLinear(args, options);
    case 'chineseRemainder':
      return (await import('./equations.ts')).calculateCongruences(args, options);
    case 'polynomialGcd':
    case 'polynomialRemainders':
      return (await import('./polynomials.ts')).calculateOnPolynomials(name, args);
    default:
      return (await import('./integers.ts')).calculateOnIntegers(name, args, options);
  }
}

function calculationNamed(given: string): (typeof CALCULATIONS)[number] {
  const calculation = CALCULATIONS.find(({ name }) => name === given);
  if (calculation) return calculation;
  const names = CALCULATIONS.map(({ name }) => name);
  const like = operationLike(given) ?? ABBREVIATIONS.get(given.toLowerCase());
  if (like === undefined) throw unknownChoice('operation', given, names);
  throw new UsageError(`unknown operation ${quoted(given)}. Did you mean ${like}? Choices: ${names.join(', ')}`);
}

/** A dash at either end stands for stdin; between operands it is a minus. */
async function withStandardInput(
  { name, arity }: Calculation,
  args: readonly string[],
  { readStandardInput }: CalcOptions,
): Promise<readonly string[]> {
  const dash = args[0] === '-' ? 0 : args.at(-1) === '-' ? args.length - 1 : undefined;
  if (!readStandardInput || (dash === undefined && (args.length > 0 || arity[0] === 0))) return args;
  // bc breaks a long number with backslashes.
  const text = (await readStandardInput(dash !== undefined)).replace(/\\\n|(?<!\S)#(?![A-Z]).*/g, '');
  const words = text.split(name.startsWith('polynomial') ? /[\n,;]/ : /\s+/).filter((word) => word.trim() !== '');
  return args.slice(0, dash).concat(words, args.slice((dash ?? 0) + 1));
}

/** Throws a UsageError for bad input. "No inverse" and "no solution" are answers. */
export async function calculate(
  operation: string,
  typed: readonly string[],
  options: CalcOptions = {},
): Promise<CalcResult> {
  // The whole may come as one word: "gcd(12, 18)".
  const [, name = operation, rest] = /^(\w+)([\s([].*)$/s.exec(operation) ?? [];
  const calculation = calculationNamed(name);
  const words = await withStandardInput(calculation, rest === undefined ? typed : [rest, ...typed], options);
  const args = name.startsWith('polynomial')
    ? words.map((word) => word.replace(/,$/, ''))
    : operandsIn(words, calculation, options.radix);
  requireUsage(calculation, args, options);
  try {
    return await dispatch(calculation.name, args, options);
  } catch (error) {
    // The library states each of its limits in a RangeError of one line.
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}
