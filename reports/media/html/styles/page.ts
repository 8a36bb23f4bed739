/** Type, the frame of the page, and controls. */
export const PAGE = `
* { box-sizing: border-box; }
[hidden], html:not(.scripted) .needs-script, .scripted .panel > summary { display: none !important; }
html { --sans: -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif; -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body {
  max-width: 72rem; margin: 0 auto; padding: 2rem 2rem 4rem; background: var(--page); color: var(--ink);
  font: 0.9375rem/1.5 var(--sans);
  overflow-wrap: anywhere;
}
h1, h2, .headline { font-weight: 600; letter-spacing: -0.015em; }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.15; }
h2 { margin: 0 0 0.5rem; font-size: 1.375rem; line-height: 1.2; }
h3 { margin: 2rem 0 0.5rem; font-size: 1rem; }
p { margin: 0 0 0.75rem; max-width: 46rem; }
b, h3 { font-weight: 600; }
small { font-size: 0.8125rem; font-weight: 400; color: var(--muted); }
a { color: var(--link); text-underline-offset: 0.2em; }
code, pre, .value { font: 0.8125rem/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", monospace; }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
section { margin-top: 3.5rem; padding-top: 1.25rem; border-top: 1px solid var(--ink); }
section.background + section.background { margin-top: 1rem; border-top-color: var(--rule); }
.background > p { margin-bottom: 0; color: var(--muted); }
section.background > .fold { border-top: 0; }
.background > .fold > summary { color: var(--link); font-weight: 400; }
.lead { margin-bottom: 1.25rem; color: var(--muted); }

.title-row { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5rem 1rem; }
.title-row .badge { padding: 0.1rem 0.7rem; font-size: 0.875rem; }
.facts { max-width: none; margin: 0.35rem 0 0; font-size: 0.8125rem; color: var(--muted); }
.verdict { margin: 0.5rem 0 0; font-weight: 600; }
.verdict.bad { color: var(--bad); }
nav { margin-top: 2rem; display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; font-size: 0.875rem; }
nav a, .answer a { text-decoration: none; }
nav a:hover, .answer a:hover { text-decoration: underline; }

.answers, .side-by-side { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 0 3rem; align-items: start; }
.answers { margin: 1.25rem 0 -1.25rem; }
.answers + .answers { margin-top: 1.75rem; }
.answers.three { grid-template-columns: repeat(3, minmax(0, 1fr)); column-gap: 2rem; }
.answer { padding: 1rem 0 0.75rem; border-top: 1px solid var(--rule); }
.answer:only-child { grid-column: 1 / -1; }
.answer h2 { margin: 0 0 0.2rem; font-size: 0.9375rem; font-weight: 400; letter-spacing: 0; }
.answer h2 a { color: var(--muted); }
.headline { margin-bottom: 0.4rem; font-size: 1.3125rem; line-height: 1.25; }
.answer .more > summary { display: none; }
.answer .save { margin: 0; }
.about { max-width: none; margin: 0.5rem 0 0; }
.answer .scroll { max-width: 46rem; }
.answer th, .answer td { padding-block: 0.15rem; }
.answer td.prose { min-width: 0; }
.answer .scroll { margin-top: -0.25rem; }

.badge { display: inline-block; padding: 0 0.45rem; border-radius: 3px; font-size: 0.75rem; font-weight: 600; white-space: nowrap; }
.badge.good { color: var(--good); background: var(--good-fill); }
.badge.warning { color: var(--warning); background: var(--warning-fill); }
.badge.bad { color: var(--on-bad); background: var(--bad); }
.badge.quiet { color: var(--muted); background: var(--raised); }

button, select { padding: 0.2rem 0.55rem; border: 1px solid var(--faint); border-radius: 4px; background: var(--page); color: var(--ink); font: inherit; }
button { font: 0.75rem/1.3 var(--sans); white-space: nowrap; cursor: pointer; }
button:hover, select:hover { border-color: var(--muted); }
.menus { display: flex; flex-wrap: wrap; gap: 0.5rem 1.25rem; margin-bottom: 1rem; font-size: 0.875rem; color: var(--muted); }
.menus select { margin-left: 0.25rem; max-width: 15rem; }

summary { padding: 0.4rem 0; cursor: pointer; }
summary::marker { color: var(--muted); font-size: 0.8em; }
.fold > summary, .panel > summary { font-size: 0.875rem; font-weight: 600; }
figure > .fold > summary { font-weight: 400; color: var(--link); }
.fold[open], .panel[open] { padding-bottom: 0.75rem; }
.scripted .panel { padding-bottom: 0; }
section > details, .background > .fold > details { border-top: 1px solid var(--rule); }
:is(.panels, figure, .side-by-side) + details { margin-top: 1rem; }
figure h3 { margin-top: 1rem; font-size: 0.875rem; }
.notes { max-width: 56rem; margin: 0.75rem 0; padding: 0; list-style: none; font-size: 0.8125rem; color: var(--muted); }
.notes li { margin-bottom: 0.3rem; }
.notes .warning { color: var(--warning); }
.notes .bad { color: var(--bad); }

.pairs { display: grid; grid-template-columns: 6rem minmax(0, 1fr); gap: 0.4rem 1rem; align-items: baseline; margin: 0 0 1rem; font-size: 0.875rem; }
.pairs dt { color: var(--muted); }
dd { margin: 0; }
.steps { margin: 0 0 1rem; padding-left: 1.25rem; }
.steps li { margin-bottom: 0.5rem; }
.steps .below { margin: 0.2rem 0 0 1rem; }

.finding > summary > * { margin-right: 0.5rem; }
.finding summary code { display: inline-block; color: var(--muted); }
.finding .pairs { margin: 0.25rem 0 1.25rem 1rem; }
.finding summary, .finding dd { overflow: clip; overflow-clip-margin: 4px; }
pre { margin: 0; padding: 0.4rem 0.6rem; border-radius: 4px; background: var(--raised); white-space: pre-wrap; }
.copyable.code { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0 0.5rem; align-items: baseline; }
.whole { grid-column: 1 / -1; }
.whole summary { padding: 0.1rem 0; font: 0.75rem/1.5 var(--sans); color: var(--muted); }
.whole pre { max-height: 12rem; overflow: auto; word-break: break-all; user-select: all; -webkit-user-select: all; }

@media (max-width: 56rem) {
  .answers, .answers.three, .side-by-side { grid-template-columns: minmax(0, 1fr); }
}
@media (max-width: 40rem) {
  body { padding: 1.25rem 1rem 3rem; }
  h1 { font-size: 1.5rem; }
  .about { font-size: 0.875rem; line-height: 1.35; }
  .facts { display: none; }
  .answers { margin: 0.75rem 0 0; }
  .answers + .answers { margin-top: 0; }
  .answer { position: relative; padding: 0.6rem 0; }
  .answer h2 { padding-right: 4.5rem; }
  .answer .more > summary { position: absolute; top: 0; right: 0; display: list-item; padding: 0.55rem 0 0.3rem 0.75rem; font-size: 0.8125rem; color: var(--link); }
  .answer .more[open] { margin-top: 0.4rem; }
  .headline { margin: 0; font-size: 1.0625rem; }
  section { margin-top: 2.5rem; }
  button, select { min-height: 2rem; }
  .finding .pairs { grid-template-columns: minmax(0, 1fr); gap: 0; margin-left: 0; }
  .finding dd { margin-bottom: 0.5rem; }
}
@media print {
  nav, button, .picker { display: none; }
  figure, tr { break-inside: avoid; }
}
`;
