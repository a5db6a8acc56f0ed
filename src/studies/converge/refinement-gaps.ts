// What is measured on one sample: how far the refinements end from each other.
import { range } from '#arrays';
import type { PathRunner } from '#runs/ensemble';
import { createSolver, type Solver } from '#solver';
import { type Field, l2, minus, withModes } from '#spectral';
import type { ConvergenceSetting } from './convergence-options.js';
import { type CoupledProblem, coupledRuns, type Refinement } from './coupled-runs.js';

/** dt, dt/2, dt/4 and dt/8 give three gaps, and so two orders, whose difference shows how settled they are. */
export const HALVINGS = 3;

/** N, 2N and 4N are compared at dt/4, where the stages of 4N are no harder to solve than the problem's own. */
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

function gapsOf(ends: readonly Field[]): Record<Gap, number[]> {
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

export interface TimeStudy {
  readonly setting: ConvergenceSetting;
  /** The samples take so many of `simulate`'s paths in turn. */
  readonly paths: number;
  readonly isAntithetic: boolean;
}

export function timeSamples({ setting, paths, isAntithetic }: TimeStudy): PathRunner<Gap, never, unknown> {
  const { problem, backend } = setting;
  return gapsInTime(createSolver({ tableau: problem.tableau, backend }), problem, paths, isAntithetic);
}

/** N, 2N and 4N modes, all at dt/4. */
export function modeSamples(setting: ConvergenceSetting): PathRunner<Gap, never, unknown> {
  const { problem, finer } = setting;
  const refinements = range(DOUBLINGS + 1).map((k) => ({
    halvings: DOUBLINGS,
    initial: k === 0 ? problem.initial : withModes(finer, problem.initial.modes * 2 ** k),
  }));
  return samplesOf(setting, refinements);
}

/** dt/4 and dt/8 with 4N modes, which show whether the added modes need a shorter dt. */
export function finestSamples(setting: ConvergenceSetting): PathRunner<Gap, never, unknown> {
  const refinements = [DOUBLINGS, DOUBLINGS + 1].map((halvings) => ({ halvings, initial: setting.finer }));
  return samplesOf(setting, refinements);
}

function samplesOf(
  { problem, backend }: ConvergenceSetting,
  refinements: Refinement[],
): PathRunner<Gap, never, unknown> {
  const solver = createSolver({ tableau: problem.tableau, backend });
  return coupledRuns(solver, problem, refinements, problem.paths, (ends) => ({
    averaged: gapsOf(ends),
  })) as PathRunner<Gap, never, unknown>;
}
