import { excessOf, type FormulaBook, nodesOf, parse, spelling } from '#algebra';
import { greatest, least } from '#arrays';
import type { FormulaName } from '#spec/formulas/index';
import { linksIn, type Trial } from './trial.js';

/** Stands for the last side of a formula, whatever its text. */
export const RIGHT_SIDE = 'the right side';

interface Reading {
  readonly distance: number;
  readonly excess: number;
}

/** A formula made false by a factor on one of its parts. The formula must be linear in that part. */
export class NearMiss {
  private readonly readings = new Map<Trial, Reading>();

  private constructor(
    private readonly right: FormulaBook,
    private readonly wrong: FormulaBook,
    private readonly name: FormulaName,
    readonly part: string,
    readonly factor: number,
  ) {}

  /** Undefined if an amendment has taken the part away. */
  static of(formulas: FormulaBook, name: FormulaName, part: string, factor: number): NearMiss | undefined {
    const right = formulas.with();
    if (part === RIGHT_SIDE) return new NearMiss(right, right.scaled(name, factor), name, part, factor);
    const text = right.text(name);
    const node = nodesOf(parse(text)).findLast((one) => spelling(one) === spelling(parse(part)));
    if (!node) return undefined;
    const wrong = right.with({
      [name]: `${text.slice(0, node.start)} (${factor} (${part}))${text.slice(node.end)}`,
    });
    return new NearMiss(right, wrong, name, part, factor);
  }

  /** The share of the way from the formula to this near miss that the trial allows. Below 1 it refutes the near miss. */
  readonly distance = (trial: Trial): number => this.read(trial).distance;

  /** By what share of its terms the near miss fails. */
  excess(trials: readonly Trial[]): number {
    return greatest(trials.map((trial) => this.read(trial).excess));
  }

  /** The trial that allows the least, and the last factor on the part that it lets pass. */
  tightest(trials: readonly Trial[]): { trial: Trial; factor: number } {
    const trial = trials.reduce((one, other) => (this.distance(other) < this.distance(one) ? other : one));
    return { trial, factor: 1 + (this.factor - 1) * this.distance(trial) };
  }

  private read(trial: Trial): Reading {
    let reading = this.readings.get(trial);
    if (reading) return reading;
    const [before, after] = [this.right, this.wrong].map((texts) => linksIn(trial, texts, this.name));
    const distances = before.map(({ gap, size }, k) => {
      const rise = (after.at(k)?.gap ?? NaN) - gap;
      return rise > 1e-9 * size ? -gap / rise : Infinity;
    });
    reading = { distance: least([Infinity, ...distances]), excess: greatest([-1, ...after.map(excessOf)]) };
    this.readings.set(trial, reading);
    return reading;
  }
}
