import type { Source } from '../../reports/schema/report.ts';
import type { Acceptance } from '../spec/acceptance.ts';
import { BUILT_INS } from './built-in.ts';

/** The user's entries for this implementation, by its name or its path, and then those beside its adapter. */
export function acceptancesFor(
  { name, source }: { readonly name: string; readonly source: Source },
  configured: readonly Acceptance[],
): Acceptance[] {
  const bare = (text: string): string => text.replace(/^\.\//, '');
  const names = [name, source.target].map(bare);
  return [
    ...configured.filter(({ implementation }) => implementation === undefined || names.includes(bare(implementation))),
    ...((source.kind === 'built-in' && BUILT_INS.get(source.target)?.knownFindings) || []),
  ];
}
