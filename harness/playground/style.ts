/** What the playground adds to the report's styles. */
export const STYLE = `
.scripted #try-it { min-height: 100vh; }
header + main > #try-it:first-child { margin-top: 0; padding-top: 0.5rem; border-top: 0; }
.playground .choices, .playground .pager { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; align-items: end; margin-bottom: 0.6rem; }
.playground label { display: block; font-size: 0.8125rem; color: var(--muted); }
.playground :is(select, input, textarea) { padding: 0.25rem 0.5rem; border: 1px solid var(--muted); border-radius: 4px; background: var(--page); color: var(--ink); font: inherit; }
.playground :is(select, input, button) { height: 2rem; }
.playground textarea { display: block; width: 100%; resize: vertical; font: 0.875rem/1.4 ui-monospace, Menlo, Consolas, monospace; }
.playground [aria-invalid="true"] { border-color: var(--bad); box-shadow: 0 0 0 1px var(--bad); }
.playground [aria-disabled="true"] { opacity: 0.45; cursor: default; }
.playground [aria-busy="true"] { opacity: 0.4; transition: opacity 0s 0.25s; }
.playground .operands { display: grid; grid-template-columns: repeat(auto-fit, minmax(16rem, 1fr)); gap: 0.5rem 1rem; margin-bottom: 0.25rem; }
.playground .pager .field { display: flex; gap: 0.4rem; align-items: center; }
#try-about { flex: 1 1 18rem; margin: 0; font-size: 0.8125rem; color: var(--muted); }
#try-refusal { margin: 0.75rem 0 0; color: var(--bad); font-weight: 600; }
#try-summary p { max-width: 64rem; }
#try-summary .gcd { margin: 0 0 0.2rem; font-size: 1.3125rem; font-weight: 600; }
.playground h3 { margin-top: 1rem; }
#try-counts tbody th, #try-chart thead th { position: static; max-width: none; white-space: normal; overflow-wrap: normal; }
#try-chart svg { max-width: 36rem; }
#try-chart .chosen { stroke: var(--muted); stroke-width: 10; stroke-opacity: 0.18; }
#try-chart .line path { fill: none; }
#try-chart .level { text-anchor: end; }
#try-chart .zero { stroke: var(--muted); }
#try-chart .lines { display: flex; flex-wrap: wrap; gap: 0 1rem; margin: 0.25rem 0 0; padding: 0; list-style: none; font-size: 0.8125rem; }
#try-chart .lines svg { margin-right: 0.35rem; }

.playground .quotients { display: flex; flex-wrap: wrap; gap: 0.4rem; margin: 0 0 1rem; padding: 0; list-style: none; }
.playground .quotients li { padding: 0.2rem 0.6rem; border-radius: 4px; background: var(--raised); font-variant-numeric: tabular-nums; word-spacing: 0.2em; }
.playground .quotients small { display: block; color: inherit; font-size: 0.75rem; word-spacing: normal; }
.playground .quotients .batch, .round .agreed { color: var(--good); background: var(--good-fill); }
.playground .quotients .division, .round .differing { color: var(--warning); background: var(--warning-fill); }
.playground .rounds { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(var(--least), 100%), 1fr)); gap: 1rem 2rem; }
.rounds.short { --least: 20rem; }
.rounds.medium { --least: 32rem; }
.rounds.wide { --least: 100%; }
.round { padding-top: 0.5rem; border-top: 1px solid var(--rule); }
.round h4 { margin: 0 0 0.25rem; font-size: 0.9375rem; font-weight: 600; }
.round p { max-width: none; margin: 0.25rem 0; }
.round table { width: auto; margin-bottom: 0.25rem; }
.round .scroll tr > * { position: static; max-width: none; padding: 0.1rem 0.6rem; text-align: right; }
.round .differing { font-weight: 700; }
`;
