import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { CLI, EUCLID, temporaryProject } from '../fixtures/project.ts';
import { checkOut } from './checkout.ts';
import { changedLockFiles, lendPackages } from './packages.ts';

const scratch = realpathSync(temporaryProject().folder);

function repository(name, files = {}) {
  const root = join(scratch, name);
  const temporary = join(scratch, `${name}-tmp`);
  for (const folder of [root, temporary]) mkdirSync(folder);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.invalid', ...args], {
      cwd: root,
      stdio: 'pipe',
    })
      .toString()
      .trim();
  function write(entries) {
    for (const [path, content] of Object.entries(entries)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      if (typeof content === 'object') symlinkSync(content.link, join(root, path));
      else writeFileSync(join(root, path), content);
    }
  }
  const start = (args, folder = '.') =>
    spawn(process.execPath, [CLI, ...args], { cwd: join(root, folder), env: { ...process.env, TMPDIR: temporary } });
  async function gcdlab(args, folder) {
    const child = start(args, folder);
    const [stdout, stderr, [code]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, 'close'),
    ]);
    return { code, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
  }
  git('init');
  write(files);
  git('add', '--all');
  git('commit', '--allow-empty', '--message', 'Base');
  return { root, git, write, start, gcdlab, leftovers: () => readdirSync(temporary) };
}

const GCD = `${EUCLID}\nexport const gcd = euclid;\n`;
/** No verdict here rests on a time. */
const CHEAP = '--profile quick --corpus random --bits 128 --budget 100ms --fail-slower 100000%'.split(' ');

test('the copy has every file, and its links and workspaces lead to the base', async () => {
  const { root, git, write } = repository('copy', {
    '.gitattributes': 'lib/* export-ignore',
    '.gitignore': 'node_modules',
    'package-lock.json': 'old',
    'lib/index.js': 'old',
    'app/absolute.js': { link: join(scratch, 'copy/lib/index.js') },
    'app/outside.js': { link: '../../outside.js' },
  });
  write({
    '../outside.js': 'outside',
    'lib/index.js': 'new',
    'package-lock.json': 'new',
    'node_modules/@own/lib': { link: '../../lib' },
    'app/node_modules/nested/index.js': 'nested',
  });
  const trees = { head: root, base: join(scratch, 'copied/tree') };
  const { files } = await checkOut(trees, git('rev-parse', 'HEAD'), join(scratch, 'index'));
  await lendPackages(trees, files);
  const paths = [
    'app/absolute.js',
    'node_modules/@own/lib/index.js',
    'app/outside.js',
    'app/node_modules/nested/index.js',
  ];
  expect(paths.map((path) => readFileSync(join(trees.base, path), 'utf8'))).toEqual([
    'old',
    'old',
    'outside',
    'nested',
  ]);
  expect(await changedLockFiles(trees, [join(root, 'app')])).toEqual(['package-lock.json']);
});

