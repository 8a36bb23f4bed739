/** The page docs/reference/commands.md, from the definitions that the command line itself parses by. */
import { COMMANDS, type CommandEntry } from '../../harness/cli/command-table.ts';
import { type FlagName, optionFor } from '../../harness/cli/flags.ts';

export const COMMAND_REFERENCE_PATH = 'docs/reference/commands.md';

const INTRODUCTION = `<!-- Written by \`npm run docs:commands\` from harness/cli/. Change the definitions there, not this page. -->

# Commands

\`gcdlab COMMAND --help\` prints the same text. In a project, write \`npx --no gcdlab\` for \`gcdlab\`.
[The verdict](check.md#the-verdict) lists the exit codes.`;

/** A bar would end the cell, even inside backticks. */
const row = (...cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (headings: string[], rows: string[]): string =>
  [row(...headings), `|${'---|'.repeat(headings.length)}`, ...rows].join('\n');
const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;

function flagRow(name: FlagName): string {
  const { flags, description } = optionFor(name);
  return row(`\`${flags}\``, description);
}

function sectionOf(name: string, { usage, summary, examples, moreHelp, flags }: CommandEntry): string[] {
  return [
    `## ${name}`,
    `\`${`gcdlab ${name} ${usage}`.trim()}\`: ${summary}.`,
    fenced('sh', examples.map((example) => `gcdlab ${example}`).join('\n')),
    ...(moreHelp ? [moreHelp.includes('\n') ? fenced('text', moreHelp) : moreHelp] : []),
    ...(flags.length > 0 ? [table(['Flag', 'Meaning'], flags.map(flagRow))] : []),
  ];
}

export function commandReference(): string {
  const commands = Object.entries(COMMANDS);
  const contents = table(
    ['Command', 'Purpose'],
    commands.map(([name, { summary }]) => row(`[${name}](#${name})`, summary)),
  );
  return `${[INTRODUCTION, contents, ...commands.flatMap(([name, entry]) => sectionOf(name, entry))].join('\n\n')}\n`;
}
