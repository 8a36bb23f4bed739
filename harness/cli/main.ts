#!/usr/bin/env node
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { printable, stderrLines } from '../../reports/text.ts';
import { UsageError, unknownChoice } from '../usage-error.ts';
import { COMMANDS, type CommandEntry } from './command-table.ts';
import { type Flags, optionFor } from './flags.ts';

const examplesHelp = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((line) => `  gcdlab ${line}`).join('\n')}`;

/** calc's own arguments may start with a dash: -12, -0x1f, -7/3, -x^2+1. */
const isFlagLike = (command: string, word: string): boolean => (command === 'calc' ? /^--./ : /^-./).test(word);

function addCommand(program: Command, name: string, entry: CommandEntry, literals: readonly string[]): void {
  const command = program.command(name).summary(entry.summary).description(entry.summary);
  if (entry.usage) command.arguments(entry.usage);
  for (const flag of entry.flags) command.addOption(optionFor(flag));
  if (entry.moreHelp) command.addHelpText('after', `\n${entry.moreHelp}`);
  command.addHelpText('after', examplesHelp(entry.examples));
  // Unknown options arrive as arguments, so that the refusal can list the known ones.
  command.allowUnknownOption().allowExcessArguments();
  command.action(async () => {
    const args = command.args.filter((word) => word !== '--');
    const unknown = args.find((word) => isFlagLike(name, word) && !literals.includes(word));
    if (unknown !== undefined) {
      throw unknownChoice(
        `option of ${name}`,
        unknown.split('=')[0] ?? '',
        entry.flags.map((flag) => `--${flag}`),
      );
    }
    if (!entry.usage.includes('...') && args.length > command.registeredArguments.length) {
      throw new UsageError(`too many arguments. Usage: gcdlab ${name} ${entry.usage}`.trim());
    }
    process.exitCode = await entry.act(args, command.opts<Flags>());
  });
}

/** `run` is the default, but a mistyped command is not taken for a plug-in. */
function withCommand(args: readonly string[]): readonly string[] {
  const [first = '--'] = args;
  if (Object.hasOwn(COMMANDS, first) || ['help', '-h', '--help', '-V', '--version'].includes(first)) return args;
  if (first === '-v') return ['--version'];
  if (first.startsWith('-') || statSync(first, { throwIfNoEntry: false })?.isFile()) return ['run', ...args];
  throw unknownChoice('command', first, Object.keys(COMMANDS));
}

async function main(args: readonly string[]): Promise<void> {
  const { version } = createRequire(import.meta.url)('gcdlab/package.json') as { version: string };
  const program = new Command('gcdlab')
    .description('Checks, counts and times big-integer GCD code.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureHelp({
      helpWidth: Math.min(100, process.stdout.columns || 100),
      subcommandTerm: (command) => command.name(),
    })
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      'after',
      examplesHelp(['check ./src/gcd.ts', 'run --profile quick', 'calc gcd 120 25', 'check --help']),
    )
    .addHelpText(
      'after',
      '\nExit codes: 0 passed; 1 a finding or a regression; 2 wrong usage, bad input, or nothing checked;\n130 interrupted.',
    );
  const literals = args.includes('--') ? args.slice(args.indexOf('--')) : [];
  for (const [name, entry] of Object.entries(COMMANDS)) addCommand(program, name, entry, literals);
  const [first, topic] = args;
  if (first === 'help' && topic !== undefined && !Object.hasOwn(COMMANDS, topic))
    throw unknownChoice('command', topic, Object.keys(COMMANDS));
  await program.parseAsync(withCommand(args), { from: 'user' });
}

/** Exit code 1 is kept for findings: a failure of our own must never look like one. */
function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  const isUsers =
    error instanceof UsageError || error instanceof CommanderError || (error as Error)?.name === 'CorpusFileError';
  const message = error instanceof Error ? error.message.replace(/^error: /, '') : String(error);
  console.error(`gcdlab: ${isUsers ? '' : 'internal error: '}${printable(message)}`);
  if (error instanceof UsageError && error.stderr?.includes('\n'))
    console.error(stderrLines(error.stderr, '  ').join('\n'));
  if (!isUsers) console.error(process.env.GCDLAB_DEBUG ? error : 'Set GCDLAB_DEBUG=1 for the stack trace.');
  process.exit(2);
}

process.on('uncaughtException', fail);
// A reader that has seen enough, such as head, changes neither the files nor the exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? undefined : fail(error)));
}
await main(process.argv.slice(2)).catch(fail);
