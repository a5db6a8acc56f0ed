import { display, inline } from '../formulas/index.js';
import { H3_DATA, SMALL_STEP, type PaperStatement } from './hypotheses.js';

export const slopeBalance: PaperStatement = {
  id: 'slope-balance',
  title: 'Discrete slope balance',
  place: 'Section 3.2',
  claim: String.raw`At each stage, with ${inline('h')}, the slope obeys the continuous law up to a remainder from the projection: ${display('stageSlopeIdentity', 'projectionRemainder')} and ${inline('projectionEstimate')}. Let the same tableau carry a point from $X$ through the stages $X_i$ to $X^+$. The slope there changes by ${display('slopeBalance', 'temporalRemainder')} The noise then adds a term whose conditional mean is zero: ${display('slopeAfterNoise')}`,
  hypotheses: [H3_DATA, SMALL_STEP],
  dependsOn: ['runge-kutta', 'characteristics'],
  notChecked: [
    String.raw`The estimate of $\mathcal R$ for all of $H^3$. It is measured on chosen rough data, up to a finite $N$.`,
  ],
};
