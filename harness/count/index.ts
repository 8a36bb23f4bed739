import { setImmediate } from 'node:timers/promises';
import type { CountResult, CountSection } from '../../reports/schema/count.ts';
import { grouped } from '../../reports/text.ts';
import { unlessStopped } from '../deadline.ts';
import type { Implementation } from '../exec/implementations.ts';
import { mapOnCores } from '../exec/parallel.ts';
import type { Progress } from '../profiles.ts';
import { BUILT_INS } from '../targets/built-in.ts';
import { resolveTextbook } from '../targets/textbook/index.ts';
import { type Group, groupsOf, inputsWithin, type Member, type Plan } from './groups.ts';
import { whyNoInstructions } from './instructions.ts';
import { NativeCount } from './native.ts';
import { ObservedCount } from './observed.ts';
import type { Conditions, Rows } from './rows.ts';
import { textbookRow } from './textbook-row.ts';

export interface CountOptions extends Plan, Conditions {
  readonly implementations: readonly Implementation[];
  readonly progress?: Progress;
}

export function whyUncountable(implementation: Implementation): string | undefined {
  const { kind, target } = implementation.source;
  if (kind === 'exec') return whyNoInstructions(implementation);
  return kind === 'built-in' ? BUILT_INS.get(target)?.uncountable : undefined;
}

async function asMember(implementation: Implementation): Promise<Member> {
  const { kind, target } = implementation.source;
  return { ...implementation, textbook: kind === 'built-in' ? await resolveTextbook(target) : undefined };
}

const withInstructions = (row: CountResult): CountResult => ({
  ...row,
  counts: { ...row.counts, instructions: row.counts.instructions ?? null },
});

const offeredBy = ({ operations }: Member): string => operations.join(',');

function declinedText({ name, domain }: Member, groups: readonly Group[]): string {
  const listed = (part: (group: Group) => string): string =>
    new Intl.ListFormat('en-GB').format(new Set(groups.map(part)));
  const outside = domain.words.length > 0 ? `, or its domain (${domain.words.join(',')}) excludes,` : '';
  return `${name} declined${outside} every input of ${listed(({ corpus }) => corpus.name)} at ${listed(({ bits }) => grouped(bits))} bits.`;
}

/**
 * Counts real, verified runs, and compares each with classic Euclid on the same input and word. Deterministic. At a
 * deadline it gives the rows that it has.
 */
export async function countOperations(options: CountOptions): Promise<CountSection> {
  const { implementations, operations, limits, progress } = options;
  const members = await Promise.all(
    implementations.filter((implementation) => !whyUncountable(implementation)).map(asMember),
  );
  const skipped = new Set<string>();
  const idle = members.filter((one) => one.textbook && !operations.some((name) => one.operations.includes(name)));
  for (const offered of new Set(idle.map(offeredBy))) {
    const names = idle.filter((one) => offeredBy(one) === offered).map(({ name }) => name);
    skipped.add(`${names.join(', ')}: ${offered} only; add --op ${offered}.`);
  }

  const groups = groupsOf(options, members, skipped);
  const total = groups.reduce((sum, group) => sum + group.members.length, 0);
  let done = 0;
  async function eachGroup(member: Member, count: (group: Group) => unknown): Promise<void> {
    for (const group of groups.filter((one) => one.members.includes(member))) {
      progress?.(done++, total, `${member.name} ${group.operation} ${group.corpus.name} ${group.bits} bits`);
      // Lets the progress line be drawn, the children be read, and Ctrl-C be heard.
      await setImmediate();
      if (limits.deadline?.hasPassed()) return;
      await count(group);
    }
  }

  const rows = new Map(members.map((member) => [member, new Map<Group, CountResult>()]));
  async function countTextbooks(): Promise<void> {
    for (const member of members) {
      const { textbook } = member;
      if (!textbook) continue;
      await eachGroup(member, (group) => {
        const offered = inputsWithin(member, group);
        const row = textbookRow(textbook, group, offered, skipped);
        if (row) rows.get(member)?.set(group, row);
        else if (offered.length > 0) skipped.add(declinedText(member, [group]));
      });
    }
  }
  async function observe(member: Member): Promise<[Member, Rows]> {
    const observed = new (member.source.kind === 'exec' ? NativeCount : ObservedCount)(member, options);
    rows.set(member, observed.rows);
    await eachGroup(member, (group) => observed.count(group))
      .catch(unlessStopped)
      .finally(() => observed.stop());
    return [member, observed];
  }
  const others = members.filter(({ textbook }) => !textbook);
  const [observed] = await Promise.all([mapOnCores(others, observe), countTextbooks()]);
  progress?.(total, total, 'counted');

  for (const [member, { declined }] of observed) if (declined.length > 0) skipped.add(declinedText(member, declined));
  return {
    results: groups
      .flatMap((group) => members.flatMap((member) => rows.get(member)?.get(group) ?? []))
      .map(withInstructions),
    notCounted: [
      ...observed.flatMap(([{ name }, { refusals }]) => refusals.map((why) => ({ implementation: name, ...why }))),
      ...implementations.flatMap((one) =>
        [whyUncountable(one) ?? []].flat().map((reason) => ({ implementation: one.name, reason })),
      ),
    ],
    skipped: [...skipped],
  };
}
