// The other checks give a solver with Strang's splitting all its noise in the second halves, which is the paper's scheme.
import { greatest, range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { anyFault } from '#gate/diagnosis/common-fault';
import { kickOf } from '#gate/diagnosis/noise-fault';
import { builtIn } from '#gate/known-solvers';
import { filtered } from '#gate/modes';
import { type Advance, noiselessRequest, type Request, seeded, startOf, withoutNoise } from '#gate/request';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { distance, largest, slack, SLACK_REASON } from '#gate/tolerance';
import { requestOf, type Trial, trialsOf } from '#gate/trial';
import { atMost, NotApplicable } from '#harness';
import { type Field, minus, plus } from '#spectral';

/** With two increments a step, each of variance dt/2. */
function inTwoHalves(trial: Trial): Request {
  const halves = requestOf({ ...trial, steps: 2 * trial.steps, stride: trial.stride / 2 });
  return { ...halves, steps: trial.steps, dt: 2 * halves.dt };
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

async function difference(advance: Advance, trial: Trial, share: 0 | 1): Promise<number> {
  const request = inTwoHalves(trial);
  return distance(await advance(request), await composed(advance, request, share)) / (2 * slack(request));
}

const error: Probe = {
  quantity: 'the difference in the worst coefficient, over its allowance',
  bound: atMost(1, `two runs are compared, and ${SLACK_REASON}`),
  measure: (advance, trial) => difference(advance, trial, 1),
  diagnose: async (advance, trial) =>
    (await anyFault(advance, trial)) ??
    ((await difference(advance, trial, 0)) <= 1
      ? 'Both halves of the noise are added after the step: the first belongs before it.'
      : 'Step k must add increments[2k], take the deterministic step, and add increments[2k + 1].'),
  shownBy: inTwoHalves,
};

const SEEDS = 4;

/** One step with drawn noise in mode 1 alone. */
function drawnInFirstMode(trial: Trial, n: number = 0): Request {
  return seeded(
    requestOf({ ...trial, modes: Math.max(trial.modes, 3), steps: 1, noiseModes: 1 }),
    1 + (trial.key % 1e9) + n,
  );
}

const spreading: Probe = {
  quantity:
    'what stage errors could do to the other modes, over what drawn noise in mode 1 does to them in one step',
  bound: atMost(1, `noise before the step reaches the other modes, and ${SLACK_REASON}`),
  async measure(advance, trial) {
    const quiet = await advance(withoutNoise(drawnInFirstMode(trial)));
    const spread: number[] = [];
    for (const n of range(SEEDS))
      spread.push(
        largest(filtered(minus(await advance(drawnInFirstMode(trial, n)), quiet), (k) => Number(k > 1))),
      );
    return (2 * slack(drawnInFirstMode(trial))) / (greatest(spread) + Number.EPSILON);
  },
  diagnose: async (advance, trial) =>
    (await anyFault(advance, trial)) ??
    'With a seed, no noise comes before the step: draw one increment for each half.',
  shownBy: (trial) => drawnInFirstMode(trial),
};

export default defineBlackBoxCheck({
  title: "With Strang's splitting, half of the noise comes before the step",
  kind: 'round-off',
  claim: String.raw`A step is $U \mapsto \Psi_\tau(U + G_N\Delta W') + G_N\Delta W''$, where $\Psi_\tau$ is the solver's own
    deterministic step and the two increments are those of the step's halves.`,
  async run({ advance, splitting, ownNoise, seed, sized }) {
    if (splitting !== 'strang')
      throw new NotApplicable("the solver does not say that it has Strang's splitting");
    const trials = trialsOf(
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
    return {
      inputs: { N: `2 to ${sized(13, 31)}`, L: '0.6 to 200', steps: '1 to 4' },
      measurements: [
        await overTrials(error, advance, trials),
        ...(ownNoise ? [await overTrials(spreading, advance, trials.slice(2, 5))] : []),
      ],
      controls: [
        await controlOverTrials('both halves after the step', error, bothAfter, trials),
        ...(ownNoise ? [await controlOverTrials("Lie's splitting", spreading, right, trials)] : []),
      ],
    };
  },
});
