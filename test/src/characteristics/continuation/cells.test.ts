import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greatest, range, total } from '#arrays';
import { emptyLabels } from '#characteristics';
import { cellRates, kickedCells } from '#characteristics/continuation/cell-equations';
import { leastCellSlope, seriesOf } from '#characteristics/continuation/cell-profile';
import { type Cells, cellsThrough, wholeNormSquared } from '#characteristics/continuation/cells';
import { FieldTable } from '#characteristics/continuation/field-table';
import { thinned, withoutWideCells } from '#characteristics/continuation/redistribution';
import { dx, fromSeries, l2Norm, minus, valueAt } from '#spectral';

const real = (min: number, max: number) => fc.double({ min, max, noNaN: true });

/** u = Σ p G(x − q), with the periodic kernel G. */
const multipeakons = fc
  .tuple(real(-9, 9), fc.array(fc.tuple(real(0.05, 2), real(-1, 1)), { minLength: 1, maxLength: 7 }))
  .map(([start, peaks]) => {
    const L = total(peaks.map(([gap]) => gap));
    const q = peaks.map((_, j) => start + total(peaks.slice(0, j).map(([gap]) => gap)));
    const p = peaks.map(([, mass]) => mass);
    const phase = (x: number) => (((x % L) + L) % L) - L / 2;
    const u = (x: number) =>
      total(q.map((at, j) => (p[j] * Math.cosh(phase(x - at))) / (2 * Math.sinh(L / 2))));
    const Gx = (x: number) => (x === 0 ? 0 : Math.sinh(phase(x)) / (2 * Math.sinh(L / 2)));
    return { L, q, p, u, Gx, cells: cellsThrough(L, q, q.map(u)) };
  });

const apart = (one: Cells, other: Cells) => l2Norm(minus(seriesOf(one, 30), seriesOf(other, 30)));

test('the rates are those of the peakons’ own equations, q′ = u(q) and p′ = −p uₓ(q)', () => {
  fc.assert(
    fc.property(multipeakons, ({ L, q, p, u, Gx, cells }) => {
      const after = (h: number) => {
        const y = q.map((at) => at + h * u(at));
        const masses = p.map((mass, i) => mass * (1 - h * total(q.map((at, j) => p[j] * Gx(q[i] - at)))));
        const G = (d: number) => Math.cosh(Math.abs(d) - L / 2) / (2 * Math.sinh(L / 2));
        return cellsThrough(
          L,
          y,
          y.map((x) => total(y.map((at, j) => masses[j] * G(x - at)))),
        ).values;
      };
      const rates = emptyLabels(L, q.length);
      cellRates(cells, rates);
      const [late, early] = [after(1e-6), after(-1e-6)];
      const errors = rates.values.map((rate, k) => Math.abs(rate - (late[k] - early[k]) / 2e-6));
      expect(greatest(errors)).toBeLessThan(1e-6);
    }),
  );
});

test('the norm and the Fourier series are those of the point masses', () => {
  fc.assert(
    fc.property(multipeakons, fc.integer({ min: 1, max: 70 }), ({ L, q, p, u, cells }, modes) => {
      expect(wholeNormSquared(cells)).toBeCloseTo(total(q.map((at, j) => p[j] * u(at))), 10);
      const part = (f: (angle: number) => number) =>
        range(modes).map((k) => {
          const κ = (2 * Math.PI * (k + 1)) / L;
          return (2 * total(q.map((at, j) => p[j] * f(κ * at)))) / (L * (1 + κ * κ));
        });
      const exact = fromSeries(L, { mean: total(p) / L, cos: part(Math.cos), sin: part(Math.sin) });
      expect(l2Norm(minus(seriesOf(cells, modes), exact))).toBeLessThan(1e-10);
    }),
  );
});

test('a cell that has collapsed holds energy, and is no part of u', () => {
  const without = cellsThrough(5, [1, 3], [0.3, -0.2]);
  const cells = emptyLabels(5, 3);
  cells.values.set([1, 3, 3, 0.3, -0.2, -0.2, without.a[0], 0, without.a[1], without.b[0], -2, without.b[1]]);
  expect(wholeNormSquared(cells)).toBeCloseTo(wholeNormSquared(without) + 4, 12);
  expect(apart(cells, without)).toBeLessThan(1e-10);
  expect(leastCellSlope(cells)).toBeGreaterThan(-1);
});

test('halving cells changes nothing, and thinning takes the idle labels first', () => {
  fc.assert(
    fc.property(multipeakons, ({ L, cells }) => {
      const split = withoutWideCells(cells, L / 100);
      expect(greatest(range(split.count - 1).map((j) => split.y[j + 1] - split.y[j]))).toBeLessThan(L / 99.9);
      const fewer = thinned(split, L);
      expect(fewer.count).toBeLessThan(0.9 * split.count);
      for (const other of [split, fewer]) {
        expect(apart(other, cells)).toBeLessThan(1e-7);
        expect(wholeNormSquared(other)).toBeCloseTo(wholeNormSquared(cells), 10);
      }
    }),
  );
});

test('a kick adds g at the labels, and its slope where a cell is a point', () => {
  const g = fromSeries(5, { mean: 0.1, cos: [0.3, 0, -0.2], sin: [0.5, 0.4] });
  const y = [-7, -6.2, -6.2 + 1e-9, -3.1];
  const kicked = kickedCells(cellsThrough(5, y, [0, 0, 0, 0]), new FieldTable(5, 1024).fill(g.coefficients));
  y.forEach((x, j) => expect(kicked.U[j]).toBeCloseTo(valueAt(g, x), 9));
  expect(kicked.a[3] * kicked.b[3]).toBeCloseTo(valueAt(g, -7) - valueAt(g, -3.1), 9);
  expect(kicked.b[1] / kicked.a[1]).toBeCloseTo(valueAt(dx(g), -6.2), 6);
});
