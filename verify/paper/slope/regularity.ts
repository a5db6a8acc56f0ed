import { range } from '#arrays';
import { Trajectory } from '#galerkin';
import { NotApplicable } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import type { Solver } from '#solver';
import { minus, sobolevNorm, withModes } from '#spectral';
import type { Scenario } from '../cases/scenario.js';
import { stepFor } from '../steps/step-sizes.js';

const TIMES = 64;
const MOST_STEPS = 20_000;

/** One wave, followed with several N on shared Brownian paths. */
export interface Ladder extends Pick<Scenario, 'initial' | 'sigma'> {
  /** Multiples of the first, ascending. */
  readonly sizes: readonly number[];
  readonly endTime: number;
  readonly seed: number;
  readonly paths: number;
}

/** (E|U|⁴ in H³)^¼ at evenly spaced times `t`, for each N. */
export function h3Histories(solver: Solver, ladder: Ladder): { t: number[]; norms: number[][] } {
  const { initial, sigma, sizes, endTime, seed, paths } = ladder;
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
  const norms = sizes.map((modes) => {
    const scheme = { initial: withModes(initial, modes), dt: dtOf(modes), sigma };
    const ensemble = range(sigma.length > 0 ? paths : 1).map((path) => {
      const trajectory = new Trajectory(
        solver,
        scheme,
        solver.summedFrom(solver.brownianPath(seed, path), dtOf(finest)),
      );
      return t.map((_, j) => sobolevNorm(trajectory.advance(j === 0 ? 0 : strideOf(modes)).state(), 3) ** 4);
    });
    return t.map((_, j) => estimate(ensemble.map((powers) => powers[j])).mean ** (1 / 4));
  });
  return { t, norms };
}

/** The front narrows as time goes on, so the noise and all but 0.1% of the state must lie in the lowest third. */
export function leavesRoom({ initial, sigma, sizes }: Ladder): boolean {
  const third = Math.floor(sizes[0] / 3);
  const tail = minus(initial, withModes(initial, third));
  return sigma.length <= third && sobolevNorm(tail, 3) <= 1e-3 * sobolevNorm(initial, 3);
}
