import { MIXED_BITS } from '../../../corpora/define/mixed-sizes.ts';
import type { Profile } from '../../profiles.ts';

/** How much of each kind of case a plan holds. Only `budgetMs` makes the cases depend on the machine. */
export interface Effort {
  /** Multiplies every count of generated cases. */
  readonly scale: number;
  /** Every pair within this distance of 0 is tried. */
  readonly smallRadius: number;
  /** The mixed sizes end here, the sweep through every length at `sweepBits`, and the ladder at `topBits`. */
  readonly mixedBits: number;
  readonly sweepBits: number;
  readonly topBits: number;
  /** The time that one operation may take on the sweep, and on each of the two ladders. */
  readonly budgetMs: number;
  /** For shrinking one finding. */
  readonly shrinkMs: number;
}

/** A limb past 2¹³. */
const SWEEP_BITS = 8256;
/** The top lies past 2¹⁶ bits, and its Fibonacci pair takes more than 100,000 steps. */
const DEFAULT_TOP = 70_000;

const THOROUGH: Record<Profile, Effort> = {
  quick: {
    scale: 0.06,
    smallRadius: 20,
    mixedBits: MIXED_BITS,
    sweepBits: SWEEP_BITS,
    topBits: 8256,
    budgetMs: 1500,
    shrinkMs: 2000,
  },
  default: {
    scale: 1,
    smallRadius: 64,
    mixedBits: MIXED_BITS,
    sweepBits: SWEEP_BITS,
    topBits: DEFAULT_TOP,
    budgetMs: 10_000,
    shrinkMs: 5000,
  },
  full: {
    scale: 4,
    smallRadius: 260,
    mixedBits: MIXED_BITS,
    sweepBits: SWEEP_BITS,
    topBits: 2 ** 20 + 64,
    budgetMs: 60_000,
    shrinkMs: 20_000,
  },
};

/** When nothing is named, some twenty-five implementations share the time that one would get. */
const SMOKE: Record<Profile, Effort> = {
  quick: { scale: 0.001, smallRadius: 3, mixedBits: 160, sweepBits: 160, topBits: 1088, budgetMs: 500, shrinkMs: 200 },
  default: {
    scale: 0.004,
    smallRadius: 10,
    mixedBits: 530,
    sweepBits: 530,
    topBits: 4160,
    budgetMs: 2000,
    shrinkMs: 1000,
  },
  full: {
    scale: 0.25,
    smallRadius: 64,
    mixedBits: MIXED_BITS,
    sweepBits: SWEEP_BITS,
    topBits: 2 ** 20 + 64,
    budgetMs: 5000,
    shrinkMs: 5000,
  },
};

/** What we ship as the fastest has thresholds, and so takes the whole ladder even in a smoke check. */
const FAST_IN_SMOKE: Record<Profile, Effort> = {
  quick: SMOKE.quick,
  default: { ...THOROUGH.quick, topBits: DEFAULT_TOP, budgetMs: THOROUGH.default.budgetMs },
  full: THOROUGH.full,
};

export function effortOf(profile: Profile, isSmoke: boolean, implementation: string): Effort {
  if (!isSmoke) return THOROUGH[profile];
  return (implementation === 'fast' ? FAST_IN_SMOKE : SMOKE)[profile];
}
