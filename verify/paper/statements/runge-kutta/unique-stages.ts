import { greatest } from '#arrays';
import { advancedBy, applyDrift, type Step } from '#galerkin';
import { normalised } from '#paper/cases/generated-states';
import { type State, states } from '#paper/cases/states';
import { holds, identity, type ResidualsOf } from '#paper/forms/holds';
import { afterSteps, relativeError } from '#paper/measures/residuals';
import { scopeOfStep } from '#paper/steps/stage-defects';
import { oneStep, stepFor, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, type FormulaName } from '#spec/formulas/index';
import { type Field, h1Norm, plus, times } from '#spectral';

const STATES = states({ count: [12, 150], modes: 24, leastModes: 2 });
const CONTRACTION = 0.05;
/** Enough to gain 16 digits even if a start far from U contracts five times as slowly. */
const SWEEPS = 28;

function shortStep(solver: Solver, U: Field): Step {
  return oneStep(solver, U, stepFor(solver.tableau, U, CONTRACTION));
}

/** Iterates the stage equations from two distant starts, with the solver's step multiplied by `stretch`. */
const fromFarStarts =
  (stretch: number): ResidualsOf<State> =>
  ({ U, another, solver }) => {
    const { stages, dt } = shortStep(solver, U);
    const drift = solver.backend.drift(U);
    const distances = ['first', 'second'].flatMap((start) => {
      let guess = stages.map((_, i) => plus(U, times(h1Norm(U) / 2, normalised(another(`${start} ${i}`)))));
      for (let sweep = 0; sweep < SWEEPS; sweep++) {
        const F = guess.map((stage) => applyDrift(drift, stage));
        guess = solver.tableau.a.map((row) => advancedBy(U, stretch * dt, row, F));
      }
      return guess.map((stage, i) => relativeError(stage, stages[i]));
    });
    return { "distance from the solver's stages": greatest(distances) };
  };

const stagesAreZeros = identity({
  on: STATES,
  residuals({ U, solver, formulas }) {
    const scopes = [solver, withUnevenStages(solver)].map((method) => scopeOfStep(shortStep(method, U)));
    const worst = (name: FormulaName): number =>
      greatest(scopes.map((scope) => formulas.excess(name, scope, h1Norm(U))));
    return {
      "the map at the solver's stages": worst('stagesAreZeros'),
      'the map without a step': worst('stageMapAtZero'),
    };
  },
  within: ({ modes }) => afterSteps(1, modes),
});

export default holds({
  title: 'For a small step the stages are unique near the state',
  needs: ['invertible'],
  claim: String.raw`The stages are the zeros of a map whose derivative is the identity when $\tau$ is zero: ${display('stageMap', 'stagesAreZeros', 'stageMapAtZero')} For small $\tau$ it has one zero near $(U, \dots, U)$: iterations from two random starts, half of $\|U\|_{H^1}$ away, both end at the solver's stages.`,
  on: STATES,
  inputs: { 'τNμ max|U| / 2': `at most ${CONTRACTION}` },
  residuals: fromFarStarts(1),
  within: ({ modes }) => afterSteps(1, modes),
  controls: [{ wrong: 'the stages of a step 0.01% longer', residuals: fromFarStarts(1.0001) }],
  also: [stagesAreZeros],
});
