import { diagnosed } from '#gate/diagnosis/hypotheses';
import { defineGridCheck, type GridContext } from '#gate/grid/check';
import { pointsIn } from '#gate/grid/grid-solver';
import { ownSolver, withEndpoint } from '#gate/grid/own-solver';
import { isWrongSpacing, rippleLag } from '#gate/grid/ripple-speed';
import { MOST_DIFFERENCE, onTwoPeriods } from '#gate/grid/two-periods';
import { WaveRun } from '#gate/grid/wave-run';
import type { GateOutcome } from '#gate/suite';
import { atMost, between, isWithin, NotApplicable } from '#harness';

const bound = atMost(MOST_DIFFERENCE, 'a fifth or less of what the spacing length/(n − 1) makes');

const lagBound = between(-0.5, 0.5, 'halfway to the spacing length/(n ± 1)');

async function byRipple({ solver, runs, commonFault }: GridContext): Promise<GateOutcome> {
  if (!solver.equation.paper)
    throw new NotApplicable(
      'two periods cannot be put on one grid, for this equation or this solver. A wrong spacing shows in orders/space, unless the claim is order 1',
    );
  const { length } = runs.high;
  const lag = await rippleLag(solver, length);
  const control = await rippleLag(
    ownSolver(solver.equation, { misread: withEndpoint, length, points: [128, 256] }),
    length,
  );
  const isWrong = isWrongSpacing(lag);
  const quantity = "a ripple's lag of first order in h, over that with the spacing length/(n − 1)";
  const measurement = { quantity, value: lag.share, bound: lagBound, samples: 1 };
  return {
    inputs: { points: pointsIn(lag.request.values), steps: lag.request.steps },
    measurements: [isWrong ? await diagnosed(measurement, lag.request, [commonFault]) : measurement],
    controls: [{ wrong: 'the spacing length/(n − 1)', value: control.share, bound: lagBound }],
    undecided:
      isWrong || isWithin(lag.share, lagBound)
        ? undefined
        : "A ripple's speed has another error, in which a wrong spacing could hide. A solver that takes any length and size gets a sharper test.",
  };
}

export default defineGridCheck({
  title: 'The grid has the spacing length/n',
  kind: 'observed',
  claim: String.raw`Two periods of a wave on $2n$ points and the length $2L$ evolve as one period does on $n$ points.
    For a solver that does not take both, a ripple on a uniform stream has no error in its speed of one part in $n$.`,
  async run(context) {
    const { solver, runs, commonFault } = context;
    const found = await onTwoPeriods(runs.high);
    if (!found) return byRipple(context);
    const { difference, request } = found;
    const control = await onTwoPeriods(
      new WaveRun(ownSolver(solver.equation, { misread: withEndpoint }), runs.high.wave),
    );
    if (isWithin(difference, bound) && isWithin(control?.difference ?? NaN, bound))
      throw new NotApplicable(
        'derivatives do so little in this equation that a wrong spacing would not show here',
      );
    const quantity = "n times the difference, over the wave's change";
    const cause =
      'No cause was found. Something depends on the number of points or on the length, where only h should matter.';
    return {
      inputs: { points: `${pointsIn(request.values) / 2} and ${pointsIn(request.values)}` },
      measurements: [
        await diagnosed({ quantity, value: difference, bound, samples: 1 }, request, [commonFault, cause]),
      ],
      controls: [{ wrong: 'the spacing length/(n − 1)', value: control?.difference ?? NaN, bound }],
    };
  },
});
