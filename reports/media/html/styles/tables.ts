/** Tables of figures, tables of long texts, and the agreement matrix. */
export const TABLES = `
/* The first two layers scroll with the table, and so hide the shadow once nothing more is to the right. */
.scroll {
  overflow-x: auto;
  background: linear-gradient(to left, var(--page) 50%, transparent) right / 3rem 100% no-repeat local,
    linear-gradient(to left, var(--faint), transparent) right / 0.75rem 100% no-repeat scroll;
}
table { width: 100%; border-collapse: collapse; font-size: 0.8125rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.3rem 0 0.3rem 1rem; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: right; vertical-align: baseline; white-space: nowrap; }
thead th { border-bottom-color: var(--muted); color: var(--muted); vertical-align: bottom; }
tr > :first-child { padding-left: 0; text-align: left; }
tbody tr:last-child > * { border-bottom: 0; }
.prose, .name, .status, .long, th.code, td.code { text-align: left; }
td.prose, td.code { min-width: 12rem; white-space: normal; overflow-wrap: break-word; }
td small { font-size: 0.75rem; }
.below { display: block; line-height: 1.35; }
.beside { display: inline-block; min-width: 3.2rem; }

.save { margin: 0.25rem 0 0.5rem; text-align: right; }
.save button { border-color: transparent; color: var(--link); }
@media (min-width: 56rem) {
  .crowded th, .crowded td, .crowded td.prose, .crowded td.code { min-width: 0; padding-left: 0.6rem; white-space: normal; overflow-wrap: normal; }
  .unspaced { white-space: normal; overflow-wrap: anywhere; }
  :is(.side-by-side, .answer) :is(thead th, td.name) { white-space: normal; overflow-wrap: normal; }
}

.items { table-layout: fixed; }
.items th, .items td { text-align: left; white-space: normal; }
.items thead th:nth-child(2), .items thead th:nth-child(3) { width: 26%; }
.items thead .status { width: 6rem; }

.matrix { width: auto; border-collapse: separate; border-spacing: 0; }
.matrix th, .matrix td { padding: 0 0 0 0.8rem; border: 0; vertical-align: middle; }
.matrix thead th { padding-bottom: 0.35rem; vertical-align: bottom; line-height: 1.25; }
.matrix tr > :first-child { position: sticky; left: 0; z-index: 1; padding-inline: 0 0.75rem; background: var(--page); }
.matrix tbody th { max-width: 13rem; overflow: hidden; text-overflow: ellipsis; }
.matrix thead .corpus { line-height: 1; }
.matrix .corpus { padding-left: 0; text-align: center; }
.matrix .corpus span { writing-mode: vertical-rl; rotate: 180deg; vertical-align: bottom; }
.matrix .result { padding: 0 0.75rem 0 0; text-align: left; color: var(--muted); }
.matrix th.result { padding-bottom: 0.35rem; }
.matrix .absent { height: 1.5rem; font-style: italic; }
.result.warning a { color: var(--warning); font-weight: 600; }
.result.bad a { color: var(--bad); font-weight: 600; }
.matrix tbody tr:hover > :not(.cell) { background: var(--raised); }
.matrix .cell { width: 1.375rem; min-width: 0.875rem; height: 1.5rem; padding: 0; border: 1px solid var(--page); scroll-margin: 3rem 0 3rem 11rem; }
.matrix .cell, .legend .cell { text-align: center; font-size: 0.75rem; cursor: default; }
.cell.passed { color: var(--good); background-color: var(--good-fill); }
.cell.known { color: var(--warning); background-color: var(--warning-fill); font-weight: 700; }
.cell.failed { color: var(--on-bad); background-color: var(--bad); font-weight: 700; }
.cell.declined { color: var(--ink); background-color: var(--rule); }
.cell.skipped { color: var(--ink); background-color: var(--raised); box-shadow: inset 0 0 0 1px var(--muted); }
.cell.partly { background-image: linear-gradient(225deg, var(--muted) 5px, transparent 5.5px); }
.cell.none { box-shadow: inset 0 0 0 1px var(--rule); }
.cell.current { outline: 2px solid var(--ink); outline-offset: -2px; }
.legend { display: flex; flex-wrap: wrap; gap: 0.35rem 1.1rem; margin: 0 0 1rem; padding: 0; list-style: none; font-size: 0.8125rem; }
.legend li { display: flex; align-items: center; gap: 0.4rem; }
.legend .cell { width: 1.4rem; height: 1.3rem; line-height: 1.3rem; }
.matrix-frame:is(:hover, :focus-within) .readout { position: sticky; color: var(--ink); }
.readout { bottom: 0; z-index: 2; color: var(--muted); max-width: none; margin: 0; padding: 0.5rem 0; background: var(--page); font-size: 0.8125rem; }

@media (max-width: 40rem) {
  th, td { padding-left: 0.7rem; }
  .scroll tr > :first-child { position: sticky; left: 0; max-width: 9rem; padding-right: 0.4rem; overflow: hidden; text-overflow: ellipsis; background: var(--page); }
  .items thead { display: none; }
  .items, .items tbody, .items tr, .items th, .items td { display: block; padding: 0; border: 0; }
  .items tr { padding: 0.6rem 0; border-top: 1px solid var(--rule); }
  .items th { font-weight: 600; }
  .items td[data-title] { display: grid; grid-template-columns: 4.75rem minmax(0, 1fr); margin: 0.15rem 0; }
  .items td[data-title]::before { content: attr(data-title); color: var(--muted); }
}
`;
