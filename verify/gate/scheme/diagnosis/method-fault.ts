// Faults of a solver whose drift is right, or nearly so.
import { greatest, least, range, total } from '#arrays';
import { largest } from '#gate/diagnosis/modes';
import { successiveOrders } from '#numerics/order';
import { combination, type Field, h1, times } from '#spectral';
import { formatNumber } from '#text/format';
import { LONGEST_STRIDE, type Recipe, requestOf } from '../recipe.js';
import { type Advance, startingAt, startOf } from '../request.js';
import { energySlack, slack } from '../tolerance.js';

const SHORTENING = 0.8;

/** How the energy's error falls as the step is shortened. */
interface Decline {
  readonly loses: boolean;
  /** The power of dt from each step length to the next. */
  readonly powers: readonly number[];
}

export async function methodFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const decline = await energyDecline(advance, recipe);
  if (!decline) return undefined;
  const { loses, powers } = decline;
  const law = powers.length > 0 ? `, like dt^${formatNumber(total(powers) / powers.length, 2)}` : '';
  return (
    looseness(decline) ??
    `The drift is right, but a step ${loses ? 'loses' : 'gains'} energy${law}: the method is not symplectic ` +
      '(it needs bᵢaᵢⱼ + bⱼaⱼᵢ = bᵢbⱼ to all digits), or its stages get a fixed number of iterations.'
  );
}

export async function looseStagesFault(advance: Advance, recipe: Recipe): Promise<string | undefined> {
  const decline = await energyDecline(advance, recipe);
  return decline && looseness(decline);
}

/** A tableau's error falls like a power of dt. A loose iteration's error jumps up whenever it stops a round earlier. */
function looseness({ powers }: Decline): string | undefined {
  return powers.length > 1 && (least(powers) < 0 || greatest(powers) - least(powers) > 3)
    ? 'The error in the energy does not fall steadily with dt: the stage equations are solved too loosely; use a tolerance of 1e-12 or below.'
    : undefined;
}

/** Undefined if the energy is kept. */
async function energyDecline(advance: Advance, recipe: Recipe): Promise<Decline | undefined> {
  const changes: number[][] = range(12).map(() => []);
  for (const [level, found] of changes.entries()) {
    for (const key of range(4)) {
      const stride = LONGEST_STRIDE * SHORTENING ** level;
      // The smallest failing case may have a single mode, which does not move.
      const modes = Math.min(Math.max(recipe.modes, 3), 24);
      const request = requestOf({ ...recipe, modes, key: recipe.key + key, stride, steps: 1, noiseModes: 0 });
      const [U, end] = [startOf(request), await advance(request)];
      found.push((h1(end, end) - h1(U, U)) / energySlack(request));
    }
  }
  const errors = changes.map((found) => Math.hypot(...found));
  // Errors far under the slack may be those of a good stage solve.
  const count = errors.findLastIndex((error) => error > 0.3) + 1;
  if (count === 0) return undefined;
  const powers = successiveOrders(
    errors.slice(0, count).map((error, level) => ({ spacing: SHORTENING ** level, error })),
  );
  return { loses: total(changes.flat()) < 0, powers };
}

/** Even a loosely solved step is smooth in the state, so its second difference over a tiny change is round-off. */
export async function roundingFault(advance: Advance, recipe: Recipe): Promise<string | false> {
  const request = requestOf({ ...recipe, modes: 12, decay: 1, steps: 1, stride: 0.25 });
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
