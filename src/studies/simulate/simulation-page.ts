import { facts, figure, html, page, prose, provenanceBlock, table } from '#pages';
import type { Simulation } from '#spec/schemas/simulation';
import { counted, formatNumber } from '#text/format';
import { simulationPlots } from './simulation-plots.js';

const EQUATION = String.raw`The stochastic Camassa-Holm equation on a torus, by the spectral Galerkin method and a splitting
into a Runge-Kutta step and the noise. Norms are integrals over one period, and $E = \tfrac12 \|u\|_{H^1}^2$.`;

/** Drawn from result.json alone. */
export function simulationPage(result: Simulation): string {
  const { version, backend, seed, paths, time, warnings } = result;
  return page({
    title: 'Simulation',
    writtenBy: 'simulate',
    body: html`<h1>Simulation of ${counted(paths, 'path')} to t = ${formatNumber(time, 8)}</h1>
      <p>${prose(EQUATION)}</p>
      ${warnings.map((warning) => html`<p><strong>Warning.</strong> ${warning}</p>`)}
      ${table(outcome(result))}
      <h2>Plots</h2>
      ${simulationPlots(result).map((plot) => figure(plot))}
      <h2>Problem</h2>
      ${facts(problemFacts(result))}
      <h2>Provenance</h2>
      <p>The key <code>problem</code> of <code>result.json</code> is a problem file that repeats this run.</p>
      ${provenanceBlock({ version, backend, seed })}`,
  });
}

function outcome({ history, h1NormSquared }: Simulation): Parameters<typeof table>[0] {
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
      ['the same by the energy law', h1NormSquared.initial, h1NormSquared.expected, 0],
      row('least slope', history.leastSlope),
    ],
  };
}

function problemFacts({ problem, snapshots, final, dt, steps }: Simulation): Record<string, string> {
  const { origin, length } = snapshots.grid;
  const { method, splitting, noise } = problem;
  const forced = noise?.sigma?.length ?? 0;
  return {
    Domain: `from ${formatNumber(origin, 8)} to ${formatNumber(origin + length, 8)}`,
    Modes: String(final.cos.length),
    Time: `${counted(steps, 'step')} of ${formatNumber(dt, 8)}`,
    Method: `${typeof method === 'object' ? method.name : method}, ${splitting === 'strang' ? 'Strang' : 'Lie'} splitting`,
    Noise: forced > 0 ? `on ${counted(forced, 'mode')}` : 'none',
    'Mean of u': formatNumber(final.mean, 8),
  };
}
