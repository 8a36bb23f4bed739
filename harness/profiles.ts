export const PROFILES = ['quick', 'default', 'full'] as const;
export type Profile = (typeof PROFILES)[number];

/** `done` and `total` are in any unit, the same for both. */
export type Progress = (done: number, total: number, label: string) => void;
