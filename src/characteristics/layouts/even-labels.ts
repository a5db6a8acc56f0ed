// Evenly spaced labels. On smooth data they cost much less than panels, which matters when there are many noisy paths.
import { range } from '#arrays';
import { dx, type Field, interpolate, valueAt } from '#spectral';
import { leastSlope, minimumOf, reachesZero, valueBetween } from '../between-labels.js';
import { labelsOf } from '../labels.js';
import { pieceAt, pointsOf, type Profile, sizeOf } from '../profile.js';
import type { FirstLabels, Layout } from './layout.js';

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

export function evenLabels(u: Field, count: number): FirstLabels {
  const { length } = u;
  const start = { plan: new Float64Array(0), values: labelsOf(u, count).values };
  const layout: Layout = {
    plan: start.plan,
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
    positionOf: ({ y }, ξ) => valueBetween(y, (ξ * count) / length, length),
    outline: ({ y, U }) =>
      range(4 * count).map((j) => [valueBetween(y, j / 4, length), valueBetween(U, j / 4)]),
  };
  return { start, layoutOf: () => layout };
}
