/** What a check and a count give to code in C and Rust. */
import { chmodSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { acceptEntry } from '../../reports/finding-text.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { check, compare, count, render, verdictOf } from '../index.ts';
import { converse, mayBeSkipped } from '../init/fixtures/toolchains.ts';
import { writeDriver } from '../init/index.ts';
import { ADAPTER_FILES } from '../init/languages.ts';

const project = temporaryProject();
vi.stubEnv('GCDLAB_CACHE', join(project.folder, 'cache'));
const SMALL = { profile: 'quick', corpora: ['small'] };
const commandOf = (folder) => `'${join(project.folder, folder, 'run')}'`;

/** The sample of `init`, with one text replaced. */
async function sample(language, folder, from = '', to = '') {
  await writeDriver(language, join(project.folder, folder));
  const adapter = `${folder}/${ADAPTER_FILES[language]}`;
  expect(project.read(adapter)).toContain(from);
  project.write(adapter, project.read(adapter).replace(from, to));
  return [commandOf(folder)];
}

async function replayed(report, name) {
  project.write(`${name}.json`, await render(report, 'json'));
  return (await project.gcdlab('replay', `${name}.json`, '--finding', '1')).code;
}

describe.skipIf(mayBeSkipped('c')).concurrent('in C', () => {
  const LOOP = '  while (b != 0) {';

  it('finds a constant partway through the run, alike each time, and lists what it did not reach', async () => {
    const trap = `${LOOP}\n    if (b == 0x1e3779b97f4a7c15 && a > b) return 0;\n    if (b * b == 2) return 7;`;
    const exec = await sample('c', 'magic', LOOP, trap);
    const fromSource = { exec, profile: 'quick', corpora: ['source'] };
    const [first, second] = [await check(fromSource), await check(fromSource)];
    expect(first.check.findings).toMatchObject([{ actual: '0', reproduces: 'alone', origin: { corpus: 'source' } }]);
    expect(first.check.coverage).toMatchObject([
      { file: expect.stringMatching(/adapter\.c$/), missed: [{ line: 15 }] },
    ]);
    expect({ ...second.check, durations: [] }).toEqual({ ...first.check, durations: [] });
    expect(await render(first, 'lcov')).toMatch(/^SF:.*adapter\.c$[\s\S]*^BRDA:15,0,\d,0$[\s\S]*^end_of_record$/m);
  });

  it('guides a search', async () => {
    const exec = await sample('c', 'searched', LOOP, `if (a == 0x1e3779b97f4a7c15) return 0;\n${LOOP}`);
    const report = await check({ exec, ...SMALL, searchMs: 300_000, searchFolder: project.folder, bail: true });
    expect(report.check).toMatchObject({ searches: [{ guided: true }], findings: [{ origin: { corpus: 'search' } }] });
  });

  it('shows a read out of bounds with its stack, and fails for it only under sanitize', async () => {
    const read = `static volatile char table[5];\n  if (a == 5) (void)table[a];\n${LOOP}`;
    const exec = await sample('c', 'bounds', LOOP, read);
    const [shown, failed] = [await check({ exec, ...SMALL }), await check({ exec, ...SMALL, sanitize: true })];
    expect([verdictOf(shown).status, verdictOf(failed).status]).toEqual(['passed', 'failed']);
    const stderr = expect.stringMatching(/out of bounds[\s\S]*#0 .*sample_gcd/);
    expect(shown.check.findings).toMatchObject([{ build: 'sanitized', known: true, input: ['5', '0'], stderr }]);
    expect(await render(shown, 'text')).toMatch(/#0 .*sample_gcd[\s\S]*--sanitize|--sanitize[\s\S]*#0 .*sample_gcd/);
    expect(await replayed(failed, 'bounds')).toBe(1);
  });

  it('fails under sanitize for an answer that only that build gets wrong', async () => {
    const exec = await sample(
      'c',
      'differs',
      LOOP,
      `#ifdef __SANITIZE_ADDRESS__\n  if (a == 6) return 1;\n#endif\n${LOOP}`,
    );
    const { findings } = (await check({ exec, ...SMALL, sanitize: true })).check;
    expect(findings).toMatchObject([{ build: 'sanitized', kind: 'wrong', known: false }]);
  });

  it('keeps the findings of the plain build when the others are too slow for the time limit', async () => {
    const [run] = await sample('c', 'slow', LOOP, `if (a == 6 && b == 4) return 1;\n${LOOP}`);
    await converse(join(project.folder, 'slow/run'));
    const report = await check({ exec: [`[ -z "$GCDLAB_BUILD" ] || sleep 60; ${run}`], ...SMALL, timeLimitMs: 12_000 });
    expect(report.check.findings).toMatchObject([{ input: ['6', '4'], reproduces: 'alone' }]);
  });

  it('names the aliasing that breaks it, replays it, and has it in the test', async () => {
    const exec = await sample('c', 'aliased', '*g = sample_gcd(*a, *b);', '*g = *a;\n  *g = sample_gcd(*g, *b);');
    expect((await check({ exec, ...SMALL })).check.findings).toEqual([]);
    const report = await check({ exec, ...SMALL, alias: true });
    expect(new Set(report.check.findings.map(({ alias }) => alias))).toEqual(new Set(['result=b']));
    expect(await render(report, 'text')).toContain('result=b');
    expect(await replayed(report, 'aliased')).toBe(1);
    project.write('aliased/finding.c', report.check.findings[0].test);
    expect((await converse(join(project.folder, 'aliased/run'), [], { args: ['test'] })).code).not.toBe(0);
    const accept = report.check.findings.map((finding) => ({
      ...JSON.parse(acceptEntry(finding)),
      reason: 'documented',
    }));
    const accepted = await check({
      exec,
      ...SMALL,
      alias: true,
      config: project.write('aliased.config.json', { accept }),
    });
    expect(verdictOf(accepted).status).toBe('passed');
  });

  it('says what a prebuilt library and an earlier driver miss, and checks them as before', async () => {
    const exec = await sample(
      'c',
      'prebuilt',
      '*g = sample_gcd(*a, *b);',
      'extern number in_library(number, number);\n*g = in_library(*a, *b);',
    );
    project.write(
      'prebuilt/library.c',
      'unsigned long in_library(unsigned long a, unsigned long b) { return b ? in_library(b, a % b) : a; }',
    );
    const folder = `'${join(project.folder, 'prebuilt')}'`;
    const built = `test -f ${folder}/library.o || cc -c ${folder}/library.c -o ${folder}/library.o; LDLIBS=library.o`;
    const report = await check({ exec: [`cd ${folder}; ${built} ${exec[0]}`], ...SMALL });
    expect(report.check).toMatchObject({
      findings: [],
      coverage: [],
      notes: [expect.stringContaining('prebuilt library')],
    });

    cpSync(new URL('../init/fixtures/e49e5a6/c', import.meta.url), join(project.folder, 'earlier'), {
      recursive: true,
    });
    chmodSync(join(project.folder, 'earlier/run'), 0o755);
    const earlier = { exec: [commandOf('earlier')], ...SMALL };
    expect((await check(earlier)).check).toMatchObject({
      findings: [],
      notes: [expect.stringContaining('gcdlab init c')],
    });
    expect(verdictOf(await check({ ...earlier, sanitize: true }))).toEqual({
      status: 'empty',
      reasons: [expect.stringContaining('--sanitize')],
    });
  });

  it.skipIf(mayBeSkipped('valgrind'))('counts the same instructions twice, and gates on 3% more', async () => {
    const counted = async (folder, padding) => {
      const exec = await sample('c', folder, LOOP, `__asm__ volatile("${'nop;'.repeat(padding)}");\n${LOOP}`);
      return count({ exec, corpora: ['fibonacci'] });
    };
    const [base, again] = [await counted('base', 0), await counted('again', 0)];
    expect(again.count).toEqual(base.count);
    const [{ counts, saved }] = base.count.results;
    expect([counts.instructions > 200, saved]).toEqual([true, {}]);
    expect(await render(base, 'text')).toMatch(new RegExp(`instructions[\\s\\S]*${Math.round(counts.instructions)}`));
    const head = await counted('padded', Math.ceil(0.03 * counts.instructions));
    const regressions = async (tolerance) =>
      (await compare(base, head, { tolerance })).differences.filter(({ effect }) => effect === 'regression');
    expect(await regressions(0.02)).toMatchObject([{ detail: expect.stringContaining('instructions') }]);
    expect(await regressions(0.05)).toEqual([]);
  });
});

it.skipIf(mayBeSkipped('rust'))('reports an overflow that Rust checks only in its sanitized build', async () => {
  const exec = await sample(
    'rust',
    'wraps',
    '    while b != 0 {',
    '    std::hint::black_box(a - b);\n    while b != 0 {',
  );
  const report = await check({ exec, ...SMALL });
  expect(report.check.findings).toMatchObject([{ build: 'sanitized', actual: expect.stringContaining('overflow') }]);
  expect(report.check.coverage).toMatchObject([{ file: expect.stringMatching(/adapter\.rs$/), missed: [] }]);
  expect(verdictOf(report).status).toBe('passed');
});
