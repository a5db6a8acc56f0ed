import { meanOf, times } from '#spectral';
import { formatNumber } from '#text/format';
import { modesText } from '../modes.js';
import { type Advance, startingAt, startOf } from '../request.js';
import { distance, largest, slack } from '../tolerance.js';
import { requestOf, type Trial } from '../trial.js';
import { Comparison } from './field-comparison.js';
import { driftFault } from './drift-fault.js';
import { factorText, firstThatFits } from './hypotheses.js';
import { roundingFault } from './method-fault.js';
import { noiseFault } from './noise-fault.js';
import { incrementsFault, stepsFault } from './steps-fault.js';

/** Looks for the faults that upset many checks at once, so that each of them names the cause and not its symptom. */
export function commonFault(advance: Advance, failing: Trial): Promise<string | undefined> {
  const trial = { ...failing, noiseModes: 0 };
  // The smallest failing trial may have too few numbers to tell hypotheses apart.
  const roomy = { ...trial, modes: Math.max(trial.modes, 12), decay: 1 };
  return firstThatFits([
    () => memoryFault(advance, trial),
    () => handlingFault(advance, roomy),
    () => handlingFault(advance, trial),

    () => driftFault(advance, roomy),
    () => driftFault(advance, trial),
    () => roundingFault(advance, trial),
    () => stepsFault(advance, trial),
  ]);
}

/** The same for a trial with noise. */
export function anyFault(advance: Advance, trial: Trial): Promise<string | undefined> {
  const hasNoise = trial.noiseModes > 0;
  return firstThatFits([
    () => commonFault(advance, trial),
    () => hasNoise && noiseFault(advance, trial),
    () => hasNoise && trial.steps > 1 && incrementsFault(advance, trial),
  ]);
}

async function memoryFault(advance: Advance, trial: Trial): Promise<string | false> {
  const request = requestOf(trial);
  const first = await advance(request);
  await advance(requestOf({ ...trial, modes: trial.modes + 1, key: trial.key + 1 }));
  return (
    distance(await advance(request), first) > 2 * slack(request) &&
    'The same request gives different answers: something is kept from one request to the next, or is random.'
  );
}

/** A step of next to no length must give the state back. */
async function handlingFault(advance: Advance, trial: Trial): Promise<string | undefined> {
  const request = requestOf({ ...trial, stride: 1e-13, steps: 1 });
  // Thirds fill all digits, which a request's short numbers do not.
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
    () =>
      wrong.length === 0 &&
      `The mean becomes ${formatNumber(meanOf(end))}, but must stay zero: mode 0 has to be left out of every update.`,
    () =>
      end.coefficients.every((value) => Math.fround(value) === value) &&
      wrong.length > U.modes / 2 &&
      largest(end) > 0 &&
      'The replies are single-precision numbers: keep the state in float64.',
    () =>
      digits !== undefined &&
      state.error <= 10 ** -digits * Math.max(1, largest(U)) &&
      wrong.length > U.modes / 2 &&
      largest(end) > 0 &&
      'The replies are rounded: print all 17 digits.',
    () =>
      factor?.(top) === 0 &&
      `With N = ${U.modes} the state loses ${modesText(wrong)} however short the step: all modes up to and including N must be kept.`,
    () =>
      factor &&
      `With N = ${U.modes} the state is scaled in ${modesText(wrong)} however short the step, by ${factorText(factor(top))} in mode ${top}: ` +
        'remove any filter, and check the normalisation of the transforms.',
    () =>
      state.error < 2 ** -23 * largest(U) &&
      'The state is rounded to about 7 digits: is it stored as float32 somewhere?',
    () =>
      'A step of next to no length changes the state: the series is read or written wrongly. ' +
      'It is u = Σ cos[k−1] cos(kμx) + sin[k−1] sin(kμx), so the coefficient of exp(ikμx) is (cos − i sin)/2.',
  ]);
}
