/** Starts children so that neither they nor their own children can outlive this process. */
import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';

const POSIX = process.platform !== 'win32';
const live = new Set<number>();

/**
 * Holds the latest list of groups and kills them when its input ends. That happens however this process dies, SIGKILL
 * included, and needs no signal handler in a program that only imports us.
 */
const REAPER = 'while read -r line; do pids=$line; done; for pid in $pids; do kill -s KILL -- "-$pid"; done';
let reaper: ChildProcess | undefined;

function tellReaper(): void {
  if (!POSIX) return;
  if (!reaper) {
    reaper = spawn('/bin/sh', ['-c', REAPER], { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
    reaper.on('error', () => {}).stdin?.on('error', () => {});
  }
  reaper.stdin?.write(`${[...live].join(' ')}\n`);
  if (live.size > 0) return;
  reaper.stdin?.end();
  reaper = undefined;
}

/** A negative number stands for a group. */
export function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has already gone.
  }
}

const signal = (leader: number): void => kill(POSIX ? -leader : leader);

function killAll(): void {
  for (const pid of live) signal(pid);
}

export function killGroup({ pid }: ChildProcess): void {
  if (pid === undefined || !live.delete(pid)) return;
  signal(pid);
  tellReaper();
  if (live.size === 0) process.off('exit', killAll);
}

/** No core dumps; and should Linux run out of memory, it ends this process before any other. */
const PRELUDE = '{ ulimit -c 0; echo 1000 >/proc/self/oom_score_adj; } 2>/dev/null';

/** Runs a shell command, or a program with its arguments, in a process group of its own. */
export function spawnGroup(
  command: string | readonly string[],
  stdio: StdioOptions,
  env = process.env,
  cwd?: string,
): ChildProcess {
  const words = typeof command === 'string' ? ['/bin/sh', '-c', command] : command;
  const [program = '', ...args] = typeof command === 'string' ? [command] : command;
  const child = POSIX
    ? spawn('/bin/sh', ['-c', `${PRELUDE}; exec "$@"`, 'gcdlab', ...words], { detached: true, stdio, env, cwd })
    : spawn(program, args, { shell: typeof command === 'string', stdio, env, cwd, windowsHide: true });
  if (child.pid !== undefined) {
    if (live.size === 0) process.on('exit', killAll);
    live.add(child.pid);
    tellReaper();
  }
  return child;
}
