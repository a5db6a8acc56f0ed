import { range } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { commonFault } from '#gate/diagnosis/common-fault';
import { methodFault } from '#gate/diagnosis/method-fault';
import { builtIn } from '#gate/known-solvers';
import { startOf } from '#gate/request';
import { controlOverTrials, overTrials, type Probe } from '#gate/search';
import { energySlack, SLACK_REASON } from '#gate/tolerance';
import { LONGEST_STRIDE, requestOf, trialsOf } from '#gate/trial';
import { atMost } from '#harness';
import { h1 } from '#spectral';

const change: Probe = {
  quantity: 'the change of |U|² in H¹, over its allowance',
  bound: atMost(1, SLACK_REASON),
  async measure(advance, trial) {
    const request = requestOf(trial);
    const [U, end] = [startOf(request), await advance(request)];
    return Math.abs(h1(end, end) - h1(U, U)) / energySlack(request);
  },
  diagnose: async (advance, trial) =>
    (await commonFault(advance, trial)) ??
    (await methodFault(advance, trial)) ??
    'Most single steps keep the energy, but these do not: are the stages always solved to 1e-12?',
};

export default defineBlackBoxCheck({
  title: "The solver's deterministic step keeps the energy",
  kind: 'round-off',
  claim: String.raw`Without noise, $\|U^{k+1}\|_{H^1} = \|U^k\|_{H^1}$, for rough states and long steps too.`,
  async run({ advance, seed, sized }) {
    const trials = trialsOf(seed, [
      ...range(sized(84, 252)).map((n) => ({ modes: 2 + (n % 11) })),
      ...[16, 17, 21, 22, 32, 43, 64, 129, ...sized([], [85, 86, 171, 257])].map((modes) => ({ modes })),
      ...[3, 8, 15].map((modes) => ({ modes, steps: 12, stride: 0.3 })),
      { modes: 5, steps: sized(130, 600), stride: 0.2 },
    ]);
    return {
      inputs: {
        N: `2 to ${sized(129, 257)}`,
        L: '0.6 to 200',
        'dt times the fastest rate': `up to ${LONGEST_STRIDE}`,
      },
      measurements: [await overTrials(change, advance, trials)],
      controls: [
        await controlOverTrials('two-stage Radau IIA', change, builtIn('radau-iia2'), trials),
        await controlOverTrials('the classical Runge-Kutta method', change, builtIn('rk4'), trials),
      ],
    };
  },
});
