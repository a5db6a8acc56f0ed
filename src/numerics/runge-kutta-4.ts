// The classical Runge-Kutta method of order 4 for z′ = f(t, z), where z is an array of numbers.

/** Writes f(time, state) into `rates`. A stepper passes the same two arrays in every call, so views of them can be kept. */
export type RightSide = (state: Float64Array, rates: Float64Array, time: number) => void;

const WEIGHTS = [1 / 6, 1 / 3, 1 / 3, 1 / 6];
/** Where in the step the next stage lies. The last stage has no next one. */
const NEXT_NODES = [1 / 2, 1 / 2, 1, 0];

/** A stepper for states of one size. It allocates its work space once. */
export class RungeKutta4 {
  private readonly start: Float64Array;
  private readonly stage: Float64Array;
  private readonly rates: Float64Array;
  private time = 0;

  constructor(
    readonly size: number,
    private readonly rightSide: RightSide,
  ) {
    [this.start, this.stage, this.rates] = [0, 1, 2].map(() => new Float64Array(size));
  }

  /** Moves `state` from `time` to `time + h`, in place. */
  step(state: Float64Array, h: number, time: number = 0): void {
    this.begin(state, time);
    this.finish(h, state);
  }

  /** Evaluates the first stage, which does not depend on the length of the step and so can help to choose it. */
  begin(state: Float64Array, time: number = 0): void {
    this.time = time;
    this.start.set(state);
    this.stage.set(state);
    this.rightSide(this.stage, this.rates, time);
  }

  /** Completes the step that was begun, once, and writes its result into `end`. */
  finish(h: number, end: Float64Array): void {
    const { size, start, stage, rates } = this;
    end.set(start);
    for (let i = 0; i < 4; i++) {
      const weight = WEIGHTS[i] * h;
      const node = NEXT_NODES[i] * h;
      for (let j = 0; j < size; j++) {
        end[j] += weight * rates[j];
        stage[j] = start[j] + node * rates[j];
      }
      if (i < 3) this.rightSide(stage, rates, this.time + node);
    }
  }
}
