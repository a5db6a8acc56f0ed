import { blameOnGrid, defineGridCheck } from '#gate/grid/bench';
import { ownSolver, withEndpoint } from '#gate/grid/own-solver';
import { TrialRun } from '#gate/grid/trial-run';
import { MOST_DIFFERENCE, onTwoPeriods } from '#gate/grid/two-periods';
import { atMost, isWithin, NotApplicable } from '#harness';

const bound = atMost(MOST_DIFFERENCE, 'a fifth or less of what the spacing length/(n − 1) makes');

export default defineGridCheck({
  title: 'The grid has the spacing length/n',
  kind: 'observed',
  claim: String.raw`Two periods of a wave on $2n$ points and the length $2L$ evolve as one period does on $n$ points.`,
  async run({ runs, commonFault }) {
    const found = await onTwoPeriods(runs.high);
    if (!found) throw new NotApplicable('the solver does not take twice the length on twice the points');
    const { difference, request } = found;
    const control = await onTwoPeriods(new TrialRun(ownSolver({ misread: withEndpoint }), runs.high.wave));
    return {
      inputs: { points: `${request.values.length / 2} and ${request.values.length}` },
      measurements: [
        {
          quantity: "n times the difference, over the wave's change",
          value: difference,
          bound,
          samples: 1,
          ...(!isWithin(difference, bound) &&
            blameOnGrid(
              (await commonFault()) ??
                'Something depends on the number of points or on the length, where only h should matter.',
              request,
            )),
        },
      ],
      controls: [{ wrong: 'the spacing length/(n − 1)', value: control?.difference ?? NaN, bound }],
    };
  },
});
