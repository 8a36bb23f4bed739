/** The default profile against planted faults, and against correct plug-ins that are unusual. It takes minutes. */

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { check, type Finding, verdictOf } from '../index.ts';
import { answersCorrectly, operationOf, witnessFails } from './fixtures/planted/witness.mjs';
import { CHECK_CORPORA } from './plan/index.ts';

const FIXTURES = fileURLToPath(new URL('./fixtures/planted/', import.meta.url));

/** What the faults that never return do to a process of their own, and what the gate should call it. */
const FATAL: Record<string, { kind: Finding['kind']; ending: object; waitMs?: number; options?: object }> = {
  hangsOnZero: { kind: 'timeout', ending: { signal: 'SIGTERM' }, waitMs: 2000, options: { timeoutMs: 1000 } },
  exitsQuietly: { kind: 'crashed', ending: { status: 0 } },
  // The cap must come before the timeout, however slowly the machine hands out pages.
  memoryWithoutEnd: {
    kind: 'crashed',
    ending: { stderr: expect.stringContaining('out of memory') },
    options: { memoryMiB: 256, timeoutMs: 60_000 },
  },
};

interface Planted {
  readonly name: string;
  readonly group: string;
  readonly url: string;
  /** One that names a corpus meets only that corpus's part of the default profile, and so proves that part. */
  readonly fault: { readonly corpus?: string };
}

const planted: Planted[] = [];
for (const file of readdirSync(join(FIXTURES, 'faults'))) {
  const url = pathToFileURL(join(FIXTURES, 'faults', file)).href;
  for (const [name, fault] of Object.entries<object>(await import(url))) {
    if ('witness' in fault) planted.push({ name, group: basename(file, '.mjs'), url, fault });
  }
}

const folder = mkdtempSync(join(tmpdir(), 'gcdlab-planted-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** As a package, the faults are not followed for coverage, which would make every call a second time. */
const PACKAGE = join(folder, 'node_modules/planted');
cpSync(FIXTURES, PACKAGE, { recursive: true });

function pluginFor({ name, group, url: own, fault }: Planted): string {
  const [path, operation] = [join(folder, `${name}.mjs`), operationOf(fault)];
  const url = fault.corpus === 'source' ? own : pathToFileURL(join(PACKAGE, 'faults', `${group}.mjs`)).href;
  writeFileSync(path, `import { ${name} } from '${url}';\nexport const ${operation} = ${name}.${operation};\n`);
  return path;
}

describe('the witness shows a real fault', () => {
  test.for(planted.filter(({ name }) => !(name in FATAL)))('$name', ({ fault }) => {
    expect(witnessFails(fault)).toBe(true);
  });

  test.for(Object.entries(FATAL))('%s', ([name, { ending, waitMs }]) => {
    const command = ['--max-old-space-size=64', join(FIXTURES, 'prove.mjs'), 'fatal', name];
    const child = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8', timeout: waitMs });
    expect(child).toMatchObject({ stdout: 'called\n', ...ending });
  });
});

/** The faults that only the source gives away name it. For the others it would double the time. */
const GENERATED = CHECK_CORPORA.map(({ name }) => name).filter((name) => name !== 'source');

const SOMETIMES_HANGS: Record<string, object> = { cofactorsOverflow: { timeoutMs: 500 } };

describe.concurrent('the default profile catches', () => {
  test.for(planted)('$name', async (entry) => {
    const { name, group, fault } = entry;
    const corpora = fault.corpus === undefined ? GENERATED : [fault.corpus];
    const operation = operationOf(fault);
    const options = { corpora, operations: [operation], bail: true, ...SOMETIMES_HANGS[name], ...FATAL[name]?.options };
    const report = await check({ plugins: [pluginFor(entry)], ...options });
    expect(verdictOf(report).status).toBe('failed');

    const finding = report.check?.findings[0] as Finding;
    expect(finding.operation).toBe(operation);
    if (name in FATAL) expect(finding.kind).toBe(FATAL[name]?.kind);
    else if (group === 'state') expect(finding.reproduces).not.toBe('intermittently');
    else if (finding.kind === 'wrong') {
      // The shrunk input must convict too.
      const input = finding.input.map(BigInt);
      const call = Reflect.get(fault, operation);
      expect(answersCorrectly(operation, call, operation === 'gcdMany' ? [input] : input)).toBe(false);
    }
  });
});

/** The others are unusual in how they are called, which the quick profile shows as well as the default one. */
const BEYOND_QUICK: Record<string, object> = {
  'bit-by-bit.mjs': { corpora: ['random', 'fibonacci', 'lengths'], budgetMs: 500 },
  'enough-divsteps.mjs': { corpora: ['slowest', 'divsteps'] },
  'without-the-mistakes.mjs': { corpora: ['lehmer-edge', 'long-division', 'patterns', 'quotients'], budgetMs: 1000 },
};

describe.concurrent('a correct plug-in passes', () => {
  test.for(readdirSync(join(FIXTURES, 'correct')))('%s', async (file) => {
    const options = BEYOND_QUICK[file] ?? { profile: 'quick' as const };
    const report = await check({ plugins: [join(FIXTURES, 'correct', file)], ...options });
    expect(report.check?.findings).toEqual([]);
    expect(verdictOf(report).status).toBe('passed');
  });
});
