/** Who earned no time, and why. */
import type { Cell } from '../../blocks/table.ts';
import { groupsOf } from '../../collections.ts';
import type { Dropout } from '../../schema/bench.ts';
import { bitsText } from '../../wording.ts';

const isPlain = ({ reason }: Dropout): boolean => reason === 'too-slow' || reason === 'declined';

/** Those that are more than the plain fact of being slow or out of domain. */
export function faultNotes(dropouts: readonly Dropout[]): Cell[] {
  const remarks = dropouts
    .filter((dropout) => !isPlain(dropout))
    .map(({ implementation, operation, bits, reason, detail, known }): Cell => {
      if (reason === 'untimed') return { text: `${implementation} was not timed, since ${detail}`, tone: 'warning' };
      return {
        text: `${implementation}, ${operation} at ${bitsText(bits)} earns no time${known ? ' (known)' : ''}: ${detail}`,
        tone: known || reason === 'timeout' ? 'warning' : 'bad',
      };
    });
  return groupsOf(remarks, ({ text }) => text).map(([first]) => first);
}

/** Only the first size of each, since the later ones follow from it. */
export function plainNotes(dropouts: readonly Dropout[]): string[] {
  const ordered = dropouts.filter(isPlain).sort((a, b) => a.bits - b.bits);
  const firsts = groupsOf(ordered, ({ implementation, reason }) => [implementation, reason]).map(([first]) => first);
  return groupsOf(firsts, ({ reason }) => reason).map((group) => {
    const sizes = groupsOf(group, ({ bits }) => bits).map(
      (members) => `at ${bitsText(members[0].bits)}, ${members.map(({ implementation }) => implementation).join(', ')}`,
    );
    return `${group[0].reason === 'declined' ? 'Declined the input' : 'Dropped out as too slow'}: ${sizes.join('; ')}.`;
  });
}
