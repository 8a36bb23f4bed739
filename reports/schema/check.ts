import { z } from 'zod';
import { integerText, whole } from './fields.ts';

const FINDING_KINDS = ['wrong', 'threw', 'timeout', 'crashed', 'mutated-input'] as const;

const finding = z.object({
  implementation: z.string(),
  operation: z.string(),
  alias: z.string().optional().describe('With --alias: the arguments that were one object, such as result=a.'),
  build: z
    .literal('sanitized')
    .optional()
    .describe("For a sanitizer's report. It is known unless --sanitize was given."),
  kind: z.enum(FINDING_KINDS),
  cause: z.string().describe('A stable name for the symptom. Findings are grouped by it.'),
  message: z.string().describe('The cause in words.'),
  input: z.array(integerText).describe('Shrunk, where shrinking kept the cause.'),
  expected: z.string(),
  actual: z.string(),
  known: z.boolean(),
  reason: z.string().optional().describe('Why a known finding is accepted.'),
  occurrences: whole,
  when: z
    .array(z.string())
    .describe('Conditions that every failing input met, and that set them apart from the passing ones.'),
  convention: z.boolean().optional().describe('True when libraries differ here by design.'),
  domain: z.array(z.string()).optional().describe('For a convention, the words that would settle it.'),
  hint: z.array(z.string()).optional().describe('When every case fails alike: what to try, then any lines of code.'),
  stderr: z.string().optional().describe('The end of what a process wrote before it died or was ended.'),
  onlyInput: z.array(integerText).optional().describe('The one case that failed among many that passed, unshrunk.'),
  met: z
    .array(z.string())
    .optional()
    .describe('All that every failing input met: in a shard, or where too few cases ran to tell `when`.'),
  origin: z
    .object({ corpus: z.string(), line: whole.optional(), bits: whole, position: whole })
    .describe('The smallest failing case before shrinking, and its position in the run.'),
  reproduces: z.enum(['alone', 'after-history', 'intermittently', 'unconfirmed']),
  history: z
    .array(z.object({ operation: z.string(), input: z.array(integerText), alias: z.string().optional(), times: whole }))
    .describe('Calls to make first, in a fresh process.'),
  timeoutMs: z.number().optional().describe('The limit that a timeout exceeded.'),
  test: z.string().describe('A test to paste.'),
  testLanguage: z.string().optional().describe('Of the test: that of a driver, or "text". JavaScript where absent.'),
});
export type Finding = z.infer<typeof finding>;

export const TALLIES = ['passed', 'known', 'failed', 'declined', 'skipped'] as const;

const matrixCell = z.object({
  implementation: z.string(),
  operation: z.string(),
  corpus: z.string(),
  passed: whole,
  refused: whole.optional().describe('Those of the passes that were rightly refused: no inverse, or an overflow.'),
  known: whole,
  failed: whole,
  declined: whole.describe('Outside the domain that the implementation states. Not passes.'),
  skipped: whole.describe('Not run, because like inputs had hung or crashed.'),
});
export type MatrixCell = z.infer<typeof matrixCell>;

const acceptance = z.object({
  implementation: z.string().optional(),
  operation: z.string(),
  description: z.string(),
  reason: z.string(),
  matched: whole,
});

const places = z.array(z.object({ line: whole.min(1), column: whole.min(1) }));

const coverage = z.object({
  implementation: z.string(),
  file: z
    .string()
    .describe("One of the plug-in's own files, relative to the working folder unless it lies far outside."),
  branches: whole,
  reached: whole,
  missed: places.describe('Where each branch that no case reached begins, in the file as its author wrote it.'),
  hit: places.optional().describe('Where each of the others begins.'),
});
export type Coverage = z.infer<typeof coverage>;

const search = z.object({
  implementation: z.string(),
  ms: whole,
  processes: whole,
  guided: z.boolean().describe('False where the code could not be rewritten, and gave no feedback.'),
  startedFrom: whole.describe('Cases that were read from its folder.'),
  tried: whole.describe('Calls that it made. Only those kept or suspected count among the cases.'),
  kept: whole,
  files: z.array(z.string()).describe('Where it saved what it kept.'),
});
export type Search = z.infer<typeof search>;

export const checkSection = z.object({
  cases: whole.describe('Answers verified: passed, known and failed.'),
  findings: z.array(finding),
  matrix: z.array(matrixCell),
  ladders: z.array(
    z.object({ implementation: z.string(), operation: z.string(), reachedBits: whole, targetBits: whole }),
  ),
  cutShort: z
    .array(z.object({ implementation: z.string(), operation: z.string(), planned: whole, run: whole }))
    .optional()
    .describe('Where --budget ended the plan early, in cases. Those left out above 100,000 bits are estimated.'),
  coverage: z
    .array(coverage)
    .optional()
    .describe('For JavaScript, and drivers for C, C++ and Rust. It decides no verdict.'),
  durations: z
    .array(z.object({ implementation: z.string(), ms: z.number().nonnegative() }))
    .optional()
    .describe("The wall-clock time of each implementation's check. Of merged shards, the sum."),
  searches: z.array(search).optional().describe('With --search.'),
  sharedMistakes: z
    .array(z.object({ implementations: z.tuple([z.string(), z.string()]), cases: whole }))
    .describe('Pairs that gave the same wrong answer. All that pass a case agree on it.'),
  accepted: z.array(acceptance).describe("The configuration's entries, with the failures that each matched."),
  notes: z.array(z.string()),
  unsanitized: z
    .array(z.string())
    .optional()
    .describe('Under --sanitize: the commands that no sanitizer saw to the end.'),
  required: z.array(z.string()).optional().describe('The operations that --op named. Each must have been verified.'),
  passes: z
    .array(z.object({ implementation: z.string(), operation: z.string(), counts: z.record(z.string(), whole) }))
    .optional()
    .describe('In a shard: how many cases passed under each list of conditions, for the merge.'),
  bailed: z.boolean(),
  plan: z.string().describe('A digest of the options that choose the cases. Shards merge only if it is equal.'),
  options: z.record(z.string(), z.string()).optional().describe('In a shard: a digest of each option, for the merge.'),
  shard: z.object({ index: whole.min(1), count: whole.min(1) }).optional(),
});
export type CheckSection = z.infer<typeof checkSection>;
