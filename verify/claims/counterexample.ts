// The simplest datum on which a link still fails, in words and in plots.
import { greatest, range } from '#arrays';
import type { Datum, JudgedClaim } from '#spec/schemas/judged-claims';
import type { Plot } from '#spec/schemas/plot';
import { fromSeries, type Series, valuesOnGrid } from '#spectral';
import { rounded } from '#text/wording';
import type { Admissible } from './admissible.js';
import { compared, isViolated, missOf, modesOf, pointsFor } from './comparison.js';
import type { Equation, Link } from './equation.js';
import { givenBy, Valuation } from './valuation.js';

export type Counterexample = NonNullable<JudgedClaim['counterexample']>;

/** Each number is tried as each of these in turn, and then rounded. */
const SIMPLEST = [0, 1, -1, 2, 1 / 2, 10, 1 / 10, 100, 1 / 100];

const PLAIN_WAVES = [
  [[1], [0]],
  [[0], [1]],
  [
    [1, 1],
    [0, 0],
  ],
  [
    [1, 0],
    [0, 1],
  ],
];

const termsOf = ({ cos, sin }: Pick<Series, 'cos' | 'sin'>): number =>
  [...cos, ...sin].filter((size) => size !== 0).length;

/** Beyond this many modes, rounding them one by one takes long and makes nothing easier to read. */
const MOST_MODES_SHOWN = 8;

/** A simpler datum is taken while the miss stays above this share of the terms, or a tenth of what it was. */
const PLAIN_MISS = 1e-3;

export function shrunk(link: Link, space: Admissible, start: Datum): Datum {
  const { quantities, length } = space.equation;
  const shareOf = (datum: Datum): number => {
    const valuation = new Valuation(quantities, givenBy(datum), 2 * pointsFor(datum));
    const [left, right] = [link.left, link.right].map((side) => valuation.amount(side));
    const [above, below] = [left, right].map(({ value }) => valuation.sampled(value).values);
    return greatest(above.map((value, j) => missOf(link, value, below[j]))) / (left.size + right.size);
  };
  const least = Math.min(PLAIN_MISS, shareOf(start) / 10);
  let best = structuredClone(start);
  const takes = (change: (datum: Datum) => void): boolean => {
    const next = structuredClone(best);
    change(next);
    if (JSON.stringify(next) === JSON.stringify(best)) return true;
    const fails = next.length > 0 && shareOf(next) > least && isViolated(compared(quantities, link, next));
    if (fails && space.surelyAdmits(next)) best = next;
    return best === next;
  };
  const simplify = (
    holder: (datum: Datum) => object,
    key: string | number,
    simplest: readonly number[],
  ): void => {
    const now = (holder(best) as Record<string, number>)[key];
    const candidates = [...simplest, ...[1, 2, 3, 4].map((digits) => Number(now.toPrecision(digits)))];
    candidates.some((value) => takes((datum) => Object.assign(holder(datum), { [key]: value })));
  };
  const positive = SIMPLEST.filter((value) => value > 0);

  for (let round = 0; round < 2; round++) {
    for (let k = best.states.length - 1; k >= 0 && best.states.length > 1; k--)
      takes(({ states }) => states.splice(k, 1));
    for (const modes of [0, 1, 2, 3, 4, 8, 16, 32, 64, 128]) if (takes((datum) => cutTo(datum, modes))) break;
    if (!length) simplify((datum) => datum, 'length', [2 * Math.PI, ...positive]);
    for (const name of Object.keys(best.parameters)) simplify((datum) => datum.parameters, name, SIMPLEST);
    for (const name of Object.keys(best.noise)) simplify((datum) => datum.noise, name, SIMPLEST);
    best.states.forEach((_, k) => simplify((datum) => datum.states[k], 'weight', positive));
    seriesIn(best).forEach((_, k) => {
      const series = (datum: Datum): Series => seriesIn(datum)[k];
      takes((datum) => Object.assign(series(datum), { mean: 0, cos: [], sin: [] }));
      takes((datum) => normalise(series(datum)));
      if (series(best).cos.length > MOST_MODES_SHOWN) return;
      for (const mode of range(series(best).cos.length).reverse())
        for (const part of ['sin', 'cos'] as const) simplify((datum) => series(datum)[part], mode, SIMPLEST);
      simplify(series, 'mean', SIMPLEST);
      for (const [cos, sin] of PLAIN_WAVES)
        if (termsOf(series(best)) > termsOf({ cos, sin }))
          takes((datum) => Object.assign(series(datum), structuredClone({ cos, sin })));
    });
  }
  return best;
}

