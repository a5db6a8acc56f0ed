import { NoAnswerError } from '#errors';
import type { BrownianPath, GalerkinParts, NoiseOperator, Scheme, Splitting, StreamState } from '#galerkin';
import { powerOfTwoAtLeast } from '#spectral';
import { LIMITS } from '#text/limits';
import { kickedCells } from './cell-equations.js';
import { cellStepper, type OpenStep } from './cell-stepper.js';
import { type Cells, cellsOf } from './cells.js';
import { FieldTable } from './field-table.js';
import { only, thinned, withoutWideCells } from './redistribution.js';

/** A cell that collapses opens again with the energy that it held, or is gone with it. */
export type Continuation = 'conservative' | 'dissipative';

/** How a path is solved. */
export interface Course extends Scheme {
  readonly solution: Continuation;
  /** It sets the width of the cells and the length of the steps, so that the error falls as its square. */
  readonly labels: number;
}

/** Where a path stands. It is plain data. */
export interface PathState {
  values: Float64Array;
  /** Steps of dt that are done, parts of the splitting that are done in this one, and the time within that part. */
  step: number;
  part: number;
  time: number;
  /** The sum of the cells over all Runge-Kutta steps. */
  work: number;
  /** The sum of (h × pace)⁵ over them. */
  truncation: number;
  generator: StreamState;
}

/** On wider cells, 1 − a²/2 ≈ 2e^−δ would begin to lose its digits. */
const WIDEST_CELL = 1;

/** One path of the equation through breaking. It draws the noise as `Trajectory` does. */
export class ContinuedPath {
  /** The coefficients of the last ΛΦ ΔW, with every mode of the noise: a live view, for reading. */
  readonly kick: Float64Array;
  /** A live view, for reading. */
  readonly state: Omit<PathState, 'values' | 'generator'>;
  /** Where the last kick or Runge-Kutta step left it: for reading. */
  cells: Cells;
  private readonly begin = cellStepper();
  private readonly parts: Part[];
  private readonly noise: NoiseOperator;
  private readonly ΔW: Float64Array;
  private readonly table: FieldTable;
  /** A step is at most this share of the time over which the state changes. */
  private readonly stride: number;
  private readonly widest: number;

  constructor(
    solver: GalerkinParts,
    private readonly course: Course,
    start: Cells | PathState,
    private readonly brownian: BrownianPath,
  ) {
    const { labels, dt, sigma, splitting = 'lie' } = course;
    const { length } = course.initial;
    this.parts = partsOf(solver.splittings[splitting], dt);
    this.noise = solver.noiseOperator({ length, modes: sigma.length }, sigma);
    this.ΔW = new Float64Array(2 * sigma.length);
    this.kick = new Float64Array(2 * sigma.length + 2);
    // So fine that the table errs by under a tenth of what the cells do.
    this.table = new FieldTable(length, powerOfTwoAtLeast(Math.max(16 * sigma.length, labels / 4)));
    this.stride = 1.5 / Math.sqrt(labels);
    // A multipeakon solves the equation however wide its cells are, but the noise has to be met everywhere.
    this.widest = Math.min(WIDEST_CELL, sigma.length > 0 ? (2 * length) / labels : length / 4);
    if ('generator' in start) {
      const { values, generator, ...state } = start;
      [this.cells, this.state] = [cellsOf(length, values), state];
      brownian.restore(generator);
    } else {
      this.cells = withoutWideCells(start, this.widest);
      this.state = { step: 0, part: 0, time: 0, work: 0, truncation: 0 };
    }
  }

  save(): PathState {
    return { ...this.state, values: this.cells.values, generator: this.brownian.save() };
  }

  /** The solution after `stop` steps of dt. Stops must not fall, and they do not change the path. */
  at(stop: number): Cells {
    for (;;) {
      const cells = this.approach(stop);
      if (cells) return cells;
    }
  }

  /** The same, but it gives nothing if a kick or a Runge-Kutta step had to be made first. */
  approach(stop: number): Cells | undefined {
    const { state, parts } = this;
    if (this.ΔW.length === 0) {
      const left = stop * this.course.dt - state.time;
      const step = this.begin(this.cells);
      const h = this.longest(step, left);
      if (left <= h) return step.take(left);
      this.move(step, h);
      return undefined;
    }
    if (state.step === stop) return this.cells;
    const { flow, dt } = parts[state.part];
    if (flow === 'stochastic') this.addNoise(dt);
    else if (!this.drift(dt - state.time)) return undefined;
    state.time = 0;
    state.part = (state.part + 1) % parts.length;
    if (state.part === 0) state.step++;
    return undefined;
  }

  private addNoise(dt: number): void {
    this.brownian.next(dt, this.ΔW);
    this.noise.apply(this.ΔW, this.kick);
    this.cells = kickedCells(this.cells, this.table.fill(this.kick));
  }

  /** Whether one step has used up the time that is left. */
  private drift(left: number): boolean {
    const step = this.begin(this.cells);
    const h = Math.min(left, this.longest(step, left));
    this.move(step, h);
    return h === left;
  }

  /** A dissipative step ends where a cell collapses, which a′ ≈ ½b foretells well only from nearby. */
  private longest({ pace }: OpenStep, left: number): number {
    const h = this.stride / pace;
    if (!(left <= LIMITS.steps * h))
      throw new NoAnswerError(`The wave is too fast: it would take more than ${LIMITS.steps} steps.`);
    if (this.course.solution === 'conservative') return h;
    const { count, a, b } = this.cells;
    let soonest = Infinity;
    for (let j = 0; j < count; j++) if (b[j] < 0) soonest = Math.min(soonest, (-2 * a[j]) / b[j]);
    return soonest < h / 8 ? soonest : Math.min(h, 0.9 * soonest);
  }

  private move(step: OpenStep, h: number): void {
    const { state, course, widest } = this;
    let cells = step.take(h);
    state.time += h;
    state.work += cells.count;
    state.truncation += (h * step.pace) ** 5;
    if (course.solution === 'dissipative') cells = this.withoutCollapsed(cells, step);
    cells = withoutWideCells(cells, widest);
    this.cells = cells.count > 2 * course.labels ? thinned(cells, widest) : cells;
  }

  /** A cell that is within a minute share of a full step from collapsing has done so, so that many can go at once. */
  private withoutCollapsed(cells: Cells, { pace }: OpenStep): Cells {
    const { a, b } = cells;
    const grace = this.stride ** 3 / (1000 * pace);
    return only(cells, (j) => 2 * a[j] > (b[j] < 0 ? -b[j] * grace : 0));
  }
}

interface Part {
  readonly flow: 'deterministic' | 'stochastic';
  readonly dt: number;
}

/** A splitting as a list, so that a path can pause within it. */
function partsOf(splitting: Splitting, step: number): Part[] {
  const parts: Part[] = [];
  const note = (flow: Part['flow']) => (dt: number) => parts.push({ flow, dt });
  splitting({ deterministic: note('deterministic'), stochastic: note('stochastic') }, step);
  return parts;
}
