// A simulation's result as its text, files and plots have to show it.
import { range } from '#arrays';
import { fromSeries, valueAt } from '#spectral';
import { type Accepted, within } from './agreement.js';
import type { PlainSimulation } from './plain-simulation.js';
import { exactly, npyOf, type Shown, showing } from './written-forms.js';

const halved = (values?: readonly number[] | null): number[] | undefined => values?.map((value) => value / 2);

export function simulationText(right: PlainSimulation): Accepted {
  const { time, dt, steps, paths, seed, final, h1NormSquared: norm } = right;
  const slope = right.history.leastSlope;
  const row = (start: number, end: number, error?: number | null): Shown[] => [
    [start, 8],
    [end, 8],
    ...(error && error > 1e-12 ? [[error, 2] as const] : []),
  ];
  return showing([
    ...exactly(time, final.cos.length),
    [dt, 8],
    ...exactly(steps, paths, seed),
    ...row(norm.initial, norm.mean, norm.standardError),
    [norm.expected, 8],
    ...row(slope.mean[0], slope.mean[slope.mean.length - 1], slope.standardError?.at(-1)),
    ...(final.mean === 0 ? [] : [[final.mean, 8] as const]),
  ]);
}

function energyLaw({ time, history, h1NormSquared: { initial, expected } }: PlainSimulation): number[] {
  return history.time.map((t) => ((1 - t / time) * initial + (t / time) * expected) / 2);
}

export function simulationFileContents(right: PlainSimulation): Record<string, unknown> {
  const { time, h1NormSquared, leastSlope, tailShare } = right.history;
  const { grid, states, time: times } = right.snapshots;
  const offsets = range(grid.points).map((j) => (j * grid.length) / grid.points);
  const x = offsets.map((offset) => grid.origin + offset);
  const profiles = states.map((state) =>
    offsets.map((offset) => valueAt(fromSeries(grid.length, state), offset)),
  );
  return {
    'result.json': right,
    'time-series.csv': {
      named: {
        time,
        energy: halved(h1NormSquared.mean),
        energy_standard_error: halved(h1NormSquared.standardError),
        expected_energy: energyLaw(right),
        h1_norm_squared: h1NormSquared.mean,
        h1_norm_squared_standard_error: h1NormSquared.standardError ?? undefined,
        least_slope: leastSlope.mean,
        least_slope_standard_error: leastSlope.standardError ?? undefined,
        greatest_tail_share: tailShare.greatest,
      },
    },
    'snapshots.csv': { names: ['x', ...times.map((t) => showing([[t, 12]]))], columns: [x, ...profiles] },
    'snapshots.npy': npyOf(`${times.length}, ${grid.points}`, profiles.flat()),
    'snapshots-t.npy': npyOf(`${times.length},`, times),
    'snapshots-x.npy': npyOf(`${grid.points},`, x),
  };
}

/** The curves of the page by its plots' titles, for a run of several noisy paths with few snapshots and modes. */
export function simulationCurves(right: PlainSimulation): Record<string, unknown> {
  const { time, h1NormSquared, leastSlope, tailShare } = right.history;
  const { grid, states } = right.snapshots;
  const banded = (mean: readonly number[] = [], error?: readonly number[] | null): object => {
    const [low, high] = [-2, 2].map((errors) => mean.map((value, k) => value + errors * (error?.[k] ?? NaN)));
    return { x: time, y: mean, low, high };
  };
  const offsets = range(256).map((j) => (j * grid.length) / 256);
  const weight = (k: number): number => (grid.length / 4) * (1 + ((2 * Math.PI * k) / grid.length) ** 2);
  return {
    Profiles: [...states, right.meanFinal].map((state) => ({
      x: offsets.map((offset) => grid.origin + offset),
      y: offsets.map((offset) => valueAt(fromSeries(grid.length, state), offset)),
    })),
    Energy: [
      banded(halved(h1NormSquared.mean), halved(h1NormSquared.standardError)),
      { y: energyLaw(right) },
    ],
    'Least slope': [banded(leastSlope.mean, leastSlope.standardError), { y: leastSlope.least }],
    Spectrum: states.map(({ cos, sin }) => ({
      y: cos.map((_, m) => weight(m + 1) * (cos[m] ** 2 + sin[m] ** 2)),
    })),
    Resolution: [{ y: tailShare.greatest }, { y: [1e-3, 1e-3] }],
  };
}

/** The picture over x and t at its first and last time, at the origin and a quarter of a period on. */
export function simulationSurface({ snapshots: { grid, time, states } }: PlainSimulation): object {
  const offsets = [0, grid.length / 4];
  const rows = [states[0], states[states.length - 1]].map((state) =>
    offsets.map((offset) => within(valueAt(fromSeries(grid.length, state), offset), 1e-4)),
  );
  return { x: offsets.map((offset) => grid.origin + offset), y: [time[0], time.at(-1)], z: rows };
}
