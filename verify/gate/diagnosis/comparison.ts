import { range, total } from '#arrays';
import { mathjs } from '#mathjs';
import { minimumAmong } from '#numerics/minimum';
import { combination, type Field, minus, times } from '#spectral';
import { distance, filtered, largest, modeFactor, modeOf } from './modes.js';

/** A field that a solver gave, beside the one that was expected. */
export class Comparison {
  readonly error: number;

  constructor(
    readonly found: Field,
    readonly expected: Field,
    /** Differences of a coefficient up to this mean nothing. */
    private readonly uncertainty: number,
  ) {
    this.error = distance(found, expected);
  }

  agrees(): boolean {
    return this.error <= this.uncertainty;
  }

  isFarOff(): boolean {
    return this.error > 30 * this.uncertainty;
  }

  /** A model has to account for nearly all of the error, not merely to lie within the uncertainty. */
  isExplainedBy(model: Field): boolean {
    return distance(this.found, model) <= Math.min(this.error / 20, this.uncertainty + this.error / 1000);
  }

  /** The first of these causes whose model explains what was found. */
  causeAmong(models: Readonly<Record<string, Field>>): string | undefined {
    return Object.keys(models).find((cause) => this.isExplainedBy(models[cause]));
  }

  /** The factor, if what was found is a multiple of what was expected. */
  factor(): number | undefined {
    return this.multiplesOf([this.expected])?.[0];
  }

  /** The factor between e⁻⁵ and e⁵, if there is one, with which the model explains what was found. */
  fittedFactor(model: (factor: number) => Field): number | undefined {
    const misfit = (logarithm: number): number => distance(model(Math.exp(logarithm)), this.found);
    const logarithms = range(33).map((j) => (5 * (j - 16)) / 16);
    const factor = Math.exp(minimumAmong(misfit, logarithms, 1e-10).place);
    return this.isExplainedBy(model(factor)) ? factor : undefined;
  }

  /** The multiples of these terms that add up to what was found, if there are any. */
  multiplesOf(terms: readonly Field[]): number[] | undefined {
    const units = terms.map((term) => times(1 / largest(term), term));
    const dot = (u: Field, v: Field): number =>
      total(u.coefficients.map((value, j) => value * v.coefficients[j]));
    const gram = units.map((u) => units.map((v) => dot(u, v)));
    if (!(mathjs().det(gram) > 1e-12)) return undefined;
    const solution = mathjs().lusolve(
      gram,
      units.map((u) => dot(u, this.found)),
    ) as number[][];
    const multiples = solution.map(([multiple], i) => multiple / largest(terms[i]));
    return this.isExplainedBy(combination(multiples, terms)) ? multiples : undefined;
  }

  wrongModes(): number[] {
    const error = minus(this.found, this.expected);
    const threshold = Math.min(this.uncertainty, this.error / 2);
    return range(error.modes + 1).filter((k) => k > 0 && Math.hypot(...modeOf(error, k)) > threshold);
  }

  /** The factor of mode k, if each mode is a multiple of the expected one. */
  modeFactors(): ((k: number) => number) | undefined {
    const factor = (k: number): number => modeFactor(this.found, this.expected, k);
    return this.isExplainedBy(filtered(this.expected, factor)) ? factor : undefined;
  }
}
