/** Values that may be too long to show. The whole is always in the page, for the button or for selecting by hand. */
import { clipped, shortenIntegers } from '../../text.ts';
import { type Content, html, keepingLines, type Markup } from './markup.ts';

const LONGEST_INTEGER = 48;
const LONGEST_VALUE = 600;
const LONGEST_CODE = 2000;

const copyButton = (what: string): Markup =>
  html`<button type="button" class="needs-script" data-copy aria-label="Copy ${what}">Copy</button>`;

const whole = (text: string): Markup =>
  html`<details class="whole"><summary>Show whole</summary><pre data-whole tabindex="0">${keepingLines(text)}</pre></details>`;

/** Plain text while it is short. */
export function shortened(text: string, what: string): Content {
  const short = clipped(shortenIntegers(text, LONGEST_INTEGER), LONGEST_VALUE);
  if (short === text) return text;
  return html`<div class="copyable"><span>${short}</span> ${copyButton(`${what} whole`)}${whole(text)}</div>`;
}

/** A command or a test, which can be copied whatever its length. */
export function codeBlock(text: string, what: string): Markup {
  const short = clipped(shortenIntegers(text, LONGEST_INTEGER), LONGEST_CODE);
  const isWhole = short === text;
  return html`<div class="copyable code"><pre${isWhole && html` data-whole`}>${keepingLines(short)}</pre>${copyButton(what)}${!isWhole && whole(text)}</div>`;
}
