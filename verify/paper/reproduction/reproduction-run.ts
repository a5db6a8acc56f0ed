import type { RunKind } from '#runs/run-kind';
import type { Reproduction } from '#spec/schemas/reproduction';
import { type Results, resultsOf } from './conclude.js';
import type { ReproductionSetting } from './figure-sizes.js';
import { jsonFiles, pageFiles } from './files.js';
import { reproductionText, sizeWarnings } from './text.js';
import { ensemblesOf } from './work.js';

/** --json prints the summary alone. */
type Printable = Results & { toJSON(): Reproduction };

export const REPRODUCTION: RunKind<ReproductionSetting, Printable> = {
  name: 'reproduce',
  writes: /^(index\.html|(reproduction|run)\.json|fig-4\.\d(\.json|\.html|-[a-z]\.(svg|csv)))$/,
  ensembles: ensemblesOf,
  async conclude(setting, summaries) {
    const results = await resultsOf(setting, summaries);
    return { ...results, toJSON: () => results.summary };
  },
  files: async (results) => ({ ...jsonFiles(results), ...(await pageFiles(results)) }),
  text: ({ summary }) => reproductionText(summary),
  warnings: ({ summary }) => sizeWarnings(summary),
  verdict: ({ summary }) => summary.verdict,
};
