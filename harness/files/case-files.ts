/** Opens users' case files, and refuses one whose own expected values are wrong. */

import type { OperationName } from '../../corpora/core/signatures.ts';
import { type CorpusFile, type FileCase, openCorpusFile, operationFor, type Radix } from '../../corpora/files/index.ts';
import { callText, clipped, shortenIntegers } from '../../reports/text.ts';
import type { Deadline } from '../deadline.ts';
import { judge } from '../spec/judge.ts';
import { type Answer, answerText, OPERATIONS } from '../spec/operations.ts';

const brief = (text: string): string => clipped(shortenIntegers(text, 40), 200);
const briefCall = (operation: OperationName, input: readonly bigint[]): string =>
  brief(callText(operation, input.map(String)));

function refusal(operation: OperationName, input: readonly bigint[], stated?: Answer): string | undefined {
  const { admits, summary, expected } = OPERATIONS[operation];
  if (!admits(input)) return `${briefCall(operation, input)} is outside the domain: ${summary}`;
  if (stated === undefined) return undefined;
  const verdict = judge(
    { operation, input },
    stated === null ? { kind: 'none', detail: '' } : { kind: 'ok', values: stated },
  );
  if (verdict === 'passed') return undefined;
  const [right, wrong] = [expected(input), stated].map((answer) => brief(answerText(answer)));
  return `the expected value is wrong: ${briefCall(operation, input)} is ${right}, not ${wrong}`;
}

function validate({ operands, operation, expected }: FileCase): string | undefined {
  for (const name in expected) {
    const value = expected[name as OperationName];
    const stated = typeof value === 'bigint' ? [value] : value;
    const cause = refusal(operationFor(name as OperationName, operands), operands, stated);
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
