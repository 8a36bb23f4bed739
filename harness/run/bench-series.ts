/** What is timed when the options leave it open. */
import type { Corpus } from '../../corpora/core/case.ts';
import { OPERATION_NAMES, type OperationName } from '../../corpora/core/signatures.ts';
import { corpusNamed } from '../../corpora/registry.ts';
import type { Series } from '../bench/task.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Profile } from '../profiles.ts';
import { modulusSizes } from '../spec/shared-moduli.ts';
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
/** For `gcdlab gate`, which has a minute for every operation, and counts the sizes between and above. */
const GATE_SIZES: Record<Profile, readonly number[]> = { ...FEWER_SIZES, default: [64, 2048] };

/** In a smoke check these lead the main series or are read beside its leaders, and stand for the rest outside it. */
const SHORT_LIST = ['euclid', 'lehmer-32', 'fast', 'bigint-gcd', 'gmp-wasm'];
/** These come next at large sizes, so they fill the table that `npm start` prints. */
const RUNNERS_UP = ['lehmer-theorem-a-32', 'lehmer-jebelean-32', 'lehmer-16', 'binary'];
/** A quick smoke check has time to warm up only these, and a cold timing is worse than none. */
const QUICK_LIST = [...SHORT_LIST, 'bn.js'];

function smokeSeries(all: readonly Implementation[], profile: Profile, bits: readonly number[] | undefined): Series[] {
  const few = profile === 'full' ? all : all.filter(({ name }) => SHORT_LIST.includes(name));
  const forMany = all.filter(
    (implementation) => few.includes(implementation) || !implementation.operations.includes('gcd'),
  );
  const beside = (operation: OperationName, corpus: string, implementations = few): Series => ({
    operation,
    corpus: corpusNamed(corpus),
    sizes: bits ?? FEWER_SIZES[profile],
    implementations,
  });
  const prominenceOf: Series['prominenceOf'] = (implementation) => {
    if (few.includes(implementation)) return 'headline';
    return RUNNERS_UP.includes(implementation.name) ? undefined : 'minor';
  };
  const main = { ...beside('gcd', 'random', all), sizes: bits ?? SIZES[profile], prominenceOf };
  const many = beside('gcdMany', 'random', forMany);
  if (profile === 'quick') return [{ ...main, implementations: all.filter(({ name }) => QUICK_LIST.includes(name)) }];
  const otherCorpora = ['fibonacci', 'primes', 'pi'].map((corpus) => beside('gcd', corpus));
  return [main, ...otherCorpora, beside('xgcd', 'random'), beside('modInverse', 'random'), many];
}

/** Those that some implementation takes, and the size that fills each narrower type; or those of fixed moduli. */
function fitting(sizes: readonly number[], operation: OperationName, underTest: readonly Implementation[]): number[] {
  const offering = underTest.filter(({ operations }) => operations.includes(operation));
  const fixed = modulusSizes(offering, operation);
  if (fixed.length > 0) return fixed;
  const tops = offering.map(({ domain }) => domain.bitsFor(operation));
  const within = [
    ...sizes.filter((bits) => bits <= Math.max(...tops)),
    ...tops.filter((top) => top >= 1 && top < Math.max(...sizes)),
  ];
  return [...new Set(within)].sort((a, b) => a - b);
}

export function benchSeries(selection: Selection, corpora: readonly Corpus[] | undefined): Series[] {
  const { underTest, peers, against, isSmoke, profile, options, shared } = selection;
  const bits = options.bits && [...new Set(options.bits)].sort((a, b) => a - b);
  const implementations = [...underTest, ...peers, ...(against ? [against] : [])];
  if (isSmoke && !corpora && !options.operations && !options.domain) return smokeSeries(implementations, profile, bits);

  const offered = OPERATION_NAMES.filter((name) => underTest.some(({ operations }) => operations.includes(name)));
  // A plug-in is timed on all that it has, built-in implementations on gcd where they have it.
  const usual = offered.filter((name) =>
    underTest.some(({ source, operations }) =>
      source.kind === 'built-in' ? operations[0] === name : operations.includes(name),
    ),
  );
  const operations = shared ?? options.operations?.filter((name) => offered.includes(name)) ?? usual;
  return [...new Set(operations)].flatMap((operation, index) =>
    (corpora ?? [corpusNamed('random')]).map((corpus) => {
      const isMain = options.failSlower === undefined && (index === 0 || options.operations);
      return {
        operation,
        corpus,
        sizes: bits ?? fitting((shared ? GATE_SIZES : isMain ? SIZES : FEWER_SIZES)[profile], operation, underTest),
        implementations,
      };
    }),
  );
}
