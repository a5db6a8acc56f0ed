import type { Curve } from '#spec/schemas/plot';

/** From the palettes of Okabe and Ito and of Tol, which colour-blind readers can tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#aa4499', '#c98a00', '#3fa3d8', '#7f7f7f', '#999933'];
const DASHES = ['none', '9 3', '2 2.5', '9 3 2 3', '14 4', '5 2 2 2 2 2'];
const REFERENCE_DASHES = ['5 5', '1 4', '12 6', '5 4 1 4'];

/** Outlines of about equal weight: a circle, a square, a triangle, a diamond, a triangle on its tip, a cross. */
const SYMBOLS = [
  'm-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0',
  'm-3-3h6v6h-6z',
  'm0-4.4l4 7h-8z',
  'm0-4.4l4 4.4-4 4.4-4-4.4z',
  'm0 4.4l4-7h-8z',
  'm-1.3-4h2.6v2.7h2.7v2.6h-2.7v2.7h-2.6v-2.7h-2.7v-2.6h2.7z',
];

/** How a curve is drawn. No two labels differ by colour alone, so that a figure survives a grey print. */
export interface Pen {
  readonly colour: string;
  readonly line?: { readonly dash: string; readonly width: number; readonly opacity: number };
  /** SVG path commands, relative to the point. */
  readonly symbol?: string;
}

export function penOf({ label, style = 'line' }: Curve, curves: readonly Curve[]): Pen {
  const rankAmong = (...styles: Curve['style'][]): number => {
    const alike = curves.filter((curve) => styles.length === 0 || styles.includes(curve.style ?? 'line'));
    return [...new Set(alike.map((curve) => curve.label))].indexOf(label);
  };
  const pick = (choices: string[], rank: number): string => choices[rank % choices.length];
  const colour = pick(COLOURS, rankAmong());
  const symbol = pick(SYMBOLS, rankAmong('points', 'line-points'));
  const line = (dash: string, width: number, opacity: number = 1): Pen['line'] => ({ dash, width, opacity });
  const pens: Record<typeof style, Pen> = {
    line: { colour, line: line(pick(DASHES, rankAmong('line')), 1.8) },
    dashed: { colour, line: line(pick(REFERENCE_DASHES, rankAmong('dashed')), 1.4) },
    faint: { colour, line: line('none', 0.8, 0.4) },
    'line-points': { colour, line: line('none', 1.4), symbol },
    points: { colour, symbol },
    bars: { colour },
  };
  return pens[style];
}
