/** What `init` wrote in release e49e5a6 is in users' projects, and has to keep working. */
import { copyFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { shellWord } from '../../reports/text.ts';
import { driverTest } from '../check/findings/driver-tests.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { converse, mayBeSkipped } from './fixtures/toolchains.ts';
import { writeDriver } from './index.ts';
import { ADAPTER_FILES } from './languages.ts';

const project = temporaryProject();
const env = { GCDLAB_CACHE: join(project.folder, 'cache') };

describe.for(Object.entries(ADAPTER_FILES))('the released driver for %s', ([language, adapter]) => {
  const test = it.skipIf(mayBeSkipped(language));
  const released = new URL(`fixtures/e49e5a6/${language}/`, import.meta.url);

  test('passes a check as a whole, and runs a pasted test', async () => {
    const run = join(project.folder, language, 'run');
    cpSync(released, join(project.folder, language), { recursive: true });
    const exec = `GCDLAB_CACHE=${shellWord(env.GCDLAB_CACHE)} ${shellWord(run)}`;
    const flags = ['--exec', exec, '--profile', 'quick', '--corpus', 'random', '--bits', '32', '--json', '-'];
    const checked = await project.gcdlab('check', ...flags);
    expect(checked.code, checked.stderr).toBe(0);
    expect(JSON.parse(checked.stdout).check.cases).toBeGreaterThan(0);

    const tested = { operation: 'gcd', kind: 'mutated-input', input: ['12', '18'], expected: [6n], history: [] };
    const { test } = driverTest(language, tested);
    project.write(`${language}/${/Save as (\S+)/.exec(test)[1]}`, test);
    const { code, output } = await converse(run, [], { args: ['test'], env });
    expect(code, output).toBe(0);
  });

  // Drivers differ little to the timer, and a timing takes seconds.
  if (language === 'c')
    test('is timed', async () => {
      const exec = `GCDLAB_CACHE=${shellWord(env.GCDLAB_CACHE)} c/run`;
      const { stdout } = await project.gcdlab(
        'bench',
        '--exec',
        exec,
        '--profile',
        'quick',
        '--corpus',
        'random',
        '--bits',
        '32',
        '--json',
        '-',
      );
      expect(JSON.parse(stdout).bench.results.map(({ implementation }) => implementation)).toContain('C sample');
    });

  test("has an adapter that today's driver takes unchanged", async () => {
    const folder = join(project.folder, `new ${language}`);
    await writeDriver(language, folder);
    copyFileSync(new URL(adapter, released), join(folder, adapter));
    const { replies, output } = await converse(join(folder, 'run'), ['gcd c 12'], { env });
    expect(replies, output).toEqual(['ok 6']);
  });
});
