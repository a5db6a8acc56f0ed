// An equation on random data: fields, periods, amplitudes, means and parameters, from tame to bold.
import { range } from '#arrays';
import type { RandomStream } from '#galerkin/noise/random-stream';
import type { Datum } from '#spec/schemas/judged-claims';
import type { Admissible } from './admissible.js';
import { compared, isViolated } from './comparison.js';
import { LONG_WAVES } from './dials.js';
import type { Link } from './equation.js';

/** What came of trying one link. */
export interface Evidence {
  readonly tried: readonly Datum[];
  readonly counterexample?: Datum;
  /** Why the data settle nothing, if they do not. */
  readonly doubt?: string;
  readonly resolution?: number;
  readonly bestFactor?: number;
}

/** A smooth formula is resolved to round-off on nearly all data. One that misses this on a fifth of them has a kink or a pole. */
const COARSEST = 1e-5;

export const NO_VALUE =
  'A side overflows or has no value on some data that meet the assumptions. If it takes a root or a logarithm, or divides, assume what makes that safe.';

export function randomData(
  space: Admissible,
  stream: RandomStream,
  count: number,
  boldest: number = 1,
): Datum[] {
  return range(count).flatMap((k) => {
    const boldness = 0.15 + ((boldest - 0.15) * k) / count;
    // A large mean is the easiest way to meet most assumptions, and would hide, say, that (u, v) can wind round zero.
    const dials = (k % 3 === 2 && space.foundWithoutMeans(stream, boldness)) || space.found(stream, boldness);
    return dials ? [space.datum(dials, LONG_WAVES)] : [];
  });
}

/** The datum with one parameter at a value that chance never gives, where the assumptions allow that. */
export function atSpecialValues(datum: Datum, space: Admissible): Datum[] {
  return Object.keys(datum.parameters)
    .flatMap((name) =>
      [0, 1, -1, 2].map((value) => ({ ...datum, parameters: { ...datum.parameters, [name]: value } })),
    )
    .filter((special) => space.surelyAdmits(special));
}

/** `data` go from tame to bold, as `randomData` gives them. */
export function triedIdentity(
  link: Link,
  space: Admissible,
  data: readonly Datum[],
  triesSpecialValues: boolean = true,
): Evidence {
  const shares: number[] = [];
  for (const datum of data) {
    const comparison = compared(space.equation.quantities, link, datum);
    if (isViolated(comparison) && space.surelyAdmits(datum))
      return { tried: data.slice(0, shares.length + 1), counterexample: datum };
    shares.push(comparison.size === 0 ? 0 : Math.max(comparison.error, comparison.miss) / comparison.size);
  }
  const special = (triesSpecialValues ? atSpecialValues(data[0], space) : []).find((datum) =>
    isViolated(compared(space.equation.quantities, link, datum)),
  );
  if (special) return { tried: [...data, special], counterexample: special };
  const known = shares.filter(Number.isFinite).sort((one, other) => one - other);
  // Nothing overflows on the tamest quarter, so there a side without a value is outside its domain.
  if (shares.slice(0, Math.ceil(data.length / 4)).some(Number.isNaN) || known.length < data.length / 2)
    return { tried: data, doubt: NO_VALUE };
  const coarse = known[Math.floor(0.8 * known.length)];
  if (coarse > COARSEST) {
    const doubt = `Nothing refutes it, but on a fifth of the data the sides are known only to ${coarse.toPrecision(1)} of their terms. That happens with a kink or a pole.`;
    return { tried: data, doubt };
  }
  return { tried: data, resolution: Math.max(known[Math.floor(known.length / 2)], Number.EPSILON) };
}
