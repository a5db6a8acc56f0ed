// Data that meet the assumptions. An equation is met by Newton's method on the dials, and an inequality by trying again.
import { added, type Amount, scaled } from '#algebra/numerical/amount';
import { supremum } from '#algebra/numerical/functions';
import { greatest, range } from '#arrays';
import type { RandomStream } from '#galerkin/noise/random-stream';
import { leastSquares } from '#numerics/least-squares';
import type { Datum } from '#spec/schemas/judged-claims';
import { ascended, type Summit } from './ascent.js';
import { compared, isViolated, pointsFor } from './comparison.js';
import { type DialKind, Dials, LONG_WAVES, SIGNED } from './dials.js';
import type { Equation, Link } from './equation.js';
import { givenBy, Valuation } from './valuation.js';

/** Newton's method turns the first of these dials that has an effect. */
const PREFERRED: readonly DialKind[] = ['mean', 'amplitude', 'real', 'parameter', 'wave', 'peak', 'length'];

/** As shares of an assumption's terms: the room that keeps a root or a quotient smooth, and the least that counts. */
const [AMPLE_ROOM, LEAST_ROOM] = [0.15, 1e-9];

export class Admissible extends Dials {
  private readonly equalities: readonly Link[];
  private readonly inequalities: readonly Link[];

  constructor(
    equation: Equation,
    states: number,
    readonly conditions: readonly Link[],
    used?: ReadonlySet<string>,
  ) {
    super(equation, states, used);
    this.equalities = conditions.filter(({ relation }) => relation === '=');
    this.inequalities = conditions.filter(({ relation }) => relation !== '=');
    const names = this.inequalities.flatMap(({ left, right }) =>
      [left, right].flatMap((side) => [...equation.quantities.reach(side)]),
    );
    this.keepsSigns = names.some((name) => !equation.quantities.constants.has(name));
  }

  /** Dials near these that meet the assumptions, if any are found. So a search can slide along the edge of what is allowed. */
  near(wanted: readonly number[], modes: number): number[] | undefined {
    let dials = this.withEqualitiesMet(wanted, modes);
    let best: number | undefined;
    for (let step = 0; dials && step < 5; step++) {
      const [from, room] = [dials, this.roomOf(dials, modes)];
      if (!(room <= LEAST_ROOM)) return room > 0 ? dials : undefined;
      const slope = (k: number): number => (this.roomOf(from.with(k, from[k] + 1e-4), modes) - room) / 1e-4;
      const levers = best === undefined ? this.dialsOf(['mean', 'real', 'parameter'], from) : [best];
      const slopes = levers.map(slope);
      const steepest = slopes.findIndex((one) => Math.abs(one) === greatest(slopes.map(Math.abs)));
      if (!(Math.abs(slopes[steepest]) > 1e-9)) return undefined;
      best = levers[steepest];
      const turn = (100 * LEAST_ROOM - 1.001 * room) / slopes[steepest];
      dials = this.withEqualitiesMet(
        from.with(best, from[best] + turn / Math.max(1, Math.abs(turn) / 2)),
        modes,
      );
    }
    return undefined;
  }

  /** Random dials that meet the assumptions, with room to spare where there is any. */
  found(stream: RandomStream, boldness: number): number[] | undefined {
    const room = (dials: readonly number[]): Summit | undefined => {
      const met = this.withEqualitiesMet(dials, LONG_WAVES);
      const height = met && this.roomOf(met, LONG_WAVES);
      return met && height !== undefined && !Number.isNaN(height) ? { dials: met, height } : undefined;
    };
    let best: Summit | undefined;
    for (let draw = 0; draw < 40 && !(best && best.height >= AMPLE_ROOM); draw++) {
      const next = room(this.drawn(stream, draw < 10 ? boldness : Math.max(boldness, 0.5)));
      if (next && !(best && best.height >= next.height)) best = next;
    }
    if (best && best.height < AMPLE_ROOM) best = ascended(room, best, 12 * this.kinds.length, AMPLE_ROOM);
    return best && best.height > LEAST_ROOM ? best.dials : undefined;
  }

  /** Random dials that meet the assumptions, with no means and little room, if one of a few draws does. */
  foundWithoutMeans(stream: RandomStream, boldness: number): number[] | undefined {
    for (let draw = 0; draw < 8; draw++) {
      const drawn = this.drawn(stream, boldness).map((value, k) => (this.kinds[k] === 'mean' ? 0 : value));
      const met = this.withEqualitiesMet(drawn, LONG_WAVES);
      if (met && this.roomOf(met, LONG_WAVES) > AMPLE_ROOM / 10) return met;
    }
    return undefined;
  }

