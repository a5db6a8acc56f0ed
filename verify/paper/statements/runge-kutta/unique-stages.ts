import { greatest } from '#arrays';
import { advancedBy, applyDrift } from '#galerkin';
import { normalised } from '#paper/cases/generated-states';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { afterSteps, relativeError } from '#paper/measures/residuals';
import { scopeOfStep } from '#paper/steps/stage-defects';
import { oneStep, stepFor, withUnevenStages } from '#paper/steps/step-sizes';
import { display, type FormulaName } from '#spec/formulas/index';
import { h1Norm, plus, times } from '#spectral';

const MOST_MODES = 24;
const CONTRACTION = 0.05;
/** Enough to gain 16 digits even if a start far from U contracts five times as slowly. */
const SWEEPS = 28;

export default defineCheck({
  title: 'For a small step the stages are unique near the state',
  kind: 'round-off',
  needs: ['invertible'],
  claim: String.raw`The stages are the zeros of a map whose derivative is the identity when $\tau$ is zero: ${display('stageMap', 'stagesAreZeros', 'stageMapAtZero')} For small $\tau$ it has one zero near $(U, \dots, U)$: iterations from two random starts, half of $\|U\|_{H^1}$ away, both end at the solver's stages.`,
  run(context) {
    const { solver, sized } = context;
    const { tableau } = solver;
    const states = new StateTrial(context, { count: sized(12, 150), mostModes: MOST_MODES, leastModes: 2 });
    const bound = afterSteps(1, MOST_MODES);

    const fromFarStarts =
      (stretch: number): StateResiduals =>
      (U, another) => {
        const dt = stepFor(tableau, U, CONTRACTION);
        const drift = solver.backend.drift(U);
        const { stages } = oneStep(solver, U, dt);
        const distances = ['first', 'second'].flatMap((start) => {
          let guess = stages.map((_, i) =>
            plus(U, times(h1Norm(U) / 2, normalised(another(`${start} ${i}`)))),
          );
          for (let sweep = 0; sweep < SWEEPS; sweep++) {
            const F = guess.map((stage) => applyDrift(drift, stage));
            guess = tableau.a.map((row) => advancedBy(U, stretch * dt, row, F));
          }
          return guess.map((stage, i) => relativeError(stage, stages[i]));
        });
        return { "distance from the solver's stages": greatest(distances) };
      };

    return {
      inputs: { ...states.inputs, 'τNμ max|U| / 2': `at most ${CONTRACTION}` },
      measurements: [
        ...states.measure(bound, fromFarStarts(1)),
        ...states.judge(bound, (formulas) => (U) => {
          const scopes = [solver, withUnevenStages(solver)].map((method) =>
            scopeOfStep(oneStep(method, U, stepFor(method.tableau, U, CONTRACTION))),
          );
          const worst = (name: FormulaName): number =>
            greatest(scopes.map((scope) => formulas.excess(name, scope, h1Norm(U))));
          return {
            "the map at the solver's stages": worst('stagesAreZeros'),
            'the map without a step': worst('stageMapAtZero'),
          };
        }),
      ],
      controls: [states.control('the stages of a step 0.01% longer', bound, fromFarStarts(1.0001))],
    };
  },
});
