// The other checks give a solver with Strang's splitting all its noise in the second halves, which is the paper's scheme.
import { greatest, range } from '#arrays';
import { distance, filtered, largest } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { kickOf } from '#gate/scheme/diagnosis/noise-fault';
import { builtIn } from '#gate/scheme/known-solvers';
import { type Recipe, recipesOf, requestOf, seedOf } from '#gate/scheme/recipe';
import {
  type Advance,
  noiselessRequest,
  type Request,
  seeded,
  startOf,
  withoutNoise,
} from '#gate/scheme/request';
import { type Probe, type Search, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost, NotApplicable } from '#harness';
import { type Field, minus, plus } from '#spectral';

/** With two increments a step, each of variance dt/2. */
function inTwoHalves(recipe: Recipe): Request {
  const halves = requestOf({ ...recipe, steps: 2 * recipe.steps, stride: recipe.stride / 2 });
  return { ...halves, steps: recipe.steps, dt: 2 * halves.dt };
}

/** The solver's own deterministic steps, with `share` of each first half before the step, and the rest after. */
async function composed(advance: Advance, request: Request, share: 0 | 1): Promise<Field> {
  let U = startOf(request);
  for (const k of range(request.steps)) {
    const kicks = [kickOf(request, 2 * k), kickOf(request, 2 * k + 1)];
    U = plus(
      await advance(noiselessRequest(plus(U, ...kicks.slice(0, share)), request.dt)),
      ...kicks.slice(share),
    );
  }
  return U;
}

async function difference(advance: Advance, recipe: Recipe, share: 0 | 1): Promise<number> {
  const request = inTwoHalves(recipe);
  return distance(await advance(request), await composed(advance, request, share)) / (2 * slack(request));
}

const error: Probe = {
  quantity: 'the difference in the worst coefficient, over its allowance',
  bound: atMost(1, `two runs are compared, and ${SLACK_REASON}`),
  measure: (advance, recipe) => difference(advance, recipe, 1),
  hypotheses: [
    commonFault,
    async (advance, recipe) =>
      (await difference(advance, recipe, 0)) <= 1 &&
      'Both halves of the noise are added after the step: the first belongs before it.',
    'Step k must add increments[2k], take the deterministic step, and add increments[2k + 1].',
  ],
  shownBy: inTwoHalves,
};

const SEEDS = 4;

/** One step with drawn noise in mode 1 alone. */
function drawnInFirstMode(recipe: Recipe, n: number = 0): Request {
  return seeded(
    requestOf({ ...recipe, modes: Math.max(recipe.modes, 3), steps: 1, noiseModes: 1 }),
    seedOf(recipe) + n,
  );
}

const spreading: Probe = {
  quantity:
    'what stage errors could do to the other modes, over what drawn noise in mode 1 does to them in one step',
  bound: atMost(1, `noise before the step reaches the other modes, and ${SLACK_REASON}`),
  async measure(advance, recipe) {
    const quiet = await advance(withoutNoise(drawnInFirstMode(recipe)));
    const spread: number[] = [];
    for (const n of range(SEEDS))
      spread.push(
        largest(filtered(minus(await advance(drawnInFirstMode(recipe, n)), quiet), (k) => Number(k > 1))),
      );
    return (2 * slack(drawnInFirstMode(recipe))) / (greatest(spread) + Number.EPSILON);
  },
  hypotheses: [commonFault, 'With a seed, no noise comes before the step: draw one increment for each half.'],
  shownBy: (recipe) => drawnInFirstMode(recipe),
};

export default defineSchemeCheck({
  title: "With Strang's splitting, half of the noise comes before the step",
  kind: 'round-off',
  claim: String.raw`A step is $U \mapsto \Psi_\tau(U + G_N\Delta W') + G_N\Delta W''$, where $\Psi_\tau$ is the solver's own
    deterministic step and the two increments are those of the step's halves.`,
  async run({ advance, splitting, ownNoise, seed, sized }) {
    if (splitting !== 'strang')
      throw new NotApplicable("the solver does not say that it has Strang's splitting");
    const recipes = recipesOf(
      seed,
      range(sized(12, 30)).map((n) => ({
        modes: 2 + n,
        steps: 1 + (n % 4),
        noiseModes: 1 + 3 * (n % 5),
        stride: 0.3,
      })),
    );
    const right = builtIn();
    const bothAfter: Advance = (request) =>
      request.sigma.length > 0 ? composed(right, request, 0) : right(request);
    const searches: Search[] = [[error, recipes, { 'both halves after the step': bothAfter }]];
    if (ownNoise) searches.push([spreading, recipes.slice(2, 5), { "Lie's splitting": right }, recipes]);
    return searchOutcome(
      advance,
      { N: `2 to ${sized(13, 31)}`, L: '0.6 to 200', steps: '1 to 4' },
      ...searches,
    );
  },
});
