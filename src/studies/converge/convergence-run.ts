import { type Ensemble, ensemble } from '#runs/ensemble';
import type { RunKind } from '#runs/run-kind';
import type { Convergence } from '#spec/schemas/convergence';
import type { ConvergenceSetting } from './convergence-options.js';
import { convergenceResult } from './convergence-result.js';
import { convergenceText } from './convergence-text.js';
import { finestSamples, type Gap, modeSamples, timeSamples } from './refinement-gaps.js';

const MODULE = 'src/studies/converge/refinement-gaps';

/** With fewer paths, neither a root mean square nor its standard error can be trusted. */
const LEAST_SAMPLES = 64;

export const CONVERGENCE: RunKind<ConvergenceSetting, Convergence, Gap, never> = {
  name: 'converge',
  writes: /^(convergence\.json|index\.html)$/,

  // Costs are in runs of the problem itself.
  ensembles(setting) {
    const isNoisy = setting.problem.sigma.length > 0;
    const own = isNoisy ? setting.problem.paths : 1;
    const inTime = (samples: number, paths: number, isAntithetic: boolean): Ensemble<Gap, never> =>
      ensemble({
        module: MODULE,
        prepare: timeSamples,
        setting: { setting, paths, isAntithetic },
        paths: samples,
        cost: isAntithetic ? 30 : 15,
      });
    const inModes = ensemble({ module: MODULE, prepare: modeSamples, setting, paths: own, cost: 30 });
    const forAdvice =
      setting.tolerance === undefined
        ? []
        : [ensemble({ module: MODULE, prepare: finestSamples, setting, paths: own, cost: 50 })];
    if (!isNoisy || own >= LEAST_SAMPLES) return [...forAdvice, inModes, inTime(own, own, isNoisy)];
    // The orders need more paths than the problem has. Its error still comes from its own paths, each refined
    // with several Brownian bridges.
    return [
      ...forAdvice,
      inModes,
      inTime(LEAST_SAMPLES, LEAST_SAMPLES, true),
      inTime(own * Math.ceil(LEAST_SAMPLES / 2 / own), own, false),
    ];
  },

  conclude: convergenceResult,
  async files(result) {
    const { convergencePage } = await import('./convergence-page.js');
    return { 'convergence.json': `${JSON.stringify(result)}\n`, 'index.html': convergencePage(result) };
  },
  text: convergenceText,
  warnings: (result) => result.warnings,
  verdict: ({ error }) => (error.time === null || error.modes === null ? 'inconclusive' : 'pass'),
};
