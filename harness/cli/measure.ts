import type { Report } from '../../reports/schema/report.ts';
import { isInterrupted } from '../../reports/verdict.ts';
import type { Options } from '../run/options.ts';
import { type Flags, optionsOf } from './flags.ts';
import { publish, requireDestinations } from './output.ts';
import { ProgressDisplay } from './progress.ts';

const INTERRUPTED_EXIT = 130;
/** npm passes on the Ctrl-C that the terminal has sent us too, and that is not a second one. */
const ECHO_MS = 500;

/** The first Ctrl-C ends the work and keeps the report. A second does not wait for that. */
function interruption(display: ProgressDisplay): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  process.on('SIGINT', () => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MS) process.exit(INTERRUPTED_EXIT);
    display.clear();
    controller.abort();
  });
  return controller.signal;
}

/** The time since the process began, and what writing the report will take. */
function reservedMs({ out, timeLimit = 0 }: Flags): number {
  return performance.now() + Math.min(timeLimit / 4, out === undefined ? 400 : 2500);
}

export async function measure(
  perform: (options: Options, reservedMs: number) => Promise<Report>,
  plugins: readonly string[],
  flags: Flags,
): Promise<number> {
  await requireDestinations(flags, [...plugins, ...(flags.corpus ?? []), flags.config ?? 'gcdlab.config.json']);
  const display = new ProgressDisplay(process.stderr, process.env);
  const signal = interruption(display);
  const onProgress = display.update.bind(display);
  const report = await perform({ ...optionsOf(plugins, flags), signal, onProgress }, reservedMs(flags))
    .catch((error: Error) => {
      if (!signal.aborted) throw error;
      console.error('gcdlab: interrupted before any work was done');
      process.exit(INTERRUPTED_EXIT);
    })
    .finally(() => display.clear());
  const code = await publish(report, flags);
  return isInterrupted(report) ? INTERRUPTED_EXIT : code;
}
