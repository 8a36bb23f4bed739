/** One contract for every driver, in a folder whose name a careless script would trip over. */
import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { shellWord } from '../../reports/text.ts';
import { driverTest } from '../check/findings/driver-tests.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { ALIASES } from '../spec/aliases.ts';
import { OPERATIONS } from '../spec/operations.ts';
import { converse, mayBeSkipped } from './fixtures/toolchains.ts';
import { ADAPTER_FILES } from './languages.ts';

const project = temporaryProject();
const cache = join(project.folder, 'the cache');
const ERROR = expect.stringMatching(/^error \S/);
const NS = expect.stringMatching(/^ns \d+(\.\d+)?$/);

/** An edit that gives the sample another type, with that type's domain, an edge of it, and the value beyond. */
const RETYPED = {
  c: ['uint64_t number', '__int128 number', 'i128', `-8${'0'.repeat(31)}`, `8${'0'.repeat(31)}`],
  cpp: ['std::uint64_t', '__int128', 'i128', `-8${'0'.repeat(31)}`, `8${'0'.repeat(31)}`],
  rust: ['= u64', '= i128', 'i128', `-8${'0'.repeat(31)}`, `8${'0'.repeat(31)}`],
  go: ['= uint64', '= int16', 'i16', '-8000', '8000'],
  java: ['Code.onLong', 'Code.onUnsignedLong', 'u64', `8${'0'.repeat(15)}`, '-1'],
  python: ['NAME =', 'DOMAIN = "u64"\nNAME =', 'u64', 'f'.repeat(16)],
};

/** An edit that has the sample promise more than a right answer. */
const PROMISING = {
  c: ['.name =', '.require = "checked-overflow", .name ='],
  cpp: ['return code;', 'code.require = "checked-overflow"; return code;'],
  rust: ['pub fn adapter', 'pub const REQUIRE: &str = "checked-overflow"; pub fn adapter'],
  go: ['{Name:', '{Require: "checked-overflow", Name:'],
  java: ['return code;', 'code.require = "checked-overflow"; return code;'],
  python: ['NAME =', 'REQUIRE = "checked-overflow"\nNAME ='],
};

