/** Users' code is judged on its own terms: its domain, its names, its conventions. */
import { describe, expect, it } from 'vitest';
import { acceptEntry } from '../../reports/finding-text.ts';
import { checkRemarks } from '../../reports/summaries/check.ts';
import { EUCLID, gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { check, verdictOf } from '../index.ts';
import { supportedConditions } from '../spec/evidence.ts';

const project = temporaryProject();
const SMALL = { profile: 'quick', corpora: ['small'] };
let files = 0;
const plugin = (text) => project.write(`plugin-${files++}.mjs`, text);
const checked = (text, options = {}) => check({ plugins: [plugin(text)], ...SMALL, ...options });
const remarks = (report) => checkRemarks(report, report.check).join('\n');

const ON_NUMBERS = 'export function gcd(a, b) { while (b) [a, b] = [b, a % b]; return Math.abs(a); }';
const XGCD = `const extended = (a, b) => { let [x, u, y, v] = [1n, 0n, 0n, 1n];
  while (b) { const q = a / b; [a, b, x, u, y, v] = [b, a - q * b, u, x - q * u, v, y - q * v]; }
  return a < 0n ? [-a, -x, -y] : [a, x, y]; };`;

describe('a domain', () => {
  const TOP_BIT_FAULT = gcdAfter('if (a < 0n || a >> 64n || b >> 64n) throw 0; if (a >> 63n && b > 1n) return 0n');

  it('is aimed at, shrunk within, and shown', async () => {
    const report = await checked(TOP_BIT_FAULT, { domain: 'u64', corpora: ['small', 'random'] });
    expect(report.check.findings).toMatchObject([{ input: [`${2n ** 63n}`, '2'] }]);
    expect(report.check.matrix.map(({ declined }) => declined)).toEqual([0, 0]);
    expect(remarks(report)).toMatch(/checked on gcd\. Domain: u64\./);
  });

  it('gathers the words of the flag, the configuration, the plug-in and a ready line', async () => {
    const report = await checked(`${EUCLID} export default { domain: 'i32', operations: { gcd: euclid } };`, {
      exec: ['echo @gcdlab ready gcd domain=u8,reduced name=server; while read line; do echo @gcdlab declined; done'],
      implementations: ['euclid'],
      domain: 'positive',
      config: project.write('domain.json', { domain: 'odd-modulus' }),
      corpora: ['curated'],
    });
    expect(report.implementations.map(({ domain }) => domain.join())).toEqual([
      'i32,odd-modulus,positive',
      'positive',
      'u8,reduced,odd-modulus,positive',
    ]);
  });

  it('declines the rows of a file, and never bends them', async () => {
    const corpora = [project.write('rows.txt', '4 6\n-4 6\n256 6\n')];
    const { matrix } = (await checked(gcdAfter(''), { domain: 'u8', corpora })).check;
    expect(matrix).toMatchObject([{ passed: 1, declined: 2 }]);
  });

  it('and --use are kept for replay', async () => {
    project.write('hcf.mjs', 'export const hcf = (a, b) => (a === 6 ? 7 : b ? hcf(b, a % b) : Math.abs(a));');
    const flags = ['--domain', 'number', '--use', 'gcd=hcf', '--corpus', 'small', '--profile', 'quick', '--bail'];
    expect((await project.gcdlab('check', 'hcf.mjs', ...flags, '--json', 'r.json')).stdout).toMatch(
      /expect\(hcf\(0, 6\)\)\.toBe\(6\)/,
    );
    expect(await project.gcdlab('replay', 'r.json')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/reproduced/),
    });
  });
});

describe('names and shapes', () => {
  const RENAMED = `${XGCD} ${gcdAfter('')}
    export const eGcd = (a, b) => { const [gcd, x, y] = extended(a, b); return { y, x, gcd }; };
    export const Maths = { one: 1n, LCM(a, b) { return a && b && euclid((a / euclid(a, b)) * b * this.one, 0n); } };`;

  it('are pointed out with the flag that checks them', async () => {
    expect(remarks(await checked(RENAMED))).toContain('--use xgcd=eGcd,lcm=Maths.LCM');
    const report = await checked(RENAMED, { use: { xgcd: 'eGcd', lcm: 'Maths.LCM' } });
    expect(remarks(report)).toMatch(/checked on gcd, xgcd, lcm\./);
    expect(report.check.findings).toEqual([]);
    await expect(checked(RENAMED, { use: { xgcd: 'egcd' } })).rejects.toThrow(/Did you mean eGcd/);
  });

  it('are pointed out among the keys of operations', async () => {
    const report = await checked(`${EUCLID} export default { operations: { gcd: euclid, modinverse() {} } };`);
    expect(remarks(report)).toMatch(/operations\.modinverse is not checked.*--use modInverse=modinverse/);
    expect(verdictOf(report).status).toBe('passed');
  });

  it("are looked for in a package's other modules", async () => {
    project.write('node_modules/curves/package.json', {
      type: 'module',
      exports: { '.': './i.js', './field.js': './f.js' },
    });
    project.write('node_modules/curves/i.js', "throw new Error('import a submodule')");
    project.write('node_modules/curves/f.js', 'export function invert() {}');
    expect((await project.gcdlab('check', 'curves')).stderr).toContain('curves/field.js --use modInverse=invert');
  });

  it('take hooks that are named exports', async () => {
    const hooks = 'export const [encode, decode, accepts] = [Number, BigInt, (_, [a]) => a !== 7n];';
    expect((await checked(`${ON_NUMBERS} ${hooks}`)).check).toMatchObject({ findings: [], matrix: [{ declined: 41 }] });
  });

  it('leave alone such exports as are meant for something else', async () => {
    const others =
      "export const [encode, decode, accepts, domain] = [btoa, atob, (type) => type === 'json', 'example.org'];";
    const report = await checked(`${gcdAfter('')} ${others}`);
    expect(verdictOf(report)).toEqual({ status: 'passed', reasons: [] });
    expect(report.implementations[0].notes).toHaveLength(3);
  });

  it.each([
    ["'postive'", /domain is not used: .*Did you mean positive/],
    ['{ ring: "Z" }', /domain is not used: it is not a string of words/],
  ])('pass over %s as the domain of a definition, and say why', async (domain, note) => {
    const report = await checked(`${EUCLID} export default { domain: ${domain}, operations: { gcd: euclid } };`);
    expect(verdictOf(report)).toEqual({ status: 'passed', reasons: [] });
    expect(remarks(report)).toMatch(note);
  });
});

