import { greatest, range } from '#arrays';
import { distance } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { misreading } from '#gate/scheme/known-solvers';
import { type Recipe, recipesOf, requestOf, seedOf } from '#gate/scheme/recipe';
import { type Advance, type Request, seeded, startingAt, startOf } from '#gate/scheme/request';
import { type Probe, type Search, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';
import { times } from '#spectral';

/** Requests that differ from this one in one field, by that field. A cache that overlooks the field confuses them. */
function neighbours(request: Request): Record<string, Request> {
  const { length, dt, sigma, increments, seed } = request;
  const halved = (values: number[]): number[] => values.map((value) => value / 2);
  return {
    nothing: request,
    'the state': startingAt(request, times(1 / 2, startOf(request))),
    'the length': { ...request, length: 1.25 * length },
    dt: { ...request, dt: dt / 2 },
    sigma: { ...request, sigma: halved(sigma) },
    ...(increments && {
      'the increments': {
        ...request,
        increments: increments.map(({ cos, sin }) => ({ cos: halved(cos), sin })),
      },
    }),
    ...(seed !== undefined && { 'the seed': { ...request, seed: seed + 1 } }),
  };
}

/** How the answer after each neighbour differs from the answer after an unrelated request, over the allowance. */
async function differences(advance: Advance, recipe: Recipe, request: Request): Promise<[string, number][]> {
  const afresh = async (next: Request): ReturnType<Advance> => {
    const unrelated = { modes: recipe.modes + 1, noiseModes: recipe.noiseModes + 1, length: 3, steps: 1 };
    await advance(requestOf({ ...recipe, ...unrelated, stride: 0.01 }));
    return advance(next);
  };
  const first = await afresh(request);
  const found: [string, number][] = [];
  for (const [field, neighbour] of Object.entries(neighbours(request))) {
    await afresh(neighbour);
    found.push([field, distance(await advance(request), first) / (2 * slack(request))]);
  }
  return found;
}

function repetition(noise: string, requestFor: (recipe: Recipe) => Request, otherwise: string): Probe {
  return {
    quantity: `the difference between answers to one request with ${noise}, over its allowance`,
    bound: atMost(1, `an iteration may start from an earlier answer, and ${SLACK_REASON}`),
    measure: async (advance, recipe) =>
      greatest((await differences(advance, recipe, requestFor(recipe))).map(([, size]) => size)),
    hypotheses: [
      async (advance, recipe) => {
        const [field] =
          (await differences(advance, recipe, requestFor(recipe))).find(([, size]) => size > 1) ?? [];
        return (
          field &&
          field !== 'nothing' &&
          `The answer changes after a request that differs only in ${field}: something computed from it is cached and not renewed.`
        );
      },
      `The same request gives different answers: ${otherwise}.`,
    ],
    shownBy: requestFor,
  };
}

const given = repetition(
  'given increments',
  requestOf,
  'something is kept from one request to the next, or is random',
);
const drawn = repetition(
  'a seed',
  (recipe) => seeded(requestOf(recipe), seedOf(recipe)),
  "the generator must be started afresh from each request's seed",
);

export default defineSchemeCheck({
  title: 'The same request gives the same answer',
  kind: 'round-off',
  claim: 'An answer depends on its request alone, and not on the requests before it.',
  async run({ advance, ownNoise, seed, sized }) {
    const recipes = recipesOf(
      seed,
      range(sized(3, 8)).map((n) => ({ modes: 3 + 2 * n, steps: 1 + (n % 2), noiseModes: 5, stride: 0.1 })),
    );
    const lastSigma = new Map<number, number[]>();
    const forgetful = misreading((request) => {
      const sigma = lastSigma.get(request.sigma.length) ?? request.sigma;
      lastSigma.clear();
      lastSigma.set(sigma.length, sigma);
      return { sigma };
    });
    const searches: Search[] = [
      [given, recipes, { 'sigma kept for as long as its length stays': forgetful }],
    ];
    if (ownNoise) searches.push([drawn, recipes, {}]);
    const inputs = { 'requests before it': 'the same, unrelated, and different in one field' };
    return searchOutcome(advance, inputs, ...searches);
  },
});
