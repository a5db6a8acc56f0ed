import { csv, csvText } from '#text/csv';
import { batches, type Content, whole } from '#runs/output/content';
import { npyFile } from '#runs/output/npy';
import type { Files } from '#runs/run-kind';
import type { HistoryCurve, Simulation } from '#spec/schemas/simulation';
import { fromSeries, valuesOnGrid } from '#spectral';
import { expectedNormSquared } from './simulation-result.js';

export function simulationData(result: Simulation): Record<string, Content> {
  const { grid, time, states } = result.snapshots;
  const x = new Float64Array(grid.points).map((_, j) => grid.origin + (j * grid.length) / grid.points);
  const profiles = new Float64Array(time.length * grid.points);
  states.forEach((state, k) => {
    profiles.set(valuesOnGrid(fromSeries(grid.length, state), grid.points), k * grid.points);
  });
  return {
    'result.json': () => resultJson(result),
    'time-series.csv': timeSeries(result),
    'snapshots.csv': () => snapshotsCsv(x, time, profiles),
    'snapshots.npy': npyFile(profiles, [time.length, grid.points]),
    'snapshots-t.npy': npyFile(Float64Array.from(time)),
    'snapshots-x.npy': npyFile(x),
  };
}

/** The same files, each whole in memory. */
export function simulationFiles(result: Simulation): Files {
  return Object.fromEntries(
    Object.entries(simulationData(result)).map(([name, data]) => [name, whole(data)]),
  );
}

/** The text of `JSON.stringify`, with the snapshots a few at a time. */
function* resultJson(result: Simulation): Generator<string> {
  const { states } = result.snapshots;
  const rest = JSON.stringify({ ...result, snapshots: { ...result.snapshots, states: [] } });
  const gap = rest.indexOf('"states":[]') + '"states":['.length;
  yield rest.slice(0, gap);
  for (const [from, to] of batches(states.length, 2 * result.final.cos.length + 1)) {
    yield (from > 0 ? ',' : '') + withoutBrackets(states.slice(from, to));
  }
  yield `${rest.slice(gap)}\n`;
}

/** One row for each point, and one column for each time. */
function* snapshotsCsv(x: Float64Array, time: readonly number[], profiles: Float64Array): Generator<string> {
  yield csv([['x', ...time.map((t) => `t=${t}`)]]);
  const row = [0, ...time];
  for (const [from, to] of batches(x.length, time.length)) {
    let lines = '';
    for (let j = from; j < to; j++) {
      row[0] = x[j];
      for (let k = 0; k < time.length; k++) row[k + 1] = profiles[k * x.length + j];
      lines += `${withoutBrackets(row)}\n`;
    }
    yield lines;
  }
}

/** For finite numbers this is `join(',')`, but it makes no string for each. */
function withoutBrackets(list: readonly unknown[]): string {
  return JSON.stringify(list).slice(1, -1);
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
