import { FormulaBook, type Scope } from '#algebra';
import type { Step } from '#galerkin';
import type { Residuals } from '#harness';
import { type Field, h1Norm } from '#spectral';
import { FORMULARY } from '#spec/formulas/index';
import { projectedF } from '../reference/equation.js';

/** A step in the symbols of Section 3, with F_N evaluated apart from the solver. */
export function scopeOfStep({ tableau, dt, start, stages, end }: Step): Scope {
  const drifts = new Map(stages.map((stage) => [stage, projectedF(stage)]));
  return {
    U: start,
    U_i: stages,
    Ubar: end,
    τ: dt,
    a_ij: tableau.a,
    b_i: tableau.b,
    N: start.modes,
    'F_N()': (U: Field) => drifts.get(U) ?? projectedF(U),
    'compared by': h1Norm,
  };
}

/** The residuals of a step in its stage equations and in its update. `where` goes into their names. */
export function stageDefects(
  where: string,
  step: Step,
  formulas: FormulaBook = new FormulaBook(FORMULARY, ['reducedStage', 'reducedUpdate']),
): Residuals {
  const scope = scopeOfStep(step);
  return {
    [`stages, ${where}`]: formulas.excess('reducedStage', scope),
    [`update, ${where}`]: formulas.excess('reducedUpdate', scope),
  };
}