describe('when every case fails alike', () => {
  it('numbers are offered, and they mend it', async () => {
    const { findings } = (await checked(ON_NUMBERS)).check;
    expect(findings).toMatchObject([{ input: ['12', '18'], hint: [expect.stringMatching(/--domain number$/)] }]);
    expect(verdictOf(await checked(ON_NUMBERS, { domain: 'number' })).status).toBe('passed');
  });

  it('three lines are offered for a class, and they mend it', async () => {
    const path =
      plugin(`${EUCLID} export class Big { constructor(text) { this.value = BigInt(text); } toString() { return String(this.value); } }
      export default (a, b) => new Big(euclid(a.value.valueOf(), b.value.valueOf()));`);
    const [, ...lines] = (await check({ plugins: [path], ...SMALL })).check.findings[0].hint;
    expect(lines).toHaveLength(3);
    const wrapper = `import { Big as YourType } from ${JSON.stringify(path)};\n${lines.join('\n')}`;
    expect(verdictOf(await checked(wrapper)).status).toBe('passed');
  });

  it('no hint is given to code that works on ordinary bigints', async () => {
    const report = await checked(gcdAfter('if (a >> 99n) throw new Error()'), { corpora: ['random'], bits: [1000] });
    expect(report.check.findings).toMatchObject([{ kind: 'threw' }]);
    expect(report.check.findings[0].hint).toBeUndefined();
  });
});

describe('conventions', () => {
  const inverseAfter = (prelude) => `${XGCD} export function modInverse(a, m) { ${prelude};
    const [g, x] = extended(a, m); return g === 1n ? ((x % m) + m) % m : null; }`;

  it.each([
    [inverseAfter('if (m === 1n) return 1n'), 'modulus>1'],
    [inverseAfter("if (a < 0n || a >= m) throw new RangeError('reduce it')"), 'reduced'],
    [gcdAfter("if (a <= 0n || b <= 0n) throw new RangeError('not positive')"), 'positive'],
    [gcdAfter('if (!a && !b) return 1n'), 'positive'],
    [gcdAfter('if (a < 0n) return -euclid(a, b)'), 'non-negative'],
  ])('are marked, and settled by the domain that they give (%#)', async (text, domain) => {
    const report = await checked(text);
    expect(report.check.findings).toMatchObject([{ convention: true, domain: [domain] }]);
    expect(verdictOf(report).status).toBe('failed');
    expect(verdictOf(await checked(text, { domain }))).toEqual({ status: 'passed', reasons: [] });
  });

  it.each([
    gcdAfter('if (a === -17n) return -euclid(a, b)'),
    gcdAfter('if (b === 0n) a % b'),
    inverseAfter('if (extended(a, m)[0] === 1n) return extended(a, m)[1]'),
  ])('are not seen in a fault that involves a sign or a zero (%#)', async (text) => {
    expect((await checked(text)).check.findings).toMatchObject([{ convention: false }]);
  });

  it('come after a fault, which --bail goes on to find', async () => {
    const text = inverseAfter('if (m === 1n) return 1n; if (m === 19n && a === 18n) return 3n');
    const { findings, bailed } = (await checked(text, { bail: true })).check;
    expect(findings.map(({ cause, convention }) => [cause, convention])).toEqual([
      ['not-an-inverse', false],
      ['out-of-range', true],
    ]);
    expect(bailed).toBe(true);
  });
});

describe('conditions', () => {
  const passes = { 'a>0,bits<=8': 500, 'a>0,bits>8,bits<=16': 500, 'a=0,b<0,bits<=8': 2 };

  it('are listed only when chance does not explain them', () => {
    expect(supportedConditions(['a>0', 'bits<=8'], 1, passes)).toEqual([]);
    expect(supportedConditions(['a>0', 'bits<=8'], 20, passes)).toEqual(['bits<=8']);
    expect(supportedConditions(['a<0', 'bits<=8'], 20, passes)).toEqual(['a<0']);
    expect(supportedConditions(['a<0', 'bits<=8'], 1, {})).toEqual([]);
  });

  it.each([
    ['after --bail', 'if (a === 0n && b > 1n) return 1n', true, { when: expect.not.arrayContaining(['bits<=8']) }],
    ['for a lone failure', 'if (a === 14n && b === 6n) return 1n', false, { input: ['14', '6'] }],
  ])('give an accept entry that holds on the next run, %s', async (_, fault, bail, where) => {
    const plugins = [plugin(gcdAfter(fault))];
    const entry = JSON.parse(acceptEntry((await check({ plugins, ...SMALL, bail })).check.findings[0]));
    expect(entry).toMatchObject(where);
    const config = project.write('accept.json', { accept: [{ ...entry, reason: 'known' }] });
    expect(verdictOf(await check({ plugins, ...SMALL, corpora: ['small', 'edge'], config })).status).toBe('passed');
  });
});
