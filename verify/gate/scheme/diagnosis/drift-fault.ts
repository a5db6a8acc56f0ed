import { Comparison } from '#gate/diagnosis/comparison';
import { firstThatFits } from '#gate/diagnosis/hypotheses';
import { largest, modesText } from '#gate/diagnosis/modes';
import { wrongDriftsOfPaper } from '#gate/diagnosis/paper-equation';
import { DRIFT } from '#gate/diagnosis/probe';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { maxNorm } from '#spectral';
import { formatNumber } from '#text/format';
import { trueDrift } from '../known-solvers.js';
import { measuredDrift, TRUNCATION } from '../measured-drift.js';
import { type Recipe, stateOf } from '../recipe.js';
import type { Advance } from '../request.js';
import { looseStagesFault, roundingFault } from './method-fault.js';
import { otherDrifts, truncations } from './other-drifts.js';
import { stepCountFault } from './steps-fault.js';

/** Measures the solver's drift and, if it is wrong, looks for the formula that it does follow. */
export async function driftFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const compared = async (changes: Partial<Recipe>): Promise<Comparison> => {
    const { U, F, uncertainty } = await measuredDrift(advance, { ...recipe, ...changes });
    return new Comparison(F, trueDrift(U), uncertainty + TRUNCATION * largest(trueDrift(U)));
  };
  const drift = await compared({});
  if (drift.agrees()) return undefined;
  const U = stateOf(recipe);
  const { found, uncertainty } = drift;
  const given = { length: U.length, fields: { u: U }, functions: {}, parameters: {} };
  const probe = { ...given, part: DRIFT, found: found.coefficients, uncertainty };
  const relativeError = drift.error / largest(drift.expected);
  /** Only an error far beyond the uncertainty can be said to vanish in other circumstances. */
  const vanishesWith = async (changes: Partial<Recipe>): Promise<boolean> =>
    drift.isFarOff() && (await compared(changes)).agrees();
  // These two take long steps, which a solver with quite another drift may not survive.
  const inaccuracies = relativeError < 0.1 ? [roundingFault, looseStagesFault] : [];
  return firstThatFits([
    () => stepCountFault(advance, recipe),
    async () =>
      maxNorm(U) > 1 &&
      (await vanishesWith({ amplitude: 0.5 })) &&
      'The drift is right for small states but not for large ones: look for a clip or a limiter.',
    ...otherDrifts(U, drift),
    async () =>
      (await vanishesWith({ length: PAPER_LENGTH })) &&
      'The drift is right for the length 2π only: somewhere the mode number k stands for the wavenumber 2πk/length, ' +
        'or the wavenumbers of an earlier request are reused.',
    () => firstThatFits(wrongDriftsOfPaper([probe])),
    ...truncations(U, drift),
    ...inaccuracies.map((fault) => () => fault(advance, recipe)),
    async () =>
      (await vanishesWith({ decay: 30 })) &&
      'The drift is right for smooth states but not for rough ones: products are probably aliased; use at least 3N+1 points.',
    `No cause was found. With N = ${U.modes} the drift differs from the Galerkin drift by ${formatNumber(relativeError, 1)} of its size, in ${modesText(drift.wrongModes())}. ` +
      `It must be the projection P_N of −u uₓ − ∂ₓΛ(u² + ½uₓ²), with Λ = (1 − ∂ₓ²)⁻¹ and the wavenumbers 2πk/length of this request.`,
  ]);
}
