import { range } from '#arrays';
import { distance } from '#gate/diagnosis/modes';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { accurateSolution, withDrift } from '#gate/scheme/known-solvers';
import { recipesOf, requestOf } from '#gate/scheme/recipe';
import { startOf } from '#gate/scheme/request';
import { type Probe, searchOutcome } from '#gate/scheme/search';
import { type Shape, SHAPES } from '#gate/scheme/shapes';
import { slack, SLACK_REASON } from '#gate/scheme/tolerance';
import { atMost } from '#harness';
import { driftOnGrid } from '#paper/controls/drifts';
import { display } from '#spec/formulas/index';

const STRIDE = 1e-3;

/** Both sides of the powers of two and of their thirds, where transforms change their size. */
const LARGE = [42, 43, 63, 64, 65, 85, 86, 96, 127, 128, 129, 170, 171, 256, 257, 342];
const LARGER = [200, 255, 341, 512, 513, 683, 1025];

const error: Probe = {
  quantity: 'the error in the worst coefficient, over its allowance',
  bound: atMost(
    1,
    'a symplectic tableau has at least order 2, so steps of a thousandth of the fastest time scale err by ' +
      `at most 1e-5 of the change (midpoint: about 1e-7); and ${SLACK_REASON}`,
  ),
  async measure(advance, recipe) {
    const request = requestOf(recipe);
    const exact = await accurateSolution(request, STRIDE);
    const allowance = 10 * STRIDE ** 2 * distance(exact, startOf(request)) + slack(request);
    return distance(await advance(request), exact) / allowance;
  },
  hypotheses: [
    // Shrinking drops the shape if it can, so one that is left is the cause.
    (_, { shape }) => shape && SHAPES[shape].cause,
    commonFault,
    // With two modes of 24 filled, no stage reaches the top one.
    async (advance, recipe) =>
      (await error.measure(advance, { ...recipe, modes: 24, shape: 'padded', steps: 1 })) <= 1 &&
      'The drift is right, but its modes above N enter the stages and are cut only once a step: P_N belongs in every stage.',
    'The drift is right, but a step errs like one of first order, which no symplectic method has: ' +
      'is it an Euler step, or does the stage iteration stop after one round?',
  ],
};

export default defineSchemeCheck({
  title: 'The solver solves this equation',
  kind: 'observed',
  identifiesScheme: true,
  claim: `Without noise, the solver follows the solution of ${display('galerkinStrong')}
    in every mode up to the top one, and the mean stays zero.`,
  async run({ advance, seed, sized }) {
    const sizes = [...range(sized(36, 100)).map((n) => n + 1), ...LARGE, ...sized([], LARGER)];
    const outlines = [
      // With no decay the top modes are as large as any, and their aliases cannot hide.
      ...sizes.map((modes) => ({ modes, decay: 0 })),
      ...range(28).map((n) => ({ modes: 2 + (n % 13), steps: 1 + (n % 5) })),
      { modes: 2, length: 200, amplitude: 15 },
      { modes: 6, steps: sized(260, 1100) },
      ...(Object.keys(SHAPES) as Shape[]).flatMap((shape) =>
        [8, 21, 64].map((modes) => ({ modes, shape, steps: 2 })),
      ),
      // In so short a step the allowance is the stage tolerance alone, and the smallest coefficients count.
      { modes: 48, shape: 'analytic' as const, stride: 1e-6 },
    ];
    const recipes = recipesOf(
      seed,
      outlines.map((outline) => ({ stride: STRIDE, ...outline })),
    );
    const inputs = { N: `1 to ${Math.max(...sizes)}`, L: '0.6 to 200', steps: `1 to ${sized(260, 1100)}` };
    const aliased = withDrift((U) => driftOnGrid(U, 3 * U.modes));
    return searchOutcome(advance, inputs, [error, recipes, { 'products on 3N points': aliased }]);
  },
});
