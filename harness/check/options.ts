import type { OperationName } from '../../corpora/core/signatures.ts';
import type { CheckSection } from '../../reports/schema/check.ts';
import type { Implementation } from '../exec/implementations.ts';
import type { Limits } from '../exec/limits.ts';
import type { Profile, Progress } from '../profiles.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import type { PlanOptions } from './plan/index.ts';

export interface CheckOptions extends PlanOptions {
  readonly implementations: readonly Implementation[];
  /** True when nothing was named, and each implementation gets a thinner plan. */
  readonly isSmoke: boolean;
  readonly profile: Profile;
  readonly operations: readonly OperationName[];
  /** Those that the user named. */
  readonly required?: readonly OperationName[];
  readonly limits: Limits;
  readonly budgetMs?: number;
  readonly accept: readonly Acceptance[];
  /** For the whole run: the implementations share it. */
  readonly searchMs?: number;
  readonly searchFolder?: string;
  readonly alias: boolean;
  readonly sanitize: boolean;
  readonly bail: boolean;
  readonly shard?: CheckSection['shard'];
  readonly progress: Progress;
}
