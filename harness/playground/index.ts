/** "Try it": Lehmer's method on the reader's own numbers, as a section of the report or as a page by itself. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { documentOf, type Embedded } from '../../reports/media/html/index.ts';
import { html } from '../../reports/media/html/markup.ts';
import { BODY } from './body.ts';
import { STYLE } from './style.ts';

const PAGE_TITLE = 'gcdlab playground';

export function playgroundSection(): Embedded {
  return {
    id: 'try-it',
    label: 'Try it',
    title: 'Try Lehmer’s method',
    lead:
      'Euclid’s algorithm finds a gcd with one long division for each quotient. Lehmer’s method finds a batch of ' +
      'quotients from the leading digits alone, as many digits as fit a machine word, and then updates the long numbers once.',
    body: BODY,
    style: STYLE,
    script: readFileSync(createRequire(import.meta.url).resolve('#playground-script'), 'utf8'),
  };
}

export function renderPlayground(): string {
  const section = playgroundSection();
  const { id, title, lead, body } = section;
  const page = html`<header><h1>${title}</h1></header>
    <main><section id="${id}"><p class="lead">${lead}</p>${body}</section></main>`;
  return documentOf(PAGE_TITLE, page, section);
}

/** Whether a file that starts so was written by `renderPlayground`. */
export const isPlayground = (start: string): boolean =>
  start.startsWith('<!doctype html>') && start.includes(`<title>${PAGE_TITLE}</title>`);
