import { expect, test } from 'vitest';
import { applyDrift, referenceDrift } from '#galerkin';
import { CAMASSA_HOLM } from '#gate/equation/camassa-holm';
import { solutionOf } from '#gate/equation/reference';
import { maxNorm, minus } from '#gate/equation/state';
import { limitOf } from '#gate/grid/extrapolation';
import { gridsOf } from '#gate/grid/grids';
import { aboveTolerance, observedOrder } from '#gate/grid/observed-order';
import { WaveRun } from '#gate/grid/wave-run';
import { smoothWave } from '#gate/grid/waves';
import { fromSeries } from '#spectral';

const free: any = { equation: CAMASSA_HOLM, timeOrder: 2, spaceOrder: 2, courant: 0.25 };
const halving = (errors: number[]) => errors.map((error, j) => ({ spacing: 2 ** -j, error }));

test.each(['low', 'high'] as const)(
  'the solution for the %s wave is converged, and agrees with another method',
  (name) => {
    const wave = smoothWave(name, free, 3);
    expect(new WaveRun(free, wave).reference.error).toBeLessThan(2e-14);
    expect(
      maxNorm(minus(CAMASSA_HOLM.paper!.solution(wave, 63), solutionOf(CAMASSA_HOLM, wave, 63))) /
        maxNorm(wave.initial),
    ).toBeLessThan(1e-7);
  },
);

test('a limit is found on uneven grids, whatever the leading order', () => {
  const answers = [1, 0.6, 0.25, 0.15, 0.1].map((h) => ({
    spacing: h,
    end: [fromSeries(1, { mean: 7 + h ** 3 - 2 * h ** 4, cos: [h ** 3 + h ** 5] })],
  }));
  expect(maxNorm(minus(limitOf(answers).field, [fromSeries(1, { mean: 7 })]))).toBeLessThan(1e-13);
});

test("the equation's terms add up to the solver's own drift", () => {
  const u = fromSeries(5, { mean: 0.3, cos: [1, 0.2, -0.4], sin: [0.5, 0, 0.1] });
  expect(
    maxNorm(
      minus(CAMASSA_HOLM.drift([u], { parameters: {}, functions: {} }), [applyDrift(referenceDrift(u), u)]),
    ),
  ).toBeLessThan(1e-13);
});

test.each([
  ['holds', 2, [1e-2, 2.5e-3, 6.25e-4]],
  ['refuted', 3, [1e-2, 2.5e-3, 6.25e-4]],
  ['refuted', 1, [1e-2, 2e-2, 1.9e-2]],
  ['unclear', 2, [1e-2, 8e-3, 3e-3]],
  ['holds', 4, [1.6e-6, 1e-7, 6.25e-9, 4e-10, 5e-10]],
  ['holds', 6, [1e-7, 1e-16]],
  ['holds', 4, [3e-6, 2e-7, 1.2e-8, 8e-10, 3e-10, 2e-11, 1e-11]],
  ['hidden', 4, [3e-11, 4e-11, 2e-11, 5e-11]],
  ['hidden', 4, [0, 0, 0]],
])('%s: the claim %d, with errors %j', (status, claim, errors) => {
  expect(aboveTolerance(observedOrder(halving(errors), claim), claim).status).toBe(status);
});

test.each([
  [{ points: [256] }, '16×16 32×8 64×4 128×2 256×1'],
  [{ points: [256], length: 3 }, '256×1'],
  [{ points: [101, 8000, 128, 120] }, '16×8 32×4 64×2 128×1'],
  [{ points: [50, 8000, 100], length: 3 }, '50×1 100×1'],
])('a solver with %j gets only its own sizes', (limits, grids) => {
  expect(
    gridsOf({ ...free, ...limits })
      .map(({ points, periods }) => `${points}×${periods}`)
      .join(' '),
  ).toBe(grids);
});
