import { display } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const rungeKutta: PaperStatement = {
  id: 'runge-kutta',
  title: 'The Runge-Kutta stages',
  place: 'Section 3',
  claim: String.raw`The tableau $(a_{ij}, b_i)$ has an invertible matrix and is symplectic: ${display('symplecticCondition', 'consistency')} Applied to the five fields, and with the auxiliary ones eliminated, it gives the step ${display('stageU', 'updateU')} where each $Q_i$ comes from its $U_i$ by ${display('stageSlope')} For small $\tau$ the stages exist and are unique near $U$. The conditions on the tableau are part of this statement, so a method that misses them fails here.`,
  hypotheses: [{ text: String.raw`$N$ is fixed, and $\tau$ is small enough for the state at hand.` }],
  dependsOn: ['galerkin'],
  notChecked: [
    'The implicit function theorem. Solvability and uniqueness are observed on the states that are tried.',
    `That the stages are measurable with respect to the past. In the program they are computed before the step's noise is added.`,
  ],
};
