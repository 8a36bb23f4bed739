/** A run calls `taskset` a thousand times. A small shell starts it several times sooner than this large process can. */
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

/** Answers each line with an empty one, and ends with its input, so with this process. */
const LOOP = 'while read -r pid cores; do taskset -p -c "$cores" "$pid" >/dev/null; echo; done';

type Ask = (line: string) => Promise<void>;

let ask: Ask | undefined;

function startShell(): Ask {
  const shell = spawn('/bin/sh', ['-c', LOOP], { stdio: ['pipe', 'pipe', 'ignore'] });
  const replies = shell.stdout as Socket;
  const waiting: (() => void)[] = [];
  function answer(count: number): void {
    for (const resolve of waiting.splice(0, count)) resolve();
    // An idle shell does not keep a program alive.
    if (waiting.length === 0) replies.unref();
  }
  shell.on('error', () => {}).unref();
  shell.stdin.on('error', () => {});
  replies.on('data', (newlines: Buffer) => answer(newlines.length));
  replies.on('close', () => {
    ask = undefined;
    answer(waiting.length);
  });
  return (line) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      replies.ref();
      shell.stdin.write(`${line}\n`);
    });
}

/** Resolves whether or not the thread could be moved. */
export function taskset(pid: string, cores: string): Promise<void> {
  ask ??= startShell();
  return ask(`${pid} ${cores}`);
}
