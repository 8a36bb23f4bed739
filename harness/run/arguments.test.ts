import { expect, it } from 'vitest';
import { assertCorrect, check, compare, gate, UsageError } from '../index.ts';

it.each([
  [() => check({ plugin: ['./gcd.ts'] }), /unknown option "plugin". Did you mean plugins\?/],
  [() => check('./gcd.ts'), /must be an object, with any of: plugins/],
  [() => check({ plugins: './gcd.ts' }), /plugins: .*expected array/],
  [() => check({ bits: [64n] }), /bits\[0\]: .*expected number/],
  [() => assertCorrect((a) => a), /takes the path of a module.*not a function/],
  [() => assertCorrect('./gcd.ts', { plugins: './more.ts' }), /plugins: .*expected array/],
  [() => assertCorrect(new URL('file:///no%20such/gcd.ts')), /cannot find the plug-in .*there is no .*no such.gcd\.ts/],
  [() => assertCorrect(new URL('data:,gcd')), /takes a file: URL/],
  [() => gate({ plugins: ['./gcd.ts'] }), /needs one of --base/],
  [() => gate({ plugins: ['./gcd.ts'], base: 'HEAD', tolerance: '2%' }), /tolerance: .*expected number/],
  [() => compare('base.json', 'head.json'), /base is not a report \(readReport/],
])('a call that the types would refuse is refused %#', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});
