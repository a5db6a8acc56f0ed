// The uniform grid that an x column stands for, although its digits are rounded.
import { greatest, greatestSize, range, total } from '#arrays';
import { InputError } from '#errors';
import { rounded } from '#text/wording';
import { roundingErrors } from './rounding.js';
import type { Samples } from './table.js';

/** A few units of round-off, relative to max|x|, in the two precisions that x may have been computed in. */
const SINGLE_PRECISION = 3e-7;
const DOUBLE_PRECISION = 2e-15;

/** A length with at most this many digits, times 1 or π, counts as round, and is preferred if it fits the column. */
const ROUND_DIGITS = 4;

export interface Grid {
  readonly origin: number;
  readonly length: number;
  /** The digits that it takes to write the length; more than ROUND_DIGITS if it is no round number. */
  readonly digits: number;
}

export class UniformGrid {
  /** The least-squares line. */
  private readonly start: number;
  private readonly step: number;
  /** How far each x may be from the grid: by its rounding, and by the arithmetic that made it. */
  private readonly rounding: Float64Array;
  private readonly slack: number;
  private readonly seenSlack: number;

  /** `x` rises. Refuses a column that is not uniform. */
  constructor(
    private readonly x: readonly number[],
    samples: Samples,
  ) {
    const last = x.length - 1;
    const chord = (x[last] - x[0]) / last;
    const size = Math.max(Math.abs(x[0]), Math.abs(x[last]));
    const errors = roundingErrors(x);
    const offsets = new Float64Array(x.length).map((_, j) => x[j] - x[0] - j * chord);
    this.slack = Math.min(SINGLE_PRECISION * size, chord / 100);

    const endError = Math.max(errors[0], errors[last]) + this.slack;
    const strays = (j: number): boolean =>
      Math.abs(offsets[j]) > errors[j] + endError || Math.abs(offsets[j] - offsets[j - 1]) >= 0.49 * chord;
    if (x.some((_, j) => strays(j))) throw notUniform(x, samples);

    const scatter = greatestSize(offsets);
    const isExact = scatter <= x.length * DOUBLE_PRECISION * size;
    const tilt =
      offsets.reduce((sum, offset, j) => sum + offset * (j - last / 2), 0) /
      ((last * (last + 1) * (last + 2)) / 12);
    this.step = chord + tilt;
    this.start = x[0] + total(offsets) / x.length - (tilt * last) / 2;
    const isSingle = x.every((value) => value === Math.fround(value));
    this.seenSlack = Math.min(this.slack, isSingle ? Infinity : 4 * scatter) + DOUBLE_PRECISION * size;
    // A column such as 0, 0.1, 0.2, … is taken as exact, while 0, 0.7854, 1.5708, … may be rounded.
    this.rounding = errors.map((error) => (isExact && error > chord / 100 ? 0 : error));
  }

  /** The grid with this many intervals that fits the column and has the roundest length; failing that, the fitted line. */
  withIntervals(intervals: number): Grid {
    for (const digits of range(ROUND_DIGITS).map((index) => index + 1)) {
      for (const length of roundNumbers(intervals * this.step, digits)) {
        const origin = this.originFor(length, intervals, this.seenSlack);
        if (origin !== undefined) return { origin, length, digits };
      }
    }
    return { origin: this.x[0], length: intervals * this.step, digits: Infinity };
  }

  /** The origin that goes with a period that the user states, or nothing if the column contradicts the period. */
  originFor(length: number, intervals: number, slack: number = this.slack): number | undefined {
    const step = length / intervals;
    const usual = [0, -length / 2].flatMap((edge) => [edge, edge + step / 2, edge + step]);
    const round = range(ROUND_DIGITS).flatMap((index) => roundNumbers(this.x[0], index + 1));
    const centred = this.start + ((this.step - step) * (this.x.length - 1)) / 2;
    const gives = (origin: number): boolean =>
      this.x.every((value, j) => Math.abs(value - origin - j * step) <= this.rounding[j] + slack);
    return [...usual, ...round, this.x[0], centred].find(gives);
  }

  /** Whether a period that the user states is within what the two ends of the column leave open. */
  allowsLength(length: number, intervals: number): boolean {
    const last = this.x.length - 1;
    const miss = Math.abs((length * last) / intervals - (this.x[last] - this.x[0]));
    return miss <= Math.min(2 * Math.max(this.rounding[0], this.rounding[last]) + this.slack, this.step / 2);
  }

  allowsOrigin(origin: number): boolean {
    return Math.abs(origin - this.x[0]) <= 2 * this.rounding[0] + this.slack;
  }
}

function roundNumbers(near: number, digits: number): number[] {
  return [1, Math.PI].map((unit) => unit * Number((near / unit).toPrecision(digits)));
}

/** Names the first step that stands out from the usual one. */
function notUniform(x: readonly number[], { file, where }: Samples): InputError {
  const steps = x.slice(1).map((value, j) => value - x[j]);
  const usual = [...steps].sort((a, b) => a - b)[(steps.length - 1) >> 1];
  const misses = steps.map((step) => Math.abs(step - usual));
  const worst = greatest(misses);
  const j = misses.findIndex((miss) => miss >= 0.4 * worst) + 1;
  const isOnlyAtTheTop = j === 1 && misses[1] < 0.4 * worst;
  const expected = usual > 0 ? `the usual step is ${rounded(usual)}` : 'x must rise or fall from row to row';
  return new InputError(
    `${file}, ${where(j)}: the grid is not uniform. The step from x = ${x[j - 1]} to ${x[j]} is ${rounded(steps[j - 1])}, ` +
      `but ${expected}. The first column must be x, evenly spaced, with enough digits to show it. ` +
      'If it is not x, say inside "initial" which "column" is u.' +
      (isOnlyAtTheTop ? ' If the first line is not a sample, set "skip": 1.' : ''),
  );
}
