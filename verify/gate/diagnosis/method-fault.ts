// Faults of a solver whose drift is right, or nearly so.
import { greatest, least, range, total } from '#arrays';
import { combination, type Field, h1, times } from '#spectral';
import { formatNumber } from '#text/format';
import { type Advance, startingAt, startOf } from '../request.js';
import { energySlack, largest, slack } from '../tolerance.js';
import { LONGEST_STRIDE, requestOf, type Trial } from '../trial.js';

const SHORTENING = 0.8;

/** How the energy's error falls as the step is shortened. */
interface Decline {
  readonly loses: boolean;
  /** The power of dt from each step length to the next. */
  readonly powers: readonly number[];
}

export async function methodFault(advance: Advance, trial: Trial): Promise<string | undefined> {
  const decline = await energyDecline(advance, trial);
  if (!decline) return undefined;
  const { loses, powers } = decline;
  const law = powers.length > 0 ? `, like dt^${formatNumber(total(powers) / powers.length, 2)}` : '';
  return (
    looseness(decline) ??
    `The drift is right, but a step ${loses ? 'loses' : 'gains'} energy${law}: the method is not symplectic ` +
      '(it needs bᵢaᵢⱼ + bⱼaⱼᵢ = bᵢbⱼ to all digits), or its stages get a fixed number of iterations.'
  );
}

export async function looseStagesFault(advance: Advance, trial: Trial): Promise<string | undefined> {
  const decline = await energyDecline(advance, trial);
  return decline && looseness(decline);
}

/** A tableau's error is a power of dt. An iteration's jumps back up whenever a shorter step lets it stop a round earlier. */
function looseness({ powers }: Decline): string | undefined {
  return powers.length > 1 && (least(powers) < 0 || greatest(powers) - least(powers) > 3)
    ? 'The error in the energy does not fall steadily with dt: the stage equations are solved too loosely; use a tolerance of 1e-12 or below.'
    : undefined;
}

/** Undefined if the energy is kept. */
async function energyDecline(advance: Advance, trial: Trial): Promise<Decline | undefined> {
  const changes: number[][] = range(12).map(() => []);
  for (const [level, found] of changes.entries()) {
    for (const key of range(4)) {
      const stride = LONGEST_STRIDE * SHORTENING ** level;
      // The smallest trial may have a single mode, which does not move.
      const modes = Math.min(Math.max(trial.modes, 3), 24);
      const request = requestOf({ ...trial, modes, key: trial.key + key, stride, steps: 1, noiseModes: 0 });
      const [U, end] = [startOf(request), await advance(request)];
      found.push((h1(end, end) - h1(U, U)) / energySlack(request));
    }
  }
  const errors = changes.map((found) => Math.hypot(...found));
  // Errors far under the slack may be those of a good stage solve.
  const count = errors.findLastIndex((error) => error > 0.3) + 1;
  if (count === 0) return undefined;
  const powers = range(count - 1).map((j) => Math.log(errors[j + 1] / errors[j]) / Math.log(SHORTENING));
  return { loses: total(changes.flat()) < 0, powers };
}

/** A step is smooth in the state, however loosely it is solved, so its second difference shows the arithmetic. */
export async function roundingFault(advance: Advance, trial: Trial): Promise<string | false> {
  const request = requestOf({ ...trial, modes: 12, decay: 1, steps: 1, stride: 0.25 });
  const U = startOf(request);
  const ends: Field[] = [];
  for (const factor of [1 - 1e-6, 1, 1 + 1e-6])
    ends.push(await advance(startingAt(request, times(factor, U))));
  const jitter = largest(combination([1, -2, 1], ends));
  return (
    jitter > 4 * slack(request) &&
    `The answers jitter by ${formatNumber(jitter / largest(U), 1)} of their size when the state barely changes: ` +
      'part of the step is probably computed in single precision.'
  );
}
