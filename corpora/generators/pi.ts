import { piDigits, squareRoot } from '../build/pi-digits.ts';
import type { Case } from '../core/case.ts';
import { defineCorpus } from '../define/corpus.ts';

const NEIGHBOURS = 8;

/** The longest pair that fits, then shorter ones while they stay within a sixteenth of its size. */
function* piPairs(bits: number): Generator<[digits: bigint, scale: bigint]> {
  const places = Math.floor((bits - 1.6515) * 0.30102999566);
  if (places < 0) return;
  let [digits, scale] = [piDigits(places), 10n ** BigInt(places)];
  for (let dropped = 0; dropped < NEIGHBOURS && dropped <= places / 16; dropped++) {
    yield [digits, scale];
    [digits, scale] = [digits / 10n, scale / 10n];
  }
}

export const pi = defineCorpus({
  name: 'pi',
  description: '⌊π·10ⁿ⌋ and 10ⁿ, as in the application that Lehmer gives',
  mixed: { count: 150 },
  plain: true,
  ladder: { budget: 'full-length' },
  *pairs(bits): Generator<Case> {
    for (const operands of piPairs(bits)) yield { operands };
  },
  *triples(bits): Generator<Case> {
    for (const [digits, scale] of piPairs(bits)) yield { operands: [scale, squareRoot(digits * scale), digits] };
  },
});
