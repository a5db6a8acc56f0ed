// What `simulate` has to report, computed from its documentation and the plain scheme. Norms and statistics are written
// out again here, so that a mistake in the product's own cannot cancel.
import { greatest, least, range, total } from '#arrays';
import { combination, dx, type Field, toSeries } from '#spectral';
import type { Simulation } from '#spec/schemas/simulation';
import type { Recorded } from './awkward-problems.js';
import { lowestPoint } from './lowest-point.js';
import { type Meaning, plainPath } from './plain-scheme.js';

/** The fraction of the energy in the top third of the modes from which a state counts as not resolved. */
const UNRESOLVED = 1e-3;

export type PlainSimulation = Omit<Simulation, 'warnings' | 'version' | 'backend' | 'problem'> & {
  problem: object;
};

/** The part of |U|² in H¹ that lies in the modes above this one. */
function normSquaredAbove(mode: number, U: Field): number {
  const { cos, sin } = toSeries(U);
  const inMode = (k: number): number =>
    (1 + ((2 * Math.PI * k) / U.length) ** 2) * (cos[k - 1] ** 2 + sin[k - 1] ** 2);
  return (U.length / 2) * total(range(U.modes - mode).map((j) => inMode(mode + 1 + j)));
}

export function plainNormSquared(U: Field): number {
  return U.length * U.coefficients[0] ** 2 + normSquaredAbove(0, U);
}

function tailShare(U: Field): number {
  return normSquaredAbove(Math.floor((2 * U.modes) / 3), U) / (normSquaredAbove(0, U) || 1);
}

export function meanAndDeviation(sample: readonly number[]): { mean: number; deviation: number } {
  const mean = total(sample) / sample.length;
  return {
    mean,
    deviation: Math.sqrt(total(sample.map((value) => (value - mean) ** 2)) / (sample.length - 1)),
  };
}

/** The problem file that a result holds, with every default filled in. */
export function plainRecord({
  initial,
  origin,
  endTime,
  steps,
  splitting,
  sigma,
  paths,
  seed,
}: Meaning): object {
  const { length, modes } = initial;
  return {
    length,
    origin,
    modes,
    dt: endTime / steps,
    endTime,
    splitting,
    initial: toSeries(initial),
    noise: { sigma },
    paths,
    seed,
  };
}

export function plainSimulation(meaning: Meaning, { outputs, snapshots, points }: Recorded): PlainSimulation {
  const { initial, origin, endTime, steps, sigma, paths, seed } = meaning;
  const timeOf = (step: number): number => (step * endTime) / steps;
  const quiet = sigma.length === 0 ? plainPath(meaning, 0) : undefined;
  const all = range(paths).map((path) => quiet ?? plainPath(meaning, path));

  const curveOf = (measure: (U: Field) => number): Simulation['history']['leastSlope'] => {
    const samples = outputs.map((step) => all.map((states) => measure(states[step])));
    const moments = samples.map(meanAndDeviation);
    return {
      mean: moments.map(({ mean }) => mean),
      standardError: paths > 1 ? moments.map(({ deviation }) => deviation / Math.sqrt(paths)) : null,
      least: samples.map(least),
      greatest: samples.map(greatest),
    };
  };
  const norms = curveOf(plainNormSquared);
  const growth = total(
    sigma
      .slice(0, initial.modes)
      .map((σ, m) => (2 * σ ** 2) / (1 + ((2 * Math.PI * (m + 1)) / initial.length) ** 2)),
  );
  const lostAt = all
    .map((states) => states.findIndex((U) => tailShare(U) > UNRESOLVED))
    .filter((step) => step >= 0);
  return {
    schemaVersion: 1,
    time: endTime,
    steps,
    dt: endTime / steps,
    paths,
    seed,
    h1NormSquared: {
      initial: norms.mean[0],
      mean: norms.mean[outputs.length - 1],
      standardError: norms.standardError?.at(-1) ?? null,
      expected: norms.mean[0] + endTime * growth,
    },
    unresolved: lostAt.length > 0 ? { from: timeOf(least(lostAt)), paths: lostAt.length } : undefined,
    problem: plainRecord(meaning),
    final: toSeries(all[0][steps]),
    meanFinal: toSeries(
      combination(
        all.map(() => 1 / paths),
        all.map((states) => states[steps]),
      ),
    ),
    history: {
      time: outputs.map(timeOf),
      h1NormSquared: norms,
      leastSlope: curveOf((U) => lowestPoint(dx(U)).value),
      tailShare: curveOf(tailShare),
    },
    snapshots: {
      grid: { origin, length: initial.length, points },
      time: snapshots.map(timeOf),
      states: snapshots.map((step) => toSeries(all[0][step])),
    },
  };
}
