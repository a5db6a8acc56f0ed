import { ensemble } from '#runs/ensemble';
import type { RunKind } from '#runs/run-kind';
import type { Simulation } from '#spec/schemas/simulation';
import { rounded } from '#text/wording';
import { continuedPaths } from './continued-histories.js';
import { continuedResult, type ContinuedSummary, splittingText } from './continued-result.js';
import { simulationPaths } from './path-histories.js';
import type { SimulationSetting } from './recording.js';
import type { FirstPath, Measure } from './sightings.js';
import { simulationData, simulationFiles } from './simulation-files.js';
import { simulationResult } from './simulation-result.js';

export const SIMULATION: RunKind<SimulationSetting, Simulation, Measure, FirstPath> = {
  name: 'simulate',
  writes: /^(result\.json|time-series\.csv|snapshots\.csv|snapshots(-[tx])?\.npy|index\.html)$/,
  ensembles(setting) {
    // Without noise all paths are the same one.
    const paths = setting.problem.sigma.length > 0 ? setting.problem.paths : 1;
    const { continuation } = setting;
    if (continuation) {
      const module = 'src/studies/simulate/continued-histories';
      return [ensemble({ module, prepare: continuedPaths, setting: { ...setting, continuation }, paths })];
    }
    const module = 'src/studies/simulate/path-histories';
    return [ensemble({ module, prepare: simulationPaths, setting, paths })];
  },
  conclude({ continuation, ...setting }, [summary]) {
    if (continuation) return continuedResult({ ...setting, continuation }, summary as ContinuedSummary);
    return simulationResult(setting, summary);
  },
  async files(result, summaries, takeLarge) {
    // What draws the page is slow to load, and neither threads nor shards need it.
    const { simulationPage } = await import('./simulation-page.js');
    takeLarge?.(simulationData(result));
    return {
      ...(!takeLarge && simulationFiles(result)),
      'index.html': simulationPage(result, summaries?.[0].kept[0].frames),
    };
  },
  warnings: (result) => result.warnings,
  text({ time, steps, dt, paths, seed, h1NormSquared, history, final, solution, error }) {
    const { initial, mean, standardError, expected } = h1NormSquared;
    const slope = history.leastSlope;
    const row = (name: string, start: number, end: number, spread?: number | null): string =>
      `  ${name.padEnd(13)}${rounded(start, 8)} -> ${rounded(end, 8)}${spread ? ` +- ${rounded(spread, 2)}` : ''}`;
    const subject = solution ? `The ${solution} solution reached` : 'Reached';
    const law = solution === 'dissipative' ? 'without loss' : 'energy law';
    return [
      `${subject} t = ${time} with N = ${final.cos.length}, dt = ${rounded(dt, 8)} (steps: ${steps}, paths: ${paths}, seed: ${seed}).`,
      `${row('|u|^2 in H1', initial, mean, standardError)} (${law}: ${rounded(expected, 8)})`,
      row('least slope', slope.mean[0], slope.mean[slope.mean.length - 1], slope.standardError?.at(-1)),
      ...(Math.abs(final.mean) <= (error?.final ?? 0)
        ? []
        : [`  ${'mean of u'.padEnd(13)}${rounded(final.mean, 8)}`]),
      ...(error ? errorLines(error) : []),
    ].join('\n');
  },
};

function errorLines(error: NonNullable<Simulation['error']>): string[] {
  const splitting = splittingText(error);
  const [modes, norm] = [error.meanFinal, error.h1NormSquared].map((value) => value.toExponential(1));
  return [
    `  ${'error'.padEnd(13)}under ${modes} for u in L2 and ${norm} for |u|^2, with up to ${error.labels} labels`,
    ...(splitting ? [`  ${'splitting'.padEnd(13)}${splitting}`] : []),
    'The least slope is that between the labels. While the wave is breaking, the true one is minus infinity.',
    ...(splitting
      ? ['Errors are means over the paths. The first two are for the noise as it was sampled.']
      : []),
  ];
}
