/** The section before its script has run: the form, and the places that page/ fills. */
import { describeWord } from '../../algorithms/arithmetic/word.ts';
import { type Content, html, type Markup } from '../../reports/media/html/markup.ts';
import { grouped } from '../../reports/text.ts';
import { MOST_TRACED_BITS } from '../calc/trace.ts';
import { PRESETS } from './presets.ts';
import { type Field, OWN } from './settings.ts';
import { WORDS } from './words.ts';

const MOST_DIGITS = Math.floor(MOST_TRACED_BITS * Math.log10(2));

const labelled = (field: Field, label: string, control: Markup): Markup =>
  html`<div class="field"><label for="try-${field}">${label}</label>${control}</div>`;

const menu = (field: Field, label: string, options: Content): Markup =>
  labelled(field, label, html`<select id="try-${field}" name="${field}">${options}</select>`);

const operand = (field: Field, label: string): Markup =>
  labelled(
    field,
    label,
    html`<textarea id="try-${field}" name="${field}" rows="2" spellcheck="false" autocapitalize="off" aria-describedby="try-limit"></textarea>`,
  );

function wordGroup(label: string, radix: number): Markup {
  const words = WORDS.filter((word) => word.radix === radix);
  return html`<optgroup label="${label}">${words.map((word) => html`<option value="${word.size}">${describeWord(word)}</option>`)}</optgroup>`;
}

const PRESET_OPTIONS = [...PRESETS].map(([name, { label }]) => html`<option value="${name}">${label}</option>`);

const FORM = html`<form id="try-form" autocomplete="off"><div class="choices">
  ${menu('preset', 'Numbers', [PRESET_OPTIONS, html`<option value="${OWN}">Your own</option>`])}
  ${menu('size', 'Size', [])}
  ${labelled('seed', 'Seed', html`<input id="try-seed" name="seed" inputmode="numeric" size="9">`)}
  ${menu('word', 'Word', [wordGroup('Decimal', 10), wordGroup('Binary', 2)])}
  <p id="try-about"></p></div>
  <div class="operands">${operand('u', 'First number, u')}${operand('v', 'Second number, v')}</div>
  <small id="try-limit">Type integers, or expressions such as 2^127-1 and fib(90), of up to ${grouped(MOST_TRACED_BITS)} bits
  (${grouped(MOST_DIGITS)} digits). The address keeps your choices, so you can link to them.</small></form>`;

export const BODY = html`<noscript><p><b>This part needs JavaScript.</b> Without it, the command line prints the same tables:
  <code>gcdlab calc gcd 27182818 10000000 --impl lehmer-4d --trace</code></p></noscript>
  <div class="playground needs-script">${FORM}
  <p id="try-refusal" role="alert"></p>
  <div id="try-results" hidden><div id="try-summary" aria-live="polite"></div>
  <div class="side-by-side"><div id="try-counts"></div><div id="try-chart"></div></div>
  <div id="try-working"><h3>The quotients, batch by batch</h3>
  <div class="pager" id="try-pager"><button type="button" id="try-previous">Previous</button>
  ${menu('page', 'Page', [])}<button type="button" id="try-next">Next</button></div>
  <div id="try-rounds"></div></div></div></div>`;
