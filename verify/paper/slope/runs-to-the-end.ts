// T*, by which Theorem 3.2 says that the H³ bound is lost, and the resolved runs that come closest to outliving it.
import type { Scope } from '#algebra';
import { range } from '#arrays';
import { NoAnswerError } from '#errors';
import { noiseTrace } from '#galerkin';
import { NotApplicable } from '#harness';
import type { Solver } from '#solver';
import { FORMULAS } from '#spec/formulas/index';
import { dx, valueAt, withModes } from '#spectral';
import { formatNumber } from '#text/format';
import { peak, PEAKON } from '../binding/shapes.js';
import type { Scenario } from '../cases/paths.js';
import type { Context } from '../context.js';
import { withMethod } from '../steps/step-sizes.js';
import { constantsOf, type MeanRun, quietRun } from './mean-steps.js';
import { steepestPoint } from './slope-path.js';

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

/** The runs on which T* is most likely to be wrong. */
export function runsNearTheEnd(solver: Solver): MeanRun[] {
  const odd = withModes(dx(peak({ ...PEAKON, modes: 6, length: 0.5, height: 0.01 })), 170);
  const peakon = peak(PEAKON);
  const flank = { initial: peakon, x0: steepestPoint(peakon).x };
  return [
    // It breaks just before T*, and is resolved for over half of that time.
    quietRun(solver, 'a narrow odd wave, for 55% of its life', {
      initial: odd,
      dt: 1.1 / -valueAt(dx(odd), 0) / 300,
      steps: 300,
    }),
    // It has about 0.7 of the slope that the theorem asks for, so it has no T*.
    quietRun(solver, 'the flank of a peakon', { ...flank, dt: 1e-4 }),
    // It outlives the T* that half the critical slope would give. The midpoint rule can take these long steps.
    quietRun(withMethod(solver, 'midpoint'), 'the flank of a peakon up to t = 3.2, with the midpoint rule', {
      ...flank,
      dt: 0.04,
      steps: 80,
    }),
  ];
}
