import { expect, test } from 'vitest';
import { greatest, range } from '#arrays';
import { CharacteristicPath, labelPressure, labelsOf, leastSlope, minimumOf } from '#characteristics';
import { brownianPath, namedTableau, paperSigma, Trajectory } from '#galerkin';
import { periodicPulse, trigonometricProfile } from '#paper/cases/paper-data';
import { createSolver } from '#solver';
import { fromSeries, valueAt } from '#spectral';

const solver = createSolver({ tableau: namedTableau('gauss3') });

// For u = cos μx, the source is ½ + ¼μ² + (½ − ¼μ²) cos 2μx.
function pressureError(length: number, count: number) {
  const μ = (2 * Math.PI) / length;
  const labels = labelsOf(fromSeries(length, { cos: [1] }), count);
  const exact = (x) => 0.5 + μ ** 2 / 4 + ((0.5 - μ ** 2 / 4) * Math.cos(2 * μ * x)) / (1 + 4 * μ ** 2);
  return greatest(labelPressure(count)(labels).P.map((P, j) => Math.abs(P / exact(labels.y[j]) - 1)));
}

test('the pressure is of order 8 in the labels', () => {
  expect(Math.log2(pressureError(2 * Math.PI, 32) / pressureError(2 * Math.PI, 64))).toBeCloseTo(8, 0);
});

test.each([
  [0.1, 64],
  [2000, 16384],
])('the pressure is right at length %d', (length, count) => {
  expect(pressureError(length, count)).toBeLessThan(1e-9);
});

test('a minimum between two samples beats a lower sample elsewhere', () => {
  const f = (place) =>
    -Math.cos((3 * Math.PI * place) / 16) - 1e-3 * Math.cos((Math.PI * (place - 32 / 3)) / 16);
  const { value, place } = minimumOf(Float64Array.from(range(32), f));
  expect(value).toBeCloseTo(-1.001, 5);
  expect(place).toBeCloseTo(32 / 3, 3);
});

// From an independent solver in NumPy.
test.each([
  ['pulse', periodicPulse(128), [-2.888415, -4.096158, -6.980685]],
  ['trigonometric profile', trigonometricProfile(3), [-1.039632, -1.199465, -1.404378]],
])('the least slope of the %s at t = 0.6, 0.8 and 1', (_, initial, slopes) => {
  const scheme = { initial, dt: 0.2, sigma: [] };
  const path = new CharacteristicPath(solver, scheme, brownianPath(1, 0), { labels: 512, stride: 0.05 });
  const found = [3, 1, 1].map((steps) => leastSlope(path.advance(steps).labels).value);
  expect(found).toEqual(slopes.map((slope) => expect.closeTo(slope, 5)));
});

test.each(['lie', 'strang'] as const)('it follows the noise path of the Galerkin scheme, %s', (splitting) => {
  const scheme = {
    initial: trigonometricProfile(85),
    dt: 0.02,
    sigma: paperSigma(2 * Math.PI, 1, 12),
    splitting,
  };
  const u = new Trajectory(solver, scheme, brownianPath(3, 5)).advance(20).state();
  const path = new CharacteristicPath(solver, scheme, brownianPath(1, 0), { labels: 256, stride: 0.05 });
  const { y, U } = path.advance(3).restart(brownianPath(3, 5)).advance(20).labels;
  expect(greatest(U.map((value, j) => Math.abs(value - valueAt(u, y[j]))))).toBeLessThan(1e-8);
});

test('a broken path stays where it broke', () => {
  const scheme = { initial: periodicPulse(64), dt: 0.1, sigma: [0.1] };
  const path = new CharacteristicPath(solver, scheme, brownianPath(1, 0), { labels: 128, stride: 0.1 });
  const before = path.advance(20).labels.values.slice();
  expect(minimumOf(path.labels.a).value).toBeCloseTo(0, 10);
  expect(path.advance(5).labels.values).toEqual(before);
  expect(path.time).toBe(path.breaking!.time);
});

test.each([[[]], [[0.3]]])('a saved path goes on as if it had not paused, with σ = %j', (sigma) => {
  const scheme = { initial: trigonometricProfile(3), dt: 0.5, sigma, splitting: 'strang' as const };
  const start = (noise) => new CharacteristicPath(solver, scheme, noise, { labels: 64, stride: 0.05 });
  const noise = brownianPath(1, 0);
  let path = start(noise);
  while (!path.hasEnded(2)) {
    path.moveTowards(2);
    path = start(noise).restore(path.save());
  }
  expect(path.time).toBeCloseTo(1, 12);
  expect(path.labels.values).toEqual(start(brownianPath(1, 0)).advance(2).labels.values);
});
