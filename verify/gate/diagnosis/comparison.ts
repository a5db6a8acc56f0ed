import { range } from '#arrays';
import { leastSquares } from '#numerics/least-squares';
import { combination, type Field, minus } from '#spectral';
import { distance, filtered, modeFactor, modeOf } from './modes.js';

/** A field that a solver gave, beside the one that was expected. */
export class Comparison {
  readonly error: number;

  constructor(
    readonly found: Field,
    readonly expected: Field,
    /** Differences of a coefficient up to this mean nothing. */
    readonly uncertainty: number,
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

  /** The multiples of these terms that add up to what was found, if there are any. */
  multiplesOf(terms: readonly Field[]): number[] | undefined {
    const { multiples } = leastSquares(
      terms.map(({ coefficients }) => coefficients),
      this.found.coefficients,
    );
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
