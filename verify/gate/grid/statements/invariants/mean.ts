import { keepsInvariant } from '#gate/grid/invariant-check';
import { ownSolver } from '#gate/grid/own-solver';
import { maxNorm } from '#spectral';

export default keepsInvariant({
  name: 'mean',
  claim: 'Without noise, the mean of the values does not change, for rough states and long steps too.',
  quantity: 'the change of the mean, over max|u|',
  runs: 9,
  changesIn: (runs, mean) => ({
    changes: runs.map(({ start, end }) => (mean(end) - mean(start)) / maxNorm(start)),
  }),
  cause:
    'The scheme is not in conservation form: write u uₓ as a difference of fluxes ½u², or take "mean" out of keeps.',
  control: {
    wrong: 'a loss of 1e-8',
    like: ({ equation }) =>
      ownSolver(equation, { misread: ({ values }) => ({ values: values.map((u) => u * (1 - 1e-8)) }) }),
  },
});
