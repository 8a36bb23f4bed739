/** The words for a library that took no part in a run. */
import type { Report } from './schema/report.ts';

export const absenceOf = ({
  unsupported,
}: {
  readonly unsupported?: string;
}): 'not installed' | 'unsupported version' => (unsupported === undefined ? 'not installed' : 'unsupported version');

export const unsupportedRemarks = (implementations: Report['implementations']): string[] =>
  implementations.flatMap(({ name, unsupported }) =>
    unsupported ? `Unsupported version of ${name}: ${unsupported}.` : [],
  );
