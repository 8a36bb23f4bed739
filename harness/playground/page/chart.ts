/** The saving against the word. Drawn by hand in the report's styles, since Observable Plot would outweigh the bundle. */
import { describeWord, type Word } from '../../../algorithms/arithmetic/word.ts';
import { figures, numeric, prose, table } from '../../../reports/blocks/table.ts';
import { disclosure } from '../../../reports/media/html/elements.ts';
import { type Content, html } from '../../../reports/media/html/markup.ts';
import { tableOf } from '../../../reports/media/html/table.ts';
import { percent } from '../../../reports/text.ts';
import { withMinus } from '../../../reports/wording.ts';
import { CHARTED, type Savings } from '../replies.ts';
import { MEASURE_LABELS } from './counts.ts';

const TITLE = 'Saving against the word';
const HEIGHT = 270;
const MARGIN = { top: 22, right: 12, bottom: 38, left: 46 } as const;
const WIDTHS = { 'on-desk': 520, 'on-phone': 350 } as const;
const STROKES = { divisions: 'tone-0 dash-0', remainders: 'tone-1 dash-1', operations: 'tone-3 dash-0' } as const;
const TICKS = { 10: [2, 4, 6, 8, 10, 12, 14, 16, 18], 2: [8, 16, 24, 32, 40, 48, 56, 64] } as const;
const DOMAINS = { 10: [1.5, 19.5], 2: [6, 65] } as const;
const LEHMERS_CLAIM = 0.9;
const STEP = 0.5;
/** A greater loss runs off the plot, which leaves room to read the savings. */
const LOWEST = -1.5;

function drawing({ chosen, points }: Savings, name: string, width: number): Content {
  const [left, right, bottom] = [MARGIN.left, width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const [first, last] = DOMAINS[chosen.radix];
  const least = Math.min(0, ...points.flatMap(({ saved }) => Object.values(saved)));
  const floor = Math.max(LOWEST, Math.floor(least / STEP) * STEP);
  const levels = Array.from({ length: (1 - floor) / STEP + 1 }, (_, index) => floor + index * STEP);
  const x = (digits: number): string => (left + ((right - left) * (digits - first)) / (last - first)).toFixed(1);
  const y = (share: number): string => (bottom - ((bottom - MARGIN.top) * (share - floor)) / (1 - floor)).toFixed(1);
  const across = (share: number): string => `M${left},${y(share)}H${right}`;

  const axes = [
    levels.map(
      (level) => html`<path class="${level === 0 ? 'zero' : 'grid'}" d="${across(level)}"/>
        <text class="axis level" x="${left - 6}" y="${y(level)}" dy=".32em">${withMinus(percent(level))}</text>`,
    ),
    TICKS[chosen.radix].map((tick) => html`<text class="axis" x="${x(tick)}" y="${bottom + 16}">${tick}</text>`),
    html`<text class="title" x="0" y="10">saved against Euclid (below 0%, Lehmer takes more)</text>
      <text class="title across" x="${(left + right) / 2}" y="${HEIGHT - 4}">word, in ${chosen.radix === 10 ? 'decimal digits' : 'bits'}</text>`,
  ];
  const lines = CHARTED.map((measure) => {
    const path = points.map(({ word, saved }) => `${x(word.digits)},${y(saved[measure])}`);
    const dots = points.map(({ word, saved }) => {
      const radius = word.size === chosen.size ? 4 : 1.5;
      return html`<circle cx="${x(word.digits)}" cy="${y(saved[measure])}" r="${radius}"/>`;
    });
    return html`<g class="line ${STROKES[measure]}"><path d="M${path.join('L')}"/>${dots}</g>`;
  });
  return html`<svg class="${name}" viewBox="0 0 ${width} ${HEIGHT}" role="img" aria-label="${TITLE}">
    <path class="chosen" d="M${x(chosen.digits)},${MARGIN.top}V${bottom}"/>${axes}
    <path class="reference" d="${across(LEHMERS_CLAIM)}"/>
    <clipPath id="try-${name}"><rect width="${width}" height="${bottom + 2}"/></clipPath>
    <g clip-path="url(#try-${name})">${lines}</g></svg>`;
}

function keyOf(chosen: Word): Content {
  const entries = CHARTED.map(
    (measure) =>
      html`<li><svg class="swatch line ${STROKES[measure]}" viewBox="0 0 22 8" aria-hidden="true"><path d="M0,4H22"/></svg>${MEASURE_LABELS[measure]}</li>`,
  );
  return html`<ul class="lines">${entries}</ul>
    <small>The band marks your word, ${describeWord(chosen)}. The dotted line is the ${percent(LEHMERS_CLAIM)} that Lehmer claimed.
    The lines end where both numbers fit the word.</small>`;
}

export function chartOf(savings: Savings): Content {
  const values = table(TITLE, savings.points, [
    prose('Word', ({ word }) => describeWord(word)),
    ...CHARTED.map((measure) =>
      figures(MEASURE_LABELS[measure], ({ saved }: Savings['points'][number]) =>
        numeric(saved[measure], (share) => percent(share, 1)),
      ),
    ),
  ]);
  if (!values) return html`<h3>${TITLE}</h3><p>There is nothing to save at any word. Try longer numbers.</p>`;
  const drawings = Object.entries(WIDTHS).map(([name, width]) => drawing(savings, name, width));
  return html`<h3>${TITLE}</h3><div class="plot">${drawings}</div>${keyOf(savings.chosen)}
    ${disclosure('Table of these values', tableOf(values))}`;
}
