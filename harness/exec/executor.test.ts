import { expect, it } from 'vitest';
import { CRASH, fakeExecutor, HANG, rightGcd } from '../fixtures/fake-executor.ts';
import { temporaryProject } from '../fixtures/project.ts';
import { callAlone } from './executor.ts';
import { DEFAULT_LIMITS } from './limits.ts';
import { linesOf, RequestLog } from './request-log.ts';

const project = temporaryProject();
const CALL = { operation: 'gcd', input: [4n, 6n] };
const server = (then) => ({ kind: 'exec', target: `echo @gcdlab ready gcd; read line; ${then}` });

it.each([
  ['timeout', HANG],
  ['crashed', CRASH],
])('pins a %s on its call, and goes on in a fresh process with no history', async (kind, ending) => {
  const executor = fakeExecutor((input) => (input[0] === 0n ? ending : rightGcd(input)));
  const answers = await executor.answer(['gcd 4 6', 'gcd 0 1', 'gcd 6 9'], () => 1);
  expect(answers.map(({ outcome }) => outcome.kind)).toEqual(['ok', kind]);
  expect(linesOf(answers[1].history)).toEqual(['gcd 4 6']);
  const [next] = await executor.answer(['gcd 6 9'], () => 1);
  expect([next.outcome.values, next.history.length, executor.starts]).toEqual([[3n], 0, 2]);
});

it('gives no outcome afresh when an earlier call ends the process', async () => {
  const executor = fakeExecutor((input) => (input[0] === 0n ? CRASH : rightGcd(input)));
  expect(await executor.afresh(['gcd 0 1', 'gcd 4 6'], 1)).toBeUndefined();
});

it('forgets old calls, but not those of a history that it has handed out', () => {
  const log = new RequestLog();
  log.add('first');
  const early = log.add('second');
  for (let count = 0; count < 300_000; count++) log.add('gcd 1 1');
  expect(linesOf(early)).toEqual(['first']);
  expect(log.add('last').length).toBeLessThanOrEqual(200_000);
});

it.runIf(process.platform !== 'win32')('names the signal behind the exit code of a shell', async () => {
  const { detail } = await callAlone(server("sh -c 'kill -FPE $$'; exit $?"), CALL, DEFAULT_LIMITS);
  expect(detail).toMatch(/^the process was killed by SIGFPE/);
});

it('keeps what a process wrote before it hung', async () => {
  const target = project.write('stuck.mjs', 'export function gcd() { console.error("stuck in step 7"); for (;;); }');
  expect(await callAlone({ kind: 'module', target }, CALL, DEFAULT_LIMITS, 1000)).toEqual({
    kind: 'timeout',
    limitMs: 1000,
    stderr: 'stuck in step 7',
  });
});
