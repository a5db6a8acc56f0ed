import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '#arrays';
import { applyDrift, pressureSource, transformPoints } from '#galerkin';
import { kernelDrift } from '#galerkin/kernel/kernel-drift';
import { generatedState, stateCases } from '#paper/cases/generated-states';
import { trigonometricProfile } from '#paper/cases/paper-data';
import {
  dx,
  fromSeries,
  h1Norm,
  l2Norm,
  lambda,
  minus,
  plus,
  product,
  project,
  times,
  withModes,
} from '#spectral';

const formula = (u) => times(-1, project(plus(product(u, dx(u)), dx(lambda(pressureSource(u)))), u.modes));
const inKernel = (u) => applyDrift(kernelDrift(u), u);
const relativeError = (u) => l2Norm(minus(inKernel(u), formula(u))) / l2Norm(formula(u));

describe("the kernel's drift", () => {
  it('takes c + sin x to −2c cos x − 3/5 sin 2x', () => {
    const F = inKernel(fromSeries(2 * Math.PI, { mean: 0.25, sin: [1, 0] }));
    [0, 0, -0.5, 0, 0, -0.6].forEach((value, j) => expect(F.coefficients[j]).toBeCloseTo(value, 14));
  });

  it('is the formula for any length, roughness and mean', () => {
    fc.assert(
      fc.property(stateCases(200), (recipe) => {
        const u = plus(generatedState(recipe), fromSeries(recipe.length, { mean: recipe.amplitude }));
        expect(relativeError(u)).toBeLessThan(1e-13);
      }),
    );
  });

  it.each([...range(70).map((index) => index + 2), 266, 359, 5000])('is the formula for N = %i', (modes) => {
    const u = generatedState({ modes, length: 7, decay: 0, amplitude: 1, key: modes });
    expect(relativeError(u)).toBeLessThan(1e-14);
  });

  it('does not multiply round-off by the wavenumber', () => {
    const exact = withModes(formula(trigonometricProfile(6)), 5000);
    const error = h1Norm(minus(inKernel(trigonometricProfile(5000)), exact));
    expect(error).toBeLessThan(5000 * Number.EPSILON);
  });

  it('is not disturbed by another drift that overflowed in the same work space', () => {
    const u = trigonometricProfile(30);
    const drift = kernelDrift(u);
    const before = applyDrift(drift, u);
    expect(inKernel(times(1e200, trigonometricProfile(31))).coefficients[2]).toBeNaN();
    expect(applyDrift(drift, u)).toEqual(before);
  });
});

describe('the size of the transform', () => {
  it('avoids aliasing, has only the radices of the kernel, and wastes at most a third', () => {
    fc.assert(
      fc.property(fc.integer({ min: 16, max: 1e6 }), (modes) => {
        const points = transformPoints(modes);
        expect(2 * points).toBeGreaterThan(3 * modes);
        expect(2 * points).toBeLessThanOrEqual(4 * modes);
        let rest = points / 4;
        for (const prime of [2, 3, 5]) while (rest % prime === 0) rest /= prime;
        expect(rest).toBe(1);
      }),
    );
  });

  it.each([
    [1, 4],
    [170, 256],
    [200, 320],
    [250, 384],
  ])('for N = %i is %i', (modes, points) => expect(transformPoints(modes)).toBe(points));
});
