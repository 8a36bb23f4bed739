import { describe, expect, it } from 'vitest';
import { fast } from '../../../algorithms/index.ts';
import { EUCLID, gcdAfter, temporaryProject } from '../../fixtures/project.ts';
import { bench, check, count } from '../../index.ts';
import { withExecutor } from '../executor.ts';
import { DEFAULT_LIMITS } from '../limits.ts';

const project = temporaryProject();
const write = (name, text) => project.write(`${name.replaceAll(' ', '-')}.mjs`, `${EUCLID}\n${text}`);
const LATER = 'const later = () => new Promise((resolve) => setTimeout(resolve, 5)); let core;';

/** Its operations, and what came of each request. */
const ask = (target, requests, source = {}, limitMs = 5000) =>
  withExecutor({ kind: 'module', target, ...source }, DEFAULT_LIMITS, async (executor) => {
    const { operations, notes } = await executor.start();
    const answers = await executor.answer(requests, () => limitMs);
    return { operations, notes, outcomes: answers.map(({ outcome }) => outcome) };
  });

describe.concurrent('a module gives its gcd', () => {
  const LOAD = 'async () => { await later(); core = euclid; }';
  const GCD = 'export const gcd = (a, b) => core(a, b);';
  it.for(
    Object.entries({
      'as a thenable': 'export const gcd = (a, b) => ({ then: (resolve) => resolve(euclid(a, b)) });',
      'as an async default': 'export default async (...pair) => euclid(...pair);',
      'beside an encode for other ends':
        'export const gcd = async (a, b) => euclid(a, b); export const encode = String;',
      'after a top-level await': `await (${LOAD})(); ${GCD}`,
      'in a default promise': 'export default later().then(() => ({ gcd: euclid }));',
      'from a factory': 'export default (options = {}) => later().then(() => ({ gcd: euclid }));',
      'after its default function': `export default ${LOAD}; ${GCD}`,
      'when it is ready': `export const ready = (${LOAD})(); ${GCD}`,
      'after its init': `import { defineImplementation } from 'gcdlab';
        export default defineImplementation({ init: ${LOAD}, operations: { gcd: (a, b) => core?.(a, b) ?? 1n } });`,
      'without a default that it does not need':
        'export const gcd = euclid; export default async () => process.exit(3);',
      'without an init for other ends': 'export default { init: () => process.exit(3), operations: { gcd: euclid } };',
      'though it is never ready': 'export const gcd = euclid; export const ready = new Promise(() => {});',
      'on a type with a then': `const box = (value) => ({ value, then() {} });
        export default { encode: box, decode: (n) => n.value, operations: { gcd: (a, b) => box(euclid(a.value, b.value)) } };`,
    }),
  )('%s', async ([name, text]) => {
    expect(await ask(write(name, LATER + text), ['gcd c 12'])).toMatchObject({
      operations: ['gcd'],
      outcomes: [{ kind: 'ok', values: [6n] }],
    });
  });
});

it.concurrent('says why a module could not be initialised', async () => {
  const failing = write('failing', "export default async () => { throw new Error('no wasm'); };");
  await expect(ask(failing, [])).rejects.toThrow('its default export failed: Error: no wasm');
});

it.concurrent('takes a rejection for a throw, and a promise that never settles for a timeout', async () => {
  const path = write(
    'unsettled',
    'export const gcd = (a) => (a ? Promise.reject(new RangeError("no")) : new Promise(() => {}));',
  );
  const { outcomes } = await ask(path, ['gcd 1 1', 'gcd 0 1'], {}, 1500);
  expect(outcomes).toMatchObject([{ kind: 'error', detail: 'RangeError: no' }, { kind: 'timeout' }]);
});

it.concurrent('reports a changed operand, whatever came of the call', async () => {
  const path = write(
    'changing',
    `const ends = [() => null, () => { throw new Error(); }, () => Promise.reject()];
    export default { encode: (value) => ({ value }), decode: (n) => n.value,
      operations: { modInverse: (a) => ends[a.value++]() } };`,
  );
  const { outcomes } = await ask(path, ['modInverse 0 4', 'modInverse 1 4', 'modInverse 2 4']);
  expect(outcomes).toMatchObject(['1, 4', '2, 4', '3, 4'].map((detail) => ({ kind: 'mutated', detail })));
});

it.concurrent('finds in the source a fault behind an await, and writes a test that awaits', async () => {
  const text = gcdAfter('await null; if (a === 0x5eed1234abcdn) return 0n').replace('function', 'async function');
  const report = await check({ plugins: [project.write('hidden.mjs', text)], corpora: ['source'], profile: 'quick' });
  const [{ test }] = report.check.findings;
  const runWith = (gcd) => new Function('test', 'expect', 'gcd', `return ${test}`)((_, body) => body(), expect, gcd);
  await expect(runWith(async () => 0n)).rejects.toThrow();
  await runWith(async (a, b) => fast.gcd(a, b));
  expect(report.check.coverage.flatMap(({ missed }) => missed)).toEqual([]);
});

it.concurrent('is neither timed nor counted, and both say why', async () => {
  const plugins = [write('measured', 'export const gcd = async (a, b) => euclid(a, b);')];
  const options = { plugins, bits: [256], corpora: ['random'], profile: 'quick' };
  const why = expect.stringContaining('returns a promise');
  expect((await count(options)).count).toMatchObject({ results: [], notCounted: [{ reason: why }] });
  const { dropouts } = (await bench({ ...options, implementations: ['fast'] })).bench;
  expect(dropouts).toMatchObject([{ reason: 'untimed', detail: why }]);
});
