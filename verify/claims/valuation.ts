// The values of a file's formulas on one datum and one grid, by the evaluator of verify/algebra/.
import type { Node, Scope } from '#algebra';
import { type Amount, amountOf, type Value } from '#algebra/numerical/amount';
import { Evaluator } from '#algebra/numerical/evaluate';
import { Sampled } from '#algebra/numerical/sampled';
import { Surroundings } from '#algebra/numerical/scope';
import { range } from '#arrays';
import type { Datum } from '#spec/schemas/judged-claims';
import { type Field, fromSeries, type Series } from '#spectral';
import { solvedLinear } from './linear-solver.js';
import { type Implicit, probeOf, type Quantities } from './quantities.js';

type Fields = Readonly<Record<string, Field>>;

/** A datum whose functions are fields. */
export interface Given {
  readonly length: number;
  /** The parameters and the white noises. A value for x takes the place of the grid's points. */
  readonly numbers: Readonly<Record<string, Value>>;
  readonly functions: Fields;
  readonly states: readonly { readonly weight: number; readonly fields: Fields }[];
}

export function givenBy({ length, parameters, noise, functions, states }: Datum): Given {
  const asFields = (series: Readonly<Record<string, Series>>): Fields =>
    Object.fromEntries(Object.entries(series).map(([name, one]) => [name, fromSeries(length, one)]));
  return {
    length,
    numbers: { ...parameters, ...noise },
    functions: asFields(functions),
    states: states.map(({ weight, fields }) => ({ weight, fields: asFields(fields) })),
  };
}

export class Valuation {
  private readonly evaluator = new Evaluator((name, where) => this.defined(name, where));
  private readonly where: Surroundings;
  /** For each state, the defined quantities that have been computed. */
  private readonly known: Map<string, Amount>[];
  private readonly length: number;

  constructor(
    private readonly quantities: Quantities,
    { length, numbers, functions, states }: Given,
    readonly points: number,
  ) {
    const sampled = (fields: Fields): Scope =>
      Object.fromEntries(Object.entries(fields).map(([name, f]) => [name, Sampled.of(f, points)]));
    const paths = states.map(({ weight, fields }, k) => ({
      '@state': k,
      '@weight': weight,
      ...sampled(fields),
    }));
    const common = { '@uniform': 1, L: length, ...numbers, ...sampled(functions), 'over paths': paths };
    this.where = new Surroundings(common).within(paths[0]);
    this.known = states.map(() => new Map<string, Amount>());
    this.length = length;
  }

  /** Of a tree that `Equation.expanded` gave. Outside E the fields are those of the first state, or of the one named. */
  amount(tree: Node, state: number = 0): Amount {
    const paths = this.where.find('over paths') as readonly Scope[];
    return this.evaluator.amount(tree, state === 0 ? this.where : this.where.within(paths[state]));
  }

  /** On the grid, also if it is a number. */
  values(tree: Node, state: number = 0): Float64Array {
    return this.sampled(this.amount(tree, state).value).values;
  }

  sampled(value: Value): Sampled {
    return typeof value === 'number'
      ? Sampled.constant(this.length, this.points, value)
      : Sampled.of(value, this.points);
  }

  private defined(name: string, where: Surroundings): Amount | undefined {
    const known = this.known[where.find('@state') as number];
    if (known.has(name)) return known.get(name);
    const [value, system] = [this.quantities.explicit.get(name), this.quantities.implicit.get(name)];
    if (value) known.set(name, this.evaluator.amount(value, where));
    else if (system)
      this.solution(system, where).forEach((y, k) => known.set(system.unknowns[k], amountOf(y)));
    else if (name === 'x') known.set(name, amountOf(gridPoints(this.length, this.points)));
    return known.get(name);
  }

  private solution({ unknowns, linearParts, rests }: Implicit, where: Surroundings): Sampled[] {
    const on = (trees: readonly Node[], there: Surroundings): Sampled[] =>
      trees.map((tree) => this.sampled(this.evaluator.amount(tree, there).value));
    const A = (y: readonly Sampled[]): Sampled[] =>
      on(linearParts, where.within(Object.fromEntries(unknowns.map((name, k) => [probeOf(name), y[k]]))));
    return solvedLinear(
      A,
      on(rests, where).map((rest) => rest.times(-1)),
    );
  }
}

export function gridPoints(length: number, points: number, origin: number = 0): Sampled {
  return Sampled.through(
    length,
    Float64Array.from(range(points), (j) => origin + (j * length) / points),
  );
}

/** Of a tree of numbers and π. */
export function constantValue(tree: Node): number {
  return new Evaluator(() => undefined).number(tree, new Surroundings({}));
}
