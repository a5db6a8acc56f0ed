// T*, by which Theorem 3.2 says that the H³ bound is lost, and the resolved runs that come closest to outliving it.
import type { FormulaBook, Scope } from '#algebra';
import { range } from '#arrays';
import { NoAnswerError } from '#errors';
import { noiseTrace } from '#galerkin';
import { NotApplicable } from '#harness';
import { FORMULAS } from '#spec/formulas/index';
import { dx, valueAt, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { peak, PEAKON } from '../binding/shapes.js';
import type { Scenario } from '../cases/scenario.js';
import type { Context } from '../context.js';
import { withMethod } from '../steps/step-sizes.js';
import { constantsOf, type MeanRun, meanRun } from './mean-steps.js';

/**
 * T* by the paper's own formulas. It depends on the energy up to T* itself, so it is found by iteration. After the end
 * of the run the energy goes on growing at the rate |G_N|².
 */
export function comparisonTime(
  { formulas, problem }: Context,
  run: MeanRun,
  { initial, sigma, dt, steps }: Scenario,
): number {
  const paper = formulas.with(FORMULAS);
  const constants = constantsOf(paper, run);
  const until = (time: number): Scope => ({
    ...constants,
    E_st: Number(constants.E_st) + noiseTrace(initial, sigma) * Math.max(0, time - dt * steps),
  });
  const time = range(50).reduce((guess) => paper.number('blowUpTime', until(guess)), 0);
  if (time > 0 && Number.isFinite(time)) return time;
  const critical = -paper.number('discreteCriticalSlope', constants);
  const why = `y⁰ = ${formatNumber(run.steps[0].y)} does not stay below −√Ĉ, which starts at ${formatNumber(critical)}, so T* is not defined`;
  // Without a user's problem this is the pulse, which is known to be steep enough.
  throw problem ? new NotApplicable(why) : new NoAnswerError(why);
}

/** A narrow odd wave breaks just before T*, and is resolved for over half of that time. */
export function narrowOddWave({ solver, seed }: Context): MeanRun {
  const initial = withModes(dx(peak({ ...PEAKON, modes: 6, length: 0.5, height: 0.01 })), 170);
  const steps = 300;
  const dt = 1.1 / -valueAt(dx(initial), 0) / steps;
  const origin = 'a narrow odd wave, for 55% of its life';
  return meanRun(solver, { initial, dt, sigma: [], steps, origin }, { seed, paths: 1, x0: 0 });
}

/** The flank of a peakon has about 0.7 of the slope that the theorem asks for, so it has no T*. */
export function flankOfPeakon({ solver, seed }: Context): MeanRun {
  const scenario = { initial: peak(PEAKON), dt: 1e-4, sigma: [], steps: 1, origin: 'the flank of a peakon' };
  return meanRun(solver, scenario, { seed, paths: 1 });
}

/** The same flank outlives the T* that half the critical slope would give. The midpoint rule can take these long steps. */
export function longLivedFlank({ solver, seed }: Context): MeanRun {
  const origin = 'the flank of a peakon up to t = 3.2, with the midpoint rule';
  const scenario = { initial: peak(PEAKON), dt: 0.04, sigma: [], steps: 80, origin };
  return meanRun(withMethod(solver, 'midpoint'), scenario, { seed, paths: 1 });
}
