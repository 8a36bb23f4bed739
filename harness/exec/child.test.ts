import { spawn } from 'node:child_process';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { gcdAfter, temporaryProject } from '../fixtures/project.ts';
import { endOf, tellingLine } from './last-words.ts';
import { launch } from './launch.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import { MemoryWatch } from './memory-watch.ts';
import { familyOf, psTable } from './process-table.ts';

const project = temporaryProject();
const POSIX = process.platform !== 'win32';
const READY = 'echo @gcdlab ready gcd';

async function firstCall(source, memoryMiB = DEFAULT_LIMITS.memoryMiB) {
  const { child } = await launch(source, { ...DEFAULT_LIMITS, memoryMiB });
  onTestFinished(() => child.stop());
  return child.ask(['gcd 4 6'], () => 60_000);
}
const server = (target) => ({ kind: 'exec', target });
const plugin = (name, text) => ({ kind: 'module', target: project.write(`${name}.mjs`, text) });
/** A command that writes to that much memory, and holds it. */
const holding = (mebibytes, forMs = 600_000) =>
  `"${process.execPath}" -e "const kept = Buffer.alloc(${mebibytes} << 20, 1); setTimeout(() => kept, ${forMs})"`;

describe.runIf(POSIX)('the memory cap', () => {
  it('does not count what is only reserved: a Worker, a loader, a large buffer', async () => {
    const setup = `import { register } from 'node:module'; import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      register('data:text/javascript,');
      await once(new Worker('', { eval: true }), 'exit');
      globalThis.untouched = new ArrayBuffer(2 ** 31);
      await new Promise((resolve) => setTimeout(resolve, 150));`;
    expect(await firstCall(plugin('reserves', gcdAfter('', setup)), 256)).toEqual({ replies: ['ok 2'] });
  });

  it('lets NODE_OPTIONS name a loader', async () => {
    vi.stubEnv('NODE_OPTIONS', '--experimental-loader=data:text/javascript,');
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await firstCall(plugin('plain', gcdAfter('')), 512)).toEqual({ replies: ['ok 2'] });
  });

  it('adds up the processes of a command, an orphan among them', async () => {
    const { fatal } = await firstCall(server(`${READY}; read line; (${holding(140)} &); ${holding(140)}`), 256);
    expect(fatal.detail).toBe('the process was ended for using more than 256 MiB of memory; --memory raises the cap');
  });

  it('leaves room for a compiler before a command is ready', async () => {
    const compiling = server(`${holding(280, 600)}; ${READY}; read line; echo @gcdlab ok 2; read line`);
    expect(await firstCall(compiling, 256)).toEqual({ replies: ['ok 2'] });
  });

  it('ends a plug-in that goes over it as it loads', async () => {
    const greedy = plugin('greedy', 'globalThis.kept = Buffer.alloc(280 << 20, 1); for (;;);');
    await expect(firstCall(greedy, 256)).rejects.toThrow(/more than 256 MiB of memory; --memory/);
  });

  it('works from `ps`, where there is no /proc', async () => {
    const child = spawn('/bin/sh', ['-c', `${holding(64)}; exit`], { detached: true, stdio: 'ignore' });
    onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));
    const watch = new MemoryWatch(psTable());
    const roomy = vi.fn();
    onTestFinished(watch.add({ leader: child.pid, capMiB: () => 1024, exceeded: roomy }));
    const family = await new Promise((exceeded) => watch.add({ leader: child.pid, capMiB: () => 64, exceeded }));
    expect(family).toEqual([child.pid, expect.any(Number)]);
    expect(roomy).not.toHaveBeenCalled();
  });

  it('counts a descendant that left the group, and no stranger', () => {
    const table = [
      [5, { parent: 12, group: 12 }],
      [10, { parent: 9, group: 10 }],
      [11, { parent: 1, group: 10 }],
      [12, { parent: 11, group: 12 }],
      [13, { parent: 9, group: 13 }],
    ];
    expect(familyOf(10, new Map(table))).toEqual([10, 11, 12, 5]);
  });
});

describe.runIf(POSIX)('standard streams', () => {
  it('can be opened by name in a command', async () => {
    const byName = `${READY} >/dev/stdout; read line </dev/stdin; echo "$line" >/dev/stderr; exit 3`;
    expect((await firstCall(server(byName))).fatal).toEqual({
      kind: 'crashed',
      detail: 'the process exited with code 3: gcd 4 6',
      stderr: 'gcd 4 6',
    });
  });

  it('can be opened by name in a plug-in', async () => {
    const logs = gcdAfter("fs.writeFileSync('/dev/stderr', 'called')", "import fs from 'node:fs';");
    expect(await firstCall(plugin('logs', logs))).toEqual({ replies: ['ok 2'] });
  });

  it('still work with no temporary folder', async () => {
    vi.stubEnv('TMPDIR', `${project.folder}/absent`);
    onTestFinished(() => vi.unstubAllEnvs());
    expect((await firstCall(server(`${READY}; read line; echo @gcdlab ok 2; read line`))).replies).toEqual(['ok 2']);
  });
});

describe('the last words of a process', () => {
  it('are its last hundred lines, without colours', () => {
    const lines = Array.from({ length: 150 }, (_, index) => `line ${index}`);
    expect(endOf(`${lines.join('\r\n')}\u001b[0m\n\n`)).toBe(lines.slice(50).join('\n'));
  });

  it.each([
    [
      '==7==ERROR: AddressSanitizer: SEGV\n    #0 0x55 in gcd a.c:4\nSUMMARY: AddressSanitizer: SEGV a.c:4 in gcd\n==7==ABORTING',
      'SUMMARY: AddressSanitizer: SEGV a.c:4 in gcd',
    ],
    [
      "thread 'main' (41) panicked at a.rs:2:5:\nattempt to negate with overflow\n   1: core::panicking::panic_fmt\nnote: more",
      "thread 'main' panicked at a.rs:2:5: attempt to negate with overflow",
    ],
    [
      'panic: division by zero\n\ngoroutine 1 [running]:\npanic({0x4a, 0x4e})\nexit status 2',
      'panic: division by zero',
    ],
    ['Exception in thread "main" java.lang.StackOverflowError\n\tat A.gcd(A.java:3)', /^Exception .*OverflowError$/],
    ['Traceback (most recent call last):\n  File "a.py"\nZeroDivisionError: by zero', 'ZeroDivisionError: by zero'],
    ["a.c:3:1: error: expected ';'\n    3 | }\n      | ^", "a.c:3:1: error: expected ';'"],
    ['first\nlast\n\n', 'last'],
    ['', ''],
  ])('have one telling line (%#)', (stderr, line) => {
    expect(tellingLine(stderr)).toEqual(typeof line === 'string' ? line : expect.stringMatching(line));
  });
});
