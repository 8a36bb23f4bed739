import { distinct } from '../collections.ts';
import { clipped, shortenIntegers } from '../text.ts';
import { listText, shortName } from '../wording.ts';

export interface Answer {
  /** The section of the page that says more. */
  readonly topic: 'agreement' | 'savings' | 'words' | 'counts' | 'time';
  readonly question: string;
  /** The headline, then the detail. */
  readonly answer: string;
  readonly headline: string;
  readonly detail: string;
  /** The user's implementation, if the question is about one. */
  readonly implementation?: string;
}

/** The headline, then sentences of detail. */
export type Reply = readonly [string, ...(string | false | undefined)[]];

export const names = (list: readonly string[], most = 6): string =>
  listText(
    distinct(list).map((name) => shortName(name)),
    most,
  );

export const were = (count: number): string => (count === 1 ? 'was' : 'were');

/** No answer without a reply. */
export function answered(topic: Answer['topic'], question: string, reply: Reply | undefined): Answer[] {
  if (!reply) return [];
  const [headline, ...sentences] = reply;
  const detail = sentences.filter(Boolean).join(' ');
  return [{ topic, question, answer: `${headline} ${detail}`.trim(), headline, detail }];
}

export const rowsOf = <Row extends { implementation: string }>(name: string, rows: readonly Row[]): Row[] =>
  rows.filter(({ implementation }) => implementation === name);

export const brief = (text: string): string => clipped(shortenIntegers(text, 24), 160);
