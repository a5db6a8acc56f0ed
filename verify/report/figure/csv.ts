import type { Plot } from '../../../spec/schemas/plot.js';
import { printable } from '../../format.js';

type Cell = string | number | null | undefined;

/** RFC 4180. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(field).join(',')}\n`).join('');
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = printable(cell).replace(/^(?=\s*[=+@-]|\t)/, "'");
  // Some spreadsheets split at semicolons and tabs too.
  return /[",;\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Every number of a plot: one row for each point of a curve, then a surface as a matrix with x along its top. */
export function plotCsv({ x, y, curves, surface }: Plot): string {
  const banded = curves.some(({ low, high }) => low ?? high);
  const points = curves.flatMap((curve) =>
    curve.x.map((at, j) => [
      curve.label,
      at,
      curve.y[j],
      ...(banded ? [curve.low?.[j], curve.high?.[j]] : []),
    ]),
  );
  const header = ['curve', x.label, y.label, ...(banded ? ['low', 'high'] : [])];
  if (!surface) return csv([header, ...points]);
  const matrix = csv([
    [`${surface.label}: ${y.label} down, ${x.label} across`, ...surface.x],
    ...surface.z.map((row, j) => [surface.y[j], ...row]),
  ]);
  return points.length > 0 ? `${csv([header, ...points])}\n${matrix}` : matrix;
}
