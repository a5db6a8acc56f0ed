import { greatest, range, total } from '#arrays';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { methodFault } from '#gate/scheme/diagnosis/method-fault';
import { builtIn } from '#gate/scheme/known-solvers';
import { recipesOf, requestOf, stateOf } from '#gate/scheme/recipe';
import { type Advance, type Request, startingAt, startOf, withoutNoise } from '#gate/scheme/request';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';
import { display } from '#spec/formulas/index';
import {
  antiderivative,
  combination,
  dx,
  type Field,
  h1Norm,
  l2,
  l2Norm,
  minus,
  plus,
  times,
} from '#spectral';

/** Central differences over h, 2h, 3h and 4h, extrapolated to the eighth order. */
const WEIGHTS = [4 / 5, -1 / 5, 4 / 105, -1 / 280];
/** The offset, as a fraction of the state. The differences then err by about 576 (h · stride)⁸ = 2e-12, far under the allowance. */
const h = 0.03;
const DIRECTIONS = 3;

/** With φ = ∂ₓ⁻¹u and p = uₓ, the form ½∫ du ∧ dφ − du ∧ dp is Ω(ξ, η) = ∫ ξ Jη. */
const J = (η: Field): Field => minus(antiderivative(η), dx(η));
const Ω = (ξ: Field, η: Field): number => l2(ξ, J(η));

/** The Jacobian of the request's map, applied to ξ. */
async function pushedForward(advance: Advance, request: Request, ξ: Field): Promise<Field> {
  const at = (offset: number): Promise<Field> =>
    advance(startingAt(request, plus(startOf(request), times(offset, ξ))));
  const differences: Field[] = [];
  for (const j of range(WEIGHTS.length))
    differences.push(minus(await at((j + 1) * h), await at(-(j + 1) * h)));
  return times(1 / h, combination(WEIGHTS, differences));
}

const change: Probe = {
  quantity: 'the change of Ω(ξ, η), over its allowance',
  bound: atMost(
    1,
    `differences magnify errors ${Math.round((2 * total(WEIGHTS.map(Math.abs))) / h)} times, and ${SLACK_REASON}`,
  ),
  async measure(advance, recipe) {
    const request = requestOf(recipe);
    const before = range(DIRECTIONS).map((j) => stateOf({ ...recipe, key: recipe.key + 1 + j }));
    const after: Field[] = [];
    for (const ξ of before) after.push(await pushedForward(advance, request, ξ));
    // The error that a pushed direction may have, in L².
    const uncertainty =
      (slack(request) * Math.sqrt(recipe.length / 2) * 2 * total(WEIGHTS.map(Math.abs))) / h;
    const changes = range(DIRECTIONS).flatMap((i) =>
      range(i).map(
        (j) =>
          Math.abs(Ω(after[i], after[j]) - Ω(before[i], before[j])) /
          (l2Norm(J(before[i])) + l2Norm(J(before[j]))),
      ),
    );
    return greatest(changes) / uncertainty;
  },
  hypotheses: [
    commonFault,
    methodFault,
    'The energy is kept but the symplectic form is not: the method keeps the energy by other means, such as ' +
      'rescaling, projection or a discrete gradient. Use a symplectic tableau, and no correction after it.',
  ],
};

export default defineSchemeCheck({
  title: "The solver's step is symplectic",
  kind: 'round-off',
  identifiesScheme: true,
  claim: `On any two variations, the Jacobian of a step, with or without noise, has
    ${display('omegaKept', 'Ω', 'ωInFields')} It is found by extrapolated differences.`,
  async run({ advance, seed, sized }) {
    const sizes = [2, 3, 3, 4, 5, 8, 11, ...sized([], [2, 3, 4, 5, 6, 7, 16, 17]), sized(22, 43)];
    const recipes = recipesOf(
      seed,
      sizes.map((modes, n) => ({ modes, noiseModes: n % 2 === 0 ? 0 : 4 })),
    );
    const rk4 = builtIn('rk4');
    const rescaled: Advance = async (request) => {
      const end = await rk4(withoutNoise(request));
      return times(h1Norm(startOf(request)) / h1Norm(end), end);
    };
    const inputs = {
      N: `2 to ${Math.max(...sizes)}`,
      L: '0.6 to 200',
      'directions for each state': DIRECTIONS,
    };
    const controls = { 'the classical Runge-Kutta method, rescaled to keep the energy': rescaled };
    return searchOutcome(advance, inputs, [change, recipes, controls]);
  },
});
