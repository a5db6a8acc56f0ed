import type { FormulaName } from './index.js';

const HALF = 'The pressure is at least u²/2, so half of this constant is enough: see the finding on C₂.';
const OPEN =
  'C_T is an open constant, so a factor or a lesser term beside it changes nothing. Half of C₂,st is enough.';
const FASTER = 'The projection remainder falls like 1/N: see the finding on the error terms.';
const YOUNG = "Young's inequality holds for either sign, and with room for these changes.";

/** Why a stronger form of a formula may be true as well. Plain text, which `faults --claims` prints with such mutants. */
export const NOT_SHARP: Partial<Record<FormulaName, string>> = {
  C_2: HALF,
  meanRiccati: HALF,
  constantCoversEnergy: HALF,
  pressureDropped: HALF,
  C_2st: HALF,
  C_J: 'The pressure is at least u²/2, so half of B² is enough.',
  riseBound: 'The pressure is at least u²/2, so half of B² is enough.',
  C_Nτ: OPEN,
  Chat: OPEN,
  projectionEstimate: FASTER,
  meanProjectionError: FASTER,
  youngOnSquare: YOUNG,
  steepeningStep: YOUNG,
  martingaleMaximum:
    "Doob's constant covers every martingale. This one is close to Brownian, and needs under half of it.",
  noiseBounded: 'A sum of bounded terms is bounded, whatever their weights.',
};
