/** Opens users' case files, and refuses one whose own expected values are wrong. */

import type { OperationName } from '../../corpora/core/signatures.ts';
import { type CorpusFile, type FileCase, openCorpusFile, type Radix } from '../../corpora/files/index.ts';
import { callText, clipped, shortenIntegers } from '../../reports/text.ts';
import type { Deadline } from '../deadline.ts';
import { judge } from '../spec/judge.ts';
import { type Answer, answerText, OPERATIONS } from '../spec/operations.ts';

function refusal(operation: OperationName, input: readonly bigint[], stated?: Answer): string | undefined {
  const call = (): string => clipped(shortenIntegers(callText(operation, input.map(String)), 40), 200);
  const shown = (answer: Answer): string => clipped(shortenIntegers(answerText(answer), 40), 200);
  if (!OPERATIONS[operation].admits(input)) return `${call()} is outside the domain: ${OPERATIONS[operation].summary}`;
  if (stated === undefined) return undefined;
  const verdict = judge(
    { operation, input },
    stated === null ? { kind: 'none', detail: '' } : { kind: 'ok', values: stated },
  );
  if (verdict === 'passed') return undefined;
  return `the expected value is wrong: ${call()} is ${shown(OPERATIONS[operation].expected(input))}, not ${shown(stated)}`;
}

function validate({ operands, operation, expected }: FileCase): string | undefined {
  for (const [key, value] of Object.entries(expected)) {
    if (value === undefined) continue;
    const name = key === 'gcd' && operands.length !== 2 ? 'gcdMany' : (key as OperationName);
    const cause = refusal(name, operands, typeof value === 'bigint' ? [value] : value);
    if (cause) return cause;
  }
  return operation && refusal(operation, operands);
}

export async function closeAll(files: readonly CorpusFile[]): Promise<void> {
  await Promise.all(files.map((file) => file.close()));
}

export async function openVerified(
  paths: readonly string[],
  radix: Radix | undefined,
  deadline: Deadline,
): Promise<CorpusFile[]> {
  const inTime: typeof validate = (row) => (deadline.signal.aborted ? 'the run was stopped' : validate(row));
  const files: CorpusFile[] = [];
  try {
    for (const path of paths) files.push(await openCorpusFile(path, { radix, validate: inTime }));
    return files;
  } catch (error) {
    await closeAll(files);
    throw error;
  }
}
