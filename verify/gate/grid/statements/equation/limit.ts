import { greatest } from '#arrays';
import { maxNorm, minus, modesOf, withModes } from '#gate/equation/state';
import { defineGridCheck } from '#gate/grid/check';
import { limitOutcome, limitPlot } from '#gate/grid/limit-study';
import { equationStudy } from '#gate/grid/solves-equation';
import { workRows } from '#gate/grid/work';
import { formatNumber } from '#text/format';

export default defineGridCheck({
  title: 'The answers converge to the solution of the equation',
  kind: 'observed',
  claim: String.raw`As $h$ and $\tau$ go to zero together, the solver's values without noise tend to the solution of
    the equation. Their limit is extrapolated from the answers alone, and then compared with ours.`,
  row: () => ({ subject: 'solves the equation', claimed: 'yes' }),
  async run({ solver, runs: { low, high, positive }, commonFault }) {
    const study = await equationStudy(solver.equation.paper ? [low, high] : [low, high, positive]);
    const { approaches, worst } = study;
    const distance =
      maxNorm(withModes(minus(worst.limit, worst.solution), modesOf(worst.limit))) / worst.run.size;
    const allowance = greatest(approaches.map((one) => one.allowance / one.run.size));
    const cause =
      'No cause was found. The scheme may be unstable at this Courant number ' +
      '(see grid.courant), filter or round at every step, or carry something wrongly from step to step.';
    return {
      inputs: {
        lengths: approaches.map(({ run }) => formatNumber(run.length)).join(' and '),
        times: approaches.map(({ run }) => formatNumber(run.wave.time, 2)).join(' and '),
        ...Object.fromEntries(
          Object.keys(worst.run.wave.given.parameters).map((name) => [
            `the parameter ${name}`,
            approaches.map(({ run }) => formatNumber(run.wave.given.parameters[name])).join(' and '),
          ]),
        ),
        'error of our solution, at most': formatNumber(
          greatest(approaches.map(({ run }) => run.reference.error)),
          1,
        ),
      },
      ...(await limitOutcome(study, [commonFault, cause])),
      moreRows: worst.miss <= 1 ? await workRows(high) : [],
      plots: [limitPlot(study)],
      measuredClaim: {
        measured:
          worst.miss <= 1
            ? `to ${formatNumber(allowance, 1)} of max|u|`
            : `off by ${formatNumber(distance, 1)} of max|u|`,
      },
    };
  },
});
