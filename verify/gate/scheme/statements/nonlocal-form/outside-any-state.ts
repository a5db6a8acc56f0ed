import { range } from '#arrays';
import type { Hypothesis } from '#gate/diagnosis/hypotheses';
import { distance } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { builtIn, misreading } from '#gate/scheme/known-solvers';
import { type Recipe, recipesOf, requestOf } from '#gate/scheme/recipe';
import { type Advance, type Request, startOf } from '#gate/scheme/request';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost, NotApplicable } from '#harness';
import { maxNorm, meanOf, times, toSeries } from '#spectral';

const STRIDE = 1e-3;

const accurate = builtIn('gauss3');

/** The recipe's request with a mean of either sign, from a tenth of the wave to twice it. */
function withMean(recipe: Recipe): Request {
  const request = requestOf(recipe);
  const mean = [0.1, -1, 2, -0.5][recipe.key % 4] * maxNorm(startOf(request));
  return { ...request, dt: request.dt / 3, state: { ...request.state, mean } };
}

function fromZero(recipe: Recipe): Request {
  const request = requestOf(recipe);
  return { ...request, state: toSeries(times(0, startOf(request))) };
}

function withNegativeSigma(recipe: Recipe): Request {
  const request = requestOf(recipe);
  return { ...request, sigma: request.sigma.map((σ, m) => (m % 3 === 2 ? σ : -σ)) };
}

function agreement(
  data: string,
  requestFor: (recipe: Recipe) => Request,
  cause: Hypothesis<[Advance, Recipe]>,
): Probe {
  return {
    quantity: `the error in the worst coefficient ${data}, over its allowance`,
    bound: atMost(
      1,
      `steps of a thousandth of the fastest time scale err by at most 1e-5 of what the drift changes; and ${SLACK_REASON}`,
    ),
    async measure(advance, recipe) {
      const request = requestFor(recipe);
      const exact = await accurate(request);
      const drifted = distance(exact, await accurate({ ...request, dt: request.dt * 1e-9 }));
      return distance(await advance(request), exact) / (10 * STRIDE ** 2 * drifted + slack(request));
    },
    hypotheses: [commonFault, cause],
    shownBy: requestFor,
  };
}

const mean = agreement('with a mean', withMean, async (advance, recipe) => {
  const request = withMean(recipe);
  return Math.abs(meanOf(await advance(request)) - request.state.mean) > slack(request)
    ? 'The mean changes, or is not in the reply: it must come back as state.mean.'
    : 'The mean is kept, but does not enter the drift as it should: u in the products is the mean plus the modes.';
});
const zero = agreement(
  'from the state zero',
  fromZero,
  'The state zero stays zero until the noise moves it: look for a division by its norm, or an early return.',
);
const negative = agreement(
  'with negative sigma',
  withNegativeSigma,
  'The sign of sigma is lost: σₘ multiplies its increments as it is.',
);

export default defineSchemeCheck({
  title: 'The solver takes any state',
  kind: 'observed',
  claim: String.raw`The solver follows the scheme from a state with a mean, which stays, from the state zero, and with negative $\sigma_m$.`,
  async run({ advance, anyState, seed, sized }) {
    if (!anyState) throw new NotApplicable('the solver does not say that it takes any state');
    const recipes = recipesOf(
      seed,
      range(sized(12, 28)).map((n) => ({
        modes: 1 + n,
        steps: 1 + (n % 3),
        noiseModes: 2 * (n % 5),
        stride: STRIDE,
      })),
    );
    const meanOff = misreading(({ state }) => ({ state: { ...state, mean: state.mean * (1 + 1e-6) } }));
    const idle = misreading(({ state }) => (state.cos.some(Boolean) ? {} : { steps: 0, increments: [] }));
    const unsigned = misreading(({ sigma }) => ({ sigma: sigma.map(Math.abs) }));
    return searchOutcome(
      advance,
      { N: `1 to ${sized(12, 28)}`, L: '0.6 to 200', steps: '1 to 3' },
      [mean, recipes, { 'the mean off by a millionth': meanOff }],
      [zero, recipes, { 'the state zero returned at once': idle }],
      [negative, recipes, { 'the size of sigma in its place': unsigned }],
    );
  },
});
