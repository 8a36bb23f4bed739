/** The observed and sanitized builds and the counts of instructions, on code that lies outside the adapter. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { locateOwnEdges, readDictionary } from '../instrument/native/binutils.ts';
import { callgrindEnvironment, instructionsPerCall } from '../instrument/native/callgrind.ts';
import { parseEdges } from '../instrument/native/edges.ts';
import { EDGE, parseObservation } from '../instrument/native/observation.ts';
import { ownBranches } from '../instrument/native/own-code.ts';
import { ABOVE, EQUAL } from '../instrument/observe/sites.ts';
import { converse, mayBeSkipped } from './fixtures/toolchains.ts';
import { writeDriver } from './index.ts';
import { ADAPTER_FILES } from './languages.ts';

const project = temporaryProject();
const inside = (...names) => join(project.folder, ...names);
const edit = (name, from, to) => project.write(name, project.read(name).replace(from, to));
const GCDLAB_CACHE = inside('the cache');

/** Writes a driver for limbs.c or limbs.rs, which it copies to `source`. */
async function writeProject(language, folder, source) {
  await writeDriver(language, inside(folder, 'driver'));
  const adapter = `${folder}/driver/${ADAPTER_FILES[language]}`;
  project.write(
    source,
    readFileSync(new URL(`fixtures/limbs/limbs.${language === 'rust' ? 'rs' : 'c'}`, import.meta.url)),
  );
  if (language === 'rust') {
    project.write(
      `${folder}/limbs/Cargo.toml`,
      '[package]\nname = "limbs"\nversion = "0.0.0"\nedition = "2021"\n[lib]\npath = "limbs.rs"',
    );
    edit(`${folder}/driver/Cargo.toml`, /# my-crate.*/, 'limbs = { path = "../limbs" }');
    edit(adapter, /^fn sample_gcd.*?^}/ms, 'use limbs::limbs_gcd as sample_gcd;');
  } else {
    edit(`${folder}/driver/run`, /^set --$/m, `set -- "$here/../limbs/limbs.${language}"`);
    edit(
      adapter,
      /^static \w+ sample_gcd.*?^}/ms,
      'uint64_t limbs_gcd(uint64_t, uint64_t);\n#define sample_gcd limbs_gcd',
    );
  }
}

