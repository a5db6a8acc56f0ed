import { greatest } from '#arrays';
import { advancedBy, type Step } from '#galerkin';
import type { Residuals } from '#harness';
import { h1Norm, minus } from '#spectral';
import { relativeError } from '../measures/residuals.js';
import { projectedF } from '../reference/equation.js';

/** What a step leaves of its stage equations and of its update, with F_N evaluated apart from the solver. */
export function stageDefects(where: string, { tableau, dt, start, stages, end }: Step): Residuals {
  const F = stages.map(projectedF);
  const defects = tableau.a.map((row, i) => h1Norm(minus(stages[i], advancedBy(start, dt, row, F))));
  return {
    [`stages, ${where}`]: greatest(defects) / h1Norm(start),
    [`update, ${where}`]: relativeError(end, advancedBy(start, dt, tableau.b, F)),
  };
}
