/** `count --same-work` on native code that is written to pass it, and on code that is not. */
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { shellWord } from '../../../reports/text.ts';
import { temporaryProject } from '../../fixtures/project.ts';
import { mayBeSkipped } from '../../init/fixtures/toolchains.ts';

const project = temporaryProject();
const path = (relative) => shellWord(fileURLToPath(new URL(relative, import.meta.url)));
const DIVSTEPS = `${path('../../../drivers/c/run')} ${path('../fixtures/divsteps')}`;

async function sameWork(command) {
  const flags = ['--same-work', '--op', 'modInverse', '--json', '-'];
  const { code, stdout } = await project.gcdlab('count', '--exec', `GCDLAB_CACHE=cache ${command}`, ...flags);
  const { sameWork: rows, notCounted } = JSON.parse(stdout).count;
  expect(notCounted).toEqual([]);
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) expect(row).toMatchObject({ bits: 256, unit: 'instructions' });
  return { code, rows };
}

async function expectWorkToDiffer(command) {
  const { code, rows } = await sameWork(command);
  expect(code).toBe(1);
  for (const { differing } of rows) expect(differing[0].work).toBeLessThan(differing[1].work);
}

describe.skipIf(mayBeSkipped('c') || mayBeSkipped('valgrind'))('under Valgrind', () => {
  it('passes a fixed number of divsteps', async () => {
    const { code, rows } = await sameWork(DIVSTEPS);
    expect(code).toBe(0);
    for (const { inputs, work } of rows) {
      expect(inputs).toBeGreaterThan(20);
      // It makes 750 divsteps.
      expect(work).toBeGreaterThan(750);
    }
  });

  it('fails the same code with an early exit', () => expectWorkToDiffer(`CFLAGS=-DEARLY_EXIT ${DIVSTEPS}`));

  it.skipIf(mayBeSkipped('gmp'))('fails mpz_invert', () =>
    expectWorkToDiffer(path('../../../examples/libraries/gmp/run')),
  );
});
