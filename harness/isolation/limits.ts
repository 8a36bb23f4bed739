export interface Limits {
  /** For one case of ordinary size. */
  readonly timeoutMs: number;
  /** 0 for no cap. */
  readonly memoryMiB: number;
}

export const DEFAULT_LIMITS: Limits = { timeoutMs: 5000, memoryMiB: 1024 };
