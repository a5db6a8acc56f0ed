import { greatest, range, total } from '#arrays';
import {
  type Backend,
  backendOver,
  BACKENDS,
  namedTableau,
  stageAccuracy,
  stateOf,
  type Tableau,
  transformPoints,
} from '#galerkin';
import { atMost, controlOverCases, overCases, type Residuals, roundOff } from '#harness';
import { generatedState, type StateCase, stateCases, stepOfStiffness } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { driftFrom, driftOnGrid } from '#paper/controls/drifts';
import { driftOf } from '#paper/steps/solver-drift';
import {
  dx,
  type Field,
  fromSeries,
  h1Norm,
  l2Norm,
  maxNorm,
  minus,
  plus,
  times,
  wavenumber,
} from '#spectral';

/** Besides the method on trial: one stage, coupled stages, stages solved in turn, and explicit ones. */
const METHODS = ['midpoint', 'gauss2', 'triple-jump', 'rk4'];
/** In units of τ. A stepper guesses its stages from earlier steps, so the last step changes its length and sign. */
const STEPS = [1, 1, 1, -0.5];

const driftBound = roundOff(32, 'each of the four transforms adds about one for each of its passes');
const pathBound = atMost(
  2 * 2.5 * STEPS.length,
  'each back end may leave the floor in each step, and a contraction of at most 0.6 makes that 2.5 times as much',
);

function stateWithMean(recipe: StateCase): Field {
  return plus(generatedState(recipe), fromSeries(recipe.length, { mean: recipe.amplitude / 3 }));
}

/** The distance of two drifts in L², divided by a bound on their terms ∂ₓU² and ∂ₓΛUₓ². */
function driftGap(one: Backend, other: Backend, U: Field): Residuals {
  const gap = minus(driftOf({ backend: one }, U), driftOf({ backend: other }, U));
  const terms =
    wavenumber(U, U.modes) * maxNorm(U) * l2Norm(U) +
    Math.min(1 / 2, 1 / wavenumber(U, 1)) * maxNorm(dx(U)) * l2Norm(dx(U));
  return { 'difference of the drifts / size of their terms': l2Norm(gap) / terms };
}

/** The distance of two back ends after noisy steps, divided by the residual at which stages count as solved. */
function pathGaps(one: Backend, other: Backend, tableau: Tableau, recipe: StateCase): Residuals {
  const U = stateWithMean(recipe);
  const kick = times(0.01, generatedState({ ...recipe, modes: Math.ceil(recipe.modes / 3) }, 'kick'));
  const reach = greatest([1, ...[...tableau.a, tableau.b].map((row) => total(row.map(Math.abs)))]);
  const τ = stepOfStiffness(U, 0.1) / reach;
  const [first, second] = [one, other].map((backend) => {
    const stepper = backend.stepper(U, tableau);
    stepper.start(U);
    for (const step of STEPS) {
      stepper.step(step * τ);
      stepper.kick(kick.coefficients);
    }
    return stepper;
  });
  const unit = stageAccuracy(U).floor * h1Norm(U);
  return {
    [`${tableau.name}: difference of the states in H¹ / (floor |U|)`]:
      h1Norm(minus(stateOf(first), stateOf(second))) / unit,
    [`${tableau.name}: difference of the norms / (floor |U|)`]:
      Math.abs(Math.sqrt(first.normSquared()) - Math.sqrt(second.normSquared())) / unit,
  };
}

/** For each size of the kernel's transform, a rough state with the most modes that it serves. */
function fullestTransforms(mostModes: number, key: number): StateCase[] {
  return range(mostModes)
    .map((index) => index + 1)
    .filter((modes) => transformPoints(modes) !== transformPoints(modes + 1))
    .map((modes) => ({ modes, length: PAPER_LENGTH, decay: 0, amplitude: 1, key }));
}

export default defineCheck({
  title: 'The two back ends agree',
  kind: 'round-off',
  claim: String.raw`The SIMD kernel and the reference on fft.js share no transform and form different products on the grid. They give the same $F_N(U)$, the same Runge-Kutta steps with noise added, and the same $\|U\|_{H^1}$.`,
  run({ solver, backendName, seed, sized }) {
    const onTrial = solver.backend;
    const other = backendName === 'reference' ? BACKENDS.simd : BACKENDS.reference;
    const tableaux = [
      solver.tableau,
      ...METHODS.filter((name) => name !== solver.tableau.name).map(namedTableau),
    ];

    const mostModes = sized(400, 5500);
    const examples = fullestTransforms(mostModes, seed);
    const driftCases = { arbitrary: stateCases(mostModes), count: sized(20, 100), seed, examples };
    const drifts = (backend: Backend) => (recipe: StateCase) =>
      driftGap(backend, other, stateWithMean(recipe));

    const mostModesInSteps = sized(48, 400);
    const pathCases = { arbitrary: stateCases(mostModesInSteps), count: sized(8, 40), seed };
    const paths = (tableau: Tableau, backend: Backend) => (recipe: StateCase) =>
      pathGaps(backend, other, tableau, recipe);

    const aliased = backendOver((space) => driftFrom(space, (U) => driftOnGrid(U, 3 * U.modes)));
    const hasty: Backend = { ...other, stepper: (space, tableau) => other.stepper(space, tableau, 1e-8) };

    return {
      inputs: {
        'N for the drift': `1 to ${mostModes}, on ${examples.length} sizes of transform`,
        'N for the steps': `1 to ${mostModesInSteps}`,
        L: '0.1 to 2000',
        methods: tableaux.map(({ name }) => name).join(', '),
      },
      measurements: [
        ...overCases(driftCases, driftBound, drifts(onTrial)),
        ...tableaux.flatMap((tableau) => overCases(pathCases, pathBound, paths(tableau, onTrial))),
      ],
      controls: [
        controlOverCases('products on 3N points', driftCases, driftBound, drifts(aliased)),
        controlOverCases(
          'stages solved to 1e-8 only',
          pathCases,
          pathBound,
          paths(namedTableau('midpoint'), hasty),
        ),
      ],
    };
  },
});
