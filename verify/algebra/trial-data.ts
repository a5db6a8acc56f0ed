// Random data on which the polynomials of a proof can be evaluated.
import { range, total } from '#arrays';
import { RandomStream } from '#galerkin';
import { antiderivative, dx, type Field, fromSeries, lambda, times, toSeries, valueAt } from '#spectral';
import { rebuilt, symbol } from './language/build.js';
import { spelling } from './language/tree.js';
import { amountOf, asField, type Value } from './numerical/amount.js';
import { Evaluator } from './numerical/evaluate.js';
import { ON_NUMBERS } from './numerical/functions.js';
import { Surroundings } from './numerical/scope.js';
import { treeOf } from './polynomial-tree.js';
import { Polynomial } from './polynomial.js';
import { rewrite, type Rule } from './rules.js';
import { partial } from './space.js';
import { isUniform, type Variable, withDerivatives } from './variable.js';
import { d, dt } from './variation.js';

const N = 2;

/** A form is evaluated on two variations. The integral of a two-form names their components in the same way. */
const VARIATIONS = ['δ₁', 'δ₂'];

/** Whether f depends on more than the derivatives of its fields at one point. */
export function isNonlocal(f: Polynomial): boolean {
  return f
    .variables()
    .some(({ source }) =>
      source.kind === 'function'
        ? isNonlocal(source.argument)
        : source.kind === 'multiplier' || (source.kind === 'functional' && !source.point),
    );
}

/** The variables of f that are given values, from which the evaluator computes the rest. */
function leavesOf(f: Polynomial): Variable[] {
  return f.variables().flatMap((v) => {
    const { source } = v;
    // Its value would be known only roughly, and a counterexample has to be certain.
    if (source.kind === 'function' && !isUniform(v))
      throw new RangeError(`${v.name} is not a Fourier series.`);
    if ('argument' in source) return leavesOf(source.argument);
    return source.kind === 'functional' && !source.point ? leavesOf(source.of) : v;
  });
}

/**
 * Values are drawn when they are first needed. With `onFields` each free field is a short Fourier series, and a field
 * that a rule determines is computed from it. Otherwise each derivative at the point is a number of its own.
 */
export class TrialData {
  /** All that was drawn, as the report shows it. */
  readonly drawn: Record<string, unknown> = {};
  private readonly stream: RandomStream;
  private readonly fields = new Map<string, Field | undefined>();
  private readonly shapes = new Map<string, number>();

  constructor(
    trial: number,
    private readonly rules: readonly Rule[],
    private readonly onFields: boolean,
  ) {
    this.stream = new RandomStream('counterexample', trial);
  }

  /** The value of f, which is 0 if it is within round-off. It may be NaN or infinite. */
  valueOf(f: Polynomial): number {
    const terms = f.terms.flatMap(({ coefficient, factors }) => {
      const forms = factors.filter(({ isForm }) => isForm);
      if (forms.length > 2) throw new RangeError('Only one-forms and two-forms can be evaluated.');
      const orders = forms.length === 2 ? [VARIATIONS, VARIATIONS.toReversed()] : [VARIATIONS];
      return orders.map((order, k) => ({
        coefficient: (-1) ** k * coefficient.valueOf(),
        values: factors.map((v) => this.number(v, v.isForm ? order[forms.indexOf(v)] : '')),
      }));
    });
    const sum = (of: (value: number) => number): number[] =>
      terms.map(({ coefficient, values }) => values.reduce((so, value) => so * of(value), coefficient));
    const value = total(sum((factor) => factor));
    // The data are of size 1, so a factor that is smaller carries the round-off of that size.
    const size = total(sum((factor) => Math.max(1, Math.abs(factor))).map(Math.abs));
    return Math.abs(value) < 1e-9 * size ? 0 : value;
  }

