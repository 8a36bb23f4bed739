/** Counts the machine instructions of each call that a driver makes, under Valgrind's callgrind. */
import { shellWord } from '../../../reports/text.ts';

/** The drivers for C, C++ and Rust make every call, and no conversion, inside the function of this name. */
export const COUNTED_FUNCTION = 'gcdlab_counted';

/** What to add to the environment of a driver's `run`. The file must be an absolute path, since `run` may change folder. */
export function callgrindEnvironment(dumpFile: string): Record<string, string> {
  const command = [
    'valgrind',
    '--quiet',
    // Its pipes for a debugger would outlive a process that is killed.
    '--vgdb=no',
    '--tool=callgrind',
    '--collect-atstart=no',
    `--toggle-collect=${COUNTED_FUNCTION}`,
    `--dump-after=${COUNTED_FUNCTION}`,
    '--combine-dumps=yes',
    `--callgrind-out-file=${dumpFile.replaceAll('%', '%%')}`,
  ];
  // Otherwise the first call of each function in a shared library pays for the dynamic linker.
  return { GCDLAB_WRAPPER: command.map(shellWord).join(' '), LD_BIND_NOW: '1' };
}

/**
 * The instructions of each call, in order. An input whose operands the type could not hold made no call. A first call
 * may pay for a library's set-up, so make one before those that count.
 */
export function instructionsPerCall(dump: string): number[] {
  return dump
    .split(/^part: /m)
    .filter((part) => part.includes(`desc: Trigger: --dump-after=${COUNTED_FUNCTION}\n`))
    .flatMap((part) => /^totals: (\d+)/m.exec(part)?.slice(1).map(Number) ?? []);
}
