import type { Flows, GalerkinParts, Increments, NoiseOperator, Scheme } from '#galerkin';

/** The noise, and how it alternates with the deterministic flow. */
export type Forcing = Pick<Scheme, 'sigma' | 'dt' | 'splitting'>;

export function isNoisy({ sigma }: Pick<Scheme, 'sigma'>): boolean {
  return sigma.some((σ) => σ !== 0);
}

/** One of the flows that make up a step of the splitting, and the time for which it acts. */
export interface Part {
  readonly flow: keyof Flows;
  readonly dt: number;
}

/**
 * What drives every path along characteristics. It goes through the splitting one move at a time, so that a path can
 * pause anywhere. A move is a kick of the noise, which is drawn as `Trajectory` draws it, or one Runge-Kutta step.
 * A subclass says what these do to its labels.
 */
export abstract class SplitPath {
  /** The coefficients of the last ΛΦ ΔW, with every mode of the noise: a live view, for reading. */
  readonly kick: Float64Array;
  /** How many steps of dt are complete, how many parts of this step, and how much of this part: a live view. */
  readonly place = { step: 0, part: 0, time: 0 };
  protected readonly parts: Part[] = [];
  private readonly noise: NoiseOperator;
  private readonly ΔW: Float64Array;

  constructor(
    solver: GalerkinParts,
    length: number,
    { sigma, dt, splitting = 'lie' }: Forcing,
    protected increments: Increments,
  ) {
    const note = (flow: Part['flow']) => (time: number) => void this.parts.push({ flow, dt: time });
    solver.splittings[splitting](
      { deterministic: note('deterministic'), stochastic: note('stochastic') },
      dt,
    );
    this.noise = solver.noiseOperator({ length, modes: sigma.length }, sigma);
    this.ΔW = new Float64Array(2 * sigma.length);
    this.kick = new Float64Array(2 * sigma.length + 2);
  }

  /** u += g, for the field g with these coefficients. */
  protected abstract add(g: Float64Array): void;

  /** Takes one Runge-Kutta step of a flow that lasts `dt` and has `left` to go, and returns the length of the step. */
  protected abstract stepWithin(left: number, dt: number): number;

  /** Adds the noise of a time dt. */
  stochastic(dt: number): void {
    this.increments.next(dt, this.ΔW);
    this.noise.apply(this.ΔW, this.kick);
    this.add(this.kick);
  }

  /** Makes the next move of the splitting. */
  protected move(): void {
    const { place, parts } = this;
    const { flow, dt } = parts[place.part];
    if (flow === 'stochastic') this.stochastic(dt);
    else if (!this.moveWithin(dt)) return;
    place.part = (place.part + 1) % parts.length;
    if (place.part === 0) place.step++;
  }

  /** Takes the next step of a deterministic flow that lasts `dt`, and says whether that completed it. */
  protected moveWithin(dt: number): boolean {
    const left = dt - this.place.time;
    const h = this.stepWithin(left, dt);
    this.place.time = h < left ? this.place.time + h : 0;
    return !(h < left);
  }
}
