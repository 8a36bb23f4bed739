/** Figures, and what is drawn in them. */
export const PLOTS = `
figure { margin: 0; }
.side-by-side figure { margin-bottom: 0.75rem; }
figcaption { margin-bottom: 0.75rem; max-width: 60rem; font-size: 0.875rem; color: var(--muted); }
figcaption b { color: var(--ink); }
.drawing { display: flex; flex-wrap: wrap; gap: 0.5rem 2rem; align-items: flex-start; }
.plot { flex: 1 1 40rem; min-width: 0; max-width: 52rem; }
.side-by-side .plot { max-width: 36rem; }
.aside { flex: 1 1 13rem; min-width: 0; font-size: 0.8125rem; }
.plot svg { display: block; width: 100%; height: auto; overflow: visible; fill: currentColor; font-size: 12px; text-anchor: middle; }
.plot .on-phone { display: none; max-width: 28rem; font-size: 11px; }

.axis, .plot .title { color: var(--muted); }
.plot .title { text-anchor: start; }
.plot .title.across { text-anchor: middle; }
.plot .row { text-anchor: end; }
.grid { stroke: var(--rule); stroke-opacity: 0.7; }
.reference { stroke: var(--ink); stroke-width: 0.8; stroke-dasharray: 3 3; }
.yardstick { font-weight: 700; }
.labels text { paint-order: stroke; stroke: var(--page); stroke-width: 3.5px; stroke-linejoin: round; }
.line path { stroke: currentColor; stroke-width: 1.8; stroke-dasharray: var(--dash, none); stroke-linecap: round; }
.line line { stroke-width: 1.4; }
.line.faint:not(.pointed) { color: var(--faint); }
.line.faint:not(.pointed) path { stroke-width: 1; stroke-dasharray: none; }
.line.faint:not(.pointed) line, .labels .faint { display: none; }
.line.faint:not(.pointed) circle { r: 1.3px; }
.line.theory path { stroke-width: 1.5; stroke-dasharray: 0.1 4; }
.line.pointed path { stroke-width: 3.2; }
.labels .line path { fill: none; stroke-width: 0.7; stroke-dasharray: none; opacity: 0.5; }
/* Mixed with the ink, since the paler hues are too weak for text. */
.labels text { fill: color-mix(in oklab, currentColor 68%, var(--ink)); text-anchor: start; }

.key, .picker .boxes { display: grid; grid-template-columns: repeat(auto-fill, minmax(10.25rem, 1fr)); gap: 0 0.75rem; }
.key { gap: 0.7rem 1.5rem; margin: 1.5rem 0 0.5rem; }
.key dt { font-weight: 600; }
.key dd { color: var(--muted); }
.swatch { flex: none; width: 22px; height: 8px; }
.key .swatch { margin-right: 0.45rem; }
.picker { min-width: 0; margin: 0 0 0.5rem; padding: 0; border: 0; }
.picker legend { padding: 0 0 0.2rem; color: var(--muted); }
.picker .boxes { margin-bottom: 0.5rem; }
.picker label { display: flex; align-items: center; gap: 0.35rem; min-height: 1.3rem; cursor: pointer; }
.picker bdi { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.picker input { flex: none; margin: 0; accent-color: var(--muted); }

@media (max-width: 40rem) {
  .plot .on-desk { display: none; }
  .plot .on-phone { display: block; }
  .key { gap: 0.3rem; margin-top: 0.5rem; grid-template-columns: minmax(0, 1fr); }
  .key dt, .key dd { display: inline; margin-right: 0.4rem; }
  .picker label { min-height: 1.75rem; font-size: 0.75rem; }
}
`;
