/** The words of `--require`: what a library promises beyond a right answer. Every child process reads them. */
import { unknownChoice } from '../usage-error.ts';

export const REQUIREMENTS = ['checked-overflow', 'minimal-cofactors'] as const;
export type Requirement = (typeof REQUIREMENTS)[number];

/** From lists whose words are separated by commas, in the standard order. Refuses a word that is none of ours. */
export function requirementsIn(...lists: readonly (string | readonly string[] | undefined)[]): Requirement[] {
  const given = lists.flat().flatMap((list) => list?.split(',') ?? []);
  const words = given.map((word) => word.trim().toLowerCase()).filter(Boolean);
  const unknown = words.find((word) => !REQUIREMENTS.some((known) => known === word));
  if (unknown !== undefined) throw unknownChoice('requirement', unknown, REQUIREMENTS);
  return REQUIREMENTS.filter((word) => words.includes(word));
}
