// Follows docs/tutorial.md as a reader would. A `ts` block is saved under the name in its first line. An `sh` block is
// run line by line, and a line must exit with 0 unless its comment says `exits N`. A `text` block is output of the
// command before it, in which … stands for whatever is left out or varies.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, temporaryProject } from '../../harness/fixtures/project.ts';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const blocksOf = (page) =>
  [...page.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)].map(([, language, text]) => ({ language, text }));
const linesOf = (text) => text.split('\n').filter((line) => line.trim() !== '');
const squeezed = (text) => text.replace(/\s+/g, ' ').trim();

/** Columns are padded to their content, so any run of spaces matches any other. */
function patternOf(line) {
  const pieces = squeezed(line).split('…');
  return new RegExp(pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('.*'));
}

const project = temporaryProject();
// The first section installs gcdlab, which .ci/try-package tests. Here `npx --no gcdlab` starts this build.
const steps = blocksOf(read('docs/tutorial.md').replace(/^## 1\.[\s\S]*?^(?=## )/m, ''));
const npx = project.write('bin/npx', `#!/bin/sh\n[ "$1 $2" = '--no gcdlab' ] && shift 2 && exec node "$CLI" "$@"\n`);
chmodSync(npx, 0o755);
const env = {
  CLI,
  PATH: [dirname(npx), dirname(process.execPath), process.env.PATH].join(delimiter),
  HOME: project.folder,
};
project.write('package.json', { type: 'commonjs' }); // As `npm init -y` writes it.
project.write('.gitconfig', '[user]\nname = test\nemail = test@example.com\n');

function run(line) {
  const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd: project.folder, env, encoding: 'utf8' });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(Number(/# exits (\d+)/.exec(line)?.[1] ?? 0));
  return stdout;
}

it('gives the exit codes and the output that the tutorial shows', () => {
  expect(new Set(steps.map(({ language }) => language))).toEqual(new Set(['ts', 'sh', 'text', 'yaml']));
  let output = '';
  for (const { language, text } of steps) {
    if (language === 'ts') project.write(/^\/\/ (\S+)/.exec(text)[1], text);
    if (language === 'sh') for (const line of linesOf(text)) output = run(line);
    if (language === 'text')
      for (const line of linesOf(text))
        expect(linesOf(output).map(squeezed)).toContainEqual(expect.stringMatching(patternOf(line)));
  }
});

it('shows in the README a part of what the tutorial shows', () => {
  const [finding] = blocksOf(read('README.md')).filter(({ language }) => language === 'text');
  expect(steps.find(({ language }) => language === 'text').text).toContain(finding.text);
});

it.each(['README.md', 'docs/tutorial.md'])('shows the example workflow in %s', (page) => {
  const workflow = blocksOf(read(page)).find(({ language }) => language === 'yaml');
  const example = linesOf(read('examples/github-workflow.yml')).filter((line) => !line.trim().startsWith('#'));
  expect(linesOf(workflow.text)).toEqual(example);
});
