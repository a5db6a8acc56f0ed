import { greatest, range, total } from '#arrays';
import { NoAnswerError } from '#errors';
import { roundingErrors } from '#problem/samples/rounding';
import { type Field, interpolate, valuesOnGrid } from '#spectral';
import { formatNumber } from '#text/format';
import type { Pace, Start, Wave } from '../equation/equation.js';
import { type Reference, referenceFor, solutionOf } from '../equation/reference.js';
import { lengthOf, maxNorm, minus, type State } from '../equation/state.js';
import {
  arraysOf,
  BlowUp,
  DEFAULT_COURANT,
  type GridSolver,
  type GridTask,
  valuesOf,
} from './grid-solver.js';
import { type Grid, gridWith } from './grids.js';

/** Steps use this share of the solver's limits, since max|u| grows a little during a run. */
export const MARGIN = 0.8;

/** A tenth of the least allowance that a solver's limit gets. */
const TRUSTED = 2e-8;

const paces = new WeakMap<State, Pace>();

/** The longest step at this Courant number that is also within the solver's limit on dt/h². */
export function stepAt(courant: number, solver: GridSolver, start: Start, { points }: Grid): number {
  const pace = paces.get(start.initial) ?? solver.equation.paceOf(start);
  paces.set(start.initial, pace);
  const h = lengthOf(start.initial) / points;
  // A solver cannot know which viscosity we choose, so one above 1 shortens the step further.
  const diffusive = (solver.diffusive ?? Infinity) / Math.max(1, pace.diffusivity);
  return MARGIN * Math.min((courant * h) / pace.speed, diffusive * h * h);
}

/** One wave given to one solver, on any grid and in any number of steps. No request is made twice. */
export class WaveRun {
  /** max|u₀| over all fields. Errors are relative to it. */
  readonly size: number;
  readonly length: number;
  /** The most by which the answers so far were rounded, relative to max|u₀|. Smaller differences between them mean nothing. */
  rounding = 0;
  private readonly answers = new Map<string, State>();
  private solved?: Reference;

  constructor(
    readonly solver: GridSolver,
    readonly wave: Wave,
  ) {
    this.size = maxNorm(wave.initial);
    this.length = lengthOf(wave.initial);
  }

  /** Our solution at the end. Its error is estimated by solving again with less resolution. */
  get reference(): Reference {
    if (this.solved) return this.solved;
    const { wave } = this;
    const { equation } = this.solver;
    if (equation.paper) {
      const [coarse, solution] = wave.path
        ? [42, 63].map((resolution) => solutionOf(equation, wave, resolution))
        : [113, 170].map(equation.paper.solution.bind(undefined, wave));
      return (this.solved = { solution, error: this.distance(coarse, solution, 512) });
    }
    const reference = referenceFor(equation, wave);
    if (reference.error <= TRUSTED) return (this.solved = reference);
    throw new NoAnswerError(
      `No reference solution can be trusted: our two finest ones differ by ${formatNumber(reference.error, 1)} of max|u|, ` +
        `where ${TRUSTED} is needed. The solution may have a kink, or grow without bound.`,
    );
  }

  /** The longest step on this grid. The Courant number is at most the default, or half of it for a spectral solver. */
  longestStep(grid: Grid): number {
    const { courant, spaceOrder } = this.solver;
    const used = Math.min(courant, DEFAULT_COURANT / (spaceOrder === Infinity ? 2 : 1));
    return stepAt(used, this.solver, this.wave, grid);
  }

  /** In proportion to the points, so that halving h halves dt exactly. A limit on dt/h² is met on the finest grid. */
  stepsOn({ points }: Grid): number {
    const unit = points / 2 ** Math.max(0, Math.floor(Math.log2(points / 32)));
    const finest = gridWith(this.solver, Infinity);
    const step = (this.longestStep(finest) * finest.points) / unit;
    const block = this.wave.brownian?.block ?? 1;
    return (block * Math.ceil(this.wave.time / step / block) * points) / unit;
  }

  request({ points, periods }: Grid, steps: number): GridTask {
    const { initial, given, time, path, brownian } = this.wave;
    const { equation, forcing } = this.solver;
    const sampled = (u: Field): number[] => {
      const period = [...valuesOnGrid(u, points)];
      return periods === 1 ? period : range(periods).flatMap(() => period);
    };
    const wanted = (g: State): State => (forcing === 'momentum' && equation.momentum?.(g, given)) || g;
    const halves = 2 * steps;
    const increments = brownian?.increments(halves);
    const byName = <From, To>(
      named: Readonly<Record<string, From>>,
      value: (one: From) => To,
    ): Record<string, To> =>
      Object.fromEntries(Object.entries(named).map(([name, one]) => [equation.written(name), value(one)]));
    return {
      length: periods * this.length,
      dt: time / steps,
      steps,
      values: valuesOf(equation, initial.map(sampled)),
      forcing:
        path && range(halves).map((k) => sampled(wanted(minus(path((k + 1) / halves), path(k / halves)))[0])),
      ...(!equation.paper && {
        parameters: byName(given.parameters, Number),
        functions: byName(given.functions, sampled),
      }),
      ...(increments && {
        brownian: Object.fromEntries(
          equation.noises.map(({ name }, k) => [equation.written(name), increments[k]]),
        ),
      }),
    };
  }

  /** The interpolant of the solver's values at the end. */
  async answer(grid: Grid, steps: number = this.stepsOn(grid)): Promise<State> {
    const key = `${grid.points} ${grid.periods} ${steps}`;
    const known = this.answers.get(key);
    if (known) return known;
    const request = this.request(grid, steps);
    const arrays = arraysOf(this.solver.equation, await this.solver.advance(request));
    if (!arrays.flat().every((value) => Math.abs(value) < 1e100)) throw new BlowUp(request);
    this.rounding = Math.max(this.rounding, roundingOf(arrays[0].slice(0, 16)) / this.size);
    const end = arrays.map((values) => interpolate(this.length, values.slice(0, grid.points)));
    this.answers.set(key, end);
    return end;
  }

  /** The mean of |u − v| over so many points, relative to the wave. In this norm a limiter keeps its order. */
  distance(u: State, v: State, points: number): number {
    const sums = minus(u, v).map((f) => total(valuesOnGrid(f, points).map(Math.abs)));
    return total(sums) / sums.length / points / this.size;
  }
}

/** The greatest error of rounding these values to the digits that were printed, or to single precision. */
function roundingOf(values: readonly number[]): number {
  const isSingle = values.every((value) => value === Math.fround(value));
  return greatest(isSingle ? values.map((value) => 2 ** -24 * Math.abs(value)) : roundingErrors(values));
}

/** A run of so many steps, each as long as the solver allows on this grid, up to twice the default. */
export function longSteps(solver: GridSolver, start: Start, grid: Grid, steps: number): WaveRun {
  const step = stepAt(Math.min(solver.courant, 2 * DEFAULT_COURANT), solver, start, grid);
  return new WaveRun(solver, { ...start, time: steps * step });
}
