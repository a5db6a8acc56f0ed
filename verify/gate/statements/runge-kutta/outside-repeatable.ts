import { greatest, range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { builtIn } from '#gate/known-solvers';
import { type Advance, type Request, seeded, startingAt, startOf } from '#gate/request';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { distance, slack, SLACK_REASON } from '#gate/tolerance';
import { requestOf, type Trial, trialsOf } from '#gate/trial';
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
async function differences(advance: Advance, trial: Trial, request: Request): Promise<[string, number][]> {
  const afresh = async (next: Request): ReturnType<Advance> => {
    await advance(
      requestOf({
        ...trial,
        modes: trial.modes + 1,
        length: 3,
        steps: 1,
        stride: 0.01,
        noiseModes: trial.noiseModes + 1,
      }),
    );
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

function repetition(noise: string, requestFor: (trial: Trial) => Request, otherwise: string): Probe {
  return {
    quantity: `the difference between answers to one request with ${noise}, over its allowance`,
    bound: atMost(1, `an iteration may start from an earlier answer, and ${SLACK_REASON}`),
    measure: async (advance, trial) =>
      greatest((await differences(advance, trial, requestFor(trial))).map(([, size]) => size)),
    async diagnose(advance, trial) {
      const [field] = (await differences(advance, trial, requestFor(trial))).find(([, size]) => size > 1) ?? [
        'nothing',
      ];
      return field === 'nothing'
        ? `The same request gives different answers: ${otherwise}.`
        : `The answer changes after a request that differs only in ${field}: something computed from it is cached and not renewed.`;
    },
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
  (trial) => seeded(requestOf(trial), 1 + (trial.key % 1e9)),
  "the generator must be started afresh from each request's seed",
);

export default defineBlackBoxCheck({
  title: 'The same request gives the same answer',
  kind: 'round-off',
  claim: 'An answer depends on its request alone, and not on the requests before it.',
  async run({ advance, ownNoise, seed, sized }) {
    const trials = trialsOf(
      seed,
      range(sized(3, 8)).map((n) => ({ modes: 3 + 2 * n, steps: 1 + (n % 2), noiseModes: 5, stride: 0.1 })),
    );
    const right = builtIn();
    const lastSigma = new Map<number, number[]>();
    const forgetful: Advance = (request) => {
      const sigma = lastSigma.get(request.sigma.length) ?? request.sigma;
      lastSigma.clear();
      lastSigma.set(sigma.length, sigma);
      return right({ ...request, sigma });
    };
    return {
      inputs: { 'requests before it': 'the same, unrelated, and different in one field' },
      measurements: [
        await overTrials(given, advance, trials),
        ...(ownNoise ? [await overTrials(drawn, advance, trials)] : []),
      ],
      controls: [
        await controlOverTrials('sigma kept for as long as its length stays', given, forgetful, trials),
      ],
    };
  },
});
