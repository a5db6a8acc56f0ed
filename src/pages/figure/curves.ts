import { areaY, dot, line, type Markish, rect, ruleX } from '@observablehq/plot';
import { least } from '#arrays';
import type { Curve } from '#spec/schemas/plot';
import { type Axis, isDrawable } from './axis.js';
import type { Pen } from './pens.js';

/** NaN leaves a gap. */
type Point = Record<'x' | 'y' | 'low' | 'high', number>;

/** More points than this cannot be told apart, and only make the file large. */
const MOST_POINTS = 900;

const BAND_OPACITY = 0.18;
export const BAR_OPACITY = 0.5;

function isOn({ type, domain }: Axis, value: number | null | undefined): value is number {
  return isDrawable(value) && (type === 'linear' || value >= domain[0]);
}

/** How many points cannot be drawn on these axes. */
export function undrawn(curve: Curve, x: Axis, y: Axis): number {
  return curve.style === 'bars' ? 0 : curve.x.filter((at, j) => !isOn(x, at) || !isOn(y, curve.y[j])).length;
}

/** A value that is missing breaks the line. A zero on a logarithmic axis is stepped over, and a band ends at the frame. */
function pointsOf(curve: Curve, x: Axis, y: Axis): Point[] {
  const clamped = (value?: number | null): number => (isDrawable(value) ? Math.max(value, y.domain[0]) : NaN);
  return curve.x.flatMap((at, j) => {
    const value = curve.y[j];
    if (!isDrawable(at) || !isDrawable(value)) return { x: NaN, y: NaN, low: NaN, high: NaN };
    if (!isOn(x, at) || !isOn(y, value)) return [];
    return {
      x: at,
      y: value,
      low: clamped(curve.low?.[j] ?? value),
      high: clamped(curve.high?.[j] ?? value),
    };
  });
}

/** Keeps the ends, and the lowest, the highest and the first gap of each short stretch, so that no spike is lost. */
function thinned(points: Point[]): Point[] {
  if (points.length <= MOST_POINTS) return points;
  const size = Math.ceil((2 * points.length) / MOST_POINTS);
  const kept = new Set([points[0], points.at(-1)]);
  for (let start = 0; start < points.length; start += size) {
    const stretch = points.slice(start, start + size);
    const sorted = stretch.filter(({ y }) => !Number.isNaN(y)).sort((one, other) => one.y - other.y);
    kept
      .add(sorted[0])
      .add(sorted.at(-1))
      .add(stretch.find(({ y }) => Number.isNaN(y)));
  }
  return points.filter((point) => kept.has(point));
}

/** Half the width of a histogram's bars. */
export function halfBar(curve: Curve): number {
  const centres = [...new Set(curve.x.filter(isDrawable))].sort((one, other) => one - other);
  return (
    (least(centres.slice(1).map((centre, j) => centre - centres[j])) || Math.abs(centres[0]) / 50 || 1) / 2
  );
}

export function curveMarks(curve: Curve, pen: Pen, x: Axis, y: Axis): Markish[] {
  const { colour, line: stroke, symbol } = pen;
  const all = pointsOf(curve, x, y);
  const points = stroke ? thinned(all) : all;
  const isBanded = (curve.low ?? curve.high) !== undefined;
  const hasErrorBars = symbol !== undefined || stroke === undefined;
  const half = curve.style === 'bars' ? halfBar(curve) : 0;
  // A point between two gaps would be a line of no length.
  const isAlone = (_: Point, j: number): boolean =>
    [j - 1, j + 1].every((k) => Number.isNaN(points[k]?.y ?? NaN));
  return [
    half > 0 &&
      rect(points, {
        x1: (point: Point) => Math.max(point.x - half, x.domain[0]),
        x2: (point: Point) => point.x + half,
        y1: () => Math.max(0, y.domain[0]),
        y2: 'y',
        fill: colour,
        fillOpacity: BAR_OPACITY,
        stroke: colour,
        strokeWidth: 0.6,
      }),
    isBanded &&
      (hasErrorBars
        ? ruleX(points, { x: 'x', y1: 'low', y2: 'high', stroke: colour, strokeWidth: 1.2 })
        : areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: colour, fillOpacity: BAND_OPACITY })),
    stroke &&
      line(points, {
        x: 'x',
        y: 'y',
        stroke: colour,
        strokeWidth: stroke.width,
        strokeDasharray: stroke.dash,
        strokeOpacity: stroke.opacity,
        strokeLinecap: 'butt',
      }),
    stroke && !symbol && dot(points.filter(isAlone), { x: 'x', y: 'y', r: 2, fill: colour }),
    symbol !== undefined && symbols(points, symbol, colour),
  ].filter((mark) => mark !== false);
}

/** All of a curve's symbols as one path, which is a tenth of the size of one element for each. */
function symbols(points: readonly Point[], symbol: string, colour: string): Markish {
  return (_index, scales, _values, _dimensions, { document }) => {
    const places = points
      .filter(({ y }) => !Number.isNaN(y))
      .map(({ x, y }) => `M${Number(scales.x?.(x)).toFixed(1)} ${Number(scales.y?.(y)).toFixed(1)}`);
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('d', [...new Set(places)].map((place) => place + symbol).join(''));
    path.setAttribute('fill', colour);
    if (places.length > 100) path.setAttribute('fill-opacity', '0.55');
    return path;
  };
}
