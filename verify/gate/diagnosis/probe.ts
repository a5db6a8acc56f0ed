// A rate of change that was measured on a solver, and how a model of the solver is fitted to such measurements.
import type { Node } from '#algebra';
import { symbol } from '#algebra/language/build';
import { greatest, range } from '#arrays';
import type { Equation } from '#claims/equation';
import { tolerating } from '#claims/exact-reader';
import type { Rate } from '#claims/motion';
import { Valuation } from '#claims/valuation';
import { leastSquares } from '#numerics/least-squares';
import { type Field, withModes } from '#spectral';

type Fields = Readonly<Record<string, Field>>;

export interface Probe {
  readonly length: number;
  readonly fields: Fields;
  readonly functions: Fields;
  readonly parameters: Readonly<Record<string, number>>;
  /** What was measured of each field's rate: its drift, say, or its coefficient of one noise. */
  readonly part: (rate: Rate, equation: Equation) => Node;
  /** The Fourier coefficients of that, field after field. */
  readonly found: Float64Array;
  /** Differences of a coefficient up to this mean nothing. */
  readonly uncertainty: number;
}

export const DRIFT: Probe['part'] = ({ drift }) => symbol(drift);

/** What a solver would be found to do, if it had these numbers in the places that are in question. */
export type Model = (probe: Probe, numbers: readonly number[]) => Float64Array;

export function joined(arrays: readonly Float64Array[]): Float64Array {
  return Float64Array.from(arrays.flatMap((array) => [...array]));
}

export const largestIn = (values: Float64Array): number => greatest(values.map(Math.abs));

export function modesOf({ found, fields }: Probe): number {
  return found.length / Object.keys(fields).length / 2 - 1;
}

/** What a right solver of this equation gives. */
export function expectedBy(equation: Equation, probe: Probe): Float64Array {
  const { length, parameters, part } = probe;
  const onLength = (all: Fields): Fields =>
    Object.fromEntries(Object.entries(all).map(([name, f]) => [name, { ...f, length }]));
  const states = [{ weight: 1, fields: onLength(probe.fields) }];
  const given = { length, numbers: { t: 0, ...parameters }, functions: onLength(probe.functions), states };
  // Enough points for products of three factors.
  const points =
    2 ** Math.ceil(Math.log2(4 * greatest(Object.values(probe.fields).map(({ modes }) => modes + 1))));
  const valuation = new Valuation(equation.quantities, given, points);
  const ofRate = (rate: Rate): Float64Array =>
    withModes(valuation.sampled(valuation.amount(part(rate, equation)).value), modesOf(probe)).coefficients;
  return tolerating(() => joined(equation.motion.rates.map(ofRate))) ?? probe.found.map(() => NaN);
}

const missOf = ({ found }: Probe, model: Float64Array): Float64Array =>
  found.map((value, j) => value - model[j]);

/** Probes beside what the equation expects of them. */
export class Evidence {
  private readonly errors: Map<Probe, number>;
  /** Those that contradict the equation, the clearest first. */
  readonly wrong: readonly Probe[];

  constructor(
    readonly probes: readonly Probe[],
    readonly expected: (probe: Probe) => Float64Array,
  ) {
    this.errors = new Map(probes.map((probe) => [probe, largestIn(missOf(probe, expected(probe)))]));
    const clarity = (probe: Probe): number => this.errorOf(probe) / probe.uncertainty;
    this.wrong = probes
      .filter((probe) => clarity(probe) > 1)
      .sort((one, other) => clarity(other) - clarity(one));
  }

  errorOf(probe: Probe): number {
    return this.errors.get(probe) ?? NaN;
  }

  /** A model has to fit every probe, and to account for nearly all of the error of one, not merely to lie within its uncertainty. */
  isExplainedBy(model: Model, numbers: readonly number[], probes: readonly Probe[] = this.probes): boolean {
    const misses = probes.map((probe) => largestIn(missOf(probe, model(probe, numbers))));
    return (
      probes.every((probe, k) => misses[k] <= this.toleranceOf(probe)) &&
      probes.some((probe, k) => this.wrong.includes(probe) && misses[k] <= this.errorOf(probe) / 20)
    );
  }

  /** The numbers with which the model explains the probes, if there are any, to the fewest digits with which it does. */
  fitted(
    model: Model,
    start: readonly number[],
    probes: readonly Probe[] = this.probes,
  ): number[] | undefined {
    const misses = (numbers: readonly number[]): Float64Array =>
      joined(
        probes.map((probe) =>
          missOf(probe, model(probe, numbers)).map((miss) => miss / this.toleranceOf(probe)),
        ),
      );
    const best = gaussNewton(misses, start);
    if (!this.isExplainedBy(model, best, probes)) return undefined;
    const roundings = range(16).map((decimals) => best.map((value) => Number(value.toFixed(decimals)) + 0));
    return roundings.find((numbers) => this.isExplainedBy(model, numbers, probes)) ?? best;
  }

  private toleranceOf(probe: Probe): number {
    return probe.uncertainty + this.errorOf(probe) / 1000 + Number.MIN_VALUE;
  }
}

/** The numbers near `start` that make the misses least. Of numbers with the same effect, only the first is changed. */
function gaussNewton(
  misses: (numbers: readonly number[]) => Float64Array,
  start: readonly number[],
): number[] {
  let [numbers, now] = [[...start], misses(start)];
  for (let round = 0; round < 30 && now.every(Number.isFinite); round++) {
    const columns = numbers.map((value, k) => {
      const step = 1e-6 * Math.max(Math.abs(value), 1e-2);
      return misses(numbers.with(k, value + step)).map((miss, j) => (now[j] - miss) / step);
    });
    const { multiples, misfit } = leastSquares(columns, now, 1e-4);
    const size = Math.hypot(...now);
    if (!(misfit < 0.99 * size) || size < 1e-3) break;
    // A coefficient under an inverse acts far from linearly, so a step is halved until it gains.
    const moved = (halvings: number): number[] =>
      numbers.map((value, k) => value + multiples[k] / 2 ** halvings);
    const halvings = range(8).find((count) => Math.hypot(...(now = misses(moved(count)))) < size);
    if (halvings === undefined) break;
    numbers = moved(halvings);
  }
  return numbers;
}
