/** Puts the worker's replies on the page. */
import { range } from '../../../corpora/build/arithmetic.ts';
import { html } from '../../../reports/media/html/markup.ts';
import type { Savings, Working } from '../replies.ts';
import { chartOf } from './chart.ts';
import { countsOf, summaryOf } from './counts.ts';
import { control, fill, part } from './elements.ts';
import { ROUNDS_PER_PAGE, roundsOf } from './rounds.ts';

const FROM_WORKING = ['summary', 'counts', 'working'] as const;

/** What is on show belongs to earlier settings, until a reply replaces it. */
export function markBusy(): void {
  for (const name of [...FROM_WORKING, 'chart']) part(name).setAttribute('aria-busy', 'true');
}

/** Shows the page that is nearest to `wanted`. */
export function showPage({ rounds, word }: Working, wanted: string): void {
  const pages = Math.max(1, Math.ceil(rounds.length / ROUNDS_PER_PAGE));
  const page = Math.min(pages, Math.max(1, Number.parseInt(wanted, 10) || 1));
  fill(
    'page',
    range(1, pages).map((number) => html`<option value="${number}">${number} of ${pages}</option>`),
  );
  control('page').value = String(page);
  // Not `disabled`, which would drop the keyboard's focus.
  part('previous').setAttribute('aria-disabled', String(page === 1));
  part('next').setAttribute('aria-disabled', String(page === pages));
  part('pager').hidden = pages === 1;
  part('working').hidden = rounds.length === 0;
  fill('rounds', roundsOf(rounds.slice((page - 1) * ROUNDS_PER_PAGE, page * ROUNDS_PER_PAGE), word));
}

export function showWorking(working: Working, page: string): void {
  fill('summary', summaryOf(working));
  fill('counts', countsOf(working));
  showPage(working, page);
  for (const name of FROM_WORKING) part(name).removeAttribute('aria-busy');
}

export function showSavings(savings: Savings): void {
  fill('chart', chartOf(savings));
  part('chart').removeAttribute('aria-busy');
}
