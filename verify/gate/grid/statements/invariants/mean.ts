import { blameOnGrid, defineGridCheck } from '#gate/grid/bench';
import type { GridSolver } from '#gate/grid/grid-solver';
import { ownSolver } from '#gate/grid/own-solver';
import { shortRuns, worstOf } from '#gate/grid/short-runs';
import { atMost, isWithin, NotApplicable } from '#harness';
import { meanOf } from '#spectral';
import { formatNumber } from '#text/format';

const bound = atMost(1e-9, 'four steps whose equations are solved to 1e-10');

async function changeOfMean(solver: GridSolver, seed: number): Promise<ReturnType<typeof worstOf>> {
  const runs = await shortRuns(solver, 9, seed);
  return worstOf(
    runs,
    runs.map(({ start, end, size }) => (meanOf(end) - meanOf(start)) / size),
  );
}

export default defineGridCheck({
  title: 'The solver keeps the mean',
  kind: 'round-off',
  claim: 'Without noise, the mean of the values does not change, for rough states and long steps too.',
  row: ({ keeps }) => keeps.includes('mean') && { subject: 'keeps the mean', claimed: 'yes' },
  async run({ solver, commonFault, seed }) {
    if (!solver.keeps.includes('mean'))
      throw new NotApplicable('the solver does not say that it keeps the mean');
    const { change, request } = await changeOfMean(solver, seed);
    const leaking = ownSolver({ misread: ({ values }) => ({ values: values.map((u) => u * (1 - 1e-8)) }) });
    return {
      inputs: { points: request.values.length, steps: request.steps },
      measurements: [
        {
          quantity: 'the change of the mean, over max|u|',
          value: change,
          bound,
          samples: 9,
          ...(!isWithin(change, bound) &&
            blameOnGrid(
              (await commonFault()) ??
                'The scheme is not in conservation form: write u uₓ as a difference of fluxes ½u², or take "mean" out of keeps.',
              request,
            )),
        },
      ],
      controls: [{ wrong: 'a loss of 1e-8', value: (await changeOfMean(leaking, seed)).change, bound }],
      reading: { measured: `changes by ${formatNumber(change, 1)}` },
    };
  },
});
