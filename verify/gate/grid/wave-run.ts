import { greatest, range, total } from '#arrays';
import { roundingErrors } from '#problem/samples/rounding';
import { type Field, interpolate, maxNorm, minus, valuesOnGrid } from '#spectral';
import { classicalSolution, type Wave } from '../equation.js';
import { BlowUp, DEFAULT_COURANT, type GridSolver, type GridTask } from './grid-solver.js';
import type { Grid } from './grids.js';

/** Steps use this share of the solver's Courant number, since max|u| grows a little during a run. */
const MARGIN = 0.8;

/** One wave given to one solver, on any grid and in any number of steps. No request is made twice. */
export class WaveRun {
  /** max|u₀|. Errors are relative to it. */
  readonly size: number;
  /** The most by which the answers so far were rounded, relative to max|u₀|. Smaller differences between them mean nothing. */
  rounding = 0;
  private readonly answers = new Map<string, Field>();
  private solved?: Reference;

  constructor(
    readonly solver: GridSolver,
    readonly wave: Wave,
  ) {
    this.size = maxNorm(wave.initial);
  }

  /** Our solution at the end. Its error is estimated by solving again with two thirds of the resolution. */
  get reference(): Reference {
    if (this.solved) return this.solved;
    const { wave } = this;
    const { equation } = this.solver;
    const [coarse, solution] = wave.path
      ? [42, 63].map((resolution) => classicalSolution(equation, wave, resolution))
      : [113, 170].map((resolution) => equation.solution(wave, resolution));
    return (this.solved = { solution, error: this.distance(coarse, solution, 512) });
  }

  /** The longest step on this grid. The Courant number is at most the default, or half of it for a spectral solver. */
  longestStep({ points }: Grid): number {
    const { courant, spaceOrder } = this.solver;
    const used = Math.min(courant, DEFAULT_COURANT / (spaceOrder === Infinity ? 2 : 1));
    return (MARGIN * used * this.wave.initial.length) / points / this.size;
  }

  /** In proportion to the points, so that halving h halves dt exactly. */
  stepsOn({ points }: Grid): number {
    const unit = points / 2 ** Math.max(0, Math.floor(Math.log2(points / 32)));
    return (Math.ceil(this.wave.time / this.longestStep({ points: unit, periods: 1 })) * points) / unit;
  }

  request({ points, periods }: Grid, steps: number): GridTask {
    const { initial, time, path } = this.wave;
    const sampled = (u: Field): number[] => {
      const period = [...valuesOnGrid(u, points)];
      return periods === 1 ? period : range(periods).flatMap(() => period);
    };
    const wanted = (g: Field): Field =>
      this.solver.forcing === 'momentum' ? this.solver.equation.momentum.of(g) : g;
    const halves = 2 * steps;
    return {
      length: periods * initial.length,
      dt: time / steps,
      steps,
      values: sampled(initial),
      forcing:
        path && range(halves).map((k) => sampled(wanted(minus(path((k + 1) / halves), path(k / halves))))),
    };
  }

  /** The interpolant of the solver's values at the end. */
  async answer(grid: Grid, steps: number = this.stepsOn(grid)): Promise<Field> {
    const key = `${grid.points} ${grid.periods} ${steps}`;
    const known = this.answers.get(key);
    if (known) return known;
    const request = this.request(grid, steps);
    const values = await this.solver.advance(request);
    if (!values.every((value) => Math.abs(value) < 1e100)) throw new BlowUp(request);
    this.rounding = Math.max(this.rounding, roundingOf(values.slice(0, 16)) / this.size);
    const end = interpolate(this.wave.initial.length, values.slice(0, grid.points));
    this.answers.set(key, end);
    return end;
  }

  /** The mean of |u − v| over so many points, relative to the wave. In this norm a limiter keeps its order. */
  distance(u: Field, v: Field, points: number): number {
    return total(valuesOnGrid(minus(u, v), points).map(Math.abs)) / points / this.size;
  }
}

/** The greatest error of rounding these values to the digits that were printed, or to single precision. */
function roundingOf(values: readonly number[]): number {
  const isSingle = values.every((value) => value === Math.fround(value));
  return greatest(isSingle ? values.map((value) => 2 ** -24 * Math.abs(value)) : roundingErrors(values));
}

interface Reference {
  readonly solution: Field;
  readonly error: number;
}

/** A run of so many steps, each as long as the solver allows on this grid, up to twice the default. */
export function longSteps(solver: GridSolver, initial: Field, grid: Grid, steps: number): WaveRun {
  const courant = MARGIN * Math.min(solver.courant, 2 * DEFAULT_COURANT);
  return new WaveRun(solver, {
    initial,
    time: (steps * courant * initial.length) / grid.points / maxNorm(initial),
  });
}
