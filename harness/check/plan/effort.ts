import type { Profile } from '../../profiles.ts';

/** How much of each kind of case a plan holds. Only `budgetMs` makes the cases depend on the machine. */
export interface Effort {
  /** Multiplies every count of generated cases. */
  readonly scale: number;
  /** Every pair within this distance of 0 is tried. */
  readonly smallRadius: number;
  readonly topBits: number;
  /** The time that one operation may take on each of the ladder's two climbs. */
  readonly budgetMs: number;
  /** For shrinking one finding. */
  readonly shrinkMs: number;
}

/** The top lies past 2¹⁶ bits, and its Fibonacci pair takes more than 100,000 steps. */
const DEFAULT_TOP = 70_000;

const THOROUGH: Record<Profile, Effort> = {
  quick: { scale: 0.12, smallRadius: 20, topBits: 8256, budgetMs: 1500, shrinkMs: 2000 },
  default: { scale: 1, smallRadius: 64, topBits: DEFAULT_TOP, budgetMs: 10_000, shrinkMs: 5000 },
  full: { scale: 8, smallRadius: 260, topBits: 2 ** 20 + 64, budgetMs: 60_000, shrinkMs: 20_000 },
};

/** When nothing is named, some twenty-five implementations share the time that one would get. */
const SURVEY: Record<Profile, Effort> = {
  quick: { scale: 0.004, smallRadius: 4, topBits: 1088, budgetMs: 500, shrinkMs: 200 },
  default: { scale: 0.02, smallRadius: 10, topBits: 4160, budgetMs: 2000, shrinkMs: 1000 },
  full: { scale: 0.5, smallRadius: 64, topBits: 2 ** 20 + 64, budgetMs: 5000, shrinkMs: 5000 },
};

export function effortOf(profile: Profile, survey: boolean): Effort {
  return (survey ? SURVEY : THOROUGH)[profile];
}
