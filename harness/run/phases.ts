/** Each phase of a run, from the selection to its section of the report. A job's code loads only when it runs. */
import { OPERATION_NAMES } from '../../corpora/core/signatures.ts';
import type { Report } from '../../reports/schema/report.ts';
import { CHECK_CORPORA } from '../check/plan/index.ts';
import { DEFAULT_ENGINE } from '../exec/worker/engines.ts';
import type { Progress } from '../profiles.ts';
import { benchSeries } from './bench-series.ts';
import { measuredCorpora } from './measured-corpora.ts';
import type { Phase } from './options.ts';
import type { Selection } from './selection.ts';

export const PHASES: { [P in Phase]: (selection: Selection, progress: Progress) => Promise<Report[P]> } = {
  async check({ options, underTest, corpora, ...selection }, progress) {
    const { checkImplementations } = await import('../check/index.ts');
    return checkImplementations({
      ...selection,
      implementations: underTest,
      corpora: corpora ?? CHECK_CORPORA.map(({ name }) => name),
      operations: options.operations ?? OPERATION_NAMES,
      required: options.operations,
      bits: options.bits && [...new Set(options.bits)].sort((a, b) => a - b),
      budgetMs: options.budgetMs,
      searchMs: options.searchMs,
      searchFolder: options.searchFolder,
      alias: options.alias ?? false,
      sanitize: options.sanitize ?? false,
      bail: options.bail ?? false,
      shard: options.shard,
      progress,
    });
  },

  count: async (selection, progress) => (await import('./count-phase.ts')).countPhase(selection, progress),

  async bench(selection, progress) {
    const { gateImplementations, timeImplementations } = await import('../bench/index.ts');
    const { options, underTest, isSmoke, against } = selection;
    const timing = {
      ...selection,
      series: benchSeries(selection, await measuredCorpora(selection)),
      named: isSmoke ? [] : [...underTest, ...(against ? [against] : [])],
      sizesGiven: options.bits !== undefined,
      engine: options.engine ?? DEFAULT_ENGINE,
      progress,
    };
    const { failSlower: threshold, strict = false, budgetMs } = options;
    if (!against || threshold === undefined) return timeImplementations(timing);
    return gateImplementations(timing, {
      against,
      threshold,
      strict,
      budgetMs,
      isPooled: selection.shared !== undefined,
    });
  },

  async papers(selection, progress) {
    const { reproducePapers } = await import('../papers/index.ts');
    const { engine = DEFAULT_ENGINE, bits } = selection.options;
    return reproducePapers({ ...selection, engine, bits, progress });
  },

  words: async (selection, progress) => (await import('./words-phase.ts')).wordsPhase(selection, progress),
};
