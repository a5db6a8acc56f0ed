import type { Flows, Increments, Scheme } from '#galerkin';
import type { RungeKutta4 } from '#numerics/runge-kutta-4';
import type { Resolution } from './label-resolution.js';
import { firstZero, labelStepper, pace } from './label-steps.js';
import { type Labels, labelsIn } from './labels.js';
import { evenLabels } from './layouts/even-labels.js';
import { type Discretisation, type LaidOut, type Layout, MOST_LABELS } from './layouts/layout.js';
import type { PathParts } from './parts.js';
import type { PressureRule } from './pressure.js';
import { isNoisy, SplitPath } from './split-path.js';

/** A paused path as plain data. The state of its increments is for their owner to keep. */
export interface SavedPath extends LaidOut {
  readonly time: number;
  readonly work: number;
  /** How many flows of the splitting are complete, and how much of the next one. */
  readonly flows: number;
  readonly into: number;
}

/** This much work takes about a minute. */
export const MOST_WORK = 2 ** 26;

/**
 * One path of the equation along characteristics, until it breaks. Between two kicks of the noise it takes as many
 * Runge-Kutta steps as it needs. Both the command `breaking` and the checks of the paper run this class.
 */
export class CharacteristicPath extends SplitPath implements Flows {
  /** The current state: a live view, for reading. It is replaced when the layout is refined. */
  labels!: Labels;
  layout!: Layout;
  pressure!: PressureRule;
  time = 0;
  /** Labels times steps. Steps that are short only because a kick comes next are not counted. */
  work = 0;
  /** Set once the wave has broken. The position is measured from the origin. */
  breaking?: { readonly time: number; readonly position: number };
  /** Whether the path has stopped because its labels could not follow the solution. */
  isLost = false;

  private readonly discretisation: Discretisation;
  private before!: Labels;
  private stepper!: RungeKutta4;

  /** A `Resolution` stands for evenly spaced labels on the scheme's initial series. */
  constructor(
    private readonly solver: PathParts,
    private readonly scheme: Scheme,
    increments: Increments,
    how: Discretisation | Resolution,
  ) {
    super(solver, scheme.initial.length, scheme, increments);
    this.discretisation =
      'start' in how ? how : { ...evenLabels(scheme.initial, how.labels), stride: how.stride, substeps: 1 };
    this.adopt(this.discretisation.start);
  }

  /** Goes back to u₀ for another path, keeping the work space. */
  restart(increments: Increments): this {
    this.increments = increments;
    return this.restore({ ...this.discretisation.start, time: 0, work: 0, flows: 0, into: 0 });
  }

  save(): SavedPath {
    const { time, work, place, parts, layout, labels } = this;
    const flows = place.step * parts.length + place.part;
    return { time, flows, into: place.time, work, plan: layout.plan, values: labels.values.slice() };
  }

  restore(saved: SavedPath): this {
    const { flows, into } = saved;
    const count = this.parts.length;
    Object.assign(this.place, { step: Math.floor(flows / count), part: flows % count, time: into });
    [this.time, this.work, this.breaking, this.isLost] = [saved.time, saved.work, undefined, false];
    this.adopt(saved);
    return this;
  }

  /** Advances by steps of the scheme's dt. Without noise, dt only says how far to go. */
  advance(steps: number = 1): this {
    const stop = this.place.step + steps;
    while (!this.hasEnded(stop)) this.moveTowards(stop);
    return this;
  }

  /** Whether the path has broken, is lost, or has completed `stop` steps of dt. */
  hasEnded(stop: number = Infinity): boolean {
    return this.breaking !== undefined || this.isLost || this.place.step >= stop;
  }

  /** One kick, or one Runge-Kutta step. Without noise all the time up to `stop` is a single flow. */
  moveTowards(stop: number): void {
    if (isNoisy(this.scheme)) this.move();
    else if (this.moveWithin((stop - this.place.step) * this.scheme.dt)) this.place.step = stop;
  }

  deterministic(dt: number): void {
    for (let isDone = !(dt > 0); !isDone && !this.hasEnded();) isDone = this.moveWithin(dt);
  }

  override stochastic(dt: number): void {
    if (isNoisy(this.scheme) && !this.hasEnded()) super.stochastic(dt);
  }

  protected add(g: Float64Array): void {
    this.resolving(() => this.solver.kickLabels(this.labels, g));
  }

  protected stepWithin(left: number, dt: number): number {
    const { stride, substeps } = this.discretisation;
    const byPace = Math.ceil((left * pace(this.labels)) / stride);
    const atLeast = Math.max(1, Math.round((substeps * left) / dt));
    const h = left / Math.max(atLeast, byPace);
    if (byPace > atLeast) this.work += this.labels.count;
    this.resolving(() => this.stepper.step(this.labels.values, h));
    if (this.isLost) return h;
    const { layout, labels } = this;
    if (layout.mayHaveBroken(labels) && layout.leastA(labels).value <= 0) this.breakWithin(h);
    else this.time += h;
    return h;
  }

  /** Repeats the last step with the length at which min a = 0. */
  private breakWithin(h: number): void {
    const { layout, labels, before } = this;
    const atEnds = [before, labels].map((state) => layout.leastA(state).value);
    this.time += firstZero(h, atEnds, (shorter) => {
      labels.values.set(before.values);
      this.stepper.step(labels.values, shorter);
      return layout.leastA(labels).value;
    });
    const { length } = labels;
    this.breaking = {
      time: this.time,
      position: ((layout.leastA(labels).position % length) + length) % length,
    };
  }

  /** Makes a change. If the labels do not resolve its outcome, the state before it is refined and it is made again. */
  private resolving(change: () => void): void {
    for (;;) {
      this.before.values.set(this.labels.values);
      change();
      if (!Number.isFinite(pace(this.labels))) break;
      const finer = this.layout.refined?.(this.before, this.labels);
      if (!finer) return;
      if (finer.values.length > 4 * MOST_LABELS) break;
      this.adopt(finer);
      this.work += 4 * this.labels.count;
      if (this.work > MOST_WORK) break;
    }
    this.isLost = true;
  }

  private adopt({ plan, values }: LaidOut): void {
    if (plan === this.layout?.plan) return this.labels.values.set(values);
    const { solver, scheme } = this;
    this.layout = this.discretisation.layoutOf(plan);
    const copy = (): Labels => labelsIn(scheme.initial.length, values.slice(), this.layout.quadrature);
    [this.labels, this.before] = [copy(), copy()];
    this.pressure = solver.labelPressure(this.labels.count);
    this.stepper = labelStepper(this.labels, (at, rates) => solver.labelRates(at, this.pressure(at), rates));
  }
}
