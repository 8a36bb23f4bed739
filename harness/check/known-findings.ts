import type { Contender } from '../implementations/contenders.ts';
import type { Acceptance } from './acceptance.ts';

/** The faults of the built-in libraries, each as narrow as its inputs allow. */
const KNOWN_FINDINGS: readonly Acceptance[] = [];

/** The user's entries for this contender, by its name or its path, and then ours. */
export function acceptancesFor({ name, source }: Contender, configured: readonly Acceptance[]): Acceptance[] {
  const bare = (text: string): string => text.replace(/^\.\//, '');
  const names = [name, source.target].map(bare);
  return [
    ...configured.filter(({ implementation }) => implementation === undefined || names.includes(bare(implementation))),
    ...KNOWN_FINDINGS.filter(({ implementation }) => source.kind === 'built-in' && implementation === source.target),
  ];
}