test('from a subfolder: more work at its line, a lost operation and a new one, and the same summary from the JSON', async () => {
  const lcm = 'export const lcm = (a, b) => (a && b ? euclid((a / euclid(a, b)) * b, 0n) : 0n);';
  const { root, git, write, gcdlab, leftovers } = repository('work', {
    'app/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'app/src/euclid.ts': `export ${EUCLID}`,
    'app/gcd.ts': `import { euclid } from '@/euclid';\nexport const gcd = euclid;\n${lcm}`,
  });
  git('tag', 'v1_`x`');
  write({
    'app/src/euclid.ts': `// Moved down.\nexport ${EUCLID}`,
    'app/gcd.ts': `import { euclid } from '@/euclid';
      export const gcd = (a, b) => (euclid(a, b), euclid(a, b));
      export const all = (list) => list.reduce(euclid, 0n);`,
  });
  const index = readFileSync(join(root, '.git/index'));
  const flags = ['--use', 'gcdMany=all', '--json', 'gate.json', '--markdown', '-', ...CHEAP];
  const { code, stdout } = await gcdlab(['gate', 'gcd.ts', '--base', 'v1_`x`', ...flags], 'app');
  expect(stdout).toContain('Failed: the head has lost lcm; more work in gcd.');
  expect(stdout).toContain(`v1\\_\\\`x\\\` (commit ${git('rev-parse', '--short=12', 'HEAD')})`);
  expect(code).toBe(1);

  const json = readFileSync(join(root, 'app/gate.json'), 'utf8');
  const { gate } = JSON.parse(json);
  expect(gate).toMatchObject({ shared: ['gcd'], added: ['gcdMany'], lost: ['lcm'] });
  const [{ base, head, lines }] = gate.work;
  expect(head).toBe(2 * base);
  expect(lines).toMatchObject([{ file: 'src/euclid.ts', line: 2, base, head }]);
  expect(json).not.toContain('gcdlab-base-');
  expect(await gcdlab(['report', 'gate.json', '--markdown', '-'], 'app')).toMatchObject({ code, stdout });
  expect(readFileSync(join(root, '.git/index'))).toEqual(index);
  expect(leftovers()).toEqual([]);
}, 60_000);

test('a file that the base lacks is only checked, and a base that is wrong fails nothing', async () => {
  const { write, gcdlab } = repository('new', { 'mended.mjs': 'export const gcd = (a, b) => a + b;' });
  write({ 'new.mjs': GCD, 'mended.mjs': GCD });
  const [added, mended] = await Promise.all(
    ['new.mjs', 'mended.mjs'].map((file) => gcdlab(['gate', file, '--base', 'HEAD', ...CHEAP])),
  );
  expect(added).toMatchObject({ code: 0, stdout: expect.stringContaining('The base has no new.mjs') });
  expect(mended).toMatchObject({ code: 0, stdout: expect.stringContaining('Passed, but work was not compared') });
}, 60_000);

test('what cannot be compared is exit 2, with the cure', async () => {
  const { root, git, write, gcdlab, leftovers } = repository('errors', { 'gcd.mjs': GCD, '.gitignore': 'built.mjs' });
  git('commit', '--allow-empty', '--message', 'Head');
  git('clone', '--depth=1', `file://${root}`, '../shallow');
  write({ 'built.mjs': GCD, '../elsewhere.mjs': GCD });
  for (const [args, folder, message] of [
    ['gcd.mjs --base HEAD~1', '../shallow', /shallow clone has no commit "HEAD~1". Run: git fetch --unshallow\n/],
    ['gcd.mjs --base origin/next', '../shallow', /Run: git fetch origin next:refs\/remotes\/origin\/next/],
    ['elsewhere.mjs --base HEAD', '..', /needs a git repository/],
    ['../elsewhere.mjs --base HEAD', '.', /is no file of the repository/],
    ['built.mjs --base HEAD', '.', /git ignores built.mjs.*--base-setup/],
    ['gcd.mjs --base HEAD --base-setup false', '.', /--base-setup "false" exited with code 1/],
  ]) {
    expect(await gcdlab(['gate', ...args.split(' ')], folder)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  }
  expect(leftovers()).toEqual([]);
}, 60_000);

test.each(['SIGINT', 'SIGKILL'])(
  'nothing is left after %s',
  async (signal) => {
    const { start, leftovers } = repository(signal, { 'gcd.mjs': GCD });
    const mark = join(scratch, `${signal}-began`);
    const child = start(['gate', 'gcd.mjs', '--base', 'HEAD', '--base-setup', `touch '${mark}'; sleep 60`]);
    await vi.waitUntil(() => existsSync(mark), 30_000);
    expect(leftovers()).not.toEqual([]);
    child.kill(signal);
    await once(child, 'close');
    await vi.waitFor(() => expect(leftovers()).toEqual([]), 20_000);
  },
  60_000,
);