  /** Whether a datum meets the assumptions beyond doubt, as a counterexample has to. */
  surelyAdmits(datum: Datum): boolean {
    const { quantities } = this.equation;
    const isMet = (link: Link, state: number): boolean => {
      const comparison = compared(quantities, link, datum, state);
      if (link.relation === '=') return !isViolated(comparison) && comparison.error <= 1e-9 * comparison.size;
      return comparison.miss + comparison.error < 0 || (comparison.size === 0 && link.relation.endsWith('='));
    };
    return (
      this.equation.parameters.every(
        ({ name, isPositive }) => !(isPositive && datum.parameters[name] <= 0),
      ) &&
      datum.states.every((_, state) => this.conditions.every((link) => isMet(link, state))) &&
      this.roomIn(datum) >= 0
    );
  }

  /** Within a kind the smallest come first, so that a b = 0 is met now by a and now by b. */
  private dialsOf(kinds: readonly DialKind[], dials: readonly number[]): number[] {
    const bySize = range(dials.length).sort((one, other) => Math.abs(dials[one]) - Math.abs(dials[other]));
    return kinds.flatMap((kind) => bySize.filter((k) => this.kinds[k] === kind));
  }

  private roomOf(dials: readonly number[], modes: number): number {
    return this.inequalities.length > 0 ? this.roomIn(this.datum(dials, modes)) : Infinity;
  }

  /** The least share of its terms by which an inequality is met, between the grid's points too. */
  private roomIn(datum: Datum): number {
    const shares = this.gapsOf(this.inequalities, datum).map(({ value, size }) =>
      size === 0 ? 0 : (typeof value === 'number' ? value : supremum(value)) / size,
    );
    return -greatest([-Infinity, ...shares]);
  }

  /** For each state and link, the lesser side less the greater. */
  private gapsOf(links: readonly Link[], datum: Datum): Amount[] {
    const valuation = new Valuation(this.equation.quantities, givenBy(datum), 2 * pointsFor(datum));
    return range(datum.states.length).flatMap((state) =>
      links.map(({ left, relation, right }) => {
        const gap = added(valuation.amount(left, state), scaled(-1, valuation.amount(right, state)));
        return relation.startsWith('>') ? scaled(-1, gap) : gap;
      }),
    );
  }

  /** No amplitude makes a field zero, so "v = 0" needs the second attempt. */
  private withEqualitiesMet(start: readonly number[], modes: number): number[] | undefined {
    if (this.equalities.length === 0) return [...start];
    return this.byNewton(start, modes, PREFERRED) ?? this.byNewton(start, modes, SIGNED);
  }

  private byNewton(
    start: readonly number[],
    modes: number,
    kinds: readonly DialKind[],
  ): number[] | undefined {
    let dials = [...start];
    const gapsAt = (there: readonly number[]): Amount[] =>
      this.gapsOf(this.equalities, this.datum(there, modes));
    const order = this.dialsOf(kinds, start);
    for (let step = 0; step < 16; step++) {
      const gaps = gapsAt(dials);
      const asShares = (all: readonly Amount[]): Float64Array =>
        Float64Array.from(
          all.flatMap(({ value }, k) =>
            (typeof value === 'number' ? [value] : [...value.coefficients]).map(
              (part) => part / (gaps[k].size || 1),
            ),
          ),
        );
      const residual = asShares(gaps);
      const worst = greatest(residual.map(Math.abs));
      if (!(worst > 2 * Number.EPSILON)) return Number.isNaN(worst) ? undefined : dials;
      const columns = function* (): Iterable<Float64Array> {
        for (const k of order) {
          const column = asShares(gapsAt(dials.with(k, dials[k] + 1e-6))).map(
            (value, j) => (value - residual[j]) / 1e-6,
          );
          yield greatest(column.map(Math.abs)) > 1e-8 ? column : column.fill(0);
        }
      };
      const { multiples } = leastSquares(columns(), residual, 1e-5);
      const damping = Math.max(1, greatest(multiples.map(Math.abs)) / 2);
      dials = dials.map((value, k) => {
        const next = value - (multiples[order.indexOf(k)] ?? 0) / damping;
        // A term that is its own scale, as in κ = 0, is met by nothing but zero itself.
        return Math.abs(next) < 1e-5 * Math.abs(value) ? 0 : next;
      });
      // The next step would be lost in round-off.
      if (worst < 1e-13) return dials;
    }
    return undefined;
  }
}
