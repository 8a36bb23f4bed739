import { describe, expect, it } from 'vitest';
import { gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { styleFor } from './colour.ts';
import { COMMANDS } from './command-table.ts';
import { ProgressDisplay } from './progress.ts';
import * as values from './values.ts';

const project = temporaryProject();
project.write('mine.mjs', gcdAfter(''));
project.write('mine.py', 'from math import gcd');
project.write('sources/gcd.mjs', gcdAfter(''));
project.write('saved.json', {});
project.write('cases.csv', 'a,b\n8.64198E+29,6\n');

it.concurrent.each([
  ['chek', /Did you mean check\? Choices: run, /],
  ['check --profle quick', /Did you mean --profile\? Choices: --impl, /],
  ['check --profile quik', /Choices: quick, default, full/],
  ['check --impl lehmr-32', /Did you mean lehmer-32\?/],
  ['count --impl lehmer-9999', /1 to 1,?024 bits/],
  ['check --corpus randm', /Did you mean random\?/],
  ['bench --bits 0', /--bits must be a whole number from 1/],
  ['check missing.ts', /cannot find the plug-in/],
  ['check mine.mjs --op lcm', /mine\.mjs has no lcm; it has gcd/],
  ['check mine.mjs --op gcd,xgcd', /mine\.mjs has no xgcd; it has gcd/],
  ['check --json mine.mjs', /--json takes the file to write, and would overwrite mine\.mjs/],
  ['report --markdown saved.json other.json', /--markdown takes the file to write, and would overwrite saved\.json/],
  ['check mine.py', /Other languages run with --exec/],
  ['check ./sources', /it is a folder with no index file/],
  ['bench mine.mjs --corpus repeats', /repeats is only for check/],
  ['check mine.mjs --corpus cases.csv', /cases\.csv:2: /],
  ['check mine.mjs --json mine.mjs', /would be overwritten/],
  ['check mine.mjs --out mine.mjs', /cannot write/],
  ['bench mine.mjs --fail-slower 10%', /needs --against/],
  ['calc gcd 12 1x', /1x/],
  ['compare one.json', /missing required argument/],
])('gcdlab %s: one line, exit 2', async (line, message) => {
  const { code, stdout, stderr } = await project.gcdlab(...line.split(' '));
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^gcdlab: .*\n$/);
  expect(stderr).toMatch(message);
});

it('takes negative numbers as arguments', async () => {
  expect((await project.gcdlab('calc', 'xgcd', '-15', '-0x18', '--impl', 'euclid')).stdout).toBe('3 3 -2\n');
});

it('has help with examples for every command, within 100 columns', async () => {
  const helps = await Promise.all(Object.keys(COMMANDS).map((name) => project.gcdlab(name, '--help')));
  for (const { code, stdout } of helps) {
    expect([code, stdout]).toEqual([0, expect.stringContaining('Examples:\n  gcdlab ')]);
    expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
  }
});

it('never exits 0 having checked nothing', async () => {
  project.write('declines.mjs', 'export default { accepts: () => false, operations: { gcd() {} } }');
  const result = await project.gcdlab('check', 'mine.mjs', 'declines.mjs', '--corpus', 'curated');
  expect(result).toMatchObject({ code: 2, stdout: expect.stringMatching(/no case of declines\.mjs was verified/) });
  expect(result.stdout).toContain('mine.mjs was checked on gcd.');
  expect(await project.gcdlab('count', 'declines.mjs', '--bits', '64')).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/declined every input.*nothing was counted/s),
  });
});

describe('values', () => {
  it('are read in their units', () => {
    expect(['5', '0.5s', '250ms', '2min'].map(values.milliseconds('--timeout'))).toEqual([5000, 500, 250, 120_000]);
    expect(values.sizes('64, 2^20', [8])).toEqual([8, 64, 2 ** 20]);
    expect(values.fraction('--tolerance')('2.5%')).toBe(0.025);
  });

  it('are refused where they could be misread', () => {
    expect(() => values.milliseconds('--timeout')('5000')).toThrow(/with its unit/);
    expect(() => values.sizes('1,024')).toThrow(/digit groups/);
    expect(() => values.fraction('--fail-slower')('0.1')).toThrow(/such as 10%/);
  });
});

describe('colour', () => {
  const [terminal, pipe] = [{ isTTY: true }, {}];

  it.each([
    [terminal, {}, true],
    [terminal, { NO_COLOR: '' }, true],
    [terminal, { NO_COLOR: '1' }, false],
    [terminal, { TERM: 'dumb' }, false],
    [terminal, { FORCE_COLOR: '0' }, false],
    [pipe, {}, false],
    [pipe, { FORCE_COLOR: '1' }, true],
    [pipe, { FORCE_COLOR: 'false' }, false],
    [pipe, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
  ])('on %j with %j: %s', (stream, environment, isPainted) => {
    expect(styleFor(stream, environment).good('passed')).toBe(isPainted ? '\x1b[32mpassed\x1b[39m' : 'passed');
  });

  it('stays out of a pipe in CI', async () => {
    expect((await project.gcdlab('list')).stdout).toMatch(/^Implementations\n/);
  });
});

describe('progress', () => {
  function written(isTTY, environment) {
    let [now, text] = [0, ''];
    const display = new ProgressDisplay(
      { isTTY, columns: 100, write: (more) => (text += more) },
      environment,
      () => now,
    );
    for (; now <= 10_000; now += 1000) display.update('check', now / 20_000, 'mine\x1b[2J');
    display.update('check', 1, '');
    return text;
  }

  it('is a bar with an estimate on a terminal', () => {
    expect(written(true, {})).toContain(
      `\rcheck ${'█'.repeat(12)}${'░'.repeat(12)} 50%, about 10 s left: mine\\u001b[2J\x1b[K`,
    );
  });

  it('is a few plain lines in CI and in a pipe', () => {
    expect(written(true, { CI: 'true' })).toBe(written(false, {}));
    expect(written(false, {}).split('\n')).toEqual(
      [/^check 25%/, /^check 50%/, /^check: done in 11 s/, /^$/].map((line) => expect.stringMatching(line)),
    );
  });
});
