/** Every command: its help, its flags, and the module that carries it out, which loads only when it is chosen. */
import { CALCULATIONS } from '../calc/calculations.ts';
import type { Phase } from '../run/options.ts';
import { DEFAULT_FOLDER, type FlagName, type Flags } from './flags.ts';

export interface CommandEntry {
  readonly usage: string;
  readonly summary: string;
  readonly flags: readonly FlagName[];
  readonly examples: readonly string[];
  readonly moreHelp?: string;
  /** Resolves to the exit code. */
  act(args: string[], flags: Flags): Promise<number>;
}

const SELECTION: FlagName[] = [
  'impl',
  'exec',
  'domain',
  'use',
  'op',
  'corpus',
  'radix',
  'bits',
  'seed',
  'profile',
  'timeout',
  'time-limit',
  'memory',
  'config',
];
const CHECKING: FlagName[] = ['require', 'alias', 'sanitize', 'budget', 'search', 'search-folder', 'bail', 'shard'];
const TIMING: FlagName[] = ['engine', 'against', 'against-exec', 'fail-slower', 'strict'];
const OUTPUT: FlagName[] = ['out', 'json', 'junit', 'markdown', 'lcov', 'csv', 'benchmark-json'];

const PLAYGROUND_FILE = 'gcdlab-playground.html';

const measuring =
  (...phases: Phase[]): CommandEntry['act'] =>
  async (plugins, flags) => {
    const [{ measure }, { perform }] = await Promise.all([import('./measure.ts'), import('../run/perform.ts')]);
    return measure(
      perform.bind(undefined, phases),
      plugins,
      phases.length > 1 ? { out: DEFAULT_FOLDER, ...flags } : flags,
    );
  };

