/** A driver never runs stale code, and takes the options that users give their toolchains. */
import { execSync } from 'node:child_process';
import { statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryProject } from '../fixtures/project.ts';
import { converse, mayBeSkipped } from './fixtures/toolchains.ts';
import { writeDriver } from './index.ts';
import { ADAPTER_FILES } from './languages.ts';

const project = temporaryProject();
const inside = (...names) => join(project.folder, ...names);
const withTool = (name) => it.skipIf(mayBeSkipped(name));

/** Writes a driver, and edits its sample. Gives a function that asks it for gcd(12, 18), from the project's folder. */
async function driver(language, folder, ...edits) {
  await writeDriver(language, inside(folder));
  const adapter = `${folder}/${ADAPTER_FILES[language]}`;
  project.write(
    adapter,
    edits.reduce((text, edit) => text.replace(...edit), project.read(adapter)),
  );
  return async (variables = {}) => {
    const env = { GCDLAB_CACHE: inside('cache'), ...variables };
    const { replies, output } = await converse(inside(folder, 'run'), ['gcd c 12'], { env, cwd: project.folder });
    return replies[0] ?? output;
  };
}

/** `write(n)` makes the code add n to its result. */
async function expectToFollow(ask, write) {
  write(0);
  expect(await ask()).toBe('ok 6');
  write(1);
  expect(await ask()).toBe('ok 7');
}

function writeArchive(folder, slip) {
  project.write(`${folder}/slip.c`, `const long slip = ${slip};`);
  execSync('cc -fPIC -c slip.c && ar rc libslip.a slip.o', { cwd: inside(folder) });
}

const assembly = (value) => `.section .note.GNU-stack,"",%progbits\n.data\n.globl slip\nslip: ${value}\n`;
const ADDING_SLIP = ['*g = sample_gcd(*a, *b);', 'extern const long slip; *g = sample_gcd(*a, *b) + slip;'];

withTool('c')('C follows an assembly file in LDLIBS, and a file that it includes', async () => {
  const ask = await driver('c', 'assembly', ADDING_SLIP);
  const linked = () => ask({ LDLIBS: 'slip.s' });
  await expectToFollow(linked, (slip) => project.write('slip.s', assembly(`.quad ${slip}`)));
  project.write('slip.s', assembly('.include "value.inc"'));
  await expectToFollow(linked, (slip) => project.write('value.inc', `.quad ${slip}\n`));
});

withTool('c')('C follows an archive in LIBRARY_PATH, and a new one that hides it', async () => {
  const ask = await driver('c', 'archive', ADDING_SLIP);
  const linked = () => ask({ LDLIBS: '-lslip', LIBRARY_PATH: `${inside('first')}:${inside('second')}` });
  await expectToFollow(linked, (slip) => writeArchive('second', slip));
  writeArchive('first', 2);
  expect(await linked()).toBe('ok 8');
});

withTool('c')('C follows a header under -MMD, and builds only when it has to', async () => {
  const ask = await driver('c', 'header', [
    '*g = sample_gcd(*a, *b);',
    '*g = sample_gcd(*a, *b) +\n#include "slip.h"\n;',
  ]);
  project.write('logging-cc', '#!/bin/sh\necho >>cc.log\nexec cc "$@"');
  const built = () => ask({ CC: 'sh logging-cc', CFLAGS: '-MMD -MP -MF rules.d' });
  await expectToFollow(built, (slip) => project.write('header/slip.h', `${slip}\n`));
  const log = project.read('cc.log');
  expect([await built(), project.read('cc.log')]).toEqual(['ok 7', log]);
});

withTool('clang')('C builds under clang -Werror with -lm, with an adapter that lists its fields in order', async () => {
  const ask = await driver('c', 'strict', [/{\.name.*?}/, '{"In order", "", call_gcd, NULL, NULL, NULL, NULL, NULL}']);
  expect(await ask({ CC: 'clang', CFLAGS: '-std=c99 -Wall -Wextra -pedantic -Werror', LDLIBS: '-lm' })).toBe('ok 6');
});

withTool('c')('C hands out a fixed-width result with junk in it', async () => {
  const ask = await driver('c', 'dirty', ['*g = ', '*g |= ']);
  expect(await ask()).toBe('ok a5a5a5a5a5a5a5a7');
});

withTool('rust')('Rust follows an archive, and a dependency that has kept its old time', async () => {
  const ask = await driver(
    'rust',
    'rust',
    ['sample_gcd(*a, *b)', 'sample_gcd(*a, *b) + unsafe { slip } + near::SLIP'],
    [/$/, '#[link(name = "slip")] extern "C" { static slip: u64; }'],
  );
  project.write(
    'rust/Cargo.toml',
    project.read('rust/Cargo.toml').replace(/# my-crate.*/, 'near = { path = "../near" }'),
  );
  project.write('near/Cargo.toml', '[package]\nname = "near"\nversion = "0.0.0"');
  const source = project.write('near/src/lib.rs', 'pub const SLIP: u64 = 0;');
  const linked = () => ask({ RUSTFLAGS: '-Lfor-rust' });
  await expectToFollow(linked, (slip) => writeArchive('rust/for-rust', slip));
  const { atime, mtime } = statSync(source);
  utimesSync(project.write('near/src/lib.rs', 'pub const SLIP: u64 = 1;'), atime, mtime);
  expect(await linked()).toBe('ok 8');
});

withTool('go')('Go follows a header that cgo reads from another folder', async () => {
  const ask = await driver(
    'go',
    'go',
    ['package main', 'package main\n// #include "../slip.h"\nimport "C"'],
    ['return a\n', 'return a + C.SLIP\n'],
  );
  await expectToFollow(ask, (slip) => project.write('slip.h', `#define SLIP ${slip}\n`));
});

withTool('java')('Java has assertions on unless it is timed, and takes another collector', async () => {
  const ask = await driver('java', 'java', ['return Math.abs(a);', 'assert a != 6 : "six"; return a;']);
  expect(await ask()).toBe('error java.lang.AssertionError: six');
  expect(await ask({ GCDLAB_TIMED: '1', JAVA_OPTS: '-XX:+UseG1GC' })).toBe('ok 6');
});
