import { greatest, least, range, total } from '../../../src/arrays.js';
import { h1 } from '../../../src/spectral/index.js';
import { formatNumber } from '../../format.js';
import { type Advance, startOf } from '../request.js';
import { energySlack } from '../tolerance.js';
import { LONGEST_STRIDE, requestOf, type Trial } from '../trial.js';

const SHORTENING = 0.8;

/**
 * For a solver whose drift is right, reads the cause from how the energy's error falls with the step. A tableau's error
 * is a power of dt. A stage iteration's jumps back up whenever a shorter step lets it stop a round earlier.
 */
export async function methodFault(advance: Advance, trial: Trial): Promise<string | undefined> {
  const errors: number[] = [];
  let signed = 0;
  for (const level of range(12)) {
    const changes: number[] = [];
    for (const key of range(4)) {
      const stride = LONGEST_STRIDE * SHORTENING ** level;
      const request = requestOf({
        ...trial,
        modes: Math.max(trial.modes, 4),
        key,
        stride,
        steps: 1,
        noiseModes: 0,
      });
      const [U, end] = [startOf(request), await advance(request)];
      changes.push((h1(end, end) - h1(U, U)) / energySlack(request));
    }
    signed += total(changes);
    errors.push(Math.hypot(...changes));
  }
  // Errors far under the slack may be those of a good stage solve.
  const count = errors.findLastIndex((error) => error > 0.3) + 1;
  if (count === 0) return undefined;
  const powers = range(count - 1).map((j) => Math.log(errors[j + 1] / errors[j]) / Math.log(SHORTENING));
  if (count > 2 && (least(powers) < 0.5 || greatest(powers) - least(powers) > 3)) {
    return 'The error does not fall steadily with dt: the stage equations are solved too loosely; iterate to 1e-12 or below.';
  }
  const law = count > 1 ? `, like dt^${formatNumber(total(powers) / powers.length, 2)}` : '';
  return (
    `The drift is right, but a step ${signed < 0 ? 'loses' : 'gains'} energy${law}: the method is not symplectic ` +
    '(it needs bᵢaᵢⱼ + bⱼaⱼᵢ = bᵢbⱼ to all digits), or its stages get a fixed number of iterations.'
  );
}
