import type { FormulaBook, Scope } from '#algebra';
import { greatest, range } from '#arrays';
import { noiseTrace } from '#galerkin';
import { NoAnswerError } from '#errors';
import { atLeast, atMost, exponentOf, measuredExponent, NotApplicable, type Point } from '#harness';
import { peak, PEAKON } from '#paper/binding/shapes';
import { tryClaims } from '#paper/binding/try-claims';
import { periodicPulse } from '#paper/cases/paper-data';
import type { Scenario } from '#paper/cases/scenario';
import { defineCheck } from '#paper/context';
import { withSpeed } from '#paper/controls/speed';
import {
  constantsOf,
  DISCRETE_CONSTANTS,
  type MeanRun,
  meanRun,
  resolvedWindow,
  untilSteep,
} from '#paper/slope/mean-steps';
import { h3Histories, leavesRoom } from '#paper/slope/regularity';
import { withMethod } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { dx, valueAt, withModes } from '#spectral';
import { formatNumber } from '#text/format';

const bounded = atMost(
  0.1,
  'a bound that is uniform in N has the power 0, and the coarsest N misses a few per cent of the norm',
);
const unbounded = atLeast(
  0.5,
  'a norm that converges has the power 0, and a front at the scale of the grid has about 2',
);

function suprema(
  sizes: readonly number[],
  { t, norms }: ReturnType<typeof h3Histories>,
  until = Infinity,
): Point[] {
  return sizes.map((N, index) => ({ x: N, y: greatest(norms[index].filter((_, j) => t[j] <= until)) }));
}

/** T* needs C₂,st on all of [0, T*], and past the window the energy goes on growing at the rate |G_N|². */
function comparisonTime(
  paper: FormulaBook,
  run: MeanRun,
  { initial, sigma, dt, steps }: Scenario,
): { c: number; blowUp: number } {
  const constants = constantsOf(paper, run);
  const until = (time: number): Scope => ({
    ...constants,
    E_st: Number(constants.E_st) + noiseTrace(initial, sigma) * Math.max(0, time - dt * steps),
  });
  const blowUp = range(50).reduce((time) => paper.number('blowUpTime', until(time)), 0);
  return { c: paper.number('discreteCriticalSlope', constants), blowUp: blowUp > 0 ? blowUp : NaN };
}

/** A narrow odd wave breaks just before T*, and is resolved for over half of that time. */
function nearlyToTheEnd(solver: Solver, seed: number): MeanRun {
  const initial = withModes(dx(peak({ ...PEAKON, modes: 6, length: 0.5, height: 0.01 })), 170);
  const steps = 300;
  const dt = 1.1 / -valueAt(dx(initial), 0) / steps;
  const origin = 'a narrow odd wave, for 55% of its life';
  return meanRun(solver, { initial, dt, sigma: [], steps, origin }, { seed, paths: 1, x0: 0 });
}

/** The flank of a peakon has about 0.7 of the slope that the theorem asks for, and then there is no T*. */
function notSteepEnough(solver: Solver, seed: number): MeanRun {
  const scenario = { initial: peak(PEAKON), dt: 1e-4, sigma: [], steps: 1, origin: 'the flank of a peakon' };
  return meanRun(solver, scenario, { seed, paths: 1 });
}

/** The same flank outlives the T* that half of c would give. The midpoint rule is known to take these long steps. */
function longLived(solver: Solver, seed: number): MeanRun {
  const origin = 'the flank of a peakon up to t = 3.2, with the midpoint rule';
  const scenario = { initial: peak(PEAKON), dt: 0.04, sigma: [], steps: 80, origin };
  return meanRun(withMethod(solver, 'midpoint'), scenario, { seed, paths: 1 });
}

