import { excessOf, type FormulaBook, nodesOf, parse, spelling } from '#algebra';
import { greatest, least } from '#arrays';
import type { FormulaName } from '#spec/formulas/index';
import { type Example, linksIn } from './example.js';

/** Stands for the last side of a formula, whatever its text. */
export const RIGHT_SIDE = 'the right side';

interface Comparison {
  readonly distance: number;
  readonly excess: number;
}

/** A formula made false by a factor on one of its parts, such as 0.9 C₂ for C₂. The formula must be linear in that part. */
export class NearMiss {
  private readonly comparisons = new Map<Example, Comparison>();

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
    if (!node && !right.isAmended(name)) throw new Error(`The formula ${name} has no part ${part}.`);
    if (!node) return undefined;
    const wrong = right.with({
      [name]: `${text.slice(0, node.start)} (${factor} (${part}))${text.slice(node.end)}`,
    });
    return new NearMiss(right, wrong, name, part, factor);
  }

  /** Where the example starts to refute, as the factor goes from 1 (distance 0) to that of the near miss (distance 1). */
  readonly distance = (example: Example): number => this.compare(example).distance;

  /** The most by which the near miss fails, relative to the size of its terms. */
  excess(examples: readonly Example[]): number {
    return greatest(examples.map((example) => this.compare(example).excess));
  }

  /** The example that comes closest, and the factor on the part with which it would just pass. */
  tightest(examples: readonly Example[]): { example: Example; factor: number } {
    const example = examples.reduce((one, other) =>
      this.distance(other) < this.distance(one) ? other : one,
    );
    return { example, factor: 1 + (this.factor - 1) * this.distance(example) };
  }

  private compare(example: Example): Comparison {
    let comparison = this.comparisons.get(example);
    if (comparison) return comparison;
    const [before, after] = [this.right, this.wrong].map((texts) => linksIn(example, texts, this.name));
    const distances = before.map(({ gap, size }, k) => {
      const rise = (after.at(k)?.gap ?? NaN) - gap;
      return rise > 1e-9 * size ? -gap / rise : Infinity;
    });
    comparison = {
      distance: least([Infinity, ...distances]),
      excess: greatest([-1, ...after.map(excessOf)]),
    };
    this.comparisons.set(example, comparison);
    return comparison;
  }
}
