import { greatestSize } from '#arrays';
import { maxNorm } from '#gate/equation/state';
import { arraysOf, type GridTask, valuesOf } from '#gate/grid/grid-solver';
import { keepsInvariant } from '#gate/grid/invariant-check';
import { ownSolver } from '#gate/grid/own-solver';

export default keepsInvariant({
  name: 'mean',
  claim:
    'Without noise, the mean of each field whose mean the equation keeps does not change, for rough states and long steps too.',
  quantity: 'the change of the mean, over max|u|',
  runs: 9,
  ifNone: 'the equation keeps the mean of no field',
  changesIn: (runs, mean) => ({
    changes: runs.map(
      ({ start, end }) => greatestSize(mean(end).map((now, j) => now - mean(start)[j])) / maxNorm(start),
    ),
  }),
  cause:
    'The scheme is not in conservation form: write its terms as differences of fluxes, such as ½u² for u uₓ, or take "mean" out of keeps.',
  control: {
    wrong: 'a gain of 1e-8',
    like({ equation, length }) {
      const misread = ({ values }: GridTask): Partial<GridTask> => {
        const arrays = arraysOf(equation, values);
        const gain = 1e-8 * greatestSize(arrays.flat());
        return {
          values: valuesOf(
            equation,
            arrays.map((one) => one.map((u) => u + gain)),
          ),
        };
      };
      return ownSolver(equation, { length, misread });
    },
  },
});
