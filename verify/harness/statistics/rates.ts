import { type Fit, fitPower } from '#numerics/order';
import type { Curve } from '#spec/schemas/plot';
import { formatNumber } from '#text/format';
import type { Bound } from '../bound.js';
import type { Measurement } from '../check.js';

/** A size y at a resolution x. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

function powerThrough(points: readonly Point[]): Fit {
  return fitPower(
    points.map(({ x }) => x),
    points.map(({ y }) => y),
  );
}

export function exponentOf(points: readonly Point[]): number {
  return powerThrough(points).slope;
}

/** The fitted exponent of y ≈ C xᵖ. Fewer than three points give no interval, and count as an empty sample. */
export function measuredExponent(quantity: string, points: readonly Point[], bound: Bound): Measurement {
  const { slope, halfWidth } = powerThrough(points);
  const reason = `${bound.reason}; the fit's 95% interval is ± ${formatNumber(halfWidth, 2)}`;
  return {
    quantity,
    value: slope,
    bound: { ...bound, reason },
    samples: points.length >= 3 ? points.length : 0,
  };
}

export function curveOf(label: string, points: readonly Point[]): Curve {
  return { label, style: 'line-points', x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
}

/** A dashed power law through the first point, to compare a curve's slope with. */
export function powerLine(label: string, points: readonly Point[], exponent: number): Curve {
  const line = points.map(({ x }) => ({ x, y: points[0].y * (x / points[0].x) ** exponent }));
  return { ...curveOf(label, line), style: 'dashed' };
}
