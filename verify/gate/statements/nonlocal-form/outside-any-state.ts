import { range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { anyFault } from '#gate/diagnosis/common-fault';
import { builtIn } from '#gate/known-solvers';
import { type Advance, type Request, startOf } from '#gate/request';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { distance, slack, SLACK_REASON } from '#gate/tolerance';
import { requestOf, type Trial, trialsOf } from '#gate/trial';
import { atMost, NotApplicable } from '#harness';
import { maxNorm, meanOf, times, toSeries } from '#spectral';

const STRIDE = 1e-3;

const accurate = builtIn('gauss3');

/** The trial's request with a mean of either sign, from a tenth of the wave to twice it. */
function withMean(trial: Trial): Request {
  const request = requestOf(trial);
  const mean = [0.1, -1, 2, -0.5][trial.key % 4] * maxNorm(startOf(request));
  return { ...request, dt: request.dt / 3, state: { ...request.state, mean } };
}

function fromZero(trial: Trial): Request {
  const request = requestOf(trial);
  return { ...request, state: toSeries(times(0, startOf(request))) };
}

function withNegativeSigma(trial: Trial): Request {
  const request = requestOf(trial);
  return { ...request, sigma: request.sigma.map((σ, m) => (m % 3 === 2 ? σ : -σ)) };
}

function agreement(
  data: string,
  requestFor: (trial: Trial) => Request,
  cause: (advance: Advance, request: Request) => Promise<string> | string,
): Probe {
  return {
    quantity: `the error in the worst coefficient ${data}, over its allowance`,
    bound: atMost(
      1,
      `steps of a thousandth of the fastest time scale err by at most 1e-5 of what the drift changes; and ${SLACK_REASON}`,
    ),
    async measure(advance, trial) {
      const request = requestFor(trial);
      const exact = await accurate(request);
      const drifted = distance(exact, await accurate({ ...request, dt: request.dt * 1e-9 }));
      return distance(await advance(request), exact) / (10 * STRIDE ** 2 * drifted + slack(request));
    },
    diagnose: async (advance, trial) => (await anyFault(advance, trial)) ?? cause(advance, requestFor(trial)),
    shownBy: requestFor,
  };
}

const mean = agreement('with a mean', withMean, async (advance, request) =>
  Math.abs(meanOf(await advance(request)) - request.state.mean) > slack(request)
    ? 'The mean changes, or is not in the reply: it must come back as state.mean.'
    : 'The mean is kept, but does not enter the drift as it should: u in the products is the mean plus the modes.',
);
const zero = agreement(
  'from the state zero',
  fromZero,
  () =>
    'The state zero stays zero until the noise moves it: look for a division by its norm, or an early return.',
);
const negative = agreement(
  'with negative sigma',
  withNegativeSigma,
  () => 'The sign of sigma is lost: σₘ multiplies its increments as it is.',
);

export default defineBlackBoxCheck({
  title: 'The solver takes any state',
  kind: 'observed',
  claim: String.raw`The solver follows the scheme from a state with a mean, which stays, from the state zero, and with negative $\sigma_m$.`,
  async run({ advance, anyState, seed, sized }) {
    if (!anyState) throw new NotApplicable('the solver does not say that it takes any state');
    const trials = trialsOf(
      seed,
      range(sized(12, 28)).map((n) => ({
        modes: 1 + n,
        steps: 1 + (n % 3),
        noiseModes: 2 * (n % 5),
        stride: STRIDE,
      })),
    );
    const right = builtIn();
    const wrong =
      (change: (request: Request) => Partial<Request>): Advance =>
      (request) =>
        right({ ...request, ...change(request) });
    const meanOff = wrong(({ state }) => ({ state: { ...state, mean: state.mean * (1 + 1e-6) } }));
    const idle = wrong(({ state }) => (state.cos.some(Boolean) ? {} : { steps: 0, increments: [] }));
    const unsigned = wrong(({ sigma }) => ({ sigma: sigma.map(Math.abs) }));
    return {
      inputs: { N: `1 to ${sized(12, 28)}`, L: '0.6 to 200', steps: '1 to 3' },
      measurements: [
        await overTrials(mean, advance, trials),
        await overTrials(zero, advance, trials),
        await overTrials(negative, advance, trials),
      ],
      controls: [
        await controlOverTrials('the mean off by a millionth', mean, meanOff, trials),
        await controlOverTrials('the state zero returned at once', zero, idle, trials),
        await controlOverTrials('the size of sigma in its place', negative, unsigned, trials),
      ],
    };
  },
});
