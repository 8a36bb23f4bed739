/** Findings as workflow commands, which GitHub Actions shows on the run and beside the file in a pull request. */
import { findingTitle } from '../finding-text.ts';
import type { Finding } from '../schema/check.ts';
import type { Report } from '../schema/report.ts';
import { callText, clipped, printable, shortenIntegers } from '../text.ts';

export interface Place {
  /** From the root of the repository. */
  readonly file: string;
  readonly line?: number | undefined;
}

/** GitHub shows no more errors than this for a step. */
const MOST_ANNOTATIONS = 10;

const encoded = (text: string, signs: RegExp): string => text.replace(signs, (sign) => encodeURIComponent(sign));
const brief = (text: string): string => printable(clipped(shortenIntegers(text), 250));

function annotation(finding: Finding, place: Place | undefined): string {
  const { operation, input, expected, actual } = finding;
  const properties = Object.entries({ ...place, title: brief(`gcdlab: ${findingTitle(finding)}`) })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${encoded(printable(String(value)), /[%:,]/g)}`);
  const lines = [findingTitle(finding), callText(operation, input), `expected ${expected}`, `got ${actual}`];
  return `::error ${properties.join(',')}::${encoded(lines.map(brief).join('\n'), /[%\n]/g)}\n`;
}

/** Of the findings that fail the run. */
export function renderAnnotations({ check }: Report, placeOf: (finding: Finding) => Place | undefined): string {
  return (check?.findings ?? [])
    .filter(({ known }) => !known)
    .slice(0, MOST_ANNOTATIONS)
    .map((finding) => annotation(finding, placeOf(finding)))
    .join('');
}
