import { facts, figure, html, page, provenanceBlock, table } from '#pages';
import type { Convergence, Order } from '#spec/schemas/convergence';
import type { Curve, Plot } from '#spec/schemas/plot';
import { counted, formatNumber } from '#text/format';
import { methodName, problemFacts, repeatingCommand, splittingName } from '../what-was-run.js';
import { answersOf } from './convergence-text.js';

/** Drawn from convergence.json alone. */
export function convergencePage(result: Convergence): string {
  const { version, node, backend, problem, warnings, samples, inTime, inModes, needs, given } = result;
  const record = given && '{...r.problem, initial: r.given}';
  const command = repeatingCommand(
    'converge',
    'convergence.json',
    { backend, tolerance: needs?.tolerance },
    record,
  );
  const rows = [
    ...inTime.map(({ dt, gap, error }) => [`dt = ${formatNumber(dt)}`, gap, error ?? 'unknown']),
    ...inModes.map(({ modes, gap, error }) => [`N = ${modes}`, gap, error ?? 'unknown']),
  ];
  return page({
    title: 'Convergence',
    writtenBy: 'converge',
    body: html`<h1>Convergence at t = ${formatNumber(Number(problem.endTime), 8)}</h1>
      <p>
        The problem was run again with shorter steps and with more modes. Errors are distances in L² from the
        limit, measured by reference runs whose method damps no wave and whose steps follow the fastest one.
        They are estimates, meant to be right within a factor of three.
        ${result.weakOrder && `All runs share their Brownian paths, errors are root mean squares over the problem's ${counted(Number(problem.paths), 'path')}, and orders come from ${samples}.`}
      </p>
      ${warnings.map((warning) => html`<p><strong>Warning.</strong> ${warning}</p>`)}
      ${facts(answersOf(result))}
      <h2>Plots</h2>
      ${plotsOf(result).map((plot) => figure(plot))}
      ${table({ title: 'The refinements', columns: ['run', 'distance from the next', 'distance from the limit'], rows })}
      <h2>Problem</h2>
      ${facts({ ...problemFacts(result), Method: `${methodName(problem)}, ${splittingName(problem)}` })}
      <h2>Provenance</h2>
      <p>
        The command repeats this run in the folder of <code>convergence.json</code>.
        ${given?.file !== undefined && 'Copy the file of samples there first.'}
      </p>
      ${provenanceBlock({ version, node, backend, seed: Number(problem.seed), command })}`,
  });
}

function plotsOf({ inTime, inModes, strongOrder, weakOrder, needs }: Convergence): Plot[] {
  const steps = inTime.map(({ dt }) => dt);
  const distances = (x: number[], runs: readonly { gap: number; error: number | null }[]): Curve[] => [
    ...(runs[0].error === null
      ? []
      : [{ label: 'from the limit', style: 'line-points' as const, x, y: runs.map(({ error }) => error) }]),
    { label: 'from the next refinement', style: 'points', x, y: runs.map(({ gap }) => gap) },
    ...(needs
      ? [{ label: 'half the tolerance', style: 'dashed' as const, x, y: x.map(() => needs.tolerance / 2) }]
      : []),
  ];
  const axes = (x: string, y: string): Pick<Plot, 'x' | 'y'> => ({
    x: { label: x, log: true },
    y: { label: y, log: true },
  });
  const weak = inTime.flatMap(({ weakGap }) => weakGap ?? []);
  const reach = (sign: number): number[] =>
    weak.map(({ mean, standardError }) => Math.abs(mean) + 2 * sign * standardError);
  const weakPlot = (order: Order): Plot => ({
    title: 'Weak error in time',
    caption: 'How much the mean of |u|² in L² changes when dt is halved, with two standard errors.',
    ...axes('dt', 'change of E|u|²'),
    curves: [
      {
        label: 'from the next refinement',
        style: 'points',
        x: steps,
        y: reach(0),
        low: reach(-1),
        high: reach(1),
      },
      ...slopeOf(order, steps, reach(0)),
    ],
  });
  return [
    {
      title: 'Error in time',
      ...axes('dt', 'distance in L²'),
      curves: [
        ...distances(steps, inTime),
        ...slopeOf(
          strongOrder,
          steps,
          inTime.map(({ gap }) => gap),
        ),
      ],
    },
    ...(weakOrder ? [weakPlot(weakOrder)] : []),
    {
      title: 'Error in space',
      ...axes('N', 'distance in L²'),
      curves: distances(
        inModes.map(({ modes }) => modes),
        inModes,
      ),
    },
  ];
}

/** The line of the measured order through the finest point. */
function slopeOf({ estimate }: Order, x: number[], y: readonly number[]): Curve[] {
  if (estimate === null) return [];
  const last = x.length - 1;
  return [
    {
      label: `slope ${estimate.toFixed(2)}`,
      style: 'dashed',
      x,
      y: x.map((at) => y[last] * (at / x[last]) ** estimate),
    },
  ];
}
