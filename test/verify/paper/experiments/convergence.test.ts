import { expect, test } from 'vitest';
import { range } from '#arrays';
import { namedTableau, RandomStream } from '#galerkin';
import { convergence } from '#paper/experiments/convergence/convergence';
import { CONVERGENCE_PATHS } from '#paper/experiments/convergence/coupled-runs';
import { convergenceOf, FIRST_ORDER_SLOPE, fittedOrder } from '#paper/experiments/convergence/slope';
import { runWith } from '#paper/experiments/experiment';
import { estimate } from '#runs/estimates/sample-mean';
import { createSolver, type Solver } from '#solver';
import { CONVERGENCE } from '#spec/published';
import { runQuick } from '#test/checks';

/** The scheme's leading error in two directions: each of 64 fine increments weighed by how late it arrives. */
function modelPath(stream: RandomStream) {
  const increments = new Float64Array(128);
  stream.fillNormal(increments, 1);
  return [64, 32, 16, 8, 4].map((n) => {
    const error = [0, 0];
    increments.forEach((increment, j) => (error[j & 1] += (n - 1 - ((j >> 1) % n)) * increment));
    return error[0] ** 2 + error[1] ** 2;
  });
}

test('order one seen against the reference has the slope 1.0682', () => {
  expect(FIRST_ORDER_SLOPE).toBeCloseTo(1.0682, 4);
});

test('on small, skewed samples the order is unbiased and its error is that of Student’s t', () => {
  const stream = new RandomStream('model');
  const scores = range(1000).map(() => {
    const { mean, standardError } = fittedOrder(range(32).map(() => modelPath(stream)));
    return (mean - 1) / standardError;
  });
  const { mean, standardError } = estimate(scores);
  expect(Math.abs(mean)).toBeLessThan(4 * standardError);
  expect(standardError * Math.sqrt(1000)).toBeGreaterThan(0.9);
  expect(standardError * Math.sqrt(1000)).toBeLessThan(1.2);
});

test('a slope that every path shares has no error, however the paths differ in size', () => {
  const ladders = [1, 5, 40].map((size) => ({
    squaredErrors: CONVERGENCE.coarseSteps.map((τ) => size * τ ** 3),
    work: [size, 0, 0, 0, 0],
  }));
  const { slope, work } = convergenceOf(ladders);
  expect(slope.mean).toBeCloseTo(1.5, 12);
  expect(slope.standardError).toBeLessThan(1e-12);
  expect(work[0]).toBeCloseTo(46 / 3);
});

test('the errors at T = 0.5 are those of an independent solver, and Strang splitting halves them', () => {
  const size = { ...CONVERGENCE.size, modes: 21, amplitudes: [1], paths: 16 };
  const { kept } = runWith({ solver: createSolver(), seed: 1, size }).summaryOf(CONVERGENCE_PATHS);
  const isNear = ({ mean, standardError }: any, expected: number) =>
    expect(Math.abs(mean - expected)).toBeLessThan(4 * standardError);
  const { errors } = convergenceOf(kept.map(({ ladders }) => ladders[0]));
  [2.95e-3, 1.44e-3, 7.14e-4, 3.38e-4, 1.52e-4].forEach((expected, j) => isNear(errors[j], expected));
  isNear(convergenceOf(kept.map(({ strang }) => strang)).errors[0], 1.51e-3);
});

test('coarse steps that do not share the reference’s path fail', async () => {
  const summedFrom: Solver['summedFrom'] = (fine) => ({
    next(dt, out) {
      fine.next(dt, out);
      out.forEach((value, j) => (out[j] = value * Math.sqrt(dt / CONVERGENCE.size.dt)));
    },
  });
  const { verdict, explanation } = await runQuick('fig-4.1/strong-order', {}, { summedFrom });
  expect(verdict).toBe('fail');
  expect(explanation).toMatch(/order at ε = 0.2.*\n(.*\n)*.*disagrees with the paper/);
});

test('a method of order one, or too few paths, cannot be judged', async () => {
  const result = await runQuick('fig-4.1/strong-order', { tableau: namedTableau('implicit-euler') });
  expect(result).toMatchObject({
    verdict: 'not-applicable',
    explanation: expect.stringMatching(/below two/),
  });
  expect(convergence.obstacle!({ ...CONVERGENCE.size, paths: 31 }, namedTableau('rk4'))).toMatch(
    /fewer than 32/,
  );
  expect(convergence.obstacle!(CONVERGENCE.size, namedTableau('rk4'))).toBeUndefined();
});
