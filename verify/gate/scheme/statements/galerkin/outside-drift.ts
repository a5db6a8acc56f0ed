import { range } from '#arrays';
import { distance, largest } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { trueDrift, withDrift } from '#gate/scheme/known-solvers';
import { measuredDrift, shortStep, TRUNCATION } from '#gate/scheme/measured-drift';
import { recipesOf } from '#gate/scheme/recipe';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';
import { display } from '#spec/formulas/index';
import { dx, lambda, minus, project, square, times } from '#spectral';

const error: Probe = {
  quantity: 'the error of the drift in the worst coefficient, over its allowance',
  bound: atMost(1, `extrapolation leaves ${TRUNCATION.toPrecision(2)} of the drift; and ${SLACK_REASON}`),
  async measure(advance, recipe) {
    const { U, F, uncertainty } = await measuredDrift(advance, recipe);
    const exact = trueDrift(U);
    return distance(F, exact) / (TRUNCATION * largest(exact) + uncertainty);
  },
  hypotheses: [commonFault],
  shownBy: shortStep,
};

export default defineSchemeCheck({
  title: "The solver's drift is the Galerkin drift",
  kind: 'round-off',
  identifiesScheme: true,
  claim: `Whatever the tableau, the change in a step over its length tends to the drift ${display('projectedDrift', 'F', 'H')}
    The limit is extrapolated from four short steps.`,
  async run({ advance, seed, sized }) {
    const sizes = [...range(sized(21, 84)).map((n) => 2 + (n % 22)), 32, 43, 64, ...sized([], [86, 171])];
    const recipes = recipesOf(
      seed,
      sizes.map((modes) => ({ modes })),
    );
    const mistyped = withDrift((U) =>
      minus(trueDrift(U), times(1e-5, project(dx(lambda(square(dx(U)))), U.modes))),
    );
    const inputs = { N: `2 to ${Math.max(...sizes)}`, L: '0.6 to 200', 'decay of the modes': 'k⁰, k⁻¹, k⁻²' };
    return searchOutcome(advance, inputs, [error, recipes, { '0.50001 uₓ² in place of ½uₓ²': mistyped }]);
  },
});
