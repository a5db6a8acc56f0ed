// One path from the data itself, on labels that are refined as it goes. It can stop after any step and go on later.
import { type Increments, noiseOperator, type Scheme, SPLITTINGS } from '#galerkin';
import { isNoisy } from '../characteristic-path.js';
import { kickLabels } from '../equations.js';
import { classicalStep, firstZero, type LabelStep, pace } from '../label-steps.js';
import { emptyLabels, type Labels } from '../labels.js';
import type { Carrier, LaidOut, Layout, Least } from './layout.js';
import { MOST_LABELS } from './panel-carrier.js';

export interface Course extends Pick<Scheme, 'sigma' | 'dt' | 'splitting'> {
  readonly steps: number;
}

export interface Stepping {
  /** A step is at most this share of the time over which the state changes. */
  readonly stride: number;
  /** Between two kicks there are at least so many steps. */
  readonly substeps: number;
}

interface Progress {
  time: number;
  /** How many of the splitting's flows are complete, and how much of the next one. */
  flows: number;
  into: number;
  /** Labels times steps, not counting the steps that only the noise asks for. */
  work: number;
}

/** All but the state of the increments, which is their owner's to keep. */
export interface SavedDataPath extends LaidOut, Progress {}

/** About a minute. */
export const MOST_WORK = 2 ** 26;

export class DataPath {
  /** `lost`: the labels could not follow the solution. */
  status: 'going' | 'broke' | 'survived' | 'lost' = 'going';
  readonly progress: Progress = { time: 0, flows: 0, into: 0, work: 0 };
  layout!: Layout;
  labels!: Labels;
  private before!: Labels;
  private move!: LabelStep;
  private readonly flows: { isKick: boolean; dt: number }[] = [];
  private readonly lastFlow: number;
  private readonly drawKick: (dt: number) => Float64Array;

  constructor(
    private readonly carrier: Carrier,
    course: Course,
    private readonly stepping: Stepping,
    increments: Increments,
    saved?: SavedDataPath,
  ) {
    const { sigma, dt, steps, splitting = 'lie' } = course;
    const flow = (isKick: boolean) => (length: number) => void this.flows.push({ isKick, dt: length });
    if (isNoisy(course)) SPLITTINGS[splitting]({ deterministic: flow(false), stochastic: flow(true) }, dt);
    else flow(false)(steps * dt);
    this.lastFlow = isNoisy(course) ? steps * this.flows.length : 1;

    const noise = noiseOperator({ length: carrier.length, modes: sigma.length }, sigma);
    const [ΔW, kick] = [new Float64Array(2 * sigma.length), new Float64Array(2 * sigma.length + 2)];
    this.drawKick = (length) => {
      increments.next(length, ΔW);
      noise.apply(ΔW, kick);
      return kick;
    };
    this.adopt(saved ?? carrier.start);
    if (saved) this.progress = { time: saved.time, flows: saved.flows, into: saved.into, work: saved.work };
  }

  save(): SavedDataPath {
    const { plan } = this.layout;
    return { ...this.progress, plan, values: this.labels.values.slice() };
  }

  leastA(): Least {
    return this.layout.leastA(this.labels);
  }

  /** One kick, or one step between kicks. */
  advance(): void {
    const { progress } = this;
    const { isKick, dt } = this.flows[progress.flows % this.flows.length];
    if (isKick) this.kick(this.drawKick(dt));
    if (isKick || this.stepWithin(dt)) [progress.flows, progress.into] = [progress.flows + 1, 0];
    if (this.status !== 'going') return;
    if (progress.flows === this.lastFlow) this.status = 'survived';
    else if (progress.work > MOST_WORK) this.status = 'lost';
  }

  private kick(g: Float64Array): void {
    this.resolving(() => kickLabels(this.labels, g));
  }

  /** Whether the step was the last of a deterministic flow of this length. */
  private stepWithin(dt: number): boolean {
    const { progress, stepping } = this;
    const left = dt - progress.into;
    const byPace = Math.ceil((left * pace(this.labels)) / stepping.stride);
    const bySubsteps = Math.round((stepping.substeps * left) / dt);
    const count = Math.max(1, byPace, bySubsteps);
    const h = left / count;
    if (byPace > Math.max(1, bySubsteps)) progress.work += this.labels.count;
    this.resolving(() => this.move(this.before, h, this.labels));
    if (this.status === 'lost') return false;

    const leastA = this.layout.mayHaveBroken(this.labels) ? this.leastA().value : Infinity;
    if (leastA <= 0) {
      this.status = 'broke';
      progress.time += firstZero(h, [this.layout.leastA(this.before).value, leastA], (length) => {
        this.move(this.before, length, this.labels);
        return this.leastA().value;
      });
      return false;
    }
    progress.time += h;
    progress.into += h;
    return count === 1;
  }

  /** Makes a change. If the labels do not resolve its outcome, the state before it is refined and it is made again. */
  private resolving(change: () => void): void {
    for (;;) {
      this.before.values.set(this.labels.values);
      change();
      if (!Number.isFinite(pace(this.labels))) break;
      const finer = this.layout.refined(this.before, this.labels);
      if (!finer) return;
      if (finer.values.length > 4 * MOST_LABELS) break;
      this.adopt(finer);
      this.progress.work += 4 * this.labels.count;
      if (this.progress.work > MOST_WORK) break;
    }
    this.status = 'lost';
  }

  private adopt({ plan, values }: LaidOut): void {
    const layout = (this.layout = this.carrier.layoutOf(plan));
    [this.labels, this.before] = [0, 1].map(() => emptyLabels(this.carrier.length, values.length / 4));
    this.labels.values.set(values);
    this.move = classicalStep(this.labels, (at, rates) => layout.ratesAt(at, rates));
  }
}
