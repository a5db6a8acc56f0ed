import { greatest } from '#arrays';
import { offLengthScenario, paths, type Scenario } from '#paper/cases/paths';
import { holds } from '#paper/forms/holds';
import { amplitudeSum } from '#paper/measures/maxima';
import { afterSteps } from '#paper/measures/residuals';
import { slopePath, type SlopeStep, steepestPoint } from '#paper/slope/slope-path';
import { stepScope } from '#paper/slope/step-scope';
import { withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, type FormulaName, inline } from '#spec/formulas/index';
import { dx, valueAt, zeroField } from '#spectral';

function fromSteepestPoint(solver: Solver, scenario: Scenario, seed: number): SlopeStep[] {
  return slopePath(solver, scenario, steepestPoint(scenario.initial).x, seed);
}

export default holds({
  title: 'The slope balances along a discrete characteristic',
  needs: ['nontrivial'],
  claim: `Along ${display('characteristicStages', 'characteristicUpdate')} with ${inline('slopeAtStart')} and ${inline('slopeAtStage')}, ${display('slopeAtEnd', 'slopeBalance', 'slopeAfterNoise')}`,
  on: paths({
    modes: 32,
    steps: [60, 500],
    mostModes: 1024,
    controlSteps: 5,
    run: (solver, scenario, seed) => [
      ...fromSteepestPoint(solver, scenario, seed),
      ...fromSteepestPoint(withUnevenStages(solver), offLengthScenario(seed), seed),
    ],
  }),
  residuals({ deterministic: step, kicks, end, X, solver, formulas }) {
    const scope = {
      ...stepScope(solver, step, X),
      kick: kicks.at(0) ?? zeroField(end),
      Ynext: valueAt(dx(end), X.end),
    };
    const slopeSize = amplitudeSum(dx(step.start)) + amplitudeSum(dx(end));
    const defect = (...names: FormulaName[]): number =>
      greatest([0, ...names.map((name) => formulas.miss(name, scope))]);
    return {
      'the equations for Xᵢ and Xᵏ⁺¹':
        defect('characteristicStages', 'characteristicUpdate') / (Math.abs(X.start) + end.length),
      'Y and Vᵢ against their definitions': defect('slopeAtStart', 'slopeAtStage', 'slopeAtEnd') / slopeSize,
      'the balance with T': defect('slopeBalance') / slopeSize,
      'the noise step for Y': defect('slopeAfterNoise') / slopeSize,
    };
  },
  within: ({ modes }) => afterSteps(1, modes),
  controls: [
    {
      wrong: 'the midpoint rule without its temporal remainder',
      solver: (solver) => ({ ...withMethod(solver, 'midpoint'), temporalRemainder: () => 0 }),
    },
    {
      wrong: 'a characteristic that does not move',
      solver: (solver) => ({
        characteristicStep: (step, start) => ({ ...solver.characteristicStep(step, start), end: start }),
      }),
    },
  ],
});
