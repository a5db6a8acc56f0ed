import { type Content, facts, figure, html, page, prose, provenanceBlock, table } from '#pages';
import type { Simulation } from '#spec/schemas/simulation';
import { counted, formatNumber } from '#text/format';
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
      <h2>Plots</h2>
      ${simulationPlots(result, frames).map((plot) => figure(plot))}
      <h2>Problem</h2>
      ${facts(problemFacts(result))}
      <h2>Provenance</h2>
      <p>
        The key <code>problem</code> of <code>result.json</code> is a problem file that repeats this
        run${result.solution && html`, with <code>--solution ${solution}</code>`}.
      </p>
      ${provenanceBlock({ version, node, backend, seed })}`,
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

function problemFacts({ problem, snapshots, final, dt, steps, error }: Simulation): Record<string, string> {
  const { origin, length } = snapshots.grid;
  const { method, splitting, noise } = problem;
  const scheme = error
    ? `up to ${error.labels} characteristics`
    : typeof method === 'object'
      ? method.name
      : method;
  const forced = noise?.sigma?.length ?? 0;
  return {
    Domain: `from ${formatNumber(origin, 8)} to ${formatNumber(origin + length, 8)}`,
    Modes: String(final.cos.length),
    Time: `${counted(steps, 'step')} of ${formatNumber(dt, 8)}`,
    Method: `${scheme}, ${splitting === 'strang' ? 'Strang' : 'Lie'} splitting`,
    Noise: forced > 0 ? `on ${counted(forced, 'mode')}` : 'none',
    'Mean of u': formatNumber(final.mean, 8),
  };
}
