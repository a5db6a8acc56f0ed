import type { Plot } from '#spec/schemas/plot';
import { csv } from '#text/csv';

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
