import { isNoisy } from '#characteristics';
import { type Ensemble, ensemble } from '#runs/ensemble';
import { csvText } from '#text/csv';
import type { RunKind } from '#runs/run-kind';
import type { Breaking } from '#spec/schemas/breaking';
import type { BreakingSetting } from './breaking-options.js';
import { breakingResult } from './breaking-result.js';
import { breakingText } from './breaking-text.js';
import { breakingPaths, type KeptFate } from './path-fates.js';

const CUT_SERIES =
  'This run was begun by a release that kept only the first N modes of the initial data. Its times and errors are ' +
  'for that series. If the data has more modes or a kink, it may break at another time: run it anew with --overwrite.';

/** Without noise one path stands for all. */
export function breakingEnsemble(
  setting: BreakingSetting,
  prepare: typeof breakingPaths,
): Ensemble<never, KeptFate> {
  const paths = isNoisy(setting.problem) ? setting.problem.paths : 1;
  return ensemble({ module: 'src/studies/breaking/path-fates', prepare, setting, paths });
}

export const BREAKING: RunKind<BreakingSetting, Breaking, never, KeptFate> = {
  name: 'breaking',
  writes: /^(breaking\.(json|csv)|index\.html)$/,
  ensembles: (setting) => [breakingEnsemble(setting, breakingPaths)],
  conclude: (setting, [summary]) => breakingResult(setting, summary.kept),
  ofFirstRelease: (result) => ({ ...result, warnings: [CUT_SERIES, ...result.warnings] }),
  async files(result) {
    // What draws the page is slow to load, and neither threads nor shards need it.
    const { breakingPage } = await import('./breaking-page.js');
    const column = (key: 'time' | 'position' | 'timeError'): (number | undefined)[] =>
      result.paths.map((fate) => (fate.broke ? fate[key] : undefined));
    return {
      'breaking.json': `${JSON.stringify(result)}\n`,
      'breaking.csv': csvText({
        path: result.paths.map((_, index) => index + 1),
        broke: result.paths.map(({ broke }) => broke),
        time: column('time'),
        position: column('position'),
        timeError: column('timeError'),
      }),
      'index.html': breakingPage(result),
    };
  },
  warnings: (result) => result.warnings,
  text: (result) =>
    breakingText(result) +
    (result.warnings.includes(CUT_SERIES)
      ? `\nThat is for the data cut to ${result.problem.modes} modes.`
      : ''),
};
