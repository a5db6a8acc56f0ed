import { type Field, fieldOf } from '#spectral';
import type { Increments } from '../noise/brownian.js';
import type { NoiseOperator } from '../noise/noise-operator.js';
import type { GalerkinParts } from '../parts.js';
import { openStep, stateOf, type Step } from '../runge-kutta/step.js';
import type { Stepper } from '../runge-kutta/stepper.js';
import type { Flows, Splitting, SplittingName } from './splitting.js';

export interface Scheme {
  /** U⁰. Its degree is the N of the scheme. */
  readonly initial: Field;
  readonly dt: number;
  readonly sigma: readonly number[];
  readonly splitting?: SplittingName;
}

/** A step of the fully discrete method, with its parts. */
export interface NoisyStep {
  readonly start: Field;
  readonly deterministic: Step;
  /** Each G_N ΔW that was added, in order: one for the paper's scheme, two for Strang's. */
  readonly kicks: readonly Field[];
  readonly end: Field;
}

/** One path of the fully discrete method, Uᵏ⁺¹ = Ūᵏ⁺¹ + G_N ΔWₖ. */
export class Trajectory implements Flows {
  readonly stepper: Stepper;
  /** The coefficients of the last G_N ΔW, up to the highest forced mode: a live view, for reading. */
  readonly kick: Float64Array;
  private readonly ΔW: Float64Array;
  private readonly noise: NoiseOperator;
  private readonly splitting: Splitting;

  constructor(
    solver: GalerkinParts,
    private readonly scheme: Scheme,
    private increments: Increments,
  ) {
    const { initial, sigma, splitting = 'lie' } = scheme;
    this.stepper = solver.backend.stepper(initial, solver.tableau);
    this.stepper.start(initial);
    this.noise = solver.noiseOperator(initial, sigma);
    this.splitting = solver.splittings[splitting];
    this.ΔW = new Float64Array(2 * sigma.length);
    this.kick = new Float64Array(2 * this.noise.modes + 2);
  }

  /** Goes back to U⁰ for another path, keeping the work space. */
  restart(increments: Increments): this {
    this.increments = increments;
    this.stepper.start(this.scheme.initial);
    return this;
  }

  /** Allocates nothing. */
  advance(steps: number = 1): this {
    for (let k = 0; k < steps; k++) this.splitting(this, this.scheme.dt);
    return this;
  }

  /** Advances by one step and shows its parts. */
  open(): NoisyStep {
    const start = this.state();
    const steps: Step[] = [];
    const kicks: Field[] = [];
    const recording: Flows = {
      deterministic: (dt) => steps.push(openStep(this.stepper, dt)),
      stochastic: (dt) => {
        this.stochastic(dt);
        kicks.push(fieldOf(start, this.kick));
      },
    };
    this.splitting(recording, this.scheme.dt);
    return { start, deterministic: steps[0], kicks, end: this.state() };
  }

  state(): Field {
    return stateOf(this.stepper);
  }

  deterministic(dt: number): void {
    this.stepper.step(dt);
  }

  stochastic(dt: number): void {
    if (this.ΔW.length === 0) return;
    this.increments.next(dt, this.ΔW);
    this.noise.apply(this.ΔW, this.kick);
    this.stepper.kick(this.kick);
  }
}
