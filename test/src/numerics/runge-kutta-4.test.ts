import { expect, it } from 'vitest';
import { RungeKutta4 } from '#numerics/runge-kutta-4';

it('multiplies the solution of z′ = z by the Taylor polynomial of degree 4', () => {
  const z = Float64Array.of(1, -2);
  new RungeKutta4(2, (state, rates) => rates.set(state)).step(z, 1);
  expect(z[0]).toBeCloseTo(65 / 24, 14);
  expect(z[1]).toBeCloseTo(-65 / 12, 14);
});

it('integrates a cubic in time exactly', () => {
  const z = Float64Array.of(1);
  new RungeKutta4(1, (_, rates, t) => rates.fill(4 * t ** 3)).step(z, 2, 1);
  expect(z[0]).toBeCloseTo(81, 12);
});

it('leaves the start alone when the result goes elsewhere', () => {
  const [start, end] = [Float64Array.of(1), Float64Array.of(7)];
  const stepper = new RungeKutta4(1, (state, rates) => rates.set(state));
  stepper.begin(start);
  stepper.finish(-1, end);
  expect(start[0]).toBe(1);
  expect(end[0]).toBeCloseTo(3 / 8, 14);
});
