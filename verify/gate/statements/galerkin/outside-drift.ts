import { range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { commonFault } from '#gate/diagnosis/common-fault';
import { trueDrift, withDrift } from '#gate/known-solvers';
import { measuredDrift, shortStep, TRUNCATION } from '#gate/measured-drift';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { distance, largest, SLACK_REASON } from '#gate/tolerance';
import { trialsOf } from '#gate/trial';
import { atMost } from '#harness';
import { display } from '#spec/formulas/index';
import { dx, lambda, minus, project, square, times } from '#spectral';

const error: Probe = {
  quantity: 'the error of the drift in the worst coefficient, over its allowance',
  bound: atMost(1, `extrapolation leaves ${TRUNCATION.toPrecision(2)} of the drift; and ${SLACK_REASON}`),
  async measure(advance, trial) {
    const { U, F, uncertainty } = await measuredDrift(advance, trial);
    const exact = trueDrift(U);
    return distance(F, exact) / (TRUNCATION * largest(exact) + uncertainty);
  },
  diagnose: async (advance, trial) => (await commonFault(advance, trial)) ?? '',
  shownBy: shortStep,
};

export default defineBlackBoxCheck({
  title: "The solver's drift is the Galerkin drift",
  kind: 'round-off',
  claim: `Whatever the tableau, the change in a step over its length tends to the drift ${display('projectedDrift', 'F', 'H')}
    The limit is extrapolated from four short steps.`,
  async run({ advance, seed, sized }) {
    const sizes = [...range(sized(21, 84)).map((n) => 2 + (n % 22)), 32, 43, 64, ...sized([], [86, 171])];
    const trials = trialsOf(
      seed,
      sizes.map((modes) => ({ modes })),
    );
    const mistyped = withDrift((U) =>
      minus(trueDrift(U), times(1e-5, project(dx(lambda(square(dx(U)))), U.modes))),
    );
    return {
      inputs: { N: `2 to ${Math.max(...sizes)}`, L: '0.6 to 200', 'decay of the modes': 'k⁰, k⁻¹, k⁻²' },
      measurements: [await overTrials(error, advance, trials)],
      controls: [await controlOverTrials('0.50001 uₓ² in place of ½uₓ²', error, mistyped, trials)],
    };
  },
});
