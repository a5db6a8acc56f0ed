import type { FormulaName } from './index.js';

const HALF = 'The pressure is at least u²/2, so half of this constant is enough: see the finding on C₂.';
const OPEN =
  'C_T is an open constant, so a factor or a lesser term beside it changes nothing. Half of C₂,st is enough.';
const HALF_CEILING =
  'Half of this bound holds for mean zero. With w = G/max G, what is left is the form ∫(1 − w)uₓ² − (2w − 1)u². ' +
  'It has one negative direction, since its null function wₓ changes sign once. It is negative on w, and makes w orthogonal to all fields of mean zero.';
const FASTER = 'The projection remainder falls like 1/N: see the finding on the error terms.';
const HOLDER =
  'The term τ N^(1/2) can be lowered or left out. On H³, Uₓₓ and Qₓ are Hölder continuous of order 1/2, so |T|/τ is at most C max|U| τ^(1/2) for every N. ' +
  "Young's inequality splits that between the spare half of C₂,st and C_T τ.";
const HALF_SQUARE = 'The pressure is at least u²/2, so half of B² is enough.';
const EACH_TERM = 'Each term has such a bound alone, so the open constant takes up a factor on any of them.';
const YOUNG = "Young's inequality holds for either sign, and with room for these changes.";

/** Why a stronger form of a formula may be true as well. Plain text, which `faults --claims` prints with such mutants. */
export const NOT_SHARP: Partial<Record<FormulaName, string>> = {
  pressureByKernel: HALF_CEILING,
  pressureCeiling: HALF_CEILING,
  C_L: `${HALF_CEILING} And coth L is over half of coth(L/2).`,
  C_0: 'coth(L/3) exceeds coth(L/2), and the estimates hold with any greater constant.',
  meanRiccati: HALF,
  pressureDropped: HALF,
  C_2st: `${HALF} So is C₀³ for C₀²: the pressure exceeds u²/2 by |u|²/(2 exp(L) − 2), and C₀²/2 − C₀³ is less than that factor for every L.`,
  riccatiInη: HALF,
  K_J: 'Zₓ enters the rate of r only through −(r + Zₓ)²/2, which is never positive, so the bound needs Zₓₓ alone.',
  C_J: HALF_SQUARE,
  riseRate: HALF_SQUARE,
  riseBound: HALF_SQUARE,
  C_Nτ: `${OPEN} ${FASTER} ${HOLDER}`,
  Chat: OPEN,
  projectionEstimate: FASTER,
  meanProjectionError: FASTER,
  tailOfPressure:
    'The proof needs only that the operator multiplies no mode by more than 1 in size. Λ multiplies by a number between 0 and 1, so that stays true.',
  curvatureBound: 'J is a mean over θ from 0 to 1, and the mean of |θδ| is |δ|/2.',
  youngOnSquare: YOUNG,
  steepeningStep: `${YOUNG} C_J has all of B², and |u Zₓₓ| is at most B K₂.`,
  martingaleMaximum:
    "Doob's inequality is not sharp for the mean of the maximum: E sup|M| is at most E|M| plus the standard deviation of |M|, both at the end, so 2√2 will do for 4.",
  greatestEnergyBounded: "With 2√2 for the 4 in Doob's inequality, the same proof gives 10 for 18.",
  trapped: 'The conclusion depends on m² alone, so it holds for large positive m too.',
  pressureBeyondN:
    'Any combination of Λ and the identity is bounded on each mode. So the left side is at most C N^(−3/2) times the norm of g in H², by the Cauchy-Schwarz inequality.',
  slopeTermsBounded: EACH_TERM,
  meanSlopesBounded: EACH_TERM,
  pointAlongStep:
    'It is the triangle inequality, which holds with any factor between −1 and 1 in the place of θ.',
  stageNorm: 'Every estimate with Aᵢ has an open constant, which takes up a factor on it.',
  stageToEndPoint:
    'The open constant takes up a factor on either term. The distance is τ times a sum with the weights bⱼ − aᵢⱼ, so a minus is right too if 0 ≤ aᵢⱼ ≤ bⱼ, though not for every tableau.',
  differenceQuotientBounded:
    'Since τ N^(1/2) ≤ 1 is assumed, the quotient is bounded by a constant alone. So any bracket will do that stays above a positive number.',
  noiseBounded: 'A sum of bounded terms is bounded, whatever their weights.',
};
