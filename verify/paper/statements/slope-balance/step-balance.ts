import type { FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import type { Residuals } from '#harness';
import {
  chosenScenario,
  offLengthScenario,
  roughScenario,
  type Scenario,
  scenarioInputs,
} from '#paper/cases/paths';
import { defineCheck } from '#paper/context';
import { amplitudeSum } from '#paper/measures/maxima';
import { afterSteps, worstOf, worstValue } from '#paper/measures/residuals';
import { slopePath, type SlopeStep, steepestPoint } from '#paper/slope/slope-path';
import { stepScope } from '#paper/slope/step-scope';
import { withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, type FormulaName, inline } from '#spec/formulas/index';
import { dx, valueAt, zeroField } from '#spectral';

function residuals(
  solver: Solver,
  { deterministic: step, kicks, end, X }: SlopeStep,
): (formulas: FormulaBook) => Residuals {
  const scope = {
    ...stepScope(solver, step, X),
    kick: kicks.at(0) ?? zeroField(end),
    Ynext: valueAt(dx(end), X.end),
  };
  const slopeSize = amplitudeSum(dx(step.start)) + amplitudeSum(dx(end));
  return (formulas) => {
    const defect = (...names: FormulaName[]): number =>
      greatest([0, ...names.map((name) => formulas.miss(name, scope))]);
    return {
      'the equations for Xᵢ and Xᵏ⁺¹':
        defect('characteristicStages', 'characteristicUpdate') / (Math.abs(X.start) + end.length),
      'Y and Vᵢ against their definitions': defect('slopeAtStart', 'slopeAtStage', 'slopeAtEnd') / slopeSize,
      'the balance with T': defect('slopeBalance') / slopeSize,
      'the noise step for Y': defect('slopeAfterNoise') / slopeSize,
    };
  };
}

export default defineCheck({
  title: 'The slope balances along a discrete characteristic',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: `Along ${display('characteristicStages', 'characteristicUpdate')} with ${inline('slopeAtStart')} and ${inline('slopeAtStage')}, ${display('slopeAtEnd', 'slopeBalance', 'slopeAfterNoise')}`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const usual = roughScenario(seed, 32, sized(60, 500));
    const scenario = chosenScenario(context, usual, 1024);
    const bound = afterSteps(1, scenario.initial.modes);
    const along = (method: Solver, run: Scenario): ((texts: FormulaBook) => Residuals[]) => {
      const steps = slopePath(method, run, steepestPoint(run.initial).x, seed).map((step) =>
        residuals(method, step),
      );
      return (texts) => steps.map((of) => of(texts));
    };
    const own = along(solver, scenario);
    const uneven = along(withUnevenStages(solver), offLengthScenario(seed));
    const short = { ...usual, steps: 5 };
    const frozen: Solver['characteristicStep'] = (step, start) => ({
      ...solver.characteristicStep(step, start),
      end: start,
    });

    return {
      inputs: scenarioInputs(scenario),
      measurements: formulas.judged((f) => worstOf([...own(f), ...uneven(f)], bound)),
      controls: [
        {
          wrong: 'the midpoint rule without its temporal remainder',
          value: worstValue(
            along({ ...withMethod(solver, 'midpoint'), temporalRemainder: () => 0 }, short)(formulas.with()),
          ),
          bound,
        },
        {
          wrong: 'a characteristic that does not move',
          value: worstValue(along({ ...solver, characteristicStep: frozen }, short)(formulas.with())),
          bound,
        },
      ],
    };
  },
});
