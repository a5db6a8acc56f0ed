import { range } from '#arrays';
import type { Curve, Plot } from '#spec/schemas/plot';
import type { HistoryCurve, Simulation } from '#spec/schemas/simulation';
import { fromSeries, powerOfTwoAtLeast, type Series, sobolevWeights, valuesOnGrid } from '#spectral';
import { formatNumber } from '#text/format';
import type { Frame } from './sightings.js';
import { expectedNormSquared } from './simulation-result.js';
import { spaceTime } from './space-time.js';
import { RESOLVED_TAIL } from './spectral-tail.js';

/** More curves than this cannot be told apart. */
const MOST_SNAPSHOTS = 6;

export function simulationPlots(result: Simulation, frames?: readonly Frame[]): Plot[] {
  const resolution = result.error ? accuracy(result, result.error) : tail(result);
  return [
    spaceTime(result, frames),
    profiles(result),
    energy(result),
    slope(result),
    spectrum(result),
    resolution,
  ];
}

function shownSnapshots({ snapshots: { time, states } }: Simulation): { label: string; state: Series }[] {
  const count = Math.min(MOST_SNAPSHOTS, time.length);
  return range(count)
    .map((k) => Math.round((k * (time.length - 1)) / Math.max(1, count - 1)))
    .map((k) => ({ label: `t = ${formatNumber(time[k])}`, state: states[k] }));
}

function profiles(result: Simulation): Plot {
  const { origin, length } = result.snapshots.grid;
  const points = Math.min(Math.max(256, powerOfTwoAtLeast(2 * result.final.cos.length)), 4096);
  const x = range(points).map((j) => origin + (j * length) / points);
  const curve = (label: string, state: Series): Curve => ({
    label,
    x,
    y: [...valuesOnGrid(fromSeries(length, state), points)],
  });
  const curves = shownSnapshots(result).map(({ label, state }) => curve(label, state));
  if (isAverage(result)) curves.push({ ...curve('mean at the end', result.meanFinal), style: 'dashed' });
  return { title: 'Profiles', caption: 'The first path.', x: { label: 'x' }, y: { label: 'u' }, curves };
}

const ENERGY_NOTES = {
  galerkin: 'A symplectic method follows the energy law in expectation.',
  conservative: 'With what is concentrated at points, it follows the energy law in expectation.',
  dissipative: 'It falls below the energy law by what breaking has taken.',
};

function energy(result: Simulation): Plot {
  const { time, h1NormSquared } = result.history;
  const law = time.map((t) => expectedNormSquared(result, t) / 2);
  const mean = meanCurve(result, h1NormSquared, 1 / 2);
  // Without a band, the axis would magnify a drift that is far inside the error.
  const error = isAverage(result) ? undefined : result.error?.h1NormSquared;
  const [low, high] = [-1, 1].map((side) =>
    h1NormSquared.mean.map((value) => (value + side * (error ?? 0)) / 2),
  );
  const computed = error === undefined ? mean : { ...mean, low, high };
  const band = error === undefined ? bandNote(result) : ' The band is the estimated error.';
  return overTime(result, {
    title: 'Energy',
    caption: `Half the squared H^1 norm. ${ENERGY_NOTES[result.solution ?? 'galerkin']}${band}`,
    y: { label: 'E' },
    curves: [computed, { label: 'energy law', style: 'dashed', x: time, y: law }],
  });
}

function slope(result: Simulation): Plot {
  const { time, leastSlope } = result.history;
  const curves = [meanCurve(result, leastSlope)];
  if (isAverage(result))
    curves.push({ label: 'least of all paths', style: 'dashed', x: time, y: leastSlope.least });
  return overTime(result, {
    title: 'Least slope',
    caption: `When a wave breaks, its least slope falls without bound; the computed one stops at a depth set by ${result.solution ? 'the labels' : 'N'}.${bandNote(result)}`,
    y: { label: 'min u_x' },
    curves,
  });
}

function spectrum(result: Simulation): Plot {
  const modes = result.final.cos.length;
  const weights = sobolevWeights({ length: result.snapshots.grid.length, modes }, 1);
  const x = range(modes).map((k) => k + 1);
  return {
    title: 'Spectrum',
    caption: 'The energy in each mode of the first path.',
    x: { label: 'mode' },
    y: { label: 'energy', log: true },
    curves: shownSnapshots(result).map(({ label, state: { cos, sin } }) => ({
      label,
      x,
      y: x.map((k) => (weights[2 * k] * (cos[k - 1] ** 2 + sin[k - 1] ** 2)) / 2),
    })),
  };
}

function tail(result: Simulation): Plot {
  const { time, tailShare } = result.history;
  return overTime(result, {
    title: 'Resolution',
    caption: 'The share of the energy that lies in the top third of the modes.',
    y: { label: 'share', log: true },
    curves: [
      { label: isAverage(result) ? 'greatest of all paths' : 'computed', x: time, y: tailShare.greatest },
      { label: 'limit', style: 'dashed', x: [0, result.time], y: [RESOLVED_TAIL, RESOLVED_TAIL] },
    ],
  });
}

function accuracy(
  result: Simulation,
  { time, relative, tolerance, splitting }: NonNullable<Simulation['error']>,
): Plot {
  return overTime(result, {
    title: 'Error',
    caption: `The greatest error so far in L^2, over the H^1 norm, as a run with half the labels shows it.${splitting === undefined ? '' : ' That of the splitting is not in it.'}`,
    y: { label: 'relative error', log: true },
    curves: [
      { label: isAverage(result) ? 'greatest of all paths' : 'estimate', x: time, y: relative },
      { label: 'tolerance', style: 'dashed', x: [0, result.time], y: [tolerance, tolerance] },
    ],
  });
}

function overTime({ unresolved }: Simulation, plot: Omit<Plot, 'x'>): Plot {
  return {
    ...plot,
    x: { label: 't' },
    marks: unresolved ? [{ label: 'not resolved', x: unresolved.from }] : [],
  };
}

function meanCurve(result: Simulation, { mean, standardError }: HistoryCurve, factor = 1): Curve {
  const edge = (errors: number): number[] =>
    mean.map((value, k) => factor * (value + errors * (standardError?.[k] ?? 0)));
  const line = { x: result.history.time, y: edge(0) };
  return isAverage(result)
    ? { label: 'mean', ...line, low: edge(-2), high: edge(2) }
    : { label: 'computed', ...line };
}

function bandNote(result: Simulation): string {
  return isAverage(result) ? ' The band is two standard errors to each side.' : '';
}

function isAverage({ h1NormSquared }: Simulation): boolean {
  return (h1NormSquared.standardError ?? 0) > 0;
}
