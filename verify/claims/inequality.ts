// The search for the data on which an inequality comes closest to failing.
import { summandsOf } from '#algebra';
import { greatest, range, total } from '#arrays';
import type { RandomStream } from '#galerkin/noise/random-stream';
import type { Datum } from '#spec/schemas/judged-claims';
import type { Admissible } from './admissible.js';
import { ascended, type Summit } from './ascent.js';
import { compared, type Comparison, isViolated, pointsFor } from './comparison.js';
import type { DialKind } from './dials.js';
import type { Link } from './equation.js';
import { type Evidence, NO_VALUE } from './identity.js';
import { givenBy, Valuation } from './valuation.js';

/** Numbers of modes. An extremal with a kink is approached like 1/N, so the best data are sharpened while that gains. */
const [COARSE, FINE, FINEST] = [32, 256, 1024];

/** Where both sides are under this share of their terms, round-off would decide, so the search is kept away. */
const NEGLIGIBLE = 1e-9;

export const TOO_CLOSE = 'The sides come too close to tell a strict inequality from an equation.';

/** Kinds of starting points, by the dials that they have at zero. */
const STARTS: readonly (readonly DialKind[])[] = [
  ['wave', 'mean', 'shape'],
  ['wave', 'mean'],
  ['peak'],
  ['peak', 'mean'],
  ['wave'],
  [],
];

/** `effort` is 1 for about a second's work. */
export function triedInequality(
  link: Link,
  space: Admissible,
  stream: RandomStream,
  effort: number,
): Evidence {
  const tried: Datum[] = [];
  const withModes =
    (modes: number) =>
    (wanted: readonly number[]): Summit | undefined => {
      const dials = space.near(wanted, modes);
      if (!dials) return undefined;
      const datum = space.datum(dials, modes);
      const height = closeness(
        link,
        new Valuation(space.equation.quantities, givenBy(datum), pointsFor(datum)),
      );
      tried.push(datum);
      return Number.isNaN(height) ? undefined : { dials, height };
    };
  const coarse = withModes(COARSE);
  const flat = (dials: readonly number[], kinds: readonly DialKind[]): number[] =>
    dials.map((value, j) => (kinds.includes(space.kinds[j]) ? 0 : value));
  const summits = STARTS.flatMap((kinds) => {
    const starts = range(Math.ceil(40 * effort)).flatMap((k) => {
      const drawn = k % 4 === 0 ? space.found(stream, 1) : space.drawn(stream, 1);
      return (drawn && coarse(flat(drawn, kinds))) ?? [];
    });
    return highest(starts, 1).map((start) => ascended(coarse, start, 25 * effort * space.kinds.length));
  });
  const sharpened = (from: readonly Summit[], modes: number): Summit[] => {
    const at = withModes(modes);
    const starts = from
      .flatMap(({ dials }) => [dials, flat(dials, ['wave'])])
      .flatMap((dials) => at(dials) ?? []);
    const isTurned = space.kinds.map((kind) => kind !== 'wave' && kind !== 'amplitude');
    const steps = isTurned.map((turned) => (turned ? 0.2 : 0));
    return highest(starts, from.length).map((start) =>
      ascended(at, start, 12 * effort * total(isTurned.map(Number)), Infinity, steps),
    );
  };
  const fine = highest(sharpened(highest(summits, 2), FINE));
  const isGaining = fine.length > 0 && fine[0].height > Math.max(-0.2, highest(summits)[0].height + 2e-3);
  const finest = isGaining ? sharpened(fine.slice(0, 1), FINEST) : [];
  const candidates = [
    ...fine.map(({ dials }) => space.datum(dials, FINE)),
    ...finest.map(({ dials }) => space.datum(dials, FINEST)),
    ...highest(summits).map(({ dials }) => space.datum(dials, COARSE)),
  ];
  return { ...concluded(link, space, candidates), tried };
}

function highest(summits: readonly Summit[], count: number = Infinity): Summit[] {
  return summits.toSorted((one, other) => other.height - one.height).slice(0, count);
}

/**
 * The miss over the sum of the terms at the same point, which is positive where the inequality fails and is greatest where
 * the ratio of its sides is. That is flat for one term against zero, so a little of the miss over the whole size is added.
 */
function closeness(link: Link, valuation: Valuation): number {
  const sign = link.relation.startsWith('<') ? 1 : -1;
  const terms = [...summandsOf(link.left, sign), ...summandsOf(link.right, -sign)].map((term) => {
    const { value, size } = valuation.amount(term.node);
    return { sign: term.sign, size, at: typeof value === 'number' ? value : valuation.sampled(value).values };
  });
  const size = total(terms.map((term) => term.size));
  const points = terms.some(({ at }) => typeof at !== 'number') ? valuation.points : 1;
  const heights = range(points).map((j) => {
    let [miss, local] = [-NEGLIGIBLE * size, NEGLIGIBLE * size];
    for (const term of terms) {
      const value = typeof term.at === 'number' ? term.at : term.at[j];
      miss += term.sign * value;
      local += Math.abs(value);
    }
    return miss / local + (1e-3 * miss) / size;
  });
  return size === 0 ? -1 : greatest(heights);
}

function concluded(link: Link, space: Admissible, candidates: readonly Datum[]): Omit<Evidence, 'tried'> {
  const { quantities } = space.equation;
  const found = candidates
    .filter((datum) => space.surelyAdmits(datum))
    .map((datum) => ({ datum, ...compared(quantities, link, datum) }))
    .filter(({ miss }) => !Number.isNaN(miss));
  const factors = found.map((one) => factorOf(link, one.datum, space)).filter((factor) => factor > 0);
  const bestFactor = factors.length > 0 ? greatest(factors) : undefined;
  const refuting = found.find(isViolated);
  if (refuting)
    return { counterexample: refuting.datum, bestFactor: Number(bestFactor) > 1 ? bestFactor : undefined };
  if (found.length === 0) return { doubt: NO_VALUE };
  const isWithin =
    (share: number) =>
    ({ miss, size }: Comparison): boolean =>
      miss > share * size;
  if (found.some(isWithin(1e-3)))
    return { doubt: 'It seems to fail on data whose sides cannot be computed well enough to be sure.' };
  // At the edge of an assumption such as m > 0, a strict conclusion is as close to an equation as that is.
  const hasEdge = space.conditions.some(({ relation }) => !relation.endsWith('='));
  if (!link.relation.endsWith('=') && !hasEdge && found.some(isWithin(-1e-7))) return { doubt: TOO_CLOSE };
  return { bestFactor: bestFactor && Math.min(bestFactor, 1) };
}

/** The greatest ratio of the lesser side to the greater, where both are positive and two grids agree on it. */
function factorOf(link: Link, datum: Datum, { equation }: Admissible): number {
  const [lesser, greater] = link.relation.startsWith('<') ? [link.left, link.right] : [link.right, link.left];
  const [coarse, fine] = [2, 4].map((multiple) => {
    const valuation = new Valuation(equation.quantities, givenBy(datum), multiple * pointsFor(datum));
    const [above, below] = [valuation.values(lesser), valuation.values(greater)];
    const least = 1e-7 * valuation.amount(greater).size;
    return below.some((value) => value < -least)
      ? NaN
      : greatest(above.map((value, j) => (below[j] > least ? value / below[j] : 0)));
  });
  return Math.abs(coarse - fine) <= 1e-2 * fine ? fine : NaN;
}
