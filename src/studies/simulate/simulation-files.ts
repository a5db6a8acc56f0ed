import { range } from '#arrays';
import { csvText } from '#text/csv';
import { npyBytes } from '#runs/output/npy';
import type { Files } from '#runs/run-kind';
import type { HistoryCurve, Simulation } from '#spec/schemas/simulation';
import { fromSeries, valuesOnGrid } from '#spectral';
import { expectedNormSquared } from './simulation-result.js';

export function simulationFiles(result: Simulation): Files {
  const { grid, time, states } = result.snapshots;
  const x = range(grid.points).map((j) => grid.origin + (j * grid.length) / grid.points);
  const profiles = states.map((state) => valuesOnGrid(fromSeries(grid.length, state), grid.points));
  return {
    'result.json': `${JSON.stringify(result)}\n`,
    'time-series.csv': timeSeries(result),
    'snapshots.csv': csvText({ x, ...Object.fromEntries(profiles.map((u, k) => [`t=${time[k]}`, u])) }),
    'snapshots.npy': npyBytes(profiles),
    'snapshots-t.npy': npyBytes(time),
    'snapshots-x.npy': npyBytes(x),
  };
}

function timeSeries(result: Simulation): string {
  const { time, h1NormSquared, leastSlope, tailShare } = result.history;
  return csvText({
    time,
    ...columns('energy', h1NormSquared, 1 / 2),
    expected_energy: time.map((t) => expectedNormSquared(result, t) / 2),
    ...columns('h1_norm_squared', h1NormSquared),
    ...columns('least_slope', leastSlope),
    greatest_tail_share: tailShare.greatest,
  });
}

/** An unknown standard error gets no column, since many readers stumble over empty cells. */
function columns(name: string, { mean, standardError }: HistoryCurve, factor = 1): Record<string, number[]> {
  const scaled = (values: number[]): number[] => values.map((value) => factor * value);
  return {
    [name]: scaled(mean),
    ...(standardError && { [`${name}_standard_error`]: scaled(standardError) }),
  };
}
