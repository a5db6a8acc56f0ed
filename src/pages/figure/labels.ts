import type { Plot } from '#spec/schemas/plot';
import { printable } from '#text/format';
import { type Content, type Markup, xml } from '../html.js';
import { notation } from '../notation.js';
import { BAR_OPACITY } from './curves.js';
import { penOf } from './pens.js';

/** The width to allow for a character. Nothing can be measured at build time, and a phone sets the text larger. */
export const CHARACTER = 8.6;
const LINE_HEIGHT = 20;

/** The text with its indices. Firefox lacks baseline-shift, so each is moved there and back. */
function svgText(text: string): Content {
  return notation(text, (index, lowered) => {
    const shift = lowered ? 3 : -5;
    return xml`<tspan dy="${shift}" font-size="75%">${index}</tspan><tspan dy="${-shift}">\u200b</tspan>`;
  });
}

/** One entry for each label, in rows between `left` and `right` from the top of the picture. */
export function legend({ curves }: Plot, left: number, right: number): { markup: Content; height: number } {
  const labels = [...new Set(curves.map(({ label }) => label))].filter(Boolean);
  let [x, y] = [left, LINE_HEIGHT / 2 + 2];
  const markup = labels.map((label) => {
    const width = 46 + CHARACTER * label.length;
    if (x > left && x + width > right) [x, y] = [left, y + LINE_HEIGHT];
    const styles = new Map(
      curves.filter((curve) => curve.label === label).map((curve) => [curve.style, curve]),
    );
    const swatches = [...styles.values()].map((curve) => {
      const { colour, line, symbol } = penOf(curve, curves);
      if (!line && !symbol)
        return xml`<path d="M4-6h20v12H4z" fill="${colour}" fill-opacity="${BAR_OPACITY}"/>`;
      return [
        line &&
          xml`<path d="M0 0h28" stroke="${colour}" stroke-width="${line.width}" stroke-dasharray="${line.dash}"/>`,
        symbol && xml`<path d="M14 0${symbol}" fill="${colour}"/>`,
      ];
    });
    const text = fitted(label, right - x - 34, xml`x="34" dy="0.32em"`);
    const entry = xml`<g transform="translate(${x},${y})" text-anchor="start">${swatches}${text}</g>`;
    x += width;
    return entry;
  });
  return { markup, height: labels.length > 0 ? y + LINE_HEIGHT / 2 : 0 };
}

/** A line of text, set smaller if it would be wider than `room`. */
export function fitted(text: string, room: number, attributes: Markup): Markup {
  const size = (16 * room) / (CHARACTER * printable(text).length);
  const smaller = size < 16 && xml` font-size="${Math.min(13, size).toFixed(1)}"`;
  // The reader's font may be wider than we allow for, so a line that fills its room is held to it.
  const held = size < 13 && xml` textLength="${Math.round(room)}" lengthAdjust="spacingAndGlyphs"`;
  return xml`<text ${attributes}${smaller}${held}>${svgText(text)}</text>`;
}

/** Labelled vertical lines. Labels go to the side with more room, each one a line below the last. */
export function verticalMarks(marks: readonly { label: string; x: number }[], frame: Frame): Content {
  return marks.map(({ label, x }, j) => {
    const toLeft = x > (frame.left + frame.right) / 2;
    const place = xml`x="${x + (toLeft ? -5 : 5)}" y="${frame.top + 16 + (j % 8) * 17}"`;
    const room = toLeft ? x - frame.left : frame.right - x;
    return xml`<path d="M${x} ${frame.top}V${frame.bottom}" stroke="currentColor" stroke-opacity="0.6" stroke-dasharray="3 3"/>
      ${fitted(label, room - 8, xml`${place} text-anchor="${toLeft ? 'end' : 'start'}"`)}`;
  });
}

/** The rectangle that the data are drawn in. */
export type Frame = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;
