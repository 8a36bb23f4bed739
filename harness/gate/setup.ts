/** Runs the command of --base-setup. */
import { once } from 'node:events';
import type { Deadline } from '../deadline.ts';
import { killGroup, spawnGroup } from '../exec/process-groups.ts';
import { quoted, UsageError } from '../usage-error.ts';

const KEPT_CHARACTERS = 4000;

/** What it prints is shown only when it fails, since standard output may be carrying a report. */
export async function runSetup(command: string, folder: string, deadline: Deadline): Promise<void> {
  deadline.throwIfPassed();
  const child = spawnGroup(command, ['ignore', 'pipe', 'pipe'], process.env, folder);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-KEPT_CHARACTERS);
    });
  }
  // Whatever it leaves running would hold the pipes open, and disturb the timings.
  child.on('exit', () => killGroup(child));
  const [code, signal] = await deadline.racing(once(child, 'close')).finally(() => killGroup(child));
  if (code === 0) return;
  const lines = output.trimEnd().split('\n');
  const ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
  // Several lines are shown under the message.
  const said = lines.length === 1 && lines[0] ? `: ${lines[0]}` : '';
  throw new UsageError(`--base-setup ${quoted(command)} ${ending}${said}`, { stderr: lines.join('\n') });
}
