import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { EUCLID, gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { compare, count, verdictOf } from '../index.ts';

const project = temporaryProject();
const pathOf = (name) => JSON.stringify(createRequire(import.meta.url).resolve(name));
const ours = (path) => JSON.stringify(fileURLToPath(new URL(path, import.meta.url)));
let written = 0;
const counted = (text, options = {}, extension = 'mjs') =>
  count({
    plugins: [project.write(`plugin-${written++}.${extension}`, text)],
    ...{ corpora: ['random'], bits: [256, 2048], profile: 'quick', ...options },
  });
const rowsOf = ({ count }, name = 'plugin-') => count.results.filter((row) => row.implementation.includes(name));

project.write('step.cjs', 'exports.step = (pair) => { pair[0] %= pair[1]; pair.reverse(); };');

it.each([
  ['a loop', gcdAfter('')],
  ['recursion', 'export const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a);', 'ts'],
  [
    '%= in turn',
    'module.exports = (a, b) => { for (;;) { if (!(a %= b)) return b; if (!(b %= a)) return a; } };',
    'cjs',
  ],
  ['a quotient', 'export default (a, b) => { while (b) [a, b] = [b, a - (a / b) * b]; return a; };'],
  ['both halves', 'export default (a, b) => { for (let q; b; ) [q, a, b] = [a / b, b, a % b]; return a; };'],
  ['two files', "import { step } from './step.cjs'; export default (...p) => { while (p[1]) step(p); return p[0]; };"],
  ['our own', "import { euclid } from 'gcdlab/algorithms'; export const { gcd } = euclid;"],
  [
    'a cache',
    `${EUCLID} const kept = new Map(); export default (a, b) => kept.get(a) ?? kept.set(a, euclid(a, b)).get(a);`,
  ],
  [
    'a cache of every step',
    'const kept = new Map(); export const gcd = (a, b) => (b ? (kept.get(a) ?? kept.set(a, gcd(b, a % b)).get(a)) : a);',
  ],
])("gives Euclid by %s the euclid row's divisions", async (name, text, extension) => {
  const bits = name === 'recursion' ? [7000] : [256, 1024];
  const report = await counted(text, { corpora: ['random', 'fibonacci'], bits }, extension);
  const expected = rowsOf(report, 'euclid').map(({ counts }) => expect.closeTo(counts.divisions, -0.4));
  expect(expected).toHaveLength(2 * bits.length);
  expect(rowsOf(report).map(({ counts }) => counts.divisions)).toEqual(expected);
});

const BN = `import BN from ${pathOf('bn.js')};
  const to = (n) => new BN(n.toString(16), 16), from = (n) => BigInt('0x' + n.toString(16));`;
const BY_LIMBS = `import BN from ${pathOf('bn.js')};
  const to = (n) => { const bytes = []; for (; n; n /= 256n) bytes.push(Number(n % 256n)); return new BN(bytes, 'le'); };
  const from = (n) => n.toArray().reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);`;
const LEHMER = `import { lehmer, bigintArithmetic } from 'gcdlab/algorithms';`;

describe('unseen is not saved', () => {
  it.each([
    ['our gcd', "export { gcd } from 'gcdlab/algorithms';", /WebAssembly/],
    [
      'gmp-wasm',
      `import gmp from ${pathOf('gmp-wasm')}; const { calculate } = await gmp.init();
      export const gcd = (a, b) => BigInt(calculate((g) => g.Integer(String(a)).gcd(g.Integer(String(b)))));`,
      /WebAssembly/,
    ],
    [
      'another process',
      `import { execFileSync } from 'node:child_process';
      export const gcd = (a, b) => BigInt(execFileSync(process.execPath, ['-p', '${EUCLID} "" + euclid(' + a + 'n,' + b + 'n)']));`,
      /another process/,
    ],
    ['code that is made at run time', `export const gcd = new Function('${EUCLID} return euclid')();`, /no operation/],
    ['limbs from text', `${BN} export const gcd = (a, b) => from(to(a).gcd(to(b)));`, /declare its longOperations/],
    ['limbs cut off one by one', `${BY_LIMBS} export const gcd = (a, b) => from(to(a).gcd(to(b)));`, /limb arrays/],
    [
      'a hidden second half',
      `${BN} export const gcd = (a, b) => { while (b >> 1024n) [a, b] = [b, a % b]; return from(to(a).gcd(to(b))); };`,
      /lose/,
    ],
    [
      'a hidden first half',
      `${BN} ${EUCLID} export const gcd = (a, b) => {
        let [u, v] = [to(a), to(b)]; while (v.bitLength() > 1024) [u, v] = [v, u.mod(v)]; return euclid(from(u), from(v)); };`,
      /2,048 bits lose/,
    ],
    [
      'hidden cofactors that are applied in sight',
      `${BN} export const gcd = (a, b) => { const { a: x, b: y } = to(a).egcd(to(b)); return a * BigInt(x) + b * BigInt(y); };`,
      /lose/,
    ],
    ...[BN, BY_LIMBS].map((conversions, index) => [
      `hidden products, ${index + 1}`,
      `${conversions} export default (a, b) => { while (b) [a, b] = [b, a - from(to(a / b).mul(to(b)))]; return a; };`,
      /long values are made/,
    ]),
    [
      'a whole gcd declared as one division',
      `${BN} export default { encode: to, decode: from, operations: { gcd: (a, b) => a.gcd(b) },
        longOperations: { on: BN.prototype, divisions: ['gcd'] } };`,
      /lose/,
    ],
  ])('refuses %s', async (_, text, reason) => {
    const { count } = await counted(text);
    expect(count).toMatchObject({ results: [], notCounted: [{ reason: expect.stringMatching(reason) }] });
  });

  it('refuses a row in which some inputs are settled out of sight', async () => {
    const text = gcdAfter('if (to(a).gcd(to(b)).eqn(1)) return 1n', BN);
    const corpus = project.write('mixed.txt', `${3n ** 99n} ${5n ** 70n}\n${7n * 3n ** 99n} ${7n * 5n ** 70n}\n`);
    expect((await counted(text, { corpora: [corpus] })).count.notCounted).toMatchObject([{ corpus }]);
  });

  it('refuses hidden work where no factor can be planted', async () => {
    const text = `${BY_LIMBS} export const modInverse = (a, m) => from(to(a).invm(to(m)));`;
    const { count } = await counted(text, { domain: 'prime-modulus,reduced' });
    expect(count.results).toEqual([]);
    expect(count.notCounted[0].reason).toMatch(/too little is seen/);
  });

  it.each([
    ...['4d', 8, 32, 64, 128, 1024].map((word) => [
      `Lehmer on ${word}`,
      `${LEHMER} export default lehmer(${JSON.stringify(word)});`,
      { word },
    ]),
    ['binary', "import { binary } from 'gcdlab/algorithms'; export default binary;", {}],
    ['Lehmer with a wider word than --word', `export { gcd } from ${ours('fixtures/lehmer.mjs')};`, { word: 8 }],
    [
      'half-GCD with a word in WebAssembly',
      `export { default } from ${pathOf('bigint-gcd')};`,
      { bits: [256, 70_000] },
    ],
  ])('accepts %s', async (_, text, options) => {
    const report = await counted(text, options);
    expect(report.count.notCounted).toEqual([]);
    expect(rowsOf(report)).toHaveLength(2);
  });
});

it('counts only the outermost of the declared methods, and refuses a wrong declaration', async () => {
  const declaring = (methods) => `${BN} export default { encode: to, decode: from,
    operations: { gcd(a, b) { while (!b.isZero()) [a, b] = [b, a.mod(b)]; return a; } },
    longOperations: { on: BN.prototype, ${methods} } };`;
  const report = await counted(declaring("divisions: ['mod', 'divmod'], shifts: ['iushln', 'iushrn']"), { word: '9d' });
  for (const { saved, counts } of rowsOf(report))
    expect([saved.limbWork, saved.operations, counts.shifts]).toEqual([expect.closeTo(0, 1), expect.closeTo(0, 1), 0]);
  expect(rowsOf(report).map(({ lines }) => lines[0].text)).toEqual(['mod()', 'mod()']);
  expect((await counted(declaring("divisions: ['modulo']"))).count.notCounted[0].reason).toMatch(
    /names modulo, which is no method/,
  );
  expect((await counted(declaring("division: ['mod']"))).count.notCounted[0].reason).toMatch(/no field division/);
});

it.each([
  ['a wrong answer', 'return 7n', 'failed', /the result.*gcd\(.*gave 7/],
  ['a throw', "throw new Error('no licence')", 'failed', /it threw.*no licence/],
  ['a crash', 'process.exit(3)', 'failed', /process ended.*code 3/],
  ['a hang', 'for (;;);', 'empty', /no answer in 0.5 s at 256 bits; --timeout/],
  ['code that minds being rewritten', 'if (String(() => a + b).length > 11) return 7n', 'empty', /rightly alone/],
])('reports %s', async (_, prelude, status, reason) => {
  const report = await counted(gcdAfter(prelude), { timeoutMs: 500 });
  expect(report.count.notCounted).toMatchObject([{ reason: expect.stringMatching(reason), bits: 256 }]);
  expect(verdictOf(report).status).toBe(status);
});

it('counts at the size and on the inputs that a domain allows', async () => {
  const text = gcdAfter("if (a >> 64n || b >> 64n) throw new Error('too long')");
  const report = await counted(text, { bits: undefined, domain: 'u64' });
  expect(report.count.results.map(({ bits }) => bits)).toEqual([64, 64, 64]);
});

it('gives a randomised plug-in the same counts every time, and compares no two words', async () => {
  const options = { plugins: [project.write('dice.mjs', gcdAfter('while (Math.random() < 0.99) a * b'))], bits: [256] };
  const [first, second, wider] = [await count(options), await count(options), await count({ ...options, word: 64 })];
  expect(second.count).toEqual(first.count);
  expect((await compare(first, wider)).differences[0].detail).toMatch(/same --word/);
});

it('gives the rows that it has at a time limit', async () => {
  const slow = gcdAfter('if (a >> 1000n) for (;;);');
  const report = await counted(slow, { timeLimitMs: 6000, timeoutMs: 60_000 });
  expect(rowsOf(report).map(({ bits }) => bits)).toEqual([256]);
  expect(report.incomplete).toMatch(/time limit/);
});

it('gives six libraries rows on every operation that they have', async () => {
  const names = ['bn.js', 'jsbi', 'bigint-gcd', 'big-integer', 'jsbn', 'fraction.js'];
  const operations = ['gcd', 'xgcd', 'modInverse', 'lcm', 'gcdMany', 'continuedFraction'];
  const report = await count({ implementations: names, operations, corpora: ['primes'], bits: [100, 1024] });
  expect(report.count.notCounted.filter(({ fault }) => !fault?.known)).toEqual([]);
  const rows = report.count.results.filter(({ operation, bits }) => operation === 'gcd' && bits === 1024);
  expect(rows.map(({ implementation }) => implementation)).toEqual(names);
  // Classic Euclid on JSBI's limbs, seen through its declaration.
  expect(rows[1].saved).toMatchObject({ divisions: 0, limbWork: 0 });
});
