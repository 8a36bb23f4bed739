import { expect, it } from 'vitest';
import { uses } from '../../cli/values.ts';
import { temporaryProject } from '../../fixtures/project.ts';
import { parseCallForm, spelledCall } from '../../targets/call-form.ts';
import { withExecutor } from '../executor.ts';
import { DEFAULT_LIMITS } from '../limits.ts';

const project = temporaryProject();
const target = project.write(
  'field.mjs',
  `class Field {
    constructor(p) { this.p = p; }
    inv(a) { if (arguments.length > 1) throw new Error('too many'); return a ** (this.p - 2n) % this.p; }
  }
  export const field = (p) => new Field(p);
  export const curve = { Point: { Fp: field(13n) } };
  export const legendre = ({ p }, a) => Number((a ** (p >> 1n) + 1n) % p) - 1;
  export class Ratio {
    constructor(p, q) { this.quotients = [p / q]; }
    expand() { return this.quotients; }
    product(a, b) { return this && a * b; }
  }`,
);
const answerOf = (source, request) =>
  withExecutor({ kind: 'module', target, ...source }, DEFAULT_LIMITS, async (executor) => {
    const [{ outcome }] = await executor.answer([request], () => 5000);
    return outcome.values?.join() ?? outcome.detail;
  });

it.concurrent.each([
  ['modInverse=curve.Point.Fp.inv', 'modInverse 5 d', '8', ['modulus=13']],
  ['modInverse=field(m).inv(a)', 'modInverse 3 7', '5'],
  ['kronecker=legendre(field(n), a), lcm=field', 'kronecker 3 7', '-1'],
  ['kronecker=legendre(curve.Point.Fp,a)', 'kronecker 3 d', '1'],
  ['lcm=Ratio.prototype.product', 'lcm 3 7', '21'],
])('calls %s', async (text, request, answer, domain) => {
  expect(await answerOf({ use: uses(text), domain }, request)).toBe(answer);
});

it.concurrent.each([
  ['modInverse=Fp.inv', 'Did you mean curve.Point.Fp.inv?'],
  ['kronecker=legendre(Fp, a)', '--use names Fp, which is no export of it'],
  ['gcd=process.exit(a)', '--use names process.exit, which is no function of it'],
])('refuses %s', async (text, message) => {
  await expect(answerOf({ use: uses(text) }, 'gcd 1 1')).rejects.toThrow(message);
});

it.concurrent('shows the plug-in that an instance method needs', async () => {
  const use = { continuedFraction: 'Ratio.prototype.expand' };
  const { message, stderr } = await answerOf({ use }, 'gcd 1 1').catch((error) => error);
  expect(message).toContain('needs an instance');
  expect(await answerOf({ target: project.write('shown.mjs', stderr) }, 'continuedFraction 6 2')).toBe('3');
});

it.each(['f(a', 'f(a b)', 'f(a,)', 'f("a")', 'f(a);g()', 'f(1)', 'f(a).', `${'f('.repeat(9999)}a`])(
  'reads no more than names, members and calls: %#',
  (text) => expect(() => parseCallForm(text)).toThrow('--use cannot read'),
);

it('spells a call for a pasted test', () => {
  expect(spelledCall('f( g(n) , a.abs() )', ['-3n', '7n'])).toBe('f(g(7n), (-3n).abs())');
});