describe.for([
  ['c', 'c', {}],
  ['clang', 'c', { CC: 'clang' }],
  ['cpp', 'cpp', {}],
  ['rust', 'rust', {}],
])('with %s', ([tool, language, variables]) => {
  const test = it.skipIf(mayBeSkipped(tool));
  const folder = `${tool}'s`;
  const ask = (requests, env) =>
    converse(inside(folder, 'driver/run'), requests, { env: { GCDLAB_CACHE, ...variables, ...env } });
  const observed = (requests) => ask(requests, { GCDLAB_BUILD: 'observed' });
  const source = `${folder}/limbs/limbs.${language === 'rust' ? 'rs' : language}`;
  beforeAll(() => writeProject(language, folder, source));

  test('observes the same in every process, though the code compares an address', async () => {
    const requests = ['trace 1000 gcd c 12', 'observe 1000 gcd c 12', 'gcd c 12'];
    const [first, second] = [await observed(requests), await observed(requests)];
    expect(first.ready, first.output).toContain(' build=observed ');
    expect(second.replies).toEqual(first.replies);
    expect(first.replies[2]).toBe('ok 6');
    const [traced, counted] = first.replies.map(parseObservation);
    expect(counted).toEqual({ ...traced, reply: 'ok 6', steps: [] });

    const magic = traced.steps.find(({ left }) => left === 0xfeedfacecafebeefn);
    expect(magic).toMatchObject({ kind: 'comparison', bits: 64, right: 12n, constant: 'left' });
    expect(traced.counters).toContainEqual({
      site: magic.site,
      outcome: ABOVE,
      count: 1,
      gap: Number(2n ** 64n - magic.left + 12n),
    });
    expect(traced.counters).toContainEqual(expect.objectContaining({ outcome: EDGE, count: 3 }));
    expect(traced.counters).toContainEqual(expect.objectContaining({ outcome: EQUAL, gap: 0 }));
    // A word of a memcmp, and a case of a switch.
    const pairs = traced.steps.map(({ left, right, constant }) => [left, right, constant]);
    expect(pairs).toContainEqual([18n, 0x7777777788888888n, 'right']);
    expect(pairs).toContainEqual([12n, 0x1002n, 'right']);
  });

  test('ends an endless loop when the fuel is spent, and exits', async () => {
    const { code, replies } = await observed(['observe soon gcd 1 1', 'observe 5000 gcd 1001 1', 'gcd 1 1']);
    expect([code, replies.length, replies[0]]).toEqual([0, 2, 'error the fuel is not a decimal number']);
    expect(parseObservation(replies[1])).toMatchObject({ reply: undefined, probes: 5000 });
  });

  test("lists the branches and the constants of the user's files alone", async () => {
    const list = parseEdges((await observed(['gcd c 12', 'coverage'])).replies[1]);
    const own = await locateOwnEdges(list);
    const branches = ownBranches(list.edges, own);
    const files = new Set(branches.map(({ file }) => file));
    files.delete(inside(folder, 'driver', ADAPTER_FILES[language]));
    expect([...files]).toEqual([inside(source)]);
    const lines = project.read(source).split('\n');
    const on = (text) => branches.filter(({ file, line }) => file === inside(source) && lines[line - 1].includes(text));
    const column = lines.find((line) => line.includes('missed')).indexOf('return') + 1;
    expect(on('missed').some((branch) => !branch.reached && branch.column >= column)).toBe(true);
    expect(on('a % b').map(({ reached }) => reached)).toContain(true);

    const { immediates, words64, tables } = await readDictionary(list.executable, [...own.keys()]);
    // No probe need see these: one is in a chain of xor and or, and one is half of 128 bits.
    expect([...immediates, ...words64]).toEqual(expect.arrayContaining([0xaaaaaaaa12345678n, 0xbbbbbbbb12345678n]));
    expect(tables).toContain(0x7777777788888888_5555555566666666_3333333344444444_1111111122222222n);
  });

  test('reports an overflow and an overrun in the sanitized build, with the stack', async () => {
    const sanitized = (request) => ask(['gcd c 12', request], { GCDLAB_BUILD: 'sanitized' });
    const { ready, code, replies, output } = await sanitized('gcd 1002 1');
    expect(ready, output).toContain(' build=sanitized ');
    expect(output).toMatch(/overflow.*limbs_gcd.*limbs\.\w+:\d+/s);
    if (language === 'rust') {
      expect(replies).toEqual(['ok 6', 'error panic: attempt to add with overflow']);
    } else {
      expect([code, replies]).toEqual([1, ['ok 6']]);
      expect((await sanitized('gcd 1003 21')).output).toMatch(/AddressSanitizer: \w+-buffer-overflow.*limbs_gcd/s);
    }
  });

  it.skipIf(mayBeSkipped(tool) || mayBeSkipped('valgrind'))(
    'counts each call, without conversions, and equally twice',
    async () => {
      const long = 'f'.repeat(16);
      const count = async (name) => {
        const requests = ['gcd c 12', 'gcd c 12', 'gcd 5 0', `gcd ${long} 0`, `gcd ${long}0 0`];
        const { ready, output } = await ask(requests, callgrindEnvironment(inside(folder, name)));
        expect(ready, output).toContain(' builds=observed,sanitized ');
        return instructionsPerCall(project.read(`${folder}/${name}`));
      };
      const counts = await count('100% first');
      expect(await count('the second')).toEqual(counts);
      const [steps, , none] = counts;
      expect(counts).toEqual([steps, steps, none, expect.closeTo(none, -1)]);
      expect(steps).toBeGreaterThan(none);
    },
  );
});

it.skipIf(mayBeSkipped('c'))('keeps both ends of a long trace', async () => {
  await writeDriver('c', inside('long'));
  edit('long/adapter.c', '*g = ', 'for (number i = 0; i != *a; i++) continue;\n*g = ');
  const env = { GCDLAB_CACHE, GCDLAB_BUILD: 'observed' };
  const { steps, omitted } = parseObservation(
    (await converse(inside('long/run'), ['trace 1000000 gcd 10000 0'], { env })).replies[0],
  );
  const turns = steps.slice(0, -1).map(({ left, right }) => Number(left + right) - 0x10000);
  expect(omitted).toBe(0x10002 - 32768);
  expect(turns).toEqual(turns.map((_, index) => (index < 16384 ? index : index + omitted)));
});

it.skipIf(mayBeSkipped('c'))('says in one line what a toolchain lacks', async () => {
  await writeDriver('c', inside('lacking'));
  project.write('old-cc', 'case $* in *-fsanitize*) echo unknown option >&2; exit 1 ;; esac; exec cc "$@"');
  for (const [GCDLAB_BUILD, advice] of [
    ['observed', /^the observed build needs SanitizerCoverage: install .*\n$/],
    ['sanitized', /^the sanitized build needs AddressSanitizer and UBSan: install .*\n$/],
    ['other', /^this driver has no other build.*\n$/],
  ]) {
    const env = { GCDLAB_CACHE, GCDLAB_BUILD, CC: 'sh old-cc' };
    const { code, output } = await converse(inside('lacking/run'), [], { env, cwd: project.folder });
    expect([code > 0, output]).toEqual([true, expect.stringMatching(advice)]);
  }
});
