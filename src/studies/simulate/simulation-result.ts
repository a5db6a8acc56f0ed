import { noiseTrace } from '#galerkin';
import { VERSION } from '#package';
import type { Problem } from '#problem/problem';
import { problemRecord } from '#problem/record';
import type { Summary } from '#runs/ensemble';
import type { HistoryCurve, Simulation } from '#spec/schemas/simulation';
import { fieldOf, type Series, toSeries } from '#spectral';
import { rounded } from '#text/wording';
import { givenData } from '../given-data.js';
import { type SimulationSetting, timeAt } from './recording.js';
import type { FirstPath, Measure } from './sightings.js';
import { RESOLVED_TAIL } from './spectral-tail.js';

export function simulationResult(
  setting: SimulationSetting,
  summary: Summary<Measure, FirstPath>,
): Simulation {
  const { problem, backend, outputs, snapshots, points } = setting;
  const { initial, origin, sigma, endTime, steps, dt, paths, seed } = problem;
  const { averages, kept } = summary;
  const seriesOf = (coefficients: ArrayLike<number>): Series =>
    toSeries(fieldOf(initial, Float64Array.from(coefficients)));
  const curveOf = (measure: Measure): HistoryCurve => {
    const { mean, standardError } = averages[measure];
    if (sigma.length === 0) return { ...averages[measure], standardError: mean.map(() => 0) };
    return { ...averages[measure], standardError: paths > 1 ? standardError : null };
  };

  const norms = curveOf('h1NormSquared');
  const unresolvedPaths = Math.round(averages.isUnresolved.mean[0] * paths);
  const unresolved = { from: timeAt(problem, averages.unresolvedFrom.least[0]), paths: unresolvedPaths };
  return {
    schemaVersion: 1,
    time: endTime,
    steps,
    dt,
    paths,
    seed,
    h1NormSquared: {
      initial: norms.mean[0],
      mean: norms.mean[outputs.length - 1],
      standardError: norms.standardError?.at(-1) ?? null,
      expected: norms.mean[0] + endTime * noiseTrace(initial, sigma),
    },
    ...(unresolvedPaths > 0 && { unresolved }),
    warnings: unresolvedPaths > 0 ? [unresolvedWarning(problem, unresolved)] : [],
    version: VERSION,
    node: process.versions.node,
    backend,
    problem: problemRecord(problem),
    ...givenData(setting),
    final: seriesOf(kept[0].final),
    meanFinal: seriesOf(averages.final.mean),
    history: {
      time: outputs.map((step) => timeAt(problem, step)),
      h1NormSquared: norms,
      leastSlope: curveOf('leastSlope'),
      tailShare: curveOf('tailShare'),
    },
    snapshots: {
      grid: { origin, length: initial.length, points },
      time: snapshots.map((step) => timeAt(problem, step)),
      states: kept[0].snapshots.map(seriesOf),
    },
  };
}

/** E|U|² in H¹ by the energy law, which is linear in time. */
export function expectedNormSquared({ h1NormSquared, time: endTime }: Simulation, time: number): number {
  const { initial, expected } = h1NormSquared;
  return initial + ((expected - initial) * time) / endTime;
}

function unresolvedWarning({ initial, paths }: Problem, unresolved: { from: number; paths: number }): string {
  const which = paths > 1 ? ` (the earliest of ${unresolved.paths} such paths among ${paths})` : '';
  return (
    `The run is not resolved from t = ${rounded(unresolved.from, 6)}${which}: the top third of the ${initial.modes} modes ` +
    `holds more than ${RESOLVED_TAIL} of the energy. From then on, slopes and profiles depend on N. ` +
    'More modes help unless the wave is breaking, which "wavecheck breaking" tells. Past breaking no N does: ' +
    'the scheme then approaches neither "--solution conservative" nor "--solution dissipative", which follow the equation itself.'
  );
}
