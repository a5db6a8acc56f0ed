import { range } from '#arrays';
import { SPLITTINGS } from '#galerkin';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { comparedKick } from '#gate/scheme/diagnosis/noise-fault';
import { builtIn, misreading } from '#gate/scheme/known-solvers';
import { recipesOf, requestOf } from '#gate/scheme/recipe';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';

const error: Probe = {
  quantity: 'the error of the added noise in the worst coefficient, over its allowance',
  bound: atMost(1, `two steps are compared, and ${SLACK_REASON}`),
  async measure(advance, recipe) {
    const request = requestOf(recipe);
    return (await comparedKick(advance, request)).error / (2 * slack(request));
  },
  hypotheses: [commonFault],
};

export default defineSchemeCheck({
  title: 'The solver adds exactly the projected noise, after the step',
  kind: 'round-off',
  claim: String.raw`A step with noise ends at $U^{k+1} = \bar U^{k+1} + G_N\Delta W_k$, where $\bar U^{k+1}$ is the
    solver's own step without noise and $G_N = P_N\Lambda\Phi$.`,
  async run({ advance, seed, sized }) {
    const small = range(sized(12, 24)).flatMap((n) =>
      [1, n, n + 1, n + 2, 3 * n + 5].map((noiseModes) => ({ modes: n + 1, noiseModes, stride: 0.3 })),
    );
    const large = [64, 129, ...sized([], [300])].flatMap((modes) =>
      [50, modes, modes + 7].map((noiseModes) => ({ modes, noiseModes, stride: 0.01 })),
    );
    const recipes = recipesOf(seed, [...small, ...large]);
    // Twins differ in their numbers but not in N, L or the length of sigma, by which a solver might cache them.
    const twins = recipes.slice(0, small.length).map((recipe) => ({ ...recipe, key: recipe.key + 1 }));
    const early = builtIn('midpoint', {
      splittings: { ...SPLITTINGS, lie: (flows, dt) => [flows.stochastic(dt), flows.deterministic(dt)] },
    });
    const strong = misreading(({ sigma }) => ({ sigma: sigma.map((σ) => σ * (1 + 1e-6)) }));
    const inputs = { N: `1 to ${sized(129, 300)}`, L: '0.6 to 200', 'length of sigma': '0 to three times N' };
    const controls = { 'the noise before the step': early, 'noise too strong by a millionth': strong };
    return searchOutcome(advance, inputs, [error, [...recipes, ...twins], controls]);
  },
});
