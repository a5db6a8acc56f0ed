import { Comparison } from '#gate/diagnosis/comparison';
import { factorText, firstThatFits, NOT_REPEATABLE } from '#gate/diagnosis/hypotheses';
import { distance, largest, modesText } from '#gate/diagnosis/modes';
import { meanOf, times } from '#spectral';
import { formatNumber } from '#text/format';
import { type Recipe, requestOf } from '../recipe.js';
import { type Advance, startingAt, startOf } from '../request.js';
import { slack } from '../tolerance.js';
import { driftFault } from './drift-fault.js';
import { roundingFault } from './method-fault.js';
import { noiseFault } from './noise-fault.js';
import { incrementsFault, stepsFault } from './steps-fault.js';

/** Looks for a fault that upsets many checks at once. Each of them then names this cause, and not its own symptom. */
export function commonFault(advance: Advance, failing: Recipe): Promise<string | undefined> {
  const quiet = { ...failing, noiseModes: 0 };
  // The smallest failing case may have too few numbers to tell hypotheses apart, so a larger one goes first.
  const larger = { ...quiet, modes: Math.max(quiet.modes, 12), decay: 1 };
  const hasNoise = failing.noiseModes > 0;
  return firstThatFits([
    () => memoryFault(advance, quiet),
    () => handlingFault(advance, larger),
    () => handlingFault(advance, quiet),
    () => driftFault(advance, larger),
    () => driftFault(advance, quiet),
    () => roundingFault(advance, quiet),
    () => stepsFault(advance, quiet),
    () => hasNoise && noiseFault(advance, failing),
    () => hasNoise && failing.steps > 1 && incrementsFault(advance, failing),
  ]);
}

async function memoryFault(advance: Advance, recipe: Recipe): Promise<string | false> {
  const request = requestOf(recipe);
  const first = await advance(request);
  await advance(requestOf({ ...recipe, modes: recipe.modes + 1, key: recipe.key + 1 }));
  return distance(await advance(request), first) > 2 * slack(request) && NOT_REPEATABLE;
}

/** A very short step must give the state back. If it does not, the state is read, stored or written wrongly. */
async function handlingFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const request = requestOf({ ...recipe, stride: 1e-13, steps: 1 });
  // The numbers in a request have six digits. Multiplied by 2/3 they have all 17, so that rounding shows.
  const U = times(2 / 3, startOf(request));
  const end = await advance(startingAt(request, U));
  const state = new Comparison(end, U, slack(request));
  if (state.agrees()) return undefined;
  const [factor, wrong] = [state.modeFactors(), state.wrongModes()];
  const top = wrong[wrong.length - 1];
  const digits = [...Array(13).keys()].find((count) =>
    end.coefficients.every((value) =>
      [value.toFixed(count), value.toPrecision(count + 1)].map(Number).includes(value),
    ),
  );
  return firstThatFits([
    wrong.length === 0 &&
      `The mean becomes ${formatNumber(meanOf(end))}, but must stay zero: mode 0 has to be left out of every update.`,
    end.coefficients.every((value) => Math.fround(value) === value) &&
      wrong.length > U.modes / 2 &&
      largest(end) > 0 &&
      'The replies are single-precision numbers: keep the state in float64.',
    digits !== undefined &&
      state.error <= 10 ** -digits * Math.max(1, largest(U)) &&
      wrong.length > U.modes / 2 &&
      largest(end) > 0 &&
      'The replies are rounded: print all 17 digits.',
    factor?.(top) === 0 &&
      `With N = ${U.modes} the state loses ${modesText(wrong)} however short the step: all modes up to and including N must be kept.`,
    factor &&
      `With N = ${U.modes} the state is scaled in ${modesText(wrong)} however short the step, by ${factorText(factor(top))} in mode ${top}: ` +
        'remove any filter, and check the normalisation of the transforms.',
    state.error < 2 ** -23 * largest(U) &&
      'The state is rounded to about 7 digits: is it stored as float32 somewhere?',
    'A very short step changes the state: the series is read or written wrongly. ' +
      'It is u = Σ cos[k−1] cos(kμx) + sin[k−1] sin(kμx), so the coefficient of exp(ikμx) is (cos − i sin)/2.',
  ]);
}
