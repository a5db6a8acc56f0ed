import { ensemble } from '#runs/ensemble';
import type { RunKind } from '#runs/run-kind';
import type { Simulation } from '#spec/schemas/simulation';
import { rounded } from '#text/wording';
import { type FirstPath, type Measure, simulationPaths } from './path-histories.js';
import type { SimulationSetting } from './recording.js';
import { simulationFiles } from './simulation-files.js';
import { simulationResult } from './simulation-result.js';

export const SIMULATION: RunKind<SimulationSetting, Simulation, Measure, FirstPath> = {
  name: 'simulate',
  writes: /^(result\.json|time-series\.csv|snapshots\.csv|snapshots(-[tx])?\.npy|index\.html)$/,
  ensembles(setting) {
    // Without noise all paths are the same one.
    const paths = setting.problem.sigma.length > 0 ? setting.problem.paths : 1;
    return [
      ensemble({ module: 'src/studies/simulate/path-histories', prepare: simulationPaths, setting, paths }),
    ];
  },
  conclude: (setting, [summary]) => simulationResult(setting, summary),
  async files(result) {
    // What draws the page is slow to load, and neither threads nor shards need it.
    const { simulationPage } = await import('./simulation-page.js');
    return { ...simulationFiles(result), 'index.html': simulationPage(result) };
  },
  warnings: (result) => result.warnings,
  text({ time, steps, dt, paths, seed, h1NormSquared, history, final }) {
    const { initial, mean, standardError, expected } = h1NormSquared;
    const slope = history.leastSlope;
    const row = (name: string, start: number, end: number, error?: number | null): string =>
      `  ${name.padEnd(13)}${rounded(start, 8)} -> ${rounded(end, 8)}${error ? ` +- ${rounded(error, 2)}` : ''}`;
    return [
      `Reached t = ${time} with N = ${final.cos.length}, dt = ${rounded(dt, 8)} (steps: ${steps}, paths: ${paths}, seed: ${seed}).`,
      `${row('|u|^2 in H1', initial, mean, standardError)} (energy law: ${rounded(expected, 8)})`,
      row('least slope', slope.mean[0], slope.mean[slope.mean.length - 1], slope.standardError?.at(-1)),
      ...(final.mean === 0 ? [] : [`  ${'mean of u'.padEnd(13)}${rounded(final.mean, 8)}`]),
    ].join('\n');
  },
};