export default defineCheck({
  title: 'The H³ bound is uniform in N on a short interval, and not on one that contains T*',
  kind: 'rate',
  claim: String.raw`If the moments in $H^3$ are bounded on $[0,T]$ uniformly in $N$, then with ${inline('discreteCriticalSlope')} and ${inline('blowUpTime')}, which the paper calls $T^*$, ${display('regularityEnds')} So as $N$ doubles the bound settles on a short interval, and keeps growing on one that contains $T^*$. The remainders in $T^*$ are measured on the short one: where the front is not resolved they swamp the constant, which is the hypothesis failing.`,
  reads: DISCRETE_CONSTANTS,
  run(context) {
    const { solver, seed, sized, problem, formulas } = context;
    const window = resolvedWindow(context);
    const run = meanRun(solver, window, { seed, paths: 2 });
    const { c, blowUp } = comparisonTime(formulas.with(FORMULAS), run, window);
    if (!Number.isFinite(blowUp)) {
      const why = `y⁰ = ${formatNumber(run.steps[0].y)} does not stay below −√Ĉ, which starts at ${formatNumber(-c)}, so T* is not defined`;
      // The pulse is known to be steep enough.
      throw problem ? new NotApplicable(why) : new NoAnswerError(why);
    }

    const sizes = sized([170, 340, 680], [341, 682, 1364]);
    const initial = problem?.initial ?? periodicPulse(sizes[2]);
    const ladder = { initial, sigma: window.sigma, sizes, endTime: 1.05 * blowUp, seed, paths: sized(1, 2) };
    if (!leavesRoom(ladder)) {
      throw new NotApplicable(
        `the initial state or the noise is not resolved in H³ by a third of ${sizes[0]} modes`,
      );
    }
    const short = untilSteep(initial);
    const histories = h3Histories(solver, ladder);

    const powerAtSpeed = (speed: number, endTime: number): number => {
      const pulse = {
        initial: periodicPulse(256),
        sigma: [],
        sizes: [64, 128, 256],
        endTime,
        seed,
        paths: 1,
      };
      return exponentOf(suprema(pulse.sizes, h3Histories(withSpeed(solver, speed), pulse)));
    };

    const chosen = [nearlyToTheEnd, notSteepEnough, longLived].map((runOn) => runOn(solver, seed));
    const trials = [run, ...chosen].map((one) => ({
      datum: one.datum,
      run: one.run,
      scopes: (f: FormulaBook) => [constantsOf(f, one)],
    }));
    const conclusion = {
      formula: 'regularityEnds',
      about: 'the end of a resolved run',
      nearMisses: { T_0: 0.45 },
    } as const;
    const evidence = tryClaims(context, atMost(0, 'the inequality itself'), [conclusion], { trials });
    return {
      tables: evidence.tables,
      inputs: {
        data: window.origin,
        N: sizes.join(', '),
        paths: ladder.paths,
        'short interval': short,
        'T*': blowUp,
      },
      measurements: [
        measuredExponent(
          'power of N in the H³ bound on the short interval',
          suprema(sizes, histories, short),
          bounded,
        ),
        measuredExponent('power of N in the H³ bound up to 1.05 T*', suprema(sizes, histories), unbounded),
        ...evidence.measurements,
      ],
      controls: [
        ...evidence.controls,
        { wrong: 'the pulse under the drift 2F, up to t = 0.6', value: powerAtSpeed(2, 0.6), bound: bounded },
        {
          wrong: 'the pulse under the drift F/10, up to t = 2',
          value: powerAtSpeed(0.1, 2),
          bound: unbounded,
        },
      ],
      plots: [
        {
          title: 'The H³ norm as N doubles',
          x: { label: 'time t' },
          y: { label: '(E|U|⁴ in H³)^¼', log: true },
          curves: sizes.map((N, index) => ({ label: `N = ${N}`, x: histories.t, y: histories.norms[index] })),
          marks: [
            { label: 'short interval', x: short },
            { label: 'T*', x: blowUp },
          ],
        },
      ],
    };
  },
});
