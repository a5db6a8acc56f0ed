import { range } from '#arrays';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { methodFault } from '#gate/scheme/diagnosis/method-fault';
import { builtIn } from '#gate/scheme/known-solvers';
import { LONGEST_STRIDE, recipesOf, requestOf } from '#gate/scheme/recipe';
import { startOf } from '#gate/scheme/request';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { energySlack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';
import { h1 } from '#spectral';

const change: Probe = {
  quantity: 'the change of |U|² in H¹, over its allowance',
  bound: atMost(1, SLACK_REASON),
  async measure(advance, recipe) {
    const request = requestOf(recipe);
    const [U, end] = [startOf(request), await advance(request)];
    return Math.abs(h1(end, end) - h1(U, U)) / energySlack(request);
  },
  hypotheses: [
    commonFault,
    methodFault,
    'Most single steps keep the energy, but these do not: are the stages always solved to 1e-12?',
  ],
};

export default defineSchemeCheck({
  title: "The solver's deterministic step keeps the energy",
  kind: 'round-off',
  identifiesScheme: true,
  claim: String.raw`Without noise, $\|U^{k+1}\|_{H^1} = \|U^k\|_{H^1}$, for rough states and long steps too.`,
  async run({ advance, seed, sized }) {
    const recipes = recipesOf(seed, [
      ...range(sized(84, 252)).map((n) => ({ modes: 2 + (n % 11) })),
      ...[16, 17, 21, 22, 32, 43, 64, 129, ...sized([], [85, 86, 171, 257])].map((modes) => ({ modes })),
      ...[3, 8, 15].map((modes) => ({ modes, steps: 12, stride: 0.3 })),
      { modes: 5, steps: sized(130, 600), stride: 0.2 },
    ]);
    const inputs = {
      N: `2 to ${sized(129, 257)}`,
      L: '0.6 to 200',
      'dt times the fastest rate': `up to ${LONGEST_STRIDE}`,
    };
    const controls = {
      'two-stage Radau IIA': builtIn('radau-iia2'),
      'the classical Runge-Kutta method': builtIn('rk4'),
    };
    return searchOutcome(advance, inputs, [change, recipes, controls]);
  },
});
