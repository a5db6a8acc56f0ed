import type { FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import type { FiveFields } from '#galerkin';
import type { Residuals } from '#harness';
import { paths } from '#paper/cases/paths';
import { phiGainsAMean, pNotUpdated } from '#paper/controls/noise-steps';
import { fiveFieldPath } from '#paper/five-field/five-field-path';
import { holds } from '#paper/forms/holds';
import { afterSteps } from '#paper/measures/residuals';
import { display, type FormulaName } from '#spec/formulas/index';

function constraints(formulas: FormulaBook, where: string, fields: readonly FiveFields[]): Residuals {
  const scopes = fields.map(([U, φ, w, v, p]) => ({ U, φ, w, v, p }));
  const worst = (name: FormulaName): number => greatest(scopes.map((scope) => formulas.excess(name, scope)));
  return {
    [`φₓ = U ${where}`]: worst('constraintφ'),
    [`p = Uₓ ${where}`]: worst('constraintP'),
    [`mean of φ ${where}`]: worst('gauge'),
  };
}

export default holds({
  title: 'The five-field scheme keeps its constraints',
  needs: ['nontrivial'],
  claim: `When all five fields are solved for, ${display('constraintφ', 'constraintP', 'gauge')} hold at every stage, after the deterministic step and after the noise. The first two are never imposed. The third is a gauge, which the deterministic step keeps by construction, so it tests the starting values and the noise.`,
  on: paths({
    modes: [10, 21],
    steps: [50, 500],
    mostModes: [32, 128],
    run: (solver, scenario, seed) => fiveFieldPath(solver, scenario, solver.brownianPath(seed, 0)),
  }),
  residuals: ({ deterministic, end, formulas }) => ({
    ...constraints(formulas, 'at the stages', deterministic.stages),
    ...constraints(formulas, 'after the deterministic step', [deterministic.end]),
    ...constraints(formulas, 'after the noise', [end]),
  }),
  within: ({ steps, modes }) => afterSteps(steps, modes),
  controls: [
    { wrong: 'the noise does not update p', solver: pNotUpdated },
    { wrong: 'the noise gives φ a mean', solver: phiGainsAMean },
  ],
});
