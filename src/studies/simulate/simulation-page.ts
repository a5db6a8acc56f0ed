import { type Content, facts, figure, html, page, prose, provenanceBlock, table } from '#pages';
import type { Simulation } from '#spec/schemas/simulation';
import { counted, formatNumber } from '#text/format';
import { methodName, problemFacts, repeatingCommand, splittingName } from '../what-was-run.js';
import { splittingText } from './continued-result.js';
import type { Frame } from './sightings.js';
import { simulationPlots } from './simulation-plots.js';

const EQUATION = 'The stochastic Camassa-Holm equation on a torus';
const SOLUTIONS = {
  galerkin: `${EQUATION}, by the spectral Galerkin method and a splitting into a Runge-Kutta step and the noise.`,
  conservative: `${EQUATION}, along characteristics. This is its conservative solution: the energy that a breaking wave gathers at a point comes back.`,
  dissipative: `${EQUATION}, along characteristics. This is its dissipative solution: the energy that a breaking wave gathers at a point is lost.`,
};
const NORMS = String.raw`Norms are integrals over one period, and $E = \tfrac12 \|u\|_{H^1}^2$.`;
const SAMPLING =
  'Standard errors and error bars show only the scatter between the paths. They leave out the errors from dt and N, which "wavecheck converge" estimates.';
const SAMPLING_ALONG_CHARACTERISTICS =
  'Standard errors and error bars show only the scatter between the paths. They leave out the errors above, and the modes beyond N.';

/** Drawn from result.json alone. Frames, which would swell that file, only make the space-time picture finer. */
export function simulationPage(result: Simulation, frames?: readonly Frame[]): string {
  const { version, node, backend, seed, paths, time, warnings, solution = 'galerkin' } = result;
  return page({
    title: 'Simulation',
    writtenBy: 'simulate',
    body: html`<h1>Simulation of ${counted(paths, 'path')} to t = ${formatNumber(time, 8)}</h1>
      <p>${SOLUTIONS[solution]} ${prose(NORMS)}</p>
      ${warnings.map((warning) => html`<p><strong>Warning.</strong> ${warning}</p>`)}
      ${table(outcome(result))} ${result.error && facts(errorFacts(result.error))}
      <p>${result.error ? SAMPLING_ALONG_CHARACTERISTICS : SAMPLING}</p>
      <h2>Plots</h2>
      ${simulationPlots(result, frames).map((plot) => figure(plot))}
      <h2>Problem</h2>
      ${facts({ ...problemFacts(result), ...schemeFacts(result) })}
      <h2>Provenance</h2>
      <p>The command repeats this run in the folder of <code>result.json</code>.</p>
      ${provenanceBlock({ version, node, backend, seed, command: commandOf(result) })}`,
  });
}

function outcome({ history, h1NormSquared, solution }: Simulation): Parameters<typeof table>[0] {
  const row = (name: string, { mean, standardError }: typeof history.leastSlope): (string | number)[] => [
    name,
    mean[0],
    mean[mean.length - 1],
    standardError?.at(-1) ?? 'unknown for one path',
  ];
  return {
    title: 'Means over the paths',
    columns: ['quantity', 'at the start', 'at the end', 'standard error'],
    rows: [
      row('squared H¹ norm', history.h1NormSquared),
      [
        solution === 'dissipative' ? 'the same without loss' : 'the same by the energy law',
        h1NormSquared.initial,
        h1NormSquared.expected,
        0,
      ],
      row('least slope', history.leastSlope),
    ],
  };
}

function errorFacts(error: NonNullable<Simulation['error']>): Record<string, Content> {
  const [ofU, ofNorm] = [error.meanFinal, error.h1NormSquared].map((value) => formatNumber(value, 2));
  const splitting = splittingText(error);
  return {
    'Error of a path': `under ${ofU} for u in L², and ${ofNorm} for its squared H¹ norm${splitting ? ', with the noise as it was sampled' : ''}`,
    'Error of the splitting': splitting,
  };
}

function schemeFacts({ problem, final, dt, steps, error }: Simulation): Record<string, string> {
  const scheme = error ? `up to ${error.labels} characteristics` : methodName(problem);
  return {
    Modes: String(final.cos.length),
    Time: `${counted(steps, 'step')} of ${formatNumber(dt, 8)}`,
    Method: `${scheme}, ${splittingName(problem)}`,
    'Mean of u': formatNumber(final.mean, 8),
  };
}

function commandOf({ solution, backend, error, history, snapshots, steps, dt }: Simulation): string {
  const intervals = snapshots.time.length - 1;
  const isEven = snapshots.time.every(
    (time, k) => Math.round(time / dt) === Math.round((k * steps) / intervals),
  );
  return repeatingCommand('simulate', 'result.json', {
    ...(error ? { solution, tolerance: error.tolerance, labels: error.fixedLabels } : { backend }),
    outputs: history.time.length - 1,
    ...(isEven ? { snapshots: intervals } : { at: snapshots.time.join(',') }),
    points: snapshots.grid.points,
  });
}
