import { range } from '#arrays';
import { distance } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { methodFault } from '#gate/scheme/diagnosis/method-fault';
import { stepByStep } from '#gate/scheme/diagnosis/steps-fault';
import { misreading } from '#gate/scheme/known-solvers';
import { recipesOf, requestOf } from '#gate/scheme/recipe';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';

const difference: Probe = {
  quantity: 'the difference in the worst coefficient, over its allowance',
  bound: atMost(1, `two runs are compared, over too short a time for errors to grow, and ${SLACK_REASON}`),
  async measure(advance, recipe) {
    const request = requestOf(recipe);
    return distance(await advance(request), await stepByStep(advance, request)) / (2 * slack(request));
  },
  hypotheses: [
    commonFault,
    methodFault,
    (_, { noiseModes }) =>
      `Step k must depend only on the state before it${noiseModes > 0 ? ' and on increments[k]' : ''}.`,
  ],
};

export default defineSchemeCheck({
  title: 'Many steps are one step many times',
  kind: 'round-off',
  claim: String.raw`A request for $n$ steps ends where $n$ requests for one step do, each given its own increments.`,
  async run({ advance, seed, sized }) {
    const most = sized(260, 1100);
    const recipes = recipesOf(seed, [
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
    const reversed = misreading(({ increments }) => ({ increments: increments?.toReversed() }));
    const inputs = { N: '2 to 64', L: '0.6 to 200', steps: `2 to ${most}` };
    return searchOutcome(advance, inputs, [
      difference,
      recipes,
      { 'the increments in reverse order': reversed },
    ]);
  },
});
