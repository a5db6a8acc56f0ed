import { blocks } from '#arrays';
import { InputError } from '#errors';
import { coefficientCount, type Field, fieldOf, type Space } from '#spectral';
import { StageEquations } from '../runge-kutta/stage-equations.js';
import { stageAccuracy, type Stepper } from '../runge-kutta/stepper.js';
import type { Tableau } from '../runge-kutta/tableau.js';
import { Arena, shortcutRoom } from './arena.js';
import type { Address, Kernel } from './exports.js';
import { kernelDrift } from './kernel-drift.js';

/** At most this many vectors for each stage: the iterates and the predictor's differences. */
const VECTORS_PER_STAGE = 16;

/**
 * Whether to start the iteration in single precision, which the kernel calls a shortcut. It needs a stage that depends
 * on itself and on no later stage. Below 32 modes, converting costs as much as it saves. On a short torus U is lost in
 * the round-off of Uₓ. With a loose tolerance there are too few iterations to save.
 */
function shortcutPays(space: Space, { a }: Tableau, tolerance: number): boolean {
  const hasOwnStage = a.some((row, i) => row.findLastIndex(Boolean) === i);
  return hasOwnStage && space.modes >= 32 && space.length >= 0.5 && tolerance <= 1e-12;
}

/** The stepper whose state lives in the kernel. Only steps too long for the kernel's iteration are solved outside. */
export class KernelStepper implements Stepper {
  readonly state: Float64Array;
  private steps = 0;
  private equations?: StageEquations;
  private readonly arena: Arena;
  private readonly kernel: Kernel;
  private readonly address: Address;
  private readonly scratch: Float64Array;
  private readonly slopes: Float64Array;

  constructor(
    readonly space: Space,
    readonly tableau: Tableau,
    private readonly tolerance?: number,
  ) {
    const size = coefficientCount(space);
    const stages = tableau.b.length;
    const accuracy = stageAccuracy(space, tolerance);
    const hasShortcut = shortcutPays(space, tableau, accuracy.tolerance);
    const numbers =
      stages * (VECTORS_PER_STAGE * size + stages + 1) + (hasShortcut ? shortcutRoom(space) : 0);
    const arena = (this.arena = Arena.withRoomFor(space, numbers));
    const kernel = (this.kernel = arena.kernel);
    const shortcut = hasShortcut ? arena.createShortcut(space) : 0;
    this.address = kernel.createStepper(
      arena.createDrift(space),
      shortcut,
      stages,
      accuracy.tolerance,
      accuracy.floor,
    );
    arena.view(kernel.aOf(this.address), stages * stages).set(tableau.a.flat());
    arena.view(kernel.bOf(this.address), stages).set(tableau.b);
    this.state = arena.view(kernel.stateOf(this.address), size);
    this.scratch = arena.view(kernel.scratchOf(this.address), size);
    this.slopes = arena.view(kernel.slopesOf(this.address), stages * size);
  }

  get drifts(): number {
    return this.kernel.driftsOf(this.address) + (this.equations?.drifts ?? 0);
  }

  start(u: Field): void {
    this.state.set(fieldOf(this.space, u.coefficients).coefficients);
    this.kernel.restart(this.address);
    this.steps = 0;
    if (this.equations) this.equations.drifts = 0;
  }

  step(dt: number): void {
    if (!this.kernel.step(this.address, dt)) {
      this.equations ??= new StageEquations(
        this.space,
        this.tableau,
        kernelDrift(this.space),
        this.tolerance,
      );
      this.equations.solveByNewton(this.state, dt, this.slopes, this.steps + 1);
      this.kernel.finishStep(this.address, dt);
    }
    this.steps++;
  }

  kick(coefficients: Float64Array): void {
    this.scratch.set(coefficients);
    this.kernel.kick(this.address, coefficients.length);
  }

  normSquared(): number {
    return this.kernel.normSquared(this.address);
  }

  stageSlopes(): Field[] {
    const slopes = this.arena.view(this.kernel.lastSlopesOf(this.address), this.slopes.length);
    return blocks(slopes, this.state.length).map((slope) => fieldOf(this.space, slope));
  }

  save(): Float64Array {
    const bytes = this.kernel.historyEndOf(this.address) - this.kernel.historyOf(this.address);
    const history = this.history(bytes / Float64Array.BYTES_PER_ELEMENT);
    const saved = new Float64Array(1 + this.state.length + history.length);
    saved[0] = this.steps;
    saved.set(this.state, 1);
    saved.set(history, 1 + this.state.length);
    return saved;
  }

  restore(saved: Float64Array): void {
    const history = saved.subarray(1 + this.state.length);
    // The kernel trusts the history's counts, and other steppers share its memory.
    if (!this.kernel.isHistoryOf(this.address, history.length, history[0], history[1])) {
      throw new InputError(
        'The saved state is damaged, or comes from another method, back end or number of modes.',
      );
    }
    this.steps = saved[0];
    this.state.set(saved.subarray(1, 1 + this.state.length));
    this.history(history.length).set(history);
  }

  /** Plants a fault, for the fault matrix alone: a stage found in single precision is no longer confirmed in double. */
  trustSinglePrecision(): this {
    this.kernel.trustShortcut(this.address);
    return this;
  }

  private history(count: number): Float64Array {
    return this.arena.view(this.kernel.historyOf(this.address), count);
  }
}
