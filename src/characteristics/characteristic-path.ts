import { NoAnswerError } from '#errors';
import type { Flows, Increments, NoiseOperator, Scheme, Splitting } from '#galerkin';
import { minimumOf, positionOf, reachesZero } from './between-labels.js';
import type { Resolution } from './label-resolution.js';
import { classicalStep, firstZero, type LabelStep, pace } from './label-steps.js';
import { emptyLabels, type Labels, labelsOf, normSquared } from './labels.js';
import type { PathParts } from './parts.js';
import type { PressureRule } from './pressure.js';

/** The labels have drifted too far apart to carry the solution. */
export class ResolutionLost extends NoAnswerError {
  override name = 'ResolutionLost';

  constructor(
    readonly time: number,
    labels: number,
  ) {
    super(`${labels} characteristics no longer resolve the solution at t = ${time.toPrecision(4)}.`);
  }
}

/**
 * One path of the equation along characteristics. It draws the noise as `Trajectory` does, and solves the
 * deterministic part between two kicks in as many classical Runge-Kutta steps as it needs. It stops where it breaks.
 */
export class CharacteristicPath implements Flows {
  /** The current state: a live view, for reading. */
  readonly labels: Labels;
  /** The coefficients of the last ΛΦ ΔW, with every mode of the noise: a live view, for reading. */
  readonly kick: Float64Array;
  readonly pressure: PressureRule;
  time = 0;
  /** Set once the wave has broken. The position is measured from the origin. */
  breaking?: { readonly time: number; readonly position: number };

  private readonly initial: Labels;
  private readonly before: Labels;
  private readonly move: LabelStep;
  private readonly ΔW: Float64Array;
  private readonly noise: NoiseOperator;
  private readonly splitting: Splitting;

  constructor(
    private readonly solver: PathParts,
    private readonly scheme: Scheme,
    private increments: Increments,
    private readonly resolution: Resolution,
  ) {
    const { initial, sigma, splitting = 'lie' } = scheme;
    const empty = (): Labels => emptyLabels(initial.length, resolution.labels);
    [this.labels, this.before] = [empty(), empty()];
    this.initial = labelsOf(initial, resolution.labels);
    this.pressure = solver.labelPressure(resolution.labels);
    this.move = classicalStep(this.labels, (at, rates) => solver.labelRates(at, this.pressure(at), rates));
    this.noise = solver.noiseOperator({ length: initial.length, modes: sigma.length }, sigma);
    this.splitting = solver.splittings[splitting];
    this.ΔW = new Float64Array(isNoisy(scheme) ? 2 * sigma.length : 0);
    this.kick = new Float64Array(2 * sigma.length + 2);
    this.restart(increments);
  }

  /** Goes back to u₀ for another path, keeping the work space. */
  restart(increments: Increments): this {
    this.increments = increments;
    this.labels.values.set(this.initial.values);
    this.time = 0;
    this.breaking = undefined;
    return this;
  }

  /** Advances by steps of the scheme's dt, which without noise says nothing but how far to go. */
  advance(steps: number = 1): this {
    if (this.ΔW.length === 0) this.deterministic(steps * this.scheme.dt);
    else for (let k = 0; k < steps && !this.breaking; k++) this.splitting(this, this.scheme.dt);
    return this;
  }

  deterministic(dt: number): void {
    const { stride, leak } = this.resolution;
    for (let left = dt; left > 0 && !this.breaking;) {
      const energy = leak ? normSquared(this.labels) : NaN;
      const h = left / Math.max(1, Math.ceil((left * pace(this.labels)) / stride));
      this.step(h);
      if (leak && !(Math.abs(normSquared(this.labels) - energy) <= leak * energy))
        throw new ResolutionLost(this.time, this.labels.count);
      left -= h;
    }
  }

  stochastic(dt: number): void {
    if (this.ΔW.length === 0 || this.breaking) return;
    this.increments.next(dt, this.ΔW);
    this.noise.apply(this.ΔW, this.kick);
    this.solver.kickLabels(this.labels, this.kick);
  }

  private step(h: number): void {
    this.before.values.set(this.labels.values);
    this.move(this.before, h, this.labels);
    if (!reachesZero(this.labels.a)) {
      this.time += h;
      return;
    }
    this.time += this.moveToFirstZero(h);
    this.breaking = { time: this.time, position: positionOf(this.labels, minimumOf(this.labels.a).place) };
  }

  /** Repeats the last step with the length at which min a = 0. */
  private moveToFirstZero(h: number): number {
    const atEnds = [this.before, this.labels].map(({ a }) => minimumOf(a).value);
    return firstZero(h, atEnds, (length) => {
      this.move(this.before, length, this.labels);
      return minimumOf(this.labels.a).value;
    });
  }
}

export function isNoisy({ sigma }: Pick<Scheme, 'sigma'>): boolean {
  return sigma.some((σ) => σ !== 0);
}
