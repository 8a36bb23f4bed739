/** What is counted when the options leave it open. */
import { findWord, type Word } from '../../algorithms/arithmetic/word.ts';
import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import { corpusNamed } from '../../corpora/registry.ts';
import { groupsOf } from '../../reports/collections.ts';
import type { CountSection } from '../../reports/schema/count.ts';
import { listText } from '../../reports/wording.ts';
import { countOperations } from '../count/index.ts';
import { countSameWork } from '../count/same-work/index.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Progress } from '../profiles.ts';
import { domainOf } from '../spec/domains.ts';
import { modulusSizes } from '../spec/shared-moduli.ts';
import { UsageError } from '../usage-error.ts';
import { measuredCorpora } from './measured-corpora.ts';
import type { Selection } from './selection.ts';

const COUNTED = {
  quick: { bits: [1024], samples: 1 },
  default: { bits: [256, 1024, 4096], samples: 3 },
  full: { bits: [100, 256, 1024, 4096, 16_384], samples: 8 },
};

/** The profile's sizes, each cut down to the longest that an implementation's domain allows; or those of fixed moduli. */
function sizesFor(
  underTest: readonly Implementation[],
  operation: OperationName,
  standard: readonly number[],
): number[] {
  const fixed = modulusSizes(underTest, operation);
  if (fixed.length > 0) return fixed;
  const fitted = underTest.flatMap(({ domain }) => standard.map((bits) => Math.min(bits, domain.bitsFor(operation))));
  return [...new Set(fitted)].filter((bits) => bits > 0).sort((a, b) => a - b);
}

interface Part {
  readonly implementations: readonly Implementation[];
  readonly operations: readonly OperationName[];
}

/** Inputs are fitted to a domain, so sides with different ones would be counted on different inputs. */
function onCommonDomain(sides: readonly Implementation[]): Implementation[] {
  const domain = domainOf([...new Set(sides.flatMap((side) => side.domain.words))]);
  return sides.map((side) => ({ ...side, domain }));
}

/** Silence would pass for a count of all that the code has. */
function leftOut({ options, underTest, shared, isSmoke }: Selection): string[] {
  if (options.operations || shared || isSmoke) return [];
  const partial = underTest.filter(({ operations }) => operations.length > 1);
  return groupsOf(partial, ({ operations }) => operations).map((alike) => {
    const { operations } = alike[0];
    const names = alike.map(({ name }) => name);
    return `${listText(operations.slice(1))} of ${listText(names, 4)}. Only ${operations[0]} is counted by default; add --op ${operations.join(',')}.`;
  });
}

/** Without --op each implementation is counted on its first operation, which for most is gcd. Peers follow the implementations. */
function partsOf({ options, underTest, peers, against, shared }: Selection): Part[] {
  if (shared && against) return [{ implementations: onCommonDomain([...underTest, against]), operations: shared }];
  const [named, beside] = [underTest, peers].map((all) => all.filter(({ installed }) => installed)) as [
    Implementation[],
    Implementation[],
  ];
  if (options.operations)
    return [{ implementations: [...named, ...beside], operations: [...new Set(options.operations)] }];
  return OPERATION_NAMES.flatMap((operation) => {
    const own = named.filter(({ operations }) => operations[0] === operation);
    const implementations = [...own, ...beside.filter(({ operations }) => operations.includes(operation))];
    return own.length > 0 ? [{ implementations, operations: [operation] }] : [];
  });
}

export async function countPhase(selection: Selection, progress: Progress): Promise<CountSection> {
  const { options, underTest, profile, seed, limits, accept } = selection;
  if (options.sameWork) {
    if (selection.isSmoke)
      throw new UsageError('--same-work needs code to examine: gcdlab count ./inverse.ts --same-work');
    if (options.corpora?.length) throw new UsageError('--same-work makes its own inputs, and takes no --corpus');
    const implementations = underTest.filter(({ installed }) => installed);
    return countSameWork({
      implementations,
      operations: options.operations,
      bits: options.bits,
      seed,
      limits,
      accept,
      progress,
    });
  }
  const { bits: standard, samples } = COUNTED[profile];
  const corpora = (await measuredCorpora(selection)) ?? ['random', 'fibonacci', 'primes', 'pi'].map(corpusNamed);
  const word = findWord(options.word ?? 32) as Word;
  const isUnderTest = (wanted: string): boolean => underTest.some(({ name }) => name === wanted);
  const parts = partsOf(selection);
  const sections: CountSection[] = [];
  for (const [index, part] of parts.entries()) {
    const own = part.implementations.filter(({ name }) => isUnderTest(name));
    const bits = options.bits ?? part.operations.flatMap((operation) => sizesFor(own, operation, standard));
    const partly: Progress = (done, total, label) => progress(index + done / (total || 1), parts.length, label);
    sections.push(
      await countOperations({ ...part, corpora, bits, samples, seed, word, limits, accept, progress: partly }),
    );
  }
  const results = sections.flatMap((section) => section.results);
  const notCounted = new Map(
    sections.flatMap((section) => section.notCounted).map((one) => [JSON.stringify(one), one]),
  );
  // Peers are there for scale. Alone, their rows would pass for a count of what was asked for.
  const hasOwn = results.some(({ implementation }) => isUnderTest(implementation));
  return {
    results: hasOwn || !selection.onlyCounts ? results : [],
    notCounted: [...notCounted.values()],
    skipped: [...new Set(sections.flatMap(({ skipped = [] }) => skipped)), ...leftOut(selection)],
  };
}
