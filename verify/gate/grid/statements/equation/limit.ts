import { greatest } from '#arrays';
import { defineGridCheck } from '#gate/grid/check';
import { limitOutcome, limitPlot } from '#gate/grid/limit-study';
import { equationStudy } from '#gate/grid/solves-equation';
import { display } from '#spec/formulas/index';
import { maxNorm, minus, withModes } from '#spectral';
import { formatNumber } from '#text/format';

export default defineGridCheck({
  title: 'The answers converge to the solution of the equation',
  kind: 'observed',
  claim: String.raw`As $h$ and $\tau$ go to zero together, the solver's values without noise tend to the solution of
    ${display('nonlocalForm')} Their limit is extrapolated from the answers alone, and then compared with ours.`,
  row: () => ({ subject: 'solves the equation', claimed: 'yes' }),
  async run({ runs, commonFault }) {
    const study = await equationStudy([runs.low, runs.high]);
    const { approaches, worst } = study;
    const distance =
      maxNorm(withModes(minus(worst.limit, worst.solution), worst.limit.modes)) / worst.run.size;
    const allowance = greatest(approaches.map((one) => one.allowance / one.run.size));
    const cause =
      'Single steps have the right drift, but whole runs do not converge: the scheme may be unstable at this Courant number ' +
      '(see grid.courant), filter or round at every step, or carry something wrongly from step to step.';
    return {
      inputs: {
        lengths: approaches.map(({ solution }) => formatNumber(solution.length)).join(' and '),
        'error of our solution, at most': formatNumber(
          greatest(approaches.map(({ run }) => run.reference.error)),
          1,
        ),
      },
      ...(await limitOutcome(study, [commonFault, cause])),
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