describe.for(Object.keys(ADAPTER_FILES))('the driver for %s', (language) => {
  const test = it.skipIf(mayBeSkipped(language));
  const [sample, boxed] = ['sample', 'boxed'].map((name) => `${language}'s $dir/${name}`);
  const script = (folder) => join(project.folder, folder, 'run');
  const ask = (folder, requests, FAULT = '', args = []) =>
    converse(script(folder), requests, { args, env: { FAULT, GCDLAB_CACHE: cache } });
  const replies = async (requests, fault) => (await ask(boxed, requests, fault)).replies;
  const adapter = `${sample}/${ADAPTER_FILES[language]}`;

  async function measured(command, folder, fault, ...flags) {
    // The other builds have tests of their own.
    const exec = `[ -z "$GCDLAB_BUILD" ] || exit 1; GCDLAB_CACHE=${shellWord(cache)} FAULT=${fault} ${shellWord(script(folder))}`;
    const { code, stdout, stderr } = await project.gcdlab(
      command,
      '--exec',
      exec,
      '--profile',
      'quick',
      '--json',
      '-',
      ...flags,
    );
    expect(code, stderr).toBe(fault ? 1 : 0);
    return JSON.parse(stdout)[command];
  }

  beforeAll(async () => {
    for (const folder of [sample, boxed]) expect((await project.gcdlab('init', language, folder)).code).toBe(0);
    const name = ADAPTER_FILES[language];
    copyFileSync(new URL(`fixtures/${name}`, import.meta.url), join(project.folder, boxed, name));
  });

  test('builds safely when several start at once, and leaves nothing in its folder', async () => {
    const before = readdirSync(join(project.folder, sample));
    for (const { code, replies, output } of await Promise.all([1, 2, 3].map(() => ask(sample, ['gcd c 12'])))) {
      expect([code, replies], output).toEqual([0, ['ok 6']]);
    }
    expect(readdirSync(join(project.folder, sample)).filter((name) => name !== 'Cargo.lock')).toEqual(before);
  });

  test('passes check and bench as it was written', async () => {
    expect((await measured('check', sample, '', '--corpus', 'small,limits,random')).cases).toBeGreaterThan(1000);
    const { results } = await measured('bench', sample, '', '--impl', 'euclid', '--bits', '32');
    expect(results.map(({ implementation }) => implementation)).toContainEqual(expect.stringMatching(/ sample$/));
  });

  test('is rebuilt after an edit, declares what it requires, and serves the edges of another fixed width', async () => {
    expect((await ask(sample, [])).ready).not.toContain('require=');
    const [from, to, domain, edge, beyond] = RETYPED[language];
    project.write(
      adapter,
      project
        .read(adapter)
        .replace(from, to)
        .replace(...PROMISING[language]),
    );
    const { ready, replies } = await ask(sample, [
      `gcd ${edge} 0`,
      ...(beyond ? [`gcd ${beyond} 0`, `keep gcd ${beyond} 0`] : []),
    ]);
    expect(ready).toContain(`ready gcd domain=${domain} language=${language} require=checked-overflow `);
    expect(replies).toEqual([`ok ${edge}`, ...(beyond ? ['declined', 'declined'] : [])]);
  });

  test('does not fall back on an old build when the new one fails', async () => {
    project.write(adapter, `${project.read(adapter)}\nnot code at all\n`);
    const { code, ready, output } = await ask(sample, []);
    expect([code === 0, ready]).toEqual([false, undefined]);
    expect(output).toContain(ADAPTER_FILES[language]);
  });

  test('serves every operation on a type of its own', async () => {
    const { matrix } = await measured('check', boxed, '', '--corpus', 'curated,edge,random,lists');
    const verified = matrix.filter(({ passed }) => passed > 0).map(({ operation }) => operation);
    expect(new Set(verified)).toEqual(new Set(Object.keys(OPERATIONS)));
  });

  test('makes exactly one pass for "time 0", and no call for "keep" or "answer"', async () => {
    const round = ['clear', 'keep gcd 4 6', 'keep gcd 9 6', 'time 0', 'answer 1', 'answer 0'];
    expect(await replies([...round, ...round, 'gcd 1 1'], 'count')).toEqual([
      ...['ok', 'ok', 'ok', NS, 'ok 2', 'ok 1'],
      ...['ok', 'ok', 'ok', NS, 'ok 4', 'ok 3'],
      'ok 5',
    ]);
  });

  test('gives the mean of the passes that filled the time', async () => {
    const [, mean, passes] = await replies(['keep gcd 4 6', 'time 30.5', 'answer 0'], 'count');
    const count = Number.parseInt(passes.slice(3), 16);
    expect((Number(mean.slice(3)) + 0.001) * count).toBeGreaterThanOrEqual(30.5e6);
  });

  test('keeps the answers of every operation', async () => {
    const calls = [
      'xgcd f 18',
      'modInverse 3 7',
      'modInverse 3 f',
      'lcm -4 6',
      'gcdMany',
      'continuedFraction -7 3',
      'kronecker 5 d',
    ];
    const timed = await replies(calls.flatMap((call) => ['clear', `keep ${call}`, 'time 1', 'answer 0']));
    const expected = ['ok 3 -3 2', 'ok 5', 'none', 'ok c', 'ok 0', 'ok -3 1 2', 'ok -1'];
    expect(timed).toEqual(expected.flatMap((answer) => ['ok', 'ok', NS, answer]));
  });

  test('reports errors, refusals and changed operands, and goes on', async () => {
    const six = expect.stringMatching(/^error .*six/);
    const requests = ['gcd c 12', 'gcd 4 6', 'keep gcd c 12', 'keep gcd 4 6', 'time 0', 'answer 0', 'answer 1'];
    expect(await replies(requests, 'throw')).toEqual([six, 'ok 2', 'ok', 'ok', NS, six, 'ok 2']);
    expect(await replies(['gcd 4 6'], 'decline')).toEqual(['declined']);
    // The first inverse is "none", and the second an error.
    expect(await replies(['gcdMany 4 6', 'modInverse 3 f', 'modInverse 5 f'], 'mutate')).toEqual(
      ['5 6', '4 f', '6 f'].map((operands) => `mutated (hexadecimal) ${operands}`),
    );
  });

  test('makes equal operands one object, and declines an alias that does not fit', async () => {
    const unfit = ['a=b gcd 4 6', 'a=b gcdMany 4 4', 'x=a gcd 4 4', 'result=a continuedFraction 4 4', 'a gcd 4 4'];
    const requests = [
      'gcd 4 4',
      ...['a=b gcd 4 4', ...unfit].map((request) => `alias ${request}`),
      'alias',
      'alias a=b',
    ];
    const { ready, replies } = await ask(boxed, requests, 'alias');
    expect(ready).toMatch(/ aliases=a=b[, ]/);
    expect(replies).toEqual(['ok 4', 'ok 0', ...unfit.map(() => 'declined'), ERROR, ERROR]);
  });

  if (language === 'c') {
    test('writes each result over each operand', async () => {
      const aliases = ALIASES.slice(1);
      const requests = [...aliases.map((alias) => `alias ${alias} xgcd f 18`), 'alias result=b gcdMany 4 6 8'];
      const { ready, replies: mended } = await ask(boxed, requests);
      expect(ready).toContain(` aliases=${ALIASES.join()} `);
      expect(mended).toEqual([...aliases.map(() => 'ok 3 -3 2'), 'ok 2']);
      // This xgcd clears y before it reads its operands.
      expect((await replies(requests, 'alias')).slice(0, -1)).toEqual([
        ...Array(4).fill('ok 3 -3 2'),
        'ok 18 0 1',
        'ok f 1 0',
      ]);
    });

    test('hands out results that hold an earlier value, as wide as the domain', async () => {
      expect(await replies(['gcd 0 0', 'gcd -4 0'], 'dirty')).toEqual(['ok 5b5b5b5b', 'ok -5b5b5b5b']);
    });
  }

  test('answers a malformed request with an error', async () => {
    const early = ['', 'ggt 4 6', 'gcd 4', 'gcd 4 6 8', 'gcd 4 x', 'gcd 4 -', 'keep', 'time 1', 'answer 0'];
    const late = ['keep lcm 4 6', 'answer 0', 'time', 'time -1', 'time soon'];
    expect(await replies([...early, 'keep gcd 4 6', ...late, 'time 0', 'answer 1', 'answer -1', 'answer 0'])).toEqual([
      ...early.map(() => ERROR),
      'ok',
      ...late.map(() => ERROR),
      ...[NS, ERROR, ERROR, 'ok 2'],
    ]);
  });

  async function expectToTell(text, fault, mending = '') {
    // Indented, as it is when copied from the terminal.
    project.write(`${boxed}/${/Save as (\S+)/.exec(text)[1]}`, text.replace(/^/gm, '       '));
    const mended = await ask(boxed, [], mending, ['test']);
    expect(mended.code, mended.output).toBe(0);
    const faulty = await ask(boxed, [], fault, ['test']);
    expect(faulty.code, text).not.toBe(0);
  }

  test('gets a test in its language with a finding', async () => {
    const [finding] = (await measured('check', boxed, 'wrong', '--op', 'gcd', '--corpus', 'small', '--bail')).findings;
    expect(finding.testLanguage).toBe(language);
    await expectToTell(finding.test, 'wrong');
  });

  const everyOperation = Object.keys(OPERATIONS).map((operation) => ({ operation, input: ['3', '15'], times: 2 }));
  const onlyInC = [
    ['gcd', [4n, 6n], 'dirty'],
    ['gcd', [4n, 6n], 'alias', { alias: 'result=a' }],
    ['xgcd', [15n, 24n], 'alias', { alias: 'y=b' }],
  ];
  test.for([
    ['xgcd', [-15n, 24n], 'wrong'],
    ['modInverse', [-3n, 7n], 'wrong'],
    ['modInverse', [3n, 15n], 'wrong'],
    ['gcdMany', [], 'wrong'],
    ['continuedFraction', [-70n, 3n], 'wrong'],
    ['kronecker', [5n, 13n], 'wrong'],
    ['gcdMany', [4n, -6n, 8n], 'mutate'],
    // Right as the first call, and wrong as any other.
    ['lcm', [1n, 1n], 'count', { history: everyOperation }],
    ['gcd', [4n, 4n], 'alias', { alias: 'a=b' }],
    ...(language === 'c' ? onlyInC : []),
  ])('runs a pasted test that fails only with the fault: %s %s %s', async ([operation, input, fault, more]) => {
    const kind = fault === 'wrong' ? 'wrong' : 'mutated-input';
    const expected = OPERATIONS[operation].expected(input);
    const tested = { operation, kind, input: input.map(String), expected, history: [], ...more };
    await expectToTell(driverTest(language, tested).test, fault);
  });

  test('runs a pasted test that takes only the minimal cofactors', async () => {
    const exitCodeFor = async (expected) => {
      const tested = { operation: 'xgcd', kind: 'wrong', input: ['15', '24'], expected, history: [] };
      const { test: text } = driverTest(language, { ...tested, hasMinimalCofactors: true });
      project.write(`${boxed}/${/Save as (\S+)/.exec(text)[1]}`, text);
      return (await ask(boxed, [], '', ['test'])).code;
    };
    expect(await exitCodeFor([3n, -3n, 2n])).toBe(0);
    // As valid as the pair that the code gives, but another.
    expect(await exitCodeFor([3n, 5n, -3n])).not.toBe(0);
  });

  test('runs a pasted test that passes only when the call is refused', async () => {
    const tested = { operation: 'lcm', kind: 'wrong', input: ['2', '3'], expected: null, history: [] };
    await expectToTell(driverTest(language, tested).test, '', 'throw');
  });
});
