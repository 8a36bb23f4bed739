/** What is counted when the options leave it open. */
import type { OperationName } from '../../corpora/case.ts';
import { corpusNamed } from '../../corpora/registry.ts';
import type { CountSection } from '../../reports/schema/count.ts';
import { countOperations } from '../count/index.ts';
import type { Progress } from '../profiles.ts';
import { measuredCorpora } from './measured-corpora.ts';
import type { Selection } from './selection.ts';

const COUNTED = {
  quick: { bits: [1024], samples: 1 },
  default: { bits: [256, 1024, 4096], samples: 3 },
  full: { bits: [100, 256, 1024, 4096, 16_384], samples: 8 },
};

export async function countPhase(selection: Selection, progress: Progress): Promise<CountSection> {
  const { options, subjects, peers, profile, seed } = selection;
  const contenders = [...subjects, ...peers].filter(({ installed }) => installed);
  const builtIn = contenders.filter(({ source }) => source.kind === 'built-in');
  const plugins = contenders.filter((contender) => !builtIn.includes(contender));
  const counting = {
    corpora: (await measuredCorpora(selection)) ?? ['random', 'fibonacci', 'primes', 'pi'].map(corpusNamed),
    bits: [...(options.bits ?? COUNTED[profile].bits)],
    samples: COUNTED[profile].samples,
    seed,
  };
  // Without --op each is counted on its main operation: gcd, or gcdMany where it has nothing else.
  const mainOf = (operation: OperationName) => builtIn.filter(({ operations }) => operations[0] === operation);
  const parts = options.operations
    ? [{ members: builtIn, operations: [...new Set(options.operations)] }]
    : (['gcd', 'gcdMany'] as const).map((operation) => ({ members: mainOf(operation), operations: [operation] }));
  const sections = [];
  for (const [index, { members, operations }] of parts.entries()) {
    const implementations = members.map(({ source }) => source.target);
    const partly: Progress = (done, total, label) => progress(index + done / (total || 1), parts.length, label);
    sections.push(await countOperations({ ...counting, implementations, operations, progress: partly }));
  }
  return {
    results: sections.flatMap(({ results }) => results),
    notCounted: [
      ...plugins.map(({ name }) => ({ implementation: name, reason: 'a plug-in does its own arithmetic' })),
      ...sections.flatMap(({ notCounted }) => notCounted),
    ],
    skipped: [...new Set(sections.flatMap(({ skipped = [] }) => skipped))],
  };
}
