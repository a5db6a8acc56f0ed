import { scale } from '@observablehq/plot';
import { greatest, range } from '#arrays';
import type { Plot } from '#spec/schemas/plot';
import { type Content, type Markup, xml } from '../html.js';
import { axisOver, isDrawable } from './axis.js';
import { CHARACTER, fitted, type Frame } from './labels.js';
import { indexedPng } from './png.js';

type Surface = NonNullable<Plot['surface']>;

const LEVELS = 128;

/** Viridis, whose lightness rises with the value, so that it can be read without colour. */
const viridis = scale({ color: { scheme: 'viridis', domain: [1, LEVELS] } });
const PALETTE = range(LEVELS + 1).map((level) => String(viridis.apply(Math.max(level, 1))));

/** The outer edges of the cells around an even grid. */
export function edges(centres: readonly number[]): [number, number] {
  const [first = 0, last = 0] = [centres[0], centres.at(-1)];
  const half = (last - first) / (2 * (centres.length - 1)) || 0.5;
  return [first - half, last + half];
}

/** A surface as one small picture, with a colour scale that takes `scaleWidth` to the right of the frame. */
export function heatMap({ label, x, y, z }: Surface): {
  scaleWidth: number;
  draw(cells: Frame, frame: Frame): Content;
} {
  const axis = axisOver(z.flat(), false, 0);
  const [low, high] = axis.domain;
  const share = (value: number): number => (value - low) / (high - low);
  const level = (value?: number | null): number =>
    isDrawable(value) ? 1 + Math.round((LEVELS - 1) * share(value)) : 0;
  const rows = y.map((_, j) => x.map((_, i) => level(z[j]?.[i])));
  if (x[0] > x[x.length - 1]) rows.forEach((row) => row.reverse());
  if (y[0] < y[y.length - 1]) rows.reverse();
  const scaleWidth = 58 + CHARACTER * greatest(axis.ticks.map((tick) => axis.label(tick).length));

  const draw = (cells: Frame, { right, top, bottom }: Frame): Content => [
    rows.flat().length > 0 && picture(rows, cells),
    picture(
      range(LEVELS).map((j) => [LEVELS - j]),
      { left: right + 12, right: right + 26, top, bottom },
    ),
    axis.ticks.map((tick) => {
      const height = (bottom + (top - bottom) * share(tick)).toFixed(1);
      return xml`<path d="M${right + 26} ${height}h4" stroke="currentColor"/>
        <text x="${right + 33}" y="${height}" dy="0.32em" text-anchor="start">${axis.label(tick)}</text>`;
    }),
    fitted(
      label,
      bottom - top,
      xml`transform="translate(${right + scaleWidth - 6},${(top + bottom) / 2}) rotate(-90)"`,
    ),
  ];
  return { scaleWidth, draw };
}

function picture(rows: number[][], { left, right, top, bottom }: Frame): Markup {
  return xml`<image x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" preserveAspectRatio="none" href="${indexedPng(rows, PALETTE)}"/>`;
}