export const COMMANDS: Readonly<Record<string, CommandEntry>> = {
  run: {
    usage: '[plugins...]',
    summary: `check, count, bench and papers, into ${DEFAULT_FOLDER}/ (the default command)`,
    flags: [...SELECTION, ...CHECKING, 'word', ...TIMING, ...OUTPUT],
    examples: ['run --profile quick', 'run ./src/gcd.ts --out report'],
    act: measuring('check', 'count', 'bench', 'papers'),
  },
  check: {
    usage: '[plugins...]',
    summary: 'verify every answer on inputs aimed at where GCD code breaks',
    flags: [...SELECTION, ...CHECKING, ...OUTPUT],
    examples: [
      'check ./src/gcd.ts',
      'check ./src/gcd.ts --search 60s',
      'check ./src/gcd.ts --corpus cases.csv --junit junit.xml',
      'check --exec "python3 gcd.py" --shard 1/4 --json shard-1.json',
    ],
    act: measuring('check'),
  },
  count: {
    usage: '[plugins...]',
    summary: 'count long operations, and the savings against classic Euclid',
    flags: [...SELECTION, 'word', 'same-work', 'bail', ...OUTPUT],
    examples: [
      'count',
      'count ./gcd.ts',
      'count --exec driver/run --same-work',
      'count --impl lehmer-4d,lehmer-64 --corpus pi --bits 4096',
    ],
    act: measuring('count'),
  },
  bench: {
    usage: '[plugins...]',
    summary: 'time implementations, or gate one against another',
    flags: [...SELECTION, ...TIMING, 'budget', 'bail', ...OUTPUT],
    examples: [
      'bench --impl fast,lehmer-32,euclid --bits 2048',
      'bench ./src/gcd.ts --against ../main/src/gcd.ts --fail-slower 10%',
    ],
    act: measuring('bench'),
  },
  gate: {
    usage: '[plugin]',
    summary: 'judge a pull request: check it, and count and time it against its base',
    flags: [
      'base',
      'base-setup',
      'tolerance',
      ...TIMING,
      ...SELECTION,
      ...CHECKING.filter((flag) => flag !== 'shard'),
      'word',
      ...OUTPUT,
    ],
    examples: [
      'gate ./src/gcd.ts --base origin/main --markdown comment.md',
      'gate ./dist/gcd.js --base HEAD~1 --base-setup "npm run build"',
      'gate --exec driver/run --base origin/main',
      'gate ./new.ts --against ./old.ts --tolerance 5% --fail-slower 20%',
    ],
    moreHelp: 'By default more than 2% more work fails, and so does clearly more than 10% more time.',
    async act(plugins, flags) {
      const [{ measure }, { performGate }] = await Promise.all([import('./measure.ts'), import('../run/gate.ts')]);
      return measure(performGate, plugins, flags);
    },
  },
  words: {
    usage: '',
    summary: "find the fastest word size for Lehmer's method, and count each word's work",
    flags: ['bits', 'words', 'op', 'corpus', 'radix', 'seed', 'profile', 'timeout', 'time-limit', 'engine', ...OUTPUT],
    examples: ['words --bits 256,2048,8192', 'words --words 32,53,64,128 --op xgcd --out report'],
    act: measuring('words'),
  },
  papers: {
    usage: '',
    summary: 'recompute the published examples and claims',
    flags: ['bits', 'seed', 'profile', 'time-limit', ...OUTPUT],
    examples: ['papers', 'papers --profile full --out report'],
    act: measuring('papers'),
  },
  compare: {
    usage: '<base.json> <head.json>',
    summary: 'fail on new findings, risen counts and vanished rows between two reports',
    flags: ['tolerance', 'fail-slower', 'json', 'markdown'],
    examples: ['compare base.json head.json', 'compare base.json head.json --tolerance 2% --markdown comment.md'],
    act: async (paths, flags) => (await import('./saved-reports.ts')).compareSaved(paths, flags),
  },
  report: {
    usage: '<reports...>',
    summary: `merge shards or sections, and render them into ${DEFAULT_FOLDER}/`,
    flags: OUTPUT,
    examples: ['report shard-*.json --out report', 'report report.json --markdown -'],
    act: async (paths, flags) => (await import('./saved-reports.ts')).renderSaved(paths, flags),
  },
  replay: {
    usage: '<report.json> [plugin]',
    summary: "run a report's findings again, on its own code or on the plug-in given",
    flags: ['finding', 'exec', 'domain', 'require', 'use', 'timeout', 'memory'],
    examples: ['replay gcdlab-report/report.json', 'replay report.json ./src/mended.ts --finding 2'],
    act: async (args, flags) => (await import('./replay.ts')).replay(args, flags),
  },
  calc: {
    usage: '<operation> [arguments...]',
    summary: 'one answer, with its working if asked',
    flags: ['impl', 'trace', 'terms', 'radix'],
    examples: [
      ...CALCULATIONS.map(({ example }) => `calc ${example}`),
      'calc gcd "2^120-1" 1e20',
      'calc continuedFraction "sqrt(2)"',
      'calc gcd < operands.txt',
      'calc gcd 27182818 10000000 --impl lehmer-4d --trace',
    ],
    moreHelp: `Operations:\n${CALCULATIONS.map(({ usage, summary }) => `  ${usage}\n      ${summary}`).join('\n')}`,
    act: async (args, flags) => (await import('./calc.ts')).calc(args, flags),
  },
  playground: {
    usage: '[file]',
    summary: `write a page on which to try Lehmer's method, by default ${PLAYGROUND_FILE}`,
    flags: [],
    examples: ['playground', 'playground lecture/lehmer.html'],
    act: async ([path = PLAYGROUND_FILE]) => (await import('./playground.ts')).playground(path),
  },
  init: {
    usage: '<language> [folder]',
    summary: 'write a driver for code in c, cpp, rust, go, java or python',
    flags: [],
    examples: ['init rust driver', 'check --exec driver/run'],
    act: async (args) => (await import('./init.ts')).init(args),
  },
  list: {
    usage: '',
    summary: 'the implementations, corpora and operations',
    flags: ['json'],
    examples: ['list', 'list --json -'],
    act: async (_, flags) => (await import('./list.ts')).list(flags),
  },
};
