import { NoAnswerError } from '#errors';
import type { BrownianPath, GalerkinParts, Scheme, StreamState } from '#galerkin';
import type { RungeKutta4 } from '#numerics/runge-kutta-4';
import { powerOfTwoAtLeast } from '#spectral';
import { LIMITS } from '#text/limits';
import { labelStepper } from '../label-steps.js';
import { emptyLabels, labelsIn } from '../labels.js';
import { SplitPath } from '../split-path.js';
import { cellRates, kickedCells } from './cell-equations.js';
import type { Cells } from './cells.js';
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

/** A paused path as plain data. */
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

/** One path of the equation through breaking. */
export class ContinuedPath extends SplitPath {
  /** Where the last kick or Runge-Kutta step left it: for reading. */
  cells: Cells;
  /** As in `PathState`: for reading. */
  truncation = 0;
  private work = 0;
  private stepper?: RungeKutta4;
  /** max P at the last stage that was evaluated. */
  private greatestPressure = 0;
  private readonly table: FieldTable;
  /** A step is at most this fraction of the time over which the state changes. */
  private readonly stride: number;
  private readonly widest: number;

  constructor(
    solver: GalerkinParts,
    private readonly course: Course,
    start: Cells | PathState,
    private readonly brownian: BrownianPath,
  ) {
    super(solver, course.initial.length, course, brownian);
    const { labels, sigma } = course;
    const { length } = course.initial;
    // So fine that the table errs by under a tenth of what the cells do.
    this.table = new FieldTable(length, powerOfTwoAtLeast(Math.max(16 * sigma.length, labels / 4)));
    this.stride = 1.5 / Math.sqrt(labels);
    // A multipeakon solves the equation however wide its cells are, but the noise has to be met everywhere.
    this.widest = Math.min(WIDEST_CELL, sigma.length > 0 ? (2 * length) / labels : length / 4);
    if ('generator' in start) {
      const { step, part, time } = start;
      Object.assign(this.place, { step, part, time });
      [this.cells, this.work, this.truncation] = [
        labelsIn(length, start.values),
        start.work,
        start.truncation,
      ];
      brownian.restore(start.generator);
    } else this.cells = withoutWideCells(start, this.widest);
  }

  save(): PathState {
    const { place, work, truncation, cells } = this;
    return { ...place, work, truncation, values: cells.values, generator: this.brownian.save() };
  }

  /** The solution after `stop` steps of dt. Stops must not decrease. Asking for one does not change the path. */
  at(stop: number): Cells {
    for (;;) {
      const cells = this.approach(stop);
      if (cells) return cells;
    }
  }

  /** The same, but it gives nothing if a kick or a Runge-Kutta step had to be made first. */
  approach(stop: number): Cells | undefined {
    if (this.course.sigma.length > 0) {
      if (this.place.step === stop) return this.cells;
      this.move();
      return undefined;
    }
    // Without noise the steps ignore the stops, and each stop is reached by a step that is not kept.
    const left = stop * this.course.dt - this.place.time;
    const pace = this.beginStep();
    const h = this.longest(pace, left);
    if (left <= h) return this.finishStep(left);
    this.keepStep(h, pace);
    this.place.time += h;
    return undefined;
  }

  protected add(g: Float64Array): void {
    this.cells = kickedCells(this.cells, this.table.fill(g));
  }

  protected stepWithin(left: number): number {
    const pace = this.beginStep();
    const h = Math.min(left, this.longest(pace, left));
    this.keepStep(h, pace);
    return h;
  }

  /** Returns the pace, the inverse of the time over which the state changes, from which the step is chosen. */
  private beginStep(): number {
    const { cells } = this;
    if (this.stepper?.size !== cells.values.length)
      this.stepper = labelStepper(cells, (at, rates) => (this.greatestPressure = cellRates(at, rates)));
    this.stepper.begin(cells.values);
    // P ≥ u²/2, and a″ = ½(u² − P)a. Unlike max|uₓ| this stays bounded as the wave breaks.
    return Math.sqrt(2 * this.greatestPressure);
  }

  private finishStep(h: number): Cells {
    const end = emptyLabels(this.cells.length, this.cells.count);
    this.stepper?.finish(h, end.values);
    return end;
  }

  /** A dissipative step ends where a cell collapses. a′ ≈ ½b predicts that time well only when it is near. */
  private longest(pace: number, left: number): number {
    const h = this.stride / pace;
    if (!(left <= LIMITS.steps * h))
      throw new NoAnswerError(`The wave is too fast: it would take more than ${LIMITS.steps} steps.`);
    if (this.course.solution === 'conservative') return h;
    const { count, a, b } = this.cells;
    let soonest = Infinity;
    for (let j = 0; j < count; j++) if (b[j] < 0) soonest = Math.min(soonest, (-2 * a[j]) / b[j]);
    return soonest < h / 8 ? soonest : Math.min(h, 0.9 * soonest);
  }

  private keepStep(h: number, pace: number): void {
    const { course, widest } = this;
    let cells = this.finishStep(h);
    this.work += cells.count;
    this.truncation += (h * pace) ** 5;
    if (course.solution === 'dissipative') cells = this.withoutCollapsed(cells, pace);
    cells = withoutWideCells(cells, widest);
    this.cells = cells.count > 2 * course.labels ? thinned(cells, widest) : cells;
  }

  /** A cell that would collapse within a tiny fraction of a step counts as collapsed, so that many can go at once. */
  private withoutCollapsed(cells: Cells, pace: number): Cells {
    const { a, b } = cells;
    const grace = this.stride ** 3 / (1000 * pace);
    return only(cells, (j) => 2 * a[j] > (b[j] < 0 ? -b[j] * grace : 0));
  }
}
