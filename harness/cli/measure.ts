import type { Phase } from '../run/options.ts';
import { perform } from '../run/perform.ts';
import { type Flags, optionsOf } from './flags.ts';
import { publish, requireDestinations } from './output.ts';
import { ProgressDisplay } from './progress.ts';

export async function measure(phases: readonly Phase[], plugins: readonly string[], flags: Flags): Promise<number> {
  await requireDestinations(flags, [...plugins, ...(flags.corpus ?? []), flags.config ?? 'gcdlab.config.json']);
  const display = new ProgressDisplay(process.stderr, process.env);
  const report = await perform(phases, {
    ...optionsOf(plugins, flags),
    onProgress: (phase, fraction, label) => display.update(phase, fraction, label),
  }).finally(() => display.clear());
  return publish(report, flags);
}
