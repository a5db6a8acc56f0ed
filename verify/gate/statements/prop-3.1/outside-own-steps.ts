// A solver often has a second loop for its own noise, which the requests with increments never reach.
import { greatest, range } from '#arrays';
import { defineBlackBoxCheck, needOwnNoise } from '#gate/black-box';
import { anyFault } from '#gate/diagnosis/common-fault';
import { builtIn } from '#gate/known-solvers';
import { modeOf } from '#gate/modes';
import { type Advance, type Request, seeded, startingAt, withoutNoise } from '#gate/request';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { distance, slack, SLACK_REASON } from '#gate/tolerance';
import { requestOf, type Trial, trialsOf } from '#gate/trial';
import { atMost } from '#harness';
import { minus } from '#spectral';

const seedOf = ({ key }: Trial): number => 1 + (key % 1e9);

/** The trial's request with a seed, and with the entry m of sigma multiplied by `factor(m)`. */
function withOwnNoise(trial: Trial, factor: (m: number) => number): Request {
  const request = requestOf(trial);
  return seeded({ ...request, sigma: request.sigma.map((σ, m) => factor(m) * σ) }, seedOf(trial));
}

const evenlyForced = (trial: Trial): Request => withOwnNoise(trial, (m) => m % 2);
const faintlyForced = (trial: Trial): Request => withOwnNoise(trial, () => 1e-14);
const fullyForced = (trial: Trial): Request => withOwnNoise(trial, () => 1);

/** How far the noise of a request moves the modes that it does not force. */
async function unforcedChange(advance: Advance, request: Request): Promise<number> {
  const added = minus(await advance(request), await advance(withoutNoise(request)));
  const unforced = range(added.modes + 1).filter((k) => !request.sigma[k - 1]);
  return greatest(unforced.flatMap((k) => [...modeOf(added, k)].map(Math.abs)));
}

function unlessAnotherFault(cause: string): Probe['diagnose'] {
  return async (advance, trial) =>
    (await anyFault(advance, trial)) ??
    `With a seed, ${cause}: treat drawn increments exactly like given ones.`;
}

const comparingTwo = atMost(1, `two runs are compared, and ${SLACK_REASON}`);

function leakIn(requestFor: (trial: Trial) => Request): Probe {
  return {
    quantity: 'what a seed changes in one step in the modes without noise, over its allowance',
    bound: comparingTwo,
    async measure(advance, trial) {
      const request = requestFor(trial);
      return (await unforcedChange(advance, request)) / (2 * slack(request));
    },
    diagnose: unlessAnotherFault('noise reaches modes for which sigma gives none'),
    shownBy: requestFor,
  };
}

/** With Strang's splitting the step spreads the first half of the noise, unless it is of next to no length. */
function brieflyForced(trial: Trial): Request {
  const request = evenlyForced(trial);
  return { ...request, dt: 1e-8 * request.dt };
}

const dynamics: Probe = {
  quantity: 'what a seed changes in several steps with next to no noise, over its allowance',
  bound: comparingTwo,
  async measure(advance, trial) {
    const request = faintlyForced(trial);
    return distance(await advance(request), await advance(withoutNoise(request))) / (2 * slack(request));
  },
  diagnose: unlessAnotherFault('the deterministic steps are other ones, or not as many'),
  shownBy: faintlyForced,
};

const SEEDS = 4;

const spreading: Probe = {
  quantity: 'how much further given noise in mode 1 spreads to the other modes than drawn noise does',
  bound: atMost(1000, `all of ${SEEDS} seeds would have to draw a thousandth of what was given`),
  async measure(advance, trial) {
    const request = fullyForced(trial);
    const drawn: number[] = [];
    for (const n of range(SEEDS))
      drawn.push(await unforcedChange(advance, seeded(request, seedOf(trial) + n)));
    return (await unforcedChange(advance, requestOf(trial))) / (greatest(drawn) + slack(request));
  },
  diagnose: unlessAnotherFault(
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

export default defineBlackBoxCheck({
  title: 'With a seed, the solver takes the same steps',
  kind: 'round-off',
  claim: String.raw`With the solver's own increments too, each step is its deterministic step followed by
    $G_N\Delta W_k$, and the next step starts from there.`,
  async run({ advance, ownNoise, splitting, seed, sized }) {
    needOwnNoise(ownNoise);
    const leak = leakIn(splitting === 'strang' ? brieflyForced : evenlyForced);
    const trials = (outline: (n: number) => Partial<Trial>): Trial[] =>
      trialsOf(
        seed,
        range(sized(4, 12)).map((n) => ({ modes: 4 + n, stride: 0.3, ...outline(n) })),
      );
    const single = trials((n) => ({ noiseModes: 2 + 2 * n }));
    const several = trials((n) => ({ noiseModes: 2 + 2 * n, steps: 2 + n }));
    const firstMode = trials((n) => ({ noiseModes: 1, steps: 2 + (n % 4) }));
    return {
      inputs: { N: `4 to ${sized(7, 15)}`, L: '0.6 to 200', steps: `1 to ${sized(5, 13)}` },
      measurements: [
        await overTrials(leak, advance, single),
        await overTrials(dynamics, advance, several),
        await overTrials(spreading, advance, firstMode),
      ],
      controls: [
        await controlOverTrials('a floor under sigma', leak, floored, single),
        await controlOverTrials('one step, however many are asked for', dynamics, oneStep, several),
        await controlOverTrials('noise in the last step only', spreading, noiseAtTheEnd, firstMode),
      ],
    };
  },
});
