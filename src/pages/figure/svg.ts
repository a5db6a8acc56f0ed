import { axisX, axisY, frame as frameMark, gridX, gridY, plot as drawPlot } from '@observablehq/plot';
import { parseHTML } from 'linkedom/worker';
import { greatest, total } from '#arrays';
import type { Plot } from '#spec/schemas/plot';
import { Markup, xml } from '../html.js';
import { type Axis, axisOver, isDrawable } from './axis.js';
import { curveMarks, halfBar, undrawn } from './curves.js';
import { CHARACTER, fitted, type Frame, legend, verticalMarks } from './labels.js';
import { penOf } from './pens.js';
import { edges, heatMap } from './surface.js';

const WIDTH = 620;
/** Keeps a label at the right edge, with its indices, inside the picture. */
const MARGIN = 6;
const FRAME_HEIGHT = 290;

const { document } = parseHTML('<html></html>') as { document: Document };

export interface Drawing {
  /** In the colour of the text around it. */
  readonly inline: Markup;
  /** A file of its own, black on white. */
  readonly standalone: string;
  /** How many points could not be drawn, such as NaN, or zero on a logarithmic axis. */
  readonly undrawn: number;
}

/** A plot as an SVG file, legend included. */
export function plotSvg(plot: Plot): string {
  return drawing(plot).standalone;
}

export function drawing(plot: Plot): Drawing {
  const [x, y] = axesOf(plot);
  const map = plot.surface && heatMap(plot.surface);
  const longest = ({ ticks, label }: Axis): number =>
    CHARACTER * greatest(ticks.map((tick) => label(tick).length));
  const left = Math.round(36 + longest(y));
  const right = Math.round(WIDTH - MARGIN - (map?.scaleWidth ?? Math.max(8, longest(x) / 2)));
  const key = legend(plot, left, WIDTH - MARGIN);
  const frame = { left, right, top: key.height + 10, bottom: key.height + 10 + FRAME_HEIGHT };
  const height = frame.bottom + 50;
  const isCrowded = x.ticks.length * (longest(x) + 6) > right - left;
  const xTicks = x.ticks.filter((_, j) => !isCrowded || j % 2 === 0);

  const chart = drawPlot({
    document,
    width: WIDTH,
    height,
    marginLeft: left,
    marginRight: WIDTH - right,
    marginTop: frame.top,
    marginBottom: height - frame.bottom,
    x: { type: x.type, domain: x.domain },
    y: { type: y.type, domain: y.domain },
    marks: [
      map ? [] : [gridX(x.ticks), gridY(y.ticks)],
      axisX(xTicks, { text: x.label, label: null, tickSize: 4, tickPadding: 5 }),
      axisY(y.ticks, { text: y.label, label: null, tickSize: 4 }),
      plot.curves.map((curve) => curveMarks(curve, penOf(curve, plot.curves), x, y)),
      frameMark({ strokeOpacity: 0.7 }),
    ],
  });
  const place = (name: 'x' | 'y', value: number): number =>
    Math.round(10 * Number(chart.scale(name)?.apply(value))) / 10;
  const cells = ({ x: columns, y: rows }: NonNullable<Plot['surface']>): Frame => {
    const [left, right] = edges(columns)
      .map((edge) => place('x', edge))
      .sort((one, other) => one - other);
    const [top, bottom] = edges(rows)
      .map((edge) => place('y', edge))
      .sort((one, other) => one - other);
    return { left, right, top, bottom };
  };
  const marks = (plot.marks ?? []).filter((mark) => isDrawable(mark.x) && mark.x >= x.domain[0]);

  const content = [
    plot.surface && map?.draw(cells(plot.surface), frame),
    compacted(chart),
    verticalMarks(
      marks.map(({ label, x: at }) => ({ label, x: place('x', at) })),
      frame,
    ),
    key.markup,
    fitted(plot.x.label, right - left, xml`x="${(left + right) / 2}" y="${height - 8}"`),
    fitted(
      plot.y.label,
      FRAME_HEIGHT + 20,
      xml`transform="translate(19,${frame.top + FRAME_HEIGHT / 2}) rotate(-90)"`,
    ),
  ];
  const body = xml`${content}`;
  const attributes = xml`xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}"
    fill="currentColor" font-family="Helvetica, Arial, sans-serif" font-size="13" text-anchor="middle"`;
  return {
    inline: xml`<svg ${attributes} role="img" aria-label="${plot.title}: ${plot.y.label} against ${plot.x.label}">${body}</svg>`,
    standalone:
      xml`<svg ${attributes} color="#000"><title>${plot.title}</title><rect width="100%" height="100%" fill="#fff"/>${body}</svg>\n`
        .text,
    undrawn: total(plot.curves.map((curve) => undrawn(curve, x, y))),
  };
}

function axesOf({ x, y, curves, marks = [], surface }: Plot): [Axis, Axis] {
  const bars = curves.filter(({ style }) => style === 'bars');
  const across = [
    ...curves.flatMap((curve) => curve.x),
    ...bars.flatMap((curve) => {
      const half = halfBar(curve);
      return curve.x.filter(isDrawable).flatMap((centre) => [centre - half, centre + half]);
    }),
    ...marks.map((mark) => mark.x),
    ...(surface ? edges(surface.x) : []),
  ];
  const upward = [
    ...curves.flatMap(({ y: values, low = [], high = [] }) => [...values, ...low, ...high]),
    ...bars.map(() => 0),
    ...(surface ? edges(surface.y) : []),
  ];
  if (surface) return [axisOver(across, false, 0), axisOver(upward, false, 0)];
  return [axisOver(across, x.log, 0.03), axisOver(upward, y.log, 0.05)];
}

/** Plot's marks without its style sheet and its labels for empty groups, and to a tenth of a pixel. */
function compacted(chart: Element): Markup {
  const marks = [...chart.children].filter((child) => !child.matches('style, g:empty'));
  return new Markup(
    marks
      .map((mark) => mark.outerHTML)
      .join('')
      .replace(/ aria-\w+="[^"]*"/g, '')
      .replace(/ (d|transform|[xy][12]?|c[xy]|width|height)="[^"]*"/g, (attribute) =>
        attribute.replace(/\d+\.\d{2,}(?![\de])/g, (number) => String(Math.round(10 * Number(number)) / 10)),
      ),
  );
}
