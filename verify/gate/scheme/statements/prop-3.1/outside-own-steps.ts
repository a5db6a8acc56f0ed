// A solver often has a second loop for its own noise, which the requests with increments never reach.
import { greatest, range } from '#arrays';
import { distance, modeOf } from '#gate/diagnosis/modes';
import { defineSchemeCheck, needOwnNoise } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { builtIn } from '#gate/scheme/known-solvers';
import { type Recipe, recipesOf, requestOf, seedOf } from '#gate/scheme/recipe';
import { type Advance, type Request, seeded, startingAt, withoutNoise } from '#gate/scheme/request';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';
import { minus } from '#spectral';

/** The recipe's request with a seed, and with the entry m of sigma multiplied by `factor(m)`. */
function withOwnNoise(recipe: Recipe, factor: (m: number) => number): Request {
  const request = requestOf(recipe);
  return seeded({ ...request, sigma: request.sigma.map((σ, m) => factor(m) * σ) }, seedOf(recipe));
}

const evenlyForced = (recipe: Recipe): Request => withOwnNoise(recipe, (m) => m % 2);
const faintlyForced = (recipe: Recipe): Request => withOwnNoise(recipe, () => 1e-14);
const fullyForced = (recipe: Recipe): Request => withOwnNoise(recipe, () => 1);

/** How far the noise of a request moves the modes that it does not force. */
async function unforcedChange(advance: Advance, request: Request): Promise<number> {
  const added = minus(await advance(request), await advance(withoutNoise(request)));
  const unforced = range(added.modes + 1).filter((k) => !request.sigma[k - 1]);
  return greatest(unforced.flatMap((k) => [...modeOf(added, k)].map(Math.abs)));
}

function unlessAnotherFault(cause: string): Probe['hypotheses'] {
  return [commonFault, `With a seed, ${cause}: treat drawn increments exactly like given ones.`];
}

const comparingTwo = atMost(1, `two runs are compared, and ${SLACK_REASON}`);

function leakIn(requestFor: (recipe: Recipe) => Request): Probe {
  return {
    quantity: 'what a seed changes in one step in the modes without noise, over its allowance',
    bound: comparingTwo,
    async measure(advance, recipe) {
      const request = requestFor(recipe);
      return (await unforcedChange(advance, request)) / (2 * slack(request));
    },
    hypotheses: unlessAnotherFault('noise reaches modes for which sigma gives none'),
    shownBy: requestFor,
  };
}

/** With Strang's splitting the step spreads the first half of the noise, unless it is very short. */
function brieflyForced(recipe: Recipe): Request {
  const request = evenlyForced(recipe);
  return { ...request, dt: 1e-8 * request.dt };
}

const dynamics: Probe = {
  quantity: 'what a seed changes in several steps with next to no noise, over its allowance',
  bound: comparingTwo,
  async measure(advance, recipe) {
    const request = faintlyForced(recipe);
    return distance(await advance(request), await advance(withoutNoise(request))) / (2 * slack(request));
  },
  hypotheses: unlessAnotherFault('the deterministic steps are other ones, or not as many'),
  shownBy: faintlyForced,
};

const SEEDS = 4;

const spreading: Probe = {
  quantity: 'how much further given noise in mode 1 spreads to the other modes than drawn noise does',
  bound: atMost(1000, `all of ${SEEDS} seeds would have to draw a thousandth of what was given`),
  async measure(advance, recipe) {
    const request = fullyForced(recipe);
    const drawn: number[] = [];
    for (const n of range(SEEDS))
      drawn.push(await unforcedChange(advance, seeded(request, seedOf(recipe) + n)));
    return (await unforcedChange(advance, requestOf(recipe))) / (greatest(drawn) + slack(request));
  },
  hypotheses: unlessAnotherFault(
    'the noise of a step does not enter the next step, as if it were all added at the end',
  ),
  shownBy: fullyForced,
};

const right = builtIn();

function wrongWithSeed(wrong: Advance): Advance {
  return (request) => (request.seed === undefined ? right : wrong)(request);
}

const floored = wrongWithSeed((request) => right({ ...request, sigma: request.sigma.map((σ) => σ || 1e-3) }));
const oneStep = wrongWithSeed((request) => right({ ...request, steps: 1 }));
const noiseAtTheEnd = wrongWithSeed(async (request) => {
  const earlier = await right(withoutNoise({ ...request, steps: request.steps - 1 }));
  return right({ ...startingAt(request, earlier), steps: 1 });
});

export default defineSchemeCheck({
  title: 'With a seed, the solver takes the same steps',
  kind: 'round-off',
  claim: String.raw`With the solver's own increments too, each step is its deterministic step followed by
    $G_N\Delta W_k$, and the next step starts from there.`,
  async run({ advance, ownNoise, splitting, seed, sized }) {
    needOwnNoise(ownNoise);
    const leak = leakIn(splitting === 'strang' ? brieflyForced : evenlyForced);
    const recipes = (outline: (n: number) => Partial<Recipe>): Recipe[] =>
      recipesOf(
        seed,
        range(sized(4, 12)).map((n) => ({ modes: 4 + n, stride: 0.3, ...outline(n) })),
      );
    const single = recipes((n) => ({ noiseModes: 2 + 2 * n }));
    const several = recipes((n) => ({ noiseModes: 2 + 2 * n, steps: 2 + n }));
    const firstMode = recipes((n) => ({ noiseModes: 1, steps: 2 + (n % 4) }));
    return searchOutcome(
      advance,
      { N: `4 to ${sized(7, 15)}`, L: '0.6 to 200', steps: `1 to ${sized(5, 13)}` },
      [leak, single, { 'a floor under sigma': floored }],
      [dynamics, several, { 'one step, however many are asked for': oneStep }],
      [spreading, firstMode, { 'noise in the last step only': noiseAtTheEnd }],
    );
  },
});