/** The datum with each function replaced by a multiple of its mean. */
export function flattened(datum: Datum, multiple: number): Datum {
  const flat = structuredClone(datum);
  for (const series of seriesIn(flat))
    Object.assign(series, { mean: multiple * series.mean, cos: [], sin: [] });
  return flat;
}

function seriesIn({ functions, states }: Datum): Series[] {
  return [functions, ...states.map(({ fields }) => fields)].flatMap((series) => Object.values(series));
}

function normalise(series: Series): void {
  const size = greatest([series.mean, ...series.cos, ...series.sin].map(Math.abs));
  if (size > 0.01 && size < 100) return;
  const scaled = (value: number): number => value / (size || 1);
  Object.assign(series, {
    mean: scaled(series.mean),
    cos: series.cos.map(scaled),
    sin: series.sin.map(scaled),
  });
}

function cutTo(datum: Datum, modes: number): void {
  for (const { cos, sin } of seriesIn(datum)) for (const part of [cos, sin]) part.splice(modes);
}

export function counterexampleOf(link: Link, equation: Equation, datum: Datum): Counterexample {
  const { left, right, x, error } = compared(equation.quantities, link, datum);
  const points = Math.max(256, 4 * modesOf(datum));
  const plot = (title: string, curves: readonly [string, Float64Array][]): Plot => ({
    title,
    x: { label: 'x' },
    y: { label: 'value' },
    curves: curves.map(([label, y]) => ({
      label,
      x: range(points + 1).map((j) => (j * datum.length) / points),
      y: [...y, y[0]],
    })),
    marks: x === undefined ? undefined : [{ label: 'the greatest miss', x }],
  });
  const valuation = new Valuation(equation.quantities, givenBy(datum), points);
  const data = namedSeries(datum).map(([name, series]): [string, Float64Array] => [
    name,
    valuesOnGrid(fromSeries(datum.length, series), points),
  ]);
  const sides = (['left', 'right'] as const).map((side): [string, Float64Array] => [
    `the ${side} side`,
    valuation.values(link[side]),
  ]);
  const plots = [
    ...(data.length > 0 ? [plot('The counterexample', data)] : []),
    ...(x === undefined ? [] : [plot('The two sides', sides)]),
  ];
  return { datum, description: inWords(datum), left, right, x, error, plots };
}

function namedSeries({ functions, states }: Datum): [string, Series][] {
  const ofStates = states.flatMap(({ fields }, k) =>
    Object.entries(fields).map(([name, series]): [string, Series] => [
      states.length > 1 ? `${name} in outcome ${k + 1}` : name,
      series,
    ]),
  );
  return [...Object.entries(functions), ...ofStates];
}

/** "L = 2π, α = 2, u = 1 + cos(x)" */
export function inWords(datum: Datum): string {
  const { length, parameters, noise, states } = datum;
  const isRound = length === 2 * Math.PI;
  const angle = (k: number): string => (isRound ? `${k > 1 ? k : ''}x` : `${2 * k}πx/L`);
  const written = ({ mean, cos, sin }: Series): string => {
    const waves = cos.flatMap((_, k) => [
      [cos[k], `cos(${angle(k + 1)})`] as const,
      [sin[k], `sin(${angle(k + 1)})`] as const,
    ]);
    const terms = [[mean, ''] as const, ...waves].filter(([size]) => size !== 0);
    if (terms.length > MOST_MODES_SHOWN) return `a function of ${cos.length} modes`;
    const signed = terms.map(([size, wave]) =>
      `${size < 0 ? '-' : '+'} ${Math.abs(size) === 1 && wave ? '' : `${rounded(Math.abs(size))} `}${wave}`.trim(),
    );
    return signed.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
  };
  return [
    `L = ${isRound ? '2π' : rounded(length)}`,
    ...Object.entries({ ...parameters, ...noise }).map(([name, value]) => `${name} = ${rounded(value)}`),
    ...namedSeries(datum).map(([name, series]) => `${name} = ${written(series)}`),
    ...(states.length > 1
      ? [`with the odds ${states.map(({ weight }) => rounded(weight)).join(' : ')}`]
      : []),
  ].join(', ');
}
