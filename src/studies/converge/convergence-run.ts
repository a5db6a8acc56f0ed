import type { Ensemble } from '#runs/ensemble';
import type { RunKind } from '#runs/run-kind';
import { runEnsembles } from '#runs/run-paths';
import type { Convergence } from '#spec/schemas/convergence';
import type { ConvergenceSetting } from './convergence-options.js';
import { convergenceResult } from './convergence-result.js';
import { convergenceText } from './convergence-text.js';
import { firstEnsembles, isOfFirstRelease, placeOfOrders } from './first-release.js';
import { ensembleOf, studyInModes, studyInTime } from './reference-runs.js';
import { ensembleForOrders, type Gap } from './refinement-gaps.js';

function referenceEnsembles(setting: ConvergenceSetting): Ensemble<Gap, never>[] {
  return [studyInModes(setting), studyInTime(setting)].map(ensembleOf);
}

export const CONVERGENCE: RunKind<ConvergenceSetting, Convergence, Gap, never> = {
  name: 'converge',
  writes: /^(convergence\.json|index\.html)$/,

  ensembles(setting) {
    const forOrders = ensembleForOrders(setting);
    return isOfFirstRelease(setting)
      ? firstEnsembles(setting, forOrders)
      : [...referenceEnsembles(setting), forOrders];
  },
  async conclude(setting, summaries) {
    if (!isOfFirstRelease(setting)) return convergenceResult(setting, summaries);
    const references = await runEnsembles(referenceEnsembles(setting), { threads: 1 });
    return convergenceResult(setting, [...references, summaries[placeOfOrders(setting)]]);
  },
  async files(result) {
    const { convergencePage } = await import('./convergence-page.js');
    return { 'convergence.json': `${JSON.stringify(result)}\n`, 'index.html': convergencePage(result) };
  },
  text: convergenceText,
  warnings: (result) => result.warnings,
  verdict: ({ error }) => (error.time === null || error.modes === null ? 'inconclusive' : 'pass'),
};
