// Evenly spaced labels, as `CharacteristicPath` has them. On smooth data they carry noise at a fraction of the cost of panels.
import { range } from '#arrays';
import { dx, type Field, interpolate, valueAt } from '#spectral';
import { leastSlope, minimumOf, reachesZero, valueBetween } from '../between-labels.js';
import { labelRates } from '../equations.js';
import { labelsOf } from '../labels.js';
import { labelPressure } from '../pressure.js';
import { pieceAt, pointsOf, type Profile, sizeOf } from '../profile.js';
import type { Carrier, Layout } from './layout.js';

/** Data that needs more points is better served by panels. */
const POINTS = 2048;

/** The data as a series, if it is smooth and a short one has its slope to this accuracy. */
export function seriesOf(profile: Profile, accuracy: number): Field | undefined {
  const { length, pieces, kinks } = profile;
  if (kinks.length > 0) return undefined;
  const grid = range(POINTS).map((j) => (length * j) / POINTS);
  const field = interpolate(
    length,
    grid.map((x) => pieceAt(profile, x).u(x)),
  );
  const [slope, allowed] = [dx(field), accuracy * sizeOf(profile, 'slope') + 1e-12 * sizeOf(profile, 'u')];
  const matches = pieces.every((piece) =>
    pointsOf(piece, 13).every((x) => Math.abs(valueAt(slope, x) - piece.slope(x)) <= allowed),
  );
  return matches ? field : undefined;
}

export function evenCarrier(u: Field, count: number): Carrier {
  const { length } = u;
  const start = { plan: new Float64Array(0), values: labelsOf(u, count).values };
  const pressure = labelPressure(count);
  const layout: Layout = {
    plan: start.plan,
    ratesAt: (at, rates) => labelRates(at, pressure(at), rates),
    mayHaveBroken: ({ a }) => reachesZero(a),
    leastA({ y, a }) {
      const { value, place } = minimumOf(a);
      return {
        value,
        label: (((place + count) % count) * length) / count,
        position: valueBetween(y, place, length),
      };
    },
    leastSlope: (labels) => leastSlope(labels).value,
    refined: () => undefined,
    positionOf: ({ y }, ξ) => valueBetween(y, (ξ * count) / length, length),
    outline: ({ y, U }) =>
      range(4 * count).map((j) => [valueBetween(y, j / 4, length), valueBetween(U, j / 4)]),
  };
  return { length, start, layoutOf: () => layout };
}
