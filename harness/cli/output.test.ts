import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, temporaryProject } from '../fixtures/project.ts';
import { render } from '../index.ts';

const project = temporaryProject();
const whole = JSON.parse(readFileSync(new URL('../fixtures/report-v1.json', import.meta.url), 'utf8'));
project.write('whole.json', whole);

it('writes --csv over its own earlier file, as render gives it', async () => {
  project.write('rows.csv', 'earlier');
  await project.gcdlab('report', 'whole.json', '--csv', 'rows.csv');
  expect(project.read('rows.csv')).toBe(await render(whole, 'csv'));
  expect(existsSync(join(project.folder, 'gcdlab-report'))).toBe(false);
});

describe.skipIf(process.platform === 'win32')('a destination that others write to', () => {
  const shell = (script) =>
    execFileSync('sh', ['-c', `report() { "$NODE" "$CLI" report whole.json "$@"; }; ${script}`], {
      cwd: project.folder,
      env: { ...process.env, NODE: process.execPath, CLI },
      stdio: 'pipe',
    });

  it.each([
    '{ report --markdown /dev/stdout; echo after; } >>log',
    '{ echo before; report --markdown /dev/fd/3 >/dev/null; echo after; } >log 3>&1',
    '{ report --markdown log; echo after; } >>log',
    'ln -sf /dev/stdout link; { report --markdown link; echo after; } >>log',
    'report --markdown /dev/fd/3 3>&1 >/dev/null | cat >>log; echo after >>log',
    'mkfifo fifo; cat fifo >>log & report --markdown fifo; wait; echo after >>log',
  ])('keeps what they write: %s', async (script) => {
    project.write('log', 'before\n');
    shell(script);
    expect(project.read('log')).toBe(`before\n${await render(whole, 'markdown')}after\n`);
  });

  it("is added to if it is GitHub's summary of the step", async () => {
    project.write('summary', 'before');
    shell('export GITHUB_STEP_SUMMARY="$PWD/summary"; report --markdown summary; true');
    expect(project.read('summary')).toBe(`before\n\n${await render(whole, 'markdown')}`);
  });

  it('is refused if it is a descriptor that is not open', async () => {
    const result = await project.gcdlab('report', 'whole.json', '--markdown', '/dev/fd/200');
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/fd\/200: it is not open/) });
  });

  it('is reached through a link whose file does not exist yet', async () => {
    symlinkSync('later.md', join(project.folder, 'link.md'));
    await project.gcdlab('report', 'whole.json', '--markdown', 'link.md');
    expect(project.read('later.md')).toBe(await render(whole, 'markdown'));
  });
});

describe('a report that a time limit cut short', () => {
  const NAMES = ['r.json', 'r.xml', 'r.md', 'history.json', 'out/report.json', 'out/index.html'];
  const flags = { json: 'r.json', junit: 'r.xml', markdown: 'r.md', 'benchmark-json': 'history.json', out: 'out' };
  const publish = (saved, folder) =>
    project.gcdlab(
      'report',
      saved,
      ...Object.entries(flags).flatMap(([flag, name]) => [`--${flag}`, join(folder, name)]),
    );
  const cutAt = (seconds) =>
    project.write(`cut-${seconds}.json`, { ...whole, incomplete: `the time limit of ${seconds} s was reached` });
  const beside = (name) => name.replace('.', '.incomplete.');

  it('goes beside a complete one of any kind, and says so', async () => {
    await publish('whole.json', 'kept');
    const paths = NAMES.map((name) => join('kept', name));
    const before = paths.map(project.read);
    const { stderr } = await publish(cutAt(5), 'kept');
    expect(paths.map(project.read)).toEqual(before);
    for (const path of paths) {
      expect(project.read(beside(path))).toContain('the time limit of 5 s');
      expect(/^Kept (.*) from an earlier run/m.exec(stderr)[1]).toContain(path);
    }
  });

  it('replaces another that was cut short', async () => {
    await publish(cutAt(5), 'renewed');
    expect((await publish(cutAt(7), 'renewed')).stderr).not.toContain('Kept');
    for (const path of NAMES.map((name) => join('renewed', name))) {
      expect(project.read(path)).toContain('the time limit of 7 s');
      expect(existsSync(join(project.folder, beside(path)))).toBe(false);
    }
  });
});

it('says why --benchmark-json lists nothing, and keeps the exit code', async () => {
  const args = ['check', '--impl', 'euclid', '--corpus', project.write('pair.csv', '12,18\n')];
  const { code, stdout, stderr } = await project.gcdlab(...args, '--benchmark-json', '-');
  expect([code, stdout]).toEqual([0, '[]\n']);
  expect(stderr).toMatch(/--benchmark-json lists timings and counts, and this report has none/);
});