  private number(v: Variable, variation: string): number {
    const { source } = v;
    if (source.kind === 'function')
      return (ON_NUMBERS.get(source.operator) ?? ((f) => 1 / f))(this.valueOf(source.argument));
    if (source.kind === 'coordinate') return this.free(v.name);
    const value = this.evaluated(Polynomial.of(v), variation);
    return typeof value === 'number' ? value : valueAt(value, this.free('x'));
  }

  private evaluated(f: Polynomial, variation: string): Value {
    const leaves = new Map(leavesOf(f).map((v) => [spelling(treeOf(Polynomial.of(v))), v]));
    const tree = rebuilt(treeOf(f), (node) =>
      leaves.has(spelling(node)) ? symbol(spelling(node)) : undefined,
    );
    const evaluator = new Evaluator((name) => {
      const v = leaves.get(name);
      if (!v) return name === 'N' ? amountOf((this.drawn.N = N)) : undefined;
      if (this.onFields && v.source.kind === 'coordinate') throw new RangeError(`${name} is not periodic.`);
      const isField = this.onFields && v.source.kind === 'field';
      const of = v.isForm ? variation : '';
      return amountOf(isField ? this.field(v, of) : this.free(of + v.name));
    });
    const scope = this.onFields ? { '@uniform': 1, L: this.free('L') } : {};
    return evaluator.amount(tree, new Surroundings(scope)).value;
  }

  private free(name: string): number {
    return (this.drawn[name] ??= name === 'L' ? 6 + this.tenths() : this.tenths()) as number;
  }

  /** ±0.1, ±0.2, …, ±2 */
  private tenths(): number {
    return ((this.stream.uniform() < 0.5 ? -1 : 1) * Math.ceil(20 * this.stream.uniform())) / 10;
  }

  private fieldOf(f: Polynomial, variation: string): Field {
    return asField(this.evaluated(f, variation), this.free('L'));
  }

  private field(v: Variable, variation: string): Field {
    const base = withDerivatives(v, { x: 0 });
    const name = variation + withDerivatives(base, { varied: false }).name;
    if (!this.fields.has(name))
      this.fields.set(name, undefined).set(name, this.underived(base, name, variation));
    const field = this.fields.get(name);
    if (!field) throw new RangeError(`The assumptions give ${name} in terms of itself.`);
    return range(v.x).reduce((so) => dx(so), field);
  }

  private underived(v: Variable, name: string, variation: string): Field {
    const rule = this.rules
      .filter(({ unknown }) => unknown.stem === v.stem && unknown.t <= v.t && (v.varied || !unknown.varied))
      .sort((one, other) => one.unknown.x - other.unknown.x)
      .at(0);
    const field = rule ? this.solved(v, rule, variation) : this.series(v.stem.replace(/^δ[₁₂]/, ''));
    this.drawn[name] = toSeries(field);
    return field;
  }

  /** The rule gives a derivative of v. If it reads vₓₓ = v + g, then v = −Λg. */
  private solved(v: Variable, { unknown, value }: Rule, variation: string): Field {
    const rate = dt(value, v.t - unknown.t);
    const given = rewrite(v.varied === unknown.varied ? rate : d(rate), this.rules);
    if (unknown.x === 2 && partial(given, v).toString() === '1')
      return times(-1, lambda(this.fieldOf(given.minus(Polynomial.of(v)), variation)));
    return range(unknown.x).reduce((so) => antiderivative(so), this.fieldOf(given, variation));
  }

  /** Most fields lie in S_N or have mean zero, as assumptions tend to ask. A field's rates and variations do as it does. */
  private series(stem: string): Field {
    const shape = this.shapes.get(stem) ?? this.stream.uniform();
    this.shapes.set(stem, shape);
    const [cos, sin] = range(2).map(() => range(shape < 0.6 ? N : N + 1).map(() => this.tenths()));
    return fromSeries(this.free('L'), { mean: shape < 0.8 ? 0 : this.tenths(), cos, sin });
  }
}
