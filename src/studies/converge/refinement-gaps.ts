// What is measured on one sample: how far the refinements end from each other.
import { range } from '#arrays';
import { type Ensemble, ensemble, type PathRunner } from '#runs/ensemble';
import { createSolver, type Solver } from '#solver';
import { type Field, l2, minus } from '#spectral';
import type { ConvergenceSetting } from './convergence-options.js';
import { type CoupledProblem, coupledRuns, type Refinement } from './coupled-runs.js';

/** dt, dt/2, dt/4 and dt/8 give three gaps, and so two orders, whose difference shows how settled they are. */
export const HALVINGS = 3;

/** N, 2N and 4N give two gaps, and so the rate at which they fall. */
export const DOUBLINGS = 2;

/**
 * `strong` is |Uₖ − Uₖ₊₁|² and `weak` is |Uₖ|² − |Uₖ₊₁|², in L², between each refinement and the next. Each is followed
 * by the sums of its neighbours, whose variances give the covariances.
 */
export type Gap = 'strong' | 'weak' | 'fromFinest' | 'size';

/** With `isAntithetic`, a sample is the mean over a path and a mirror image that cancels most of its weak gaps' scatter. */
export function gapsInTime(
  solver: Solver,
  problem: CoupledProblem,
  paths: number,
  isAntithetic: boolean,
): PathRunner<Gap, never, unknown> {
  const ladder = range(HALVINGS + 1).map((halvings): Refinement => ({ halvings }));
  // Strang's leading error is odd in what the path does within the steps; Lie's has a part odd in the increments too.
  const mirrors = problem.splitting === 'strang' ? 'detail' : 'all';
  const images = isAntithetic ? ladder.map((refinement): Refinement => ({ ...refinement, mirrors })) : [];
  return coupledRuns(solver, problem, [...ladder, ...images], paths, (ends) => {
    const own = gapsOf(ends.slice(0, ladder.length));
    if (!isAntithetic) return { averaged: own };
    const { weak } = gapsOf(ends.slice(ladder.length));
    return { averaged: { ...own, weak: own.weak.map((gap, k) => (gap + weak[k]) / 2) } };
  }) as PathRunner<Gap, never, unknown>;
}

export function gapsOf(ends: readonly Field[]): Record<Gap, number[]> {
  const square = (u: Field): number => l2(u, u);
  const finest = ends[ends.length - 1];
  const between = (gap: (coarse: Field, fine: Field) => number): number[] => {
    const gaps = ends.slice(1).map((fine, k) => gap(ends[k], fine));
    return [...gaps, ...gaps.slice(1).map((next, k) => gaps[k] + next)];
  };
  return {
    strong: between((coarse, fine) => square(minus(coarse, fine))),
    weak: between((coarse, fine) => square(coarse) - square(fine)),
    fromFinest: ends.map((end) => square(minus(end, finest))),
    size: [square(ends[0])],
  };
}

/** With fewer paths, neither a root mean square nor its standard error can be trusted. */
const LEAST_SAMPLES = 64;

export function ensembleForOrders(setting: ConvergenceSetting): Ensemble<Gap, never> {
  const isNoisy = setting.problem.sigma.length > 0;
  return ensemble({
    module: 'src/studies/converge/refinement-gaps',
    prepare: orderSamples,
    setting,
    paths: isNoisy ? Math.max(setting.problem.paths, LEAST_SAMPLES) : 1,
    cost: isNoisy ? 30 : 15,
  });
}

export function orderSamples({ problem, backend }: ConvergenceSetting): PathRunner<Gap, never, unknown> {
  const solver = createSolver({ tableau: problem.tableau, backend });
  return gapsInTime(solver, problem, Math.max(problem.paths, LEAST_SAMPLES), problem.sigma.length > 0);
}
