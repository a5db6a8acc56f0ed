import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '#arrays';
import { certainLifespan } from '#characteristics';
import { NoAnswerError } from '#errors';
import { brownianPath, paperSigma } from '#galerkin';
import { periodicPulse, trigonometricProfile } from '#paper/cases/paper-data';
import { scaledPressure } from '#paper/controls/scaled-pressure';
import { problemFrom } from '#problem/read-problem';
import { createSolver } from '#solver';
import { type Field, fromSeries, interpolate, shifted, times } from '#spectral';
import { breakingOf } from '#studies/breaking/breaking-of';
import { findBreaking } from '#studies/breaking/find-breaking';
import { scratchFolder } from '#test/folders';

function fate(
  initial: Field,
  endTime: number,
  { sigma = [], steps = 1, origin, tolerance, parts }: any = {},
): any {
  const problem = { initial, sigma, steps, dt: endTime / steps, origin };
  return breakingOf({ ...createSolver(), ...parts }, problem, () => brownianPath(1, 0), tolerance);
}

const centred = (length, points, f) =>
  interpolate(
    length,
    range(points).map((j) => f(length * (j / points - 0.5))),
  );

// From an independent solver in NumPy.
test.each([
  ['pulse', periodicPulse(170), 1.286066],
  ['trigonometric profile', trigonometricProfile(3), 2.338368],
])('the %s breaks at the known time', (_, initial, time) => {
  expect(fate(initial, 3).time).toBeCloseTo(time, 6);
  expect(fate(initial, time + 1e-5).broke).toBe(true);
  expect(fate(initial, time - 1e-5)).toEqual({ broke: false });
});

// On a short torus the equation tends to Hunter and Saxton's, which breaks at 2 arctan(c/|min uₓ|)/c, c² = mean uₓ².
test('a short torus breaks as the limit equation does', () => {
  const μ = (2 * Math.PI) / 0.001;
  const c = μ / Math.SQRT2;
  const { time, position } = fate(fromSeries(0.001, { sin: [1] }), 1);
  expect(time / ((2 * Math.atan(c / μ)) / c)).toBeCloseTo(1, 6);
  expect(position).toBeCloseTo(0.0005, 9);
});

test('a narrow pulse breaks alike on a domain of 40 and of 2000', () => {
  const pulse = (x) => Math.exp(-x * x);
  const short = fate(centred(40, 256, pulse), 3, { origin: -20 });
  const long = fate(centred(2000, 8192, pulse), 3, { origin: -1000, tolerance: 1e-4 });
  expect(Math.abs(long.time - short.time)).toBeLessThan(long.timeError);
  expect(long.position).toBeCloseTo(short.position, 4);
});

test('λu(λt, x − s) breaks at T/λ, and the position wraps into the domain', () => {
  const base = fate(periodicPulse(128), 2);
  const moved = fate(times(1000, shifted(periodicPulse(128), 5)), 2, { origin: -10 });
  expect(1000 * moved.time).toBeCloseTo(base.time, 7);
  expect(moved.position).toBeCloseTo(base.position + 5 - 2 * Math.PI - 10, 6);
});

test('timeError covers the true error, and the certain lifespan is not contradicted', () => {
  const amplitude = fc.integer({ min: -10, max: 10 }).map((tenths) => tenths / 20);
  const cases = fc.tuple(fc.constantFrom(0.1, 1, 6, 15), amplitude, amplitude, amplitude, fc.boolean());
  const property = fc.property(cases, ([length, mean, second, third, noisy]) => {
    const initial = fromSeries(length, { mean, sin: [1, second], cos: [0, 0, third] });
    const options = { sigma: noisy ? paperSigma(length, 1, 5) : [], steps: 100 };
    const [found, truth] = [undefined, 1e-9].map((tolerance) => fate(initial, 20, { ...options, tolerance }));
    expect(Math.abs(found.time - truth.time)).toBeLessThan(found.timeError);
    expect(found.timeError).toBeLessThanOrEqual((noisy ? 1e-5 : 1e-6) * found.time);
    if (!noisy) expect(certainLifespan(initial)).toBeLessThan(truth.time);
  });
  fc.assert(property, { numRuns: 10 });
});

test.each([
  ['zero', {}],
  ['a constant', { mean: 3 }],
  ['positive momentum that touches zero', { mean: 1, cos: [0.5] }],
  ['negative momentum', { mean: -1, cos: [0.3] }],
])('%s never breaks', (_, series) => {
  expect(fate(fromSeries(2 * Math.PI, series), 1e9)).toEqual({ broke: false });
});

test('momentum that just changes its sign breaks, after its certain lifespan', () => {
  const initial = fromSeries(2 * Math.PI, { mean: 1, cos: [0.55] });
  expect(fate(initial, 1e9).time).toBeGreaterThan(certainLifespan(initial));
  expect(certainLifespan(centred(40, 512, (x) => 1 / Math.cosh(x)))).toBeGreaterThan(10);
});

test('noise alone breaks still water, and weak noise leaves a safe wave whole', () => {
  const noise = (ε) => ({ sigma: paperSigma(2 * Math.PI, ε, 5), steps: 200 });
  expect(fate(fromSeries(2 * Math.PI, {}), 30, noise(1)).broke).toBe(true);
  expect(fate(fromSeries(2 * Math.PI, { mean: 2, cos: [0.3] }), 5, noise(0.01)).broke).toBe(false);
});

test('runs that never agree give no answer', () => {
  const parts = { labelRates: (_labels, _pressure, rates) => rates.values.fill(NaN) };
  expect(() => fate(trigonometricProfile(3), 3, { parts })).toThrow(NoAnswerError);
});

const PAIR = [
  { position: 0, height: 1 },
  { position: 3, height: -1 },
];

// With every rate doubled the same wave is run through twice as fast.
test.each([
  ['an expression', { expression: 'sin(x)' }],
  ['peakons', { peakons: PAIR }],
  ['a series', { sin: [1] }],
])("the solver's parts are used on %s", (_, initial) => {
  const { problem } = problemFrom({ endTime: 3, modes: 8, initial });
  const right = createSolver();
  const labelRates = (labels, pressure, rates) => {
    right.labelRates(labels, pressure, rates);
    rates.values.set(rates.values.map((rate) => 2 * rate));
  };
  const time = (solver) => (breakingOf(solver, problem, () => brownianPath(1, 0)) as any).time;
  expect(time(right) / time({ ...right, labelRates })).toBeCloseTo(2, 5);
  const stronger = { ...right, labelPressure: scaledPressure(right, 1.01) };
  expect(Math.abs(time(stronger) / time(right) - 1)).toBeGreaterThan(1e-4);
});

test('a run with other parts is not written to a folder', async () => {
  const options = { solver: createSolver(), out: scratchFolder() };
  await expect(findBreaking({ endTime: 1, initial: { sin: [1] } }, options)).rejects.toThrow(/cannot record/);
});
