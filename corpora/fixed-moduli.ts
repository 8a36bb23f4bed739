/** The stages of a corpus where the domain fixes the modulus. Every case is built inside that domain. */
import { modulo } from './build/arithmetic.ts';
import { coprimeFrom } from './build/euclid.ts';
import { inProportion } from './build/from-answer.ts';
import { bitLength } from './core/bits.ts';
import type { Case } from './core/case.ts';
import { asSequence, type CheckCorpus, type FixedModuli, type Scope, type StageDefinition } from './core/stage.ts';
import { RESIDUES, type Residues } from './generators/residues.ts';

/** The operand itself where the domain has it, else its residue, or the next one that the domain has. */
function inside(a: bigint, m: bigint, { least, most, reduced, invertible }: FixedModuli): bigint {
  const isInside = (value: bigint): boolean =>
    value >= (least ?? value) && value <= (most ?? value) && (!reduced || (value >= 0n && value < m));
  const operand = invertible ? coprimeFrom(a, m) : a;
  if (isInside(operand)) return operand;
  const residue = modulo(operand, m);
  return isInside(residue) ? residue : 1n;
}

/** Of a corpus that knows no modulus, so many pairs lend their quotients. */
const LENT_PAIRS = 40;

function lentBy({ sizes }: CheckCorpus, scope: Scope): Residues | undefined {
  if (!sizes) return undefined;
  return {
    length: () => LENT_PAIRS,
    *operands(m) {
      // The leading half of the quotients is all that carries over.
      for (const drawn of sizes.casesAt(Math.min(scope.bits, Math.max(8, bitLength(m))), scope))
        yield asSequence(drawn)
          .slice(0, 8)
          .map(({ operands }) => inProportion(operands, m));
    },
  };
}

/** Every profile takes so many of a list: all the slowest operands, and R for the usual limbs. */
const MOST_TELLING = 60;
/** Longer moduli get fewer cases, so that quadratic code takes no longer over them. */
const FULL_PLAN_BITS = 576;

/** `total` is the number of cases that the endless sources of all corpora are to give, by their shares. */
export function stagesAgainst(corpus: CheckCorpus, scope: Scope, total: number): StageDefinition[] {
  const { fixed } = scope;
  const residues = RESIDUES[corpus.name] ?? lentBy(corpus, scope);
  if (!fixed || !residues) return [];
  return fixed.moduli.map((m): StageDefinition => {
    const bits = bitLength(m);
    const affordable = Math.min(1, (FULL_PLAN_BITS / bits) ** 2);
    const length = residues.length?.(m);
    const count =
      length === undefined
        ? (total * (residues.share ?? 0) * affordable) / fixed.moduli.length
        : Math.min(length, Math.max(MOST_TELLING, scope.scaled(length * affordable)));
    const asCase = (a: bigint): Case => ({ operands: [inside(a, m, fixed), m] });
    return {
      count: Math.ceil(count),
      bits,
      *cases(random) {
        for (const drawn of residues.operands(m, random))
          yield typeof drawn === 'bigint' ? asCase(drawn) : drawn.map(asCase);
      },
    };
  });
}
