import { expect, test } from 'vitest';
import { range, total } from '#arrays';
import { Trajectory } from '#galerkin';
import { judge } from '#harness';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { energyGrowth } from '#paper/experiments/energy/energy-growth';
import { energyPaths } from '#paper/experiments/energy/energy-histories';
import { growthOf } from '#paper/experiments/energy/fitted-growth';
import { controlledRatioBound, theoreticalSlope } from '#paper/experiments/energy/law';
import { runWith } from '#paper/experiments/experiment';
import { sigmaOf } from '#paper/experiments/noise-and-steps';
import { outcomeOf } from '#paper/experiments/outcome';
import { createSolver } from '#solver';
import { ENERGY_GROWTH } from '#spec/published';
import { runQuick } from '#test/checks';

const solver = createSolver();
const small = { modes: 10, dt: 0.0025, endTime: 1, amplitudes: [1], paths: 1 };

test('k_th is the value computed independently', () => {
  expect(theoreticalSlope(0.5)).toBeCloseTo(0.13429612466591936 / 4, 15);
});

test('a path’s ratio is the paper’s fit over every step', () => {
  const scheme = { initial: trigonometricProfile(10), dt: small.dt, sigma: sigmaOf(1) };
  const trajectory = new Trajectory(solver, scheme, solver.brownianPath(7, 0));
  const start = trajectory.stepper.normSquared();
  const t = range(400).map((k) => (k + 1) * small.dt);
  const gains = t.map(() => (trajectory.advance().stepper.normSquared() - start) / 2);
  const fitted = total(t.map((tk, k) => tk * gains[k])) / total(t.map((tk) => tk ** 2));

  const [sample] = runWith({ solver, seed: 7, size: small }).summaryOf(energyPaths(0)).kept;
  expect(sample.ratio).toBeCloseTo(fitted / theoreticalSlope(1), 11);
  expect(sample.gain!.at(-1)).toBeCloseTo(gains[399], 14);
});

test('the errors that are derived are the ones that the paths show', () => {
  const size = { ...small, paths: 200 };
  const { ratio, controlled, martingale } = growthOf(
    1,
    runWith({ solver, seed: 1, size }).summaryOf(energyPaths(0)),
  );
  // Laurent and Massart's lower end lies √(2 log(2/α)) standard deviations under the mean.
  const deviation = (1 - controlledRatioBound(size).atLeast) / Math.sqrt(2 * Math.log(2e6));
  expect(Math.abs(controlled.standardError / deviation - 1)).toBeLessThan(0.2);
  expect(Math.abs(martingale.standardError / ratio.standardError - 1)).toBeLessThan(0.2);
  expect(ratio.standardError).toBeGreaterThan(20 * controlled.standardError);
});

test('noise that is 10% too strong fails', async () => {
  const noiseOperator: typeof solver.noiseOperator = (space, sigma) =>
    solver.noiseOperator(
      space,
      sigma.map((σ) => 1.1 * σ),
    );
  const { verdict, explanation } = await runQuick('fig-4.2/energy-growth', {}, { noiseOperator });
  expect(verdict).toBe('fail');
  expect(explanation).toMatch(/without the martingale term is 1\.2/);
});

/** The outcome of made-up paths of the paper's size, whose ratios lie evenly at mean ± 1. */
function outcomeAround(mean: number, paths: number) {
  const flat = { mean: range(201).fill(0), standardError: range(201).fill(0), least: [], greatest: [] };
  const kept = range(paths).map((path) => {
    const ratio = mean + (path % 2 ? 1 : -1);
    return { ratio, martingale: ratio - 1, variation: 1, unresolvedFrom: Infinity };
  });
  const summary = { paths, kept, averages: { gain: flat, controlledGain: flat, tail: flat } };
  const setup = { solver, seed: 1, size: { ...ENERGY_GROWTH.size, paths } };
  return outcomeOf(
    energyGrowth,
    runWith(setup, new Map(energyGrowth.batches.map((batch) => [batch, summary]))),
  );
}

test('the published ratios are judged with the errors of both samples', () => {
  const outcome = outcomeAround(1.05, 8000);
  const { standardError, publishedError, score } = outcome.comparisons![1];
  expect(standardError).toBeCloseTo(1 / Math.sqrt(8000), 5);
  expect(publishedError).toBeCloseTo(1 / Math.sqrt(2000), 5);
  expect(score).toBeCloseTo((1.05 - 0.9909) / 0.025, 3);
  expect(judge('statistical', outcome).verdict).toBe('pass');
});

test('a run that disagrees with the paper says so, at the paper’s size', () => {
  const outcome = outcomeAround(1.2, 2000);
  expect(outcome.notes![0]).toMatch(/at the paper’s own size/);
  expect(judge('statistical', outcome).explanation).toMatch(/disagrees with the paper/);
});

test('too few paths are not compared with the published ratios', () => {
  const outcome = outcomeAround(1, 100);
  expect(outcome.comparisons!.map(({ score }) => score)).toEqual([undefined, undefined, undefined]);
  expect(outcome.notes![0]).toMatch(/not the paper’s size: paths = 100 \(paper: 2000\)\./);
});
