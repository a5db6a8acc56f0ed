import { type FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import type { FiveFields } from '#galerkin';
import type { Control, Residuals } from '#harness';
import { chosenScenario, roughScenario, scenarioInputs } from '#paper/cases/scenario';
import { defineCheck } from '#paper/context';
import { phiGainsAMean, pNotUpdated, withParts, type WrongParts } from '#paper/controls/noise-steps';
import { fiveFieldPath, type FiveFieldStep } from '#paper/five-field/five-field-path';
import { afterSteps, worstOf, worstValue } from '#paper/measures/residuals';
import { display, type FormulaName } from '#spec/formulas/index';

function constraints(formulas: FormulaBook, where: string, states: readonly FiveFields[]): Residuals {
  const scopes = states.map(([U, φ, w, v, p]) => ({ U, φ, w, v, p }));
  const worst = (name: FormulaName): number => greatest(scopes.map((scope) => formulas.excess(name, scope)));
  return {
    [`φₓ = U ${where}`]: worst('constraintφ'),
    [`p = Uₓ ${where}`]: worst('constraintP'),
    [`mean of φ ${where}`]: worst('gauge'),
  };
}

const residuals =
  (formulas: FormulaBook) =>
  ({ deterministic, end }: FiveFieldStep): Residuals => ({
    ...constraints(formulas, 'at the stages', deterministic.stages),
    ...constraints(formulas, 'after the deterministic step', [deterministic.end]),
    ...constraints(formulas, 'after the noise', [end]),
  });

export default defineCheck({
  title: 'The five-field scheme keeps its constraints',
  kind: 'round-off',
  needs: ['nontrivial'],
  claim: `When all five fields are solved for, ${display('constraintφ', 'constraintP', 'gauge')} hold at every stage, after the deterministic step and after the noise. The first two are never imposed. The third is a gauge, which the deterministic step keeps by construction, so it tests the starting values and the noise.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const usual = roughScenario(seed, sized(10, 21), sized(50, 500));
    const scenario = chosenScenario(context, usual, sized(32, 128));
    const bound = afterSteps(scenario.steps, scenario.initial.modes);
    const control = (wrong: string, fault: WrongParts): Control => {
      const path = fiveFieldPath(
        withParts(solver, fault),
        { ...usual, steps: 2 },
        solver.brownianPath(seed, 0),
      );
      return { wrong, value: worstValue(path.map(residuals(formulas.with()))), bound };
    };
    const steps = fiveFieldPath(solver, scenario, solver.brownianPath(seed, 0));
    return {
      inputs: scenarioInputs(scenario),
      measurements: formulas.judged((book) => worstOf(steps.map(residuals(book)), bound)),
      controls: [
        control('the noise does not update p', pNotUpdated),
        control('the noise gives φ a mean', phiGainsAMean),
      ],
    };
  },
});
