/** What `gcdlab words` measures when the options leave it open. */
import { findWord, WORD_CHOICES } from '../../algorithms/arithmetic/word.ts';
import { corpusNamed } from '../../corpora/registry.ts';
import { distinct } from '../../reports/collections.ts';
import type { WordsSection } from '../../reports/schema/words.ts';
import { grouped } from '../../reports/text.ts';
import { WORDS_ALONE } from '../bench/sampling.ts';
import { DEFAULT_ENGINE } from '../exec/worker/engines.ts';
import type { Progress } from '../profiles.ts';
import { quoted, UsageError } from '../usage-error.ts';
import { compareWords, LONGEST_BITS, USUAL_WORDS } from '../words/index.ts';
import { measuredCorpora } from './measured-corpora.ts';
import type { Selection } from './selection.ts';

const SIZES = [256, 2048, 8192];
/** Each has a process of its own, and all are alive at once. */
const MOST_WORDS = 24;

export async function wordsPhase(selection: Selection, progress: Progress): Promise<WordsSection> {
  const { options, profile, isSmoke } = selection;
  if (!isSmoke) throw new UsageError("words measures Lehmer's method and takes no other code: use bench and count");
  const words = distinct((options.words ?? USUAL_WORDS).map(String));
  const unknown = words.find((word) => !findWord(word));
  if (unknown !== undefined) throw new UsageError(`each of --words must be ${WORD_CHOICES}, not ${quoted(unknown)}`);
  if (words.length < 1 || words.length > MOST_WORDS)
    throw new UsageError(`--words takes 1 to ${MOST_WORDS} words, not ${words.length}`);
  const sizes = distinct(options.bits ?? SIZES).sort((a, b) => a - b);
  if (sizes.some((bits) => bits > LONGEST_BITS))
    throw new UsageError(`words takes --bits up to ${grouped(LONGEST_BITS)}; bench times longer operands`);
  return compareWords({
    ...selection,
    words,
    sizes,
    operations: distinct(options.operations ?? ['gcd']),
    corpora: (await measuredCorpora(selection)) ?? [corpusNamed('random')],
    sampling: WORDS_ALONE[profile],
    engine: options.engine ?? DEFAULT_ENGINE,
    progress,
  });
}
