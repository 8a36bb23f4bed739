import { Option } from 'commander';
import { OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import type { Options } from '../run/options.ts';
import { fraction, listOf, milliseconds, radix, shard, sizes, uses, whole } from './values.ts';

export const DEFAULT_FOLDER = 'gcdlab-report';

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

type Parser = (text: string, earlier: never) => unknown;

const FLAGS = {
  impl: ['<names>', 'built-in implementations, from gcdlab list', listOf('--impl', String)],
  exec: ['<command>', 'a process that speaks the line protocol; may be repeated', repeated],
  domain: [
    '<words>',
    'judge only on these inputs: u64, i32, number, positive, odd-modulus…',
    listOf('--domain', String),
  ],
  require: [
    '<words>',
    'hold it to more than a right answer: checked-overflow, minimal-cofactors',
    listOf('--require', String),
  ],
  use: ['<op=export>', 'take an operation from an export of another name, xgcd=eGcd, or a call, lcm=f(b,a)', uses],
  op: ['<names>', OPERATION_NAMES.join(', '), listOf('--op', String)],
  corpus: ['<names|files>', 'corpora or your own case files, in place of the default ones', listOf('--corpus', String)],
  radix: ['<10|16>', 'the radix of numbers without a prefix', radix],
  bits: ['<sizes>', 'operand sizes, in place of the default ones', sizes],
  word: ['<bits>', 'an operand of a plug-in or library is long beyond this; 4d is 4 digits (default: 32)'],
  words: [
    '<sizes>',
    'the words to compare, in bits; 4d is 4 digits (default: 4d,16,26,32,53,64)',
    listOf('--words', String),
  ],
  'same-work': ['', 'exit 1 when two inputs of one size and modulus take different work'],
  seed: ['<number>', 'of the generated inputs (default: 1938)', whole('--seed', '1938')],
  profile: ['<name>', 'quick, default or full'],
  timeout: ['<time>', 'for one case (default: 5s)', milliseconds('--timeout')],
  budget: ['<time>', "for each operation on the ladder of sizes, or each of a gate's cells", milliseconds('--budget')],
  'time-limit': [
    '<time>',
    'end the whole command by then, with a report of what was done',
    milliseconds('--time-limit'),
  ],
  memory: ['<MiB>', 'for each child process, or 0 for no cap (default: 1024)', whole('--memory', '1024')],
  search: ['<time>', 'after the plan, search that long on every core, guided by the code', milliseconds('--search')],
  'search-folder': ['<folder>', 'where a search keeps its cases for the next (default: gcdlab-search)'],
  alias: ['', 'also call with a result that is an operand, and with equal operands as one object'],
  sanitize: ['', "fail on a sanitizer's report from a driver for C, C++ or Rust"],
  bail: ['', 'stop at the first fault, going on past conventions'],
  shard: ['<I/N>', 'check only part I of N; gcdlab report merges the parts', shard],
  config: ['<file>', 'accepted findings and the domain (default: gcdlab.config.json, if it exists)'],
  engine: ['<name>', 'tinybench (default) or mitata'],
  base: ['<commit>', 'take the same plug-in or command from this commit as the baseline'],
  'base-setup': ['<command>', 'build the base with this, in its copy of the working folder'],
  against: ['<plugin>', 'the baseline, timed in the same run'],
  'against-exec': ['<command>', 'the baseline as a process that speaks the line protocol'],
  'fail-slower': [
    '<percent>',
    'exit 1 when clearly slower than the baseline by more than this',
    fraction('--fail-slower'),
  ],
  strict: ['', 'exit 1 on an inconclusive verdict too'],
  tolerance: [
    '<percent>',
    'the rise in a count that still passes (default: 0%; for gate, 2%)',
    fraction('--tolerance'),
  ],
  finding: ['<numbers>', 'only these findings, counted from 1', listOf('--finding', whole('--finding', '1'))],
  trace: ['', 'print the working as the sources tabulate it'],
  terms: ['<number>', 'how many terms to give', whole('--terms', '100')],
  out: ['<folder>', 'write index.html and report.json there'],
  json: ['<file|->', 'write the JSON report'],
  junit: ['<file|->', 'write JUnit XML'],
  markdown: ['<file|->', 'write a Markdown summary'],
  lcov: ['<file|->', 'write coverage as an lcov tracefile'],
  csv: ['<file|->', 'write the counts and timings as CSV, a row for each'],
  'benchmark-json': ['<file|->', 'write the JSON that github-action-benchmark reads'],
} satisfies Record<string, [value: string, description: string, parse?: Parser]>;

export type FlagName = keyof typeof FLAGS;

export function optionFor(name: FlagName): Option {
  const [value, description, parse] = FLAGS[name] as [string, string, Parser?];
  const option = new Option(`--${name} ${value}`.trim(), description);
  return parse ? option.argParser(parse as (text: string, earlier: unknown) => unknown) : option;
}

type SameName =
  | 'exec'
  | 'domain'
  | 'require'
  | 'use'
  | 'radix'
  | 'bits'
  | 'word'
  | 'words'
  | 'sameWork'
  | 'seed'
  | 'profile'
  | 'searchFolder'
  | 'alias'
  | 'sanitize'
  | 'bail'
  | 'shard'
  | 'config'
  | 'engine'
  | 'against'
  | 'againstExec'
  | 'failSlower'
  | 'strict';

/** The flags as commander hands them over. */
export interface Flags extends Pick<Options, SameName> {
  readonly impl?: string[];
  readonly op?: Options['operations'];
  readonly corpus?: string[];
  readonly timeout?: number;
  readonly budget?: number;
  readonly search?: number;
  readonly timeLimit?: number;
  readonly memory?: number;
  readonly base?: string;
  readonly baseSetup?: string;
  readonly tolerance?: number;
  readonly finding?: number[];
  readonly trace?: boolean;
  readonly terms?: number;
  readonly out?: string;
  readonly json?: string;
  readonly junit?: string;
  readonly markdown?: string;
  readonly lcov?: string;
  readonly csv?: string;
  readonly benchmarkJson?: string;
}

export function optionsOf(
  plugins: readonly string[],
  { impl, op, corpus, timeout, budget, search, timeLimit, memory, ...rest }: Flags,
): Options {
  return {
    ...rest,
    plugins,
    implementations: impl,
    operations: op,
    corpora: corpus,
    timeoutMs: timeout,
    budgetMs: budget,
    searchMs: search,
    timeLimitMs: timeLimit,
    memoryMiB: memory,
  };
}
