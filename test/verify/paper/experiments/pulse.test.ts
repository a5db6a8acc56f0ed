import { expect, test } from 'vitest';
import { backendOver } from '#galerkin';
import { EXPERIMENTS } from '#paper/experiments/figures';
import { runWith } from '#paper/experiments/experiment';
import { breakingTable, surveysOf } from '#paper/experiments/pulse/breaking-times';
import { TRUE_RUNS } from '#paper/experiments/pulse/characteristics';
import { COARSE_RUNS, FINE_RUNS } from '#paper/experiments/pulse/galerkin';
import { coarsened, FRAME } from '#paper/experiments/pulse/history';
import { REDUCED_GRIDS } from '#paper/experiments/pulse/runs';
import { problemFrom } from '#problem/read-problem';
import { fromExactJson, toExactJson } from '#runs/exact-json';
import { createSolver } from '#solver';
import { PROFILES } from '#spec/published';
import { runQuick } from '#test/checks';

const solver = createSolver();

test('without noise the pulse has the slopes and times of an independent solver', () => {
  const { summaryOf } = runWith({ solver, seed: 1, size: { ...REDUCED_GRIDS.quick, amplitudes: [0] } });
  const [truth] = summaryOf(TRUE_RUNS).kept;
  expect(truth.breaksAt).toBeCloseTo(1.286066, 5);
  [-2.888415, -4.096158, -6.980685].forEach((slope, j) =>
    expect(truth.leastSlopes[Math.round(PROFILES.times[j] / FRAME)] / slope).toBeCloseTo(1, 5),
  );
  const [{ steepest, snapshots }] = summaryOf(FINE_RUNS).kept;
  expect(steepest.time).toBeCloseTo(1.208, 2);
  expect(steepest.slope).toBeCloseTo(-6.7, 1);
  expect(snapshots.map(({ time }) => time)).toEqual(PROFILES.times);
});

test('a run that pauses again and again gives the same bits', () => {
  const setup = { solver, seed: 3, size: { ...REDUCED_GRIDS.quick, endTime: 0.2, amplitudes: [1] } };
  let outcome: any = {};
  let pauses = -1;
  for (; !outcome.kept; pauses++) {
    const saved = outcome.saved && fromExactJson(toExactJson(outcome.saved));
    outcome = COARSE_RUNS.runner(setup)(0, { saved, timeIsUp: () => true });
  }
  expect(pauses).toBe(24);
  expect(outcome.kept).toEqual(runWith(setup).summaryOf(COARSE_RUNS).kept[0]);
});

test('at every size a frame is a whole number of coarse steps', () => {
  for (const size of Object.values(EXPERIMENTS['fig-4.3'].sizes)) {
    const steps = FRAME / coarsened(size).dt;
    expect(steps).toBeCloseTo(Math.round(steps), 10);
  }
});

test('T₀ has the values computed independently, and a path that survives is not counted as broken', () => {
  const surveys = surveysOf(PROFILES.size, [
    [1.3, 1.3, 1.55, Infinity],
    [1.2, 1.2, 1.2, 1.2],
  ]);
  expect(surveys.map(({ T0 }) => T0.toFixed(4))).toEqual(['1.5160', '1.5169', '1.5399', '1.6213']);
  const { rows } = breakingTable(surveys, PROFILES.size);
  expect(rows.map((row) => row[1])).toEqual([2, 2, 2, 1]);
  expect(rows.map((row) => row.at(-1))).toEqual([2, 2, 1, 'needs a larger T']);
});

test.each(['fig-4.3/steepening', 'fig-4.4/surface'])(
  '%s fails for a drift that is a twentieth too weak',
  async (id) => {
    const backend = backendOver((space) => {
      const drift = solver.backend.drift(space);
      return (state, out) => {
        drift(state, out);
        for (let j = 0; j < out.length; j++) out[j] *= 0.95;
      };
    });
    const { verdict, explanation } = await runQuick(id, {}, { backend });
    expect(verdict).toBe('fail');
    expect(explanation).toMatch(/do not solve the same equation/);
  },
);

test('with a problem file the figure keeps the paper’s data, and says so', async () => {
  const { problem } = problemFrom({ initial: { sin: [1] }, endTime: 1 });
  const { verdict, notes } = await runQuick('fig-4.4/surface', { problem });
  expect(verdict).toBe('pass');
  expect(notes[0]).toMatch(/problem file is not used/);
  expect(notes[1]).toMatch(/N = 341 \(paper: 5000\)/);
});
