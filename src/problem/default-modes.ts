// The choice of N, and what becomes of data that has more modes.
import { greatest, greatestSize, range } from '#arrays';
import {
  type Field,
  l2Norm,
  minus,
  powerOfTwoAtLeast,
  shifted,
  valuesOnGrid,
  wavenumber,
  withModes,
} from '#spectral';
import { releaseMemory } from '#text/release-memory';
import { rounded, type Warn } from '#text/wording';

/** The greatest N for which 3N + 1 points, which carry the products exactly, fit a power of two. */
const DEFAULT_MODES = [341, 682, 1365, 2730];
const MOST_DEFAULT_MODES = greatest(DEFAULT_MODES);

/** The equation has a length scale of its own, the width 1 of a peakon. A long domain must resolve that too. */
const LEAST_WAVENUMBER = 40;

/** Relative to the largest mode: smaller ones are round-off, and larger ones than SIGNIFICANT shape the wave. */
const ROUND_OFF = 1e-13;
const SIGNIFICANT = 1e-5;

/** N is this many times the highest significant mode, which leaves the wave room to steepen. */
const ROOM = 4;

/** A loss below this fraction of the data's L² norm is not worth a warning. */
const NEGLIGIBLE_LOSS = 1e-12;

/** The data cut or padded to the N that the user chose. */
export function withChosenModes(data: Field, modes: number, warn: Warn): Field {
  const initial = withModes(data, modes);
  const loss = lossOf(data, initial);
  if (loss) warn(`The initial data has modes above N = ${modes}. They are cut, which ${loss}.`);
  return initial;
}

/** The data with the least default N that resolves it to round-off. If none does, its top modes are faded out. */
export function withDefaultModes(data: Field, noiseModes: number, warn: Warn): Field {
  const degree = degreeAt(ROUND_OFF, data);
  const fits = degree <= MOST_DEFAULT_MODES;
  const wanted = Math.max(
    fits ? degree : 0,
    ROOM * degreeAt(SIGNIFICANT, data),
    noiseModes,
    LEAST_WAVENUMBER / wavenumber(data, 1),
  );
  const modes = DEFAULT_MODES.find((candidate) => candidate >= wanted) ?? MOST_DEFAULT_MODES;
  if (fits) return withModes(data, modes);

  const initial = tapered(withModes(data, modes));
  const loss = lossOf(data, initial);
  if (loss) {
    warn(
      `The initial data is not resolved by the default N = ${modes}. Its modes above N/2 are faded out, which ${loss}. ` +
        'Set "modes" for a plain projection.',
    );
  }
  return initial;
}

/** The highest mode that is larger than this fraction of the largest, the mean included. */
function degreeAt(share: number, { modes, coefficients }: Field): number {
  const sizes = new Float64Array(modes + 1).map((_, k) =>
    Math.hypot(coefficients[2 * k], coefficients[2 * k + 1]),
  );
  const threshold = share * greatest(sizes);
  let degree = modes;
  while (degree > 0 && sizes[degree] <= threshold) degree--;
  return degree;
}

/**
 * A sharp cut spreads a jump J over the whole domain, as ripples in the slope of size J/L however large N is,
 * and they move the breaking time. A filter that falls smoothly from 1 at N/2 to 0 at N keeps them at the jump.
 */
function tapered(u: Field): Field {
  const coefficients = u.coefficients.map((value, index) => {
    const s = (2 * (index >> 1)) / u.modes - 1;
    return s <= 0 ? value : value / (1 + Math.exp(1 / (1 - s) - 1 / s));
  });
  return { ...u, coefficients };
}

function lossOf(data: Field, initial: Field): string | undefined {
  if (data.modes <= initial.modes) return undefined;
  const lost = minus(data, initial);
  const share = l2Norm(lost) / l2Norm(data);
  if (!(share > NEGLIGIBLE_LOSS)) return undefined;
  return `changes it by up to ${rounded(greatestValue(lost), 2)} (${rounded(share, 2)} of its L2 norm)`;
}

/** As `maxNorm`, on four grids shifted against each other, which for a million samples takes a quarter of the memory. */
function greatestValue(u: Field): number {
  const points = powerOfTwoAtLeast(2 * u.modes);
  const onGrid = (quarter: number): number => {
    releaseMemory(points);
    return greatestSize(valuesOnGrid(shifted(u, (quarter * u.length) / (4 * points)), points));
  };
  return greatest(range(4).map(onGrid));
}
