// The H³ norm of one wave over time, as N grows.
import { greatest, range } from '#arrays';
import { Trajectory } from '#galerkin';
import { NotApplicable, type Point } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import { minus, sobolevNorm, withModes } from '#spectral';
import type { Scenario } from '../cases/paths.js';
import { stepFor } from '../steps/step-sizes.js';

const TIMES = 64;
const MOST_STEPS = 20_000;

/** One wave, followed with several N on shared Brownian paths. */
export interface Resolutions extends Pick<Scenario, 'initial' | 'sigma'> {
  /** The values of N: multiples of the first, ascending. */
  readonly sizes: readonly number[];
  readonly endTime: number;
  readonly seed: number;
  readonly paths: number;
}

/** (E|U|⁴ in H³)^¼ at evenly spaced times, with N modes. */
export interface H3History {
  readonly N: number;
  readonly t: number[];
  readonly norms: number[];
}

export function h3Histories(solver: Solver, resolutions: Resolutions): H3History[] {
  const { initial, sigma, sizes, endTime, seed, paths } = resolutions;
  const finest = sizes[sizes.length - 1];
  const coarseStride = Math.ceil(
    endTime / TIMES / stepFor(solver.tableau, withModes(initial, sizes[0]), 0.35),
  );
  const strideOf = (modes: number): number => (coarseStride * modes) / sizes[0];
  const dtOf = (modes: number): number => endTime / TIMES / strideOf(modes);
  if (strideOf(finest) * TIMES > MOST_STEPS) {
    throw new NotApplicable(`following ${finest} modes up to T* would take over ${MOST_STEPS} steps`);
  }

  const t = range(TIMES + 1).map((j) => (j * endTime) / TIMES);
  return sizes.map((N) => {
    const scheme = { initial: withModes(initial, N), dt: dtOf(N), sigma };
    const ensemble = range(sigma.length > 0 ? paths : 1).map((path) => {
      const increments = solver.summedFrom(solver.brownianPath(seed, path), dtOf(finest));
      const trajectory = new Trajectory(solver, scheme, increments);
      return t.map((_, j) => sobolevNorm(trajectory.advance(j === 0 ? 0 : strideOf(N)).state(), 3) ** 4);
    });
    return { N, t, norms: t.map((_, j) => estimate(ensemble.map((powers) => powers[j])).mean ** (1 / 4)) };
  });
}

/** The greatest norm up to a time, against N. */
export function h3Bounds(histories: readonly H3History[], until: number = Infinity): Point[] {
  return histories.map(({ N, t, norms }) => ({ x: N, y: greatest(norms.filter((_, j) => t[j] <= until)) }));
}

/** The front narrows as time goes on, so the noise and all but 0.1% of the state must lie in the lowest third of the modes. */
export function requireRoomToSteepen({ initial, sigma, sizes }: Resolutions): void {
  const third = Math.floor(sizes[0] / 3);
  const tail = minus(initial, withModes(initial, third));
  if (sigma.length <= third && sobolevNorm(tail, 3) <= 1e-3 * sobolevNorm(initial, 3)) return;
  throw new NotApplicable(
    `the initial state or the noise is not resolved in H³ by a third of ${sizes[0]} modes`,
  );
}
