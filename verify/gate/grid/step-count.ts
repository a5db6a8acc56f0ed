// A lost step is an error of first order in dt, which a first-order scheme could hide among its own.
import { range } from '#arrays';
import { solutionOf } from '../equation/reference.js';
import { l2, minus } from '../equation/state.js';
import type { GridTask } from './grid-solver.js';
import { gridWith } from './grids.js';
import { WaveRun } from './wave-run.js';

export interface StepCount {
  readonly request: GridTask;
  /** How far the wave went beyond the steps asked for, in steps. */
  readonly excess: number;
}

/** Ways of counting steps by the time, which round-off makes wrong for some dt. */
const MISCOUNTS = [
  (dt: number, steps: number): boolean => Math.floor((steps * dt) / dt) < steps,
  (dt: number, steps: number): boolean => Math.ceil((steps * dt) / dt) > steps,
  (dt: number, steps: number): boolean => range(steps).reduce((t) => t + dt, 0) < steps * dt,
];

/** Short runs of a wave, among them some with a dt for which each way of miscounting goes wrong. */
export async function stepCounts(whole: WaveRun): Promise<StepCount[]> {
  const grid = gridWith(whole.solver, 128);
  const { equation } = whole.solver;
  // The steps span a factor of two, and so every pattern of last bits. Some ways of miscounting go wrong only on a few.
  const times = (steps: number): number[] =>
    range(200).map((j) => steps * (whole.longestStep(grid) * 2 ** (-j / 200)));
  const cases = [
    ...[1, 2, 3, 4].map((steps) => ({ steps, time: times(steps)[0] })),
    ...MISCOUNTS.flatMap((miscounts) =>
      [3, 6, 7, 10]
        .flatMap((steps) => times(steps).map((time) => ({ steps, time })))
        .filter(({ steps, time }) => miscounts(time / steps, steps))
        .slice(0, 1),
    ),
  ];
  const counts: StepCount[] = [];
  for (const { steps, time } of cases) {
    const run = new WaveRun(whole.solver, { ...whole.wave, time });
    const exact = solutionOf(equation, run.wave, 16, 4);
    const F = equation.drift(exact, { ...run.wave.given, t: time });
    const excess = l2(minus(await run.answer(grid, steps), exact), F) / l2(F, F) / (time / steps);
    counts.push({ request: run.request(grid, steps), excess });
  }
  return counts;
}

export function worstCount(counts: readonly StepCount[]): StepCount {
  return (
    counts.find(({ excess }) => !(Math.abs(excess) <= 0.5)) ??
    counts.reduce((one, other) => (Math.abs(other.excess) > Math.abs(one.excess) ? other : one))
  );
}
