/** Model-written slips in C and Rust on 512-bit limbs. Each meets the corpus of the default profile that catches it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { check } from '../index.ts';
import { mayBeSkipped } from '../init/fixtures/toolchains.ts';
import { writeLimbDriver } from './fixtures/limbs/project.mjs';

const project = temporaryProject();
vi.stubEnv('GCDLAB_CACHE', join(project.folder, 'cache'));
const FAULTS = JSON.parse(readFileSync(new URL('fixtures/limbs/faults.json', import.meta.url), 'utf8'));

describe.for(['c', 'rust'])('in %s', (language) => {
  const test = it.skipIf(mayBeSkipped(language)).concurrent;
  const faults = FAULTS.filter((fault) => fault.language === language);
  const bases = [...new Map(faults.map(({ base, operation }) => [base, { language, base, operation }])).values()];

  test.for(faults)('the check catches $name', async (fault) => {
    const exec = [await writeLimbDriver(join(project.folder, fault.name), fault)];
    const { findings } = (await check({ exec, corpora: [fault.corpus], bail: true, timeoutMs: 1000 })).check;
    expect(findings[0]).toMatchObject({ operation: fault.operation, known: false, reproduces: 'alone' });
  });

  test.for(bases)('the correct $base passes, under the sanitizers too', async (base) => {
    const exec = [await writeLimbDriver(join(project.folder, `${language}-${base.base}`), base)];
    const { findings, cases } = (await check({ exec, profile: 'quick', sanitize: true })).check;
    expect(findings).toEqual([]);
    expect(cases).toBeGreaterThan(10_000);
  });
});
