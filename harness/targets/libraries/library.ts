import type { Acceptance } from '../../spec/acceptance.ts';
import type { Definition } from '../define.ts';

/** A third-party library. Its file is read at every start, so the package itself is imported only by `load`. */
export interface Library {
  /** Of its npm package, and for `--impl`. */
  readonly name: string;
  readonly description: string;
  /** The first release that the adapter fits. Absent when it fits all that we tried. */
  readonly oldest?: string;
  /** The adapter imports gcdlab's own copy, and never the project's. */
  readonly shipped?: boolean;
  /** Its faults in the release of our lock file, each as narrow as its inputs allow. */
  readonly knownFindings?: readonly Acceptance[];
  /** It computes on bigint, so it is counted by rewriting. Any other declares its `longOperations`, or says why not. */
  readonly onBigint?: boolean;
  readonly uncountable?: string;
  load(): Promise<Definition<unknown>>;
}
