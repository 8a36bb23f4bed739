/** `gcdlab calc`. Each kind of calculation is imported when it is asked for, so that the command starts quickly. */
import { UsageError, unknownChoice } from '../usage-error.ts';
import {
  CALCULATIONS,
  type CalcOptions,
  type CalcResult,
  type Calculation,
  type CalculationName,
} from './calculations.ts';

export { CALCULATIONS, type CalcOptions, type CalcResult, type Calculation };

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

/** Throws a UsageError for bad input. "No inverse" and "no solution" are answers. */
export async function calculate(
  operation: string,
  args: readonly string[],
  options: CalcOptions = {},
): Promise<CalcResult> {
  const calculation = CALCULATIONS.find(({ name }) => name === operation);
  if (!calculation)
    throw unknownChoice(
      'operation',
      operation,
      CALCULATIONS.map(({ name }) => name),
    );
  requireUsage(calculation, args, options);
  try {
    return await dispatch(calculation.name, args, options);
  } catch (error) {
    // The library states each of its limits in a RangeError of one line.
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}
