/** What is timed when the options leave it open. */
import { type Corpus, OPERATION_NAMES, type OperationName } from '../../corpora/case.ts';
import { corpusNamed } from '../../corpora/registry.ts';
import type { Series } from '../bench/task.ts';
import type { Contender } from '../isolation/contenders.ts';
import type { Profile } from '../profiles.ts';
import type { Selection } from './selection.ts';

const SIZES: Record<Profile, readonly number[]> = {
  quick: [64, 512, 4096],
  default: [64, 256, 1024, 4096, 16_384, 65_536],
  full: [64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536, 262_144, 1_048_576],
};
/** For the series beside the main one, and for a gate, where every further cell widens all intervals. */
const FEWER_SIZES: Record<Profile, readonly number[]> = {
  quick: [512],
  default: [64, 1024, 8192],
  full: [64, 256, 1024, 4096, 16_384, 65_536],
};

/** In a survey these stand for the rest outside the main series. */
const SHORT_LIST = ['euclid', 'lehmer-32', 'fast', 'bigint-gcd', 'gmp-wasm'];
/** A quick survey has time to warm up only these, and a cold timing is worse than none. */
const QUICK_LIST = [...SHORT_LIST, 'bn.js'];

function surveySeries(all: readonly Contender[], profile: Profile, bits: readonly number[] | undefined): Series[] {
  const few = profile === 'full' ? all : all.filter(({ name }) => SHORT_LIST.includes(name));
  const forMany = all.filter((contender) => few.includes(contender) || !contender.operations.includes('gcd'));
  const beside = (operation: OperationName, corpus: string, contenders = few): Series => ({
    operation,
    corpus: corpusNamed(corpus),
    sizes: bits ?? FEWER_SIZES[profile],
    contenders,
  });
  const main = { ...beside('gcd', 'random', all), sizes: bits ?? SIZES[profile] };
  const many = beside('gcdMany', 'random', forMany);
  if (profile === 'quick') return [{ ...main, contenders: all.filter(({ name }) => QUICK_LIST.includes(name)) }];
  const otherCorpora = ['fibonacci', 'primes', 'pi'].map((corpus) => beside('gcd', corpus));
  return [main, ...otherCorpora, beside('xgcd', 'random'), beside('modInverse', 'random'), many];
}

/** Those that some subject takes, and the size that fills each narrower type. */
function fitting(sizes: readonly number[], operation: OperationName, subjects: readonly Contender[]): number[] {
  const tops = subjects
    .filter(({ operations }) => operations.includes(operation))
    .map(({ domain }) => domain.bitsFor(operation));
  const within = [
    ...sizes.filter((bits) => bits <= Math.max(...tops)),
    ...tops.filter((top) => top >= 1 && top < Math.max(...sizes)),
  ];
  return [...new Set(within)].sort((a, b) => a - b);
}

export function benchSeries(selection: Selection, corpora: readonly Corpus[] | undefined): Series[] {
  const { subjects, peers, against, survey, profile, options } = selection;
  const bits = options.bits && [...new Set(options.bits)].sort((a, b) => a - b);
  const contenders = [...subjects, ...peers, ...(against ? [against] : [])];
  if (survey && !corpora && !options.operations && !options.domain) return surveySeries(contenders, profile, bits);

  const offered = OPERATION_NAMES.filter((name) => subjects.some(({ operations }) => operations.includes(name)));
  // A plug-in is timed on all that it has, built-in implementations on gcd where they have it.
  const usual = offered.filter((name) =>
    subjects.some(({ source, operations }) =>
      source.kind === 'built-in' ? operations[0] === name : operations.includes(name),
    ),
  );
  const operations = options.operations?.filter((name) => offered.includes(name)) ?? usual;
  return [...new Set(operations)].flatMap((operation, index) =>
    (corpora ?? [corpusNamed('random')]).map((corpus) => {
      const isMain = options.failSlower === undefined && (index === 0 || options.operations);
      return {
        operation,
        corpus,
        sizes: bits ?? fitting((isMain ? SIZES : FEWER_SIZES)[profile], operation, subjects),
        contenders,
      };
    }),
  );
}
