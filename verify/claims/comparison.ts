// The two sides of a link on one datum, with a true error bar. Round-off and truncation differ from grid to grid, and a
// true difference does not. So a difference counts only if several grids agree on it.
import type { Node } from '#algebra';
import { greatest, least, range } from '#arrays';
import type { Datum } from '#spec/schemas/judged-claims';
import type { Series } from '#spectral';
import { powerOfTwoAtLeast } from '#spectral/fourier';
import type { Link } from './equation.js';
import type { Quantities } from './quantities.js';
import { givenBy, Valuation } from './valuation.js';

export interface Comparison {
  /** At the point x where the link comes closest to failing, if the sides are fields. */
  readonly left: number;
  readonly right: number;
  readonly x?: number;
  /** By how much the link is missed. It is negative where an inequality has room, and NaN if a side has no value. */
  readonly miss: number;
  readonly error: number;
  /** Of the terms on both sides. */
  readonly size: number;
}

/** Multiples of the number of points that are compared. The second three are used only to confirm a miss. */
const GRIDS = [2, 3, 4, 5, 6, 8];

/** Six independent errors agree to a twentieth of their size about once in a million times. */
const MARGIN = 20;

/** The numbers in a formula round alike on every grid. A few hundred operations lose this share of the terms. */
const COMMON_ROUND_OFF = 256 * Number.EPSILON;

/** With an error above this share of the terms, finer grids are tried. */
const RESOLVED = 1e-9;
const MOST_POINTS = 2048;

export function isViolated({ miss, error }: Comparison): boolean {
  return miss > error;
}

/** A strict inequality fails where all its terms are exactly zero. */
export function isTied(quantities: Quantities, link: Link, datum: Datum): boolean {
  const valuation = new Valuation(quantities, givenBy(datum), pointsFor(datum));
  return (
    !link.relation.endsWith('=') && [link.left, link.right].every((side) => valuation.amount(side).size === 0)
  );
}

export function missOf({ relation }: Pick<Link, 'relation'>, left: number, right: number): number {
  return relation === '=' ? Math.abs(left - right) : relation.startsWith('<') ? left - right : right - left;
}

export function modesOf({ functions, states }: Datum): number {
  const all = [functions, ...states.map(({ fields }) => fields)].flatMap((series) => Object.values(series));
  return greatest([0, ...all.map(({ cos, sin }) => Math.max(cos.length, sin.length))]);
}

export function pointsFor(datum: Datum): number {
  return powerOfTwoAtLeast(Math.max(32, 4 * modesOf(datum)));
}

export function compared(quantities: Quantities, link: Link, datum: Datum, state: number = 0): Comparison {
  const onGrids = (points: number): Comparison => {
    const sidesOn = (multiple: number): Sides => {
      const valuation = new Valuation(quantities, givenBy(shaken(datum, multiple)), multiple * points);
      return sidesOf(link, valuation, multiple, state);
    };
    const first = GRIDS.slice(0, 3).map(sidesOn);
    const comparison = agreed(link, first, datum.length);
    return isViolated(comparison)
      ? agreed(link, [...first, ...GRIDS.slice(3).map(sidesOn)], datum.length)
      : comparison;
  };
  let best = onGrids(pointsFor(datum));
  for (let points = 4 * pointsFor(datum); points <= MOST_POINTS; points *= 4) {
    if (isViolated(best) || best.error <= RESOLVED * best.size || best.miss < -best.error) break;
    const finer = onGrids(points);
    if (!(finer.error < best.error)) break;
    best = finer;
  }
  return best;
}

interface Sides {
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly size: number;
}

function sidesOf(link: Link, valuation: Valuation, stride: number, state: number): Sides {
  const amounts = [link.left, link.right].map((side: Node) => valuation.amount(side, state));
  const count = amounts.every(({ value }) => typeof value === 'number') ? 1 : valuation.points / stride;
  const [left, right] = amounts.map(({ value }) => {
    const { values } = valuation.sampled(value);
    return range(count).map((j) => values[j * stride]);
  });
  return { left, right, size: amounts[0].size + amounts[1].size };
}

function agreed(link: Link, grids: readonly Sides[], length: number): Comparison {
  const { left, right, size } = grids[2];
  const spreads = left.map((_, j) => {
    const gaps = grids.map((grid) => grid.left[j] - grid.right[j]);
    return greatest(gaps) - least(gaps);
  });
  const error = MARGIN * greatest(spreads) + COMMON_ROUND_OFF * size;
  if (!Number.isFinite(error)) return { left: NaN, right: NaN, miss: NaN, error: NaN, size };
  const misses = left.map((value, j) => missOf(link, value, right[j]));
  const worst = misses.indexOf(greatest(misses));
  const x = left.length > 1 ? (worst * length) / left.length : undefined;
  return { left: left[worst], right: right[worst], x, miss: misses[worst], error, size };
}

/** The datum moved in its last digits, another way for each grid. An assumption is met only so far, and this shows what that is worth. */
function shaken(datum: Datum, grid: number): Datum {
  let count = 0;
  const noise = (): number => 4 * Number.EPSILON * Math.sin(grid * 1e3 * Math.sqrt(++count + 0.5));
  const each = <Item>(
    items: Readonly<Record<string, Item>>,
    shake: (item: Item) => Item,
  ): Record<string, Item> =>
    Object.fromEntries(Object.entries(items).map(([name, item]) => [name, shake(item)]));
  const series = ({ mean, cos, sin }: Series): Series => {
    const moved = (value: number): number => value * (1 + noise());
    const size = greatest([mean, ...cos, ...sin].map(Math.abs));
    return { mean: mean + size * noise(), cos: cos.map(moved), sin: sin.map(moved) };
  };
  return {
    ...datum,
    length: datum.length * (1 + noise()),
    parameters: each(datum.parameters, (value) => value * (1 + noise())),
    functions: each(datum.functions, series),
    states: datum.states.map(({ weight, fields }) => ({ weight, fields: each(fields, series) })),
  };
}
