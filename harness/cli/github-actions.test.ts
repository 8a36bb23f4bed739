import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BARE, CHECK, FINDING } from '../../reports/fixtures/sample-report.ts';
import { CLI, temporaryProject } from '../fixtures/project.ts';
import { withAnnotations } from './github-actions.ts';

const project = temporaryProject();
const ACTIONS = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.folder };
const path = project.write('lib/a,b.ts', '// gcd\nexport function gcd(a, b) {}\n');

const reportOn = (source, finding = FINDING) => ({
  ...BARE,
  implementations: [{ ...BARE.implementations[0], source }],
  check: { ...CHECK, findings: [CHECK.findings[0], finding] },
});

it('annotates each new finding on one line, at the function, with its text escaped', () => {
  const report = reportOn({ kind: 'module', target: path }, { ...FINDING, actual: '5%0A\n::warning::x' });
  expect(withAnnotations('summary\n', report, ACTIONS)).toBe(
    '::error file=lib/a%2Cb.ts,line=2,title=gcdlab%3A mine.ts%2C gcd%3A the result is negative (negative)::' +
      'mine.ts, gcd: the result is negative (negative)%0Agcd(-4, 6)%0Aexpected 2%0Agot 5%250A\\n::warning::x\nsummary\n',
  );
  expect(withAnnotations('summary\n', report, {})).toBe('summary\n');
});

it('names no file for a package', () => {
  expect(withAnnotations('', reportOn({ kind: 'module', target: 'some-package' }), ACTIONS)).toMatch(/^::error title=/);
});

it('keeps the runner from obeying the summary', () => {
  expect(withAnnotations('  ::add-mask::x\n', BARE, ACTIONS)).toMatch(
    /^::stop-commands::(\S+)\n {2}::add-mask::x\n::\1::\n$/,
  );
});

it('stays out of a document on standard output, and finds the script of a command from a subfolder', () => {
  project.write('lib/report.json', reportOn({ kind: 'exec', target: 'node a,b.ts' }));
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, 'report', 'report.json', '--json', '-'], {
    cwd: join(project.folder, 'lib'),
    env: { ...process.env, ...ACTIONS },
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout).check.findings).toHaveLength(2);
  expect(stderr).toMatch(/^::error file=lib\/a%2Cb\.ts,line=2,/);
});
