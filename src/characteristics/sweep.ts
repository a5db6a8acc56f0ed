import { InputError } from '#errors';

/** The two integrals below grow as 1/length and their difference does not, so on this length Pₓ keeps half its digits. */
const LEAST_LENGTH = 1e-8;

export function requireFollowable(length: number): void {
  if (length >= LEAST_LENGTH) return;
  throw new InputError(
    `Along characteristics the length must be at least ${LEAST_LENGTH}, not ${length}: round-off would spoil the pressure. ` +
      'On such short periods the equation hardly depends on the length, so multiply the length and the times by one factor.',
  );
}

/**
 * The pressure is P = Λw with w = u² + ½uₓ², and the kernel of Λ is ½e^−|x| summed over the periodic images. So
 * P = ½(left + right) and Pₓ = ½(right − left), where left(x) and right(x) are the integrals of e^−|x − z| w(z) over all
 * z to the left and to the right of x. This finds both, for a period that is cut into segments in any way.
 *
 * `fall[j]` is e^−(the width of segment j). On entry, `left[j]` is what segment j alone gives to the left integral at
 * its end, and `right[j]` is what it gives to the right integral at its start. On return they are the whole integrals
 * at the start of segment j. Only neighbours are compared, because e^L would overflow on a long period.
 */
export function sweep(length: number, fall: Float64Array, left: Float64Array, right: Float64Array): void {
  const count = left.length;
  let fromLeft = 0;
  let fromRight = 0;
  for (let j = 0, k = count - 1; j < count; j++, k--) {
    fromLeft = fromLeft * fall[j] + left[j];
    fromRight = fromRight * fall[k] + right[k];
  }
  // That was one period. All the further ones make a geometric series.
  fromLeft /= -Math.expm1(-length);
  fromRight /= -Math.expm1(-length);

  for (let j = 0, k = count - 1; j < count; j++, k--) {
    const own = left[j];
    left[j] = fromLeft;
    fromLeft = fromLeft * fall[j] + own;
    right[k] = fromRight = fromRight * fall[k] + right[k];
  }
}
