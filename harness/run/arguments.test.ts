import { expect, it } from 'vitest';
import { assertCorrect, check, compare, UsageError } from '../index.ts';

it.each([
  [() => check({ plugin: ['./gcd.ts'] }), /unknown option "plugin". Did you mean plugins\?/],
  [() => check('./gcd.ts'), /must be an object, with any of: plugins/],
  [() => check({ plugins: './gcd.ts' }), /plugins: .*expected array/],
  [() => check({ bits: [64n] }), /bits\[0\]: .*expected number/],
  [() => assertCorrect((a) => a), /takes the path of a module.*not a function/],
  [() => assertCorrect('./gcd.ts', { plugins: './more.ts' }), /plugins: .*expected array/],
  [() => compare('base.json', 'head.json'), /base is not a report \(readReport/],
])('a call that the types would refuse is refused %#', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});
