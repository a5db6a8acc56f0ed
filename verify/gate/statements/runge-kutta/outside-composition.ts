import { range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { anyFault } from '#gate/diagnosis/common-fault';
import { methodFault } from '#gate/diagnosis/method-fault';
import { stepByStep } from '#gate/diagnosis/steps-fault';
import { builtIn } from '#gate/known-solvers';
import type { Advance } from '#gate/request';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { distance, slack, SLACK_REASON } from '#gate/tolerance';
import { requestOf, trialsOf } from '#gate/trial';
import { atMost } from '#harness';

const difference: Probe = {
  quantity: 'the difference in the worst coefficient, over its allowance',
  bound: atMost(1, `two runs are compared, over too short a time for errors to grow, and ${SLACK_REASON}`),
  async measure(advance, trial) {
    const request = requestOf(trial);
    return distance(await advance(request), await stepByStep(advance, request)) / (2 * slack(request));
  },
  diagnose: async (advance, trial) =>
    (await anyFault(advance, trial)) ??
    (await methodFault(advance, trial)) ??
    `Step k must depend only on the state before it${trial.noiseModes > 0 ? ' and on increments[k]' : ''}.`,
};

export default defineBlackBoxCheck({
  title: 'Many steps are one step many times',
  kind: 'round-off',
  claim: String.raw`A request for $n$ steps ends where $n$ requests for one step do, each given its own increments.`,
  async run({ advance, seed, sized }) {
    const most = sized(260, 1100);
    const trials = trialsOf(seed, [
      ...range(sized(12, 30)).map((n) => ({
        modes: 2 + n,
        steps: 2 + (n % 7),
        noiseModes: 3 * (n % 5),
        stride: 0.3,
      })),
      // With as many steps as noise modes, increments that are read transposed still fit.
      { modes: 6, steps: 4, noiseModes: 4, stride: 0.3 },
      { modes: 64, steps: 3, noiseModes: 70, stride: 0.1 },
      { modes: 4, steps: most, noiseModes: 3, stride: 2 / most },
    ]);
    const right = builtIn();
    const reversed: Advance = (request) =>
      right({ ...request, increments: request.increments?.toReversed() });
    return {
      inputs: { N: '2 to 64', L: '0.6 to 200', steps: `2 to ${most}` },
      measurements: [await overTrials(difference, advance, trials)],
      controls: [await controlOverTrials('the increments in reverse order', difference, reversed, trials)],
    };
  },
});
