// What only numbers can show about a file: that some data meet its assumptions, that its operators have inverses, and that x enters periodically.
import { type Node, nodesOf, spelling } from '#algebra';
import { symbol } from '#algebra/language/build';
import { sizeOf } from '#algebra/numerical/amount';
import { symbolAt } from '#algebra/numerical/functions';
import { coefficientsOf } from '#algebra/operators';
import { greatest, range } from '#arrays';
import { RandomStream } from '#galerkin/noise/random-stream';
import type { Datum } from '#spec/schemas/judged-claims';
import { rounded } from '#text/wording';
import { Admissible } from './admissible.js';
import { inWords } from './counterexample.js';
import type { Equation, Solved } from './equation.js';
import { randomData } from './identity.js';
import { blamingEntry, POINTWISE } from './names.js';
import { type Entry, refusal } from './source.js';
import { givenBy, gridPoints, Valuation } from './valuation.js';

const POINTS = 256;

/** The same for every seed, so that a file is always refused or never. Gives tame data that meet the assumptions. */
export function requireWellPosed(equation: Equation): Datum[] {
  const { assumptions, definitions, equations } = equation;
  const dataFor = (count: number, size: number): Datum[] => {
    const space = new Admissible(
      equation,
      1,
      assumptions.slice(0, count).flatMap(({ links }) => links),
    );
    const stream = new RandomStream('well posed');
    const first = randomData(space, stream, 3, 0.5);
    return first.length > 0 ? [...first, ...randomData(space, stream, size, 0.5)] : [];
  };
  const data = dataFor(assumptions.length, 9);
  if (data.length === 0) {
    const first = range(assumptions.length).find((k) => dataFor(k + 1, 0).length === 0) ?? 0;
    const company = first > 0 ? ', together with those before it' : '';
    throw refusal(assumptions[first].entry, `No data were found that meet this assumption${company}.`);
  }
  for (const solved of [...definitions, ...equations]) {
    const values = solved.unknowns.flatMap((name) => equation.quantities.explicit.get(name) ?? []);
    requireMeaningful(solved.entry, [...solved.residuals, ...values], equation, data);
    blamingEntry(solved.entry, () => data.forEach((datum) => requireSolved(solved, equation, datum)));
  }
  return data;
}

export function requireMeaningful(
  entry: Entry,
  trees: readonly Node[],
  equation: Equation,
  data: readonly Datum[],
): void {
  blamingEntry(entry, () => {
    const calls = trees.flatMap(nodesOf).filter((node) => node.type === 'call');
    for (const { name, parts } of calls)
      if (name === 'inverse') data.forEach((datum) => requireInverse(parts[0], equation, datum));
    const operands = calls.flatMap(({ name, parts }) =>
      POINTWISE.includes(name) ? [] : parts.slice(name === 'sup' || name === 'inf' ? 1 : 0),
    );
    for (const tree of [...trees, ...operands])
      if (equation.quantities.reach(tree).has('x')) requirePeriodic(tree, equation, data[0]);
  });
}

function requirePeriodic(tree: Node, { quantities }: Equation, datum: Datum): void {
  const given = givenBy(datum);
  const [here, there] = [0, datum.length].map((origin) => {
    const numbers = { ...given.numbers, x: gridPoints(datum.length, POINTS, origin) };
    return new Valuation(quantities, { ...given, numbers }, POINTS);
  });
  const [first, second] = [here.values(tree), there.values(tree)];
  if (greatest(first.map((value, j) => Math.abs(value - second[j]))) > 1e-7 * here.amount(tree).size)
    throw new RangeError(
      'It is not periodic in x. Write sin(2 π x/L) for sin(x), or give the period under "length".',
    );
}

/** An operator has no inverse on some period if its symbol vanishes at some wavenumber. */
function requireInverse(operator: Node, equation: Equation, datum: Datum): void {
  const valuation = new Valuation(equation.quantities, givenBy(datum), 2);
  const coefficients = coefficientsOf(operator).map((c) => valuation.amount(c).value);
  if (!coefficients.every((c) => typeof c === 'number'))
    throw new RangeError(
      `The operator ${spelling(operator)} has coefficients that depend on x. Define its inverse under "define".`,
    );
  const isFixed =
    equation.length && [...equation.quantities.reach(operator)].every((name) => !(name in datum.parameters));
  const wavenumbers = isFixed
    ? range(2000).map((k) => (2 * Math.PI * k) / datum.length)
    : [0, ...range(400).map((k) => 1e-4 * 1.05 ** k)];
  const vanishesAt = wavenumbers.find((κ, k) => {
    const [[real, imaginary], [before]] = [κ, wavenumbers[Math.max(0, k - 1)]].map((one) =>
      symbolAt(coefficients, one),
    );
    const size = greatest(coefficients.map((c, order) => Math.abs(c) * κ ** order));
    return Math.hypot(real, imaginary) <= 1e-12 * size || (!isFixed && imaginary === 0 && real * before < 0);
  });
  if (vanishesAt === undefined) return;
  const named = Object.entries(datum.parameters).filter(([name]) =>
    equation.quantities.reach(operator).has(name),
  );
  const values = named.map(([name, value]) => `${name} = ${rounded(value, 2)}`).join(', ');
  throw new RangeError(
    `The operator ${spelling(operator)} has no inverse${values && ` for ${values}`}: it sends a wave of wavenumber near ${rounded(vanishesAt, 2)} to zero.` +
      (values && ' Declare a parameter as positive, or assume its sign.'),
  );
}

/** Where a leading coefficient changes sign, the solution is missing, or has poles and so modes that do not decay. */
function requireSolved({ unknowns, residuals }: Solved, { quantities }: Equation, datum: Datum): void {
  const valuation = new Valuation(quantities, givenBy(datum), POINTS);
  const isFaulty = (unknown: string, k: number): boolean => {
    const value = quantities.explicit.get(unknown);
    const isQuotient = value?.type === 'operation' && value.operator === '/' && residuals[k] !== undefined;
    if (value && !isQuotient) return false;
    const y = valuation.sampled(valuation.amount(symbol(unknown)).value).coefficients.map(Math.abs);
    const rest = valuation.amount(residuals[k]);
    return !(greatest(y.slice(POINTS / 2)) <= 0.02 * greatest(y) && sizeOf(rest.value) <= 1e-5 * rest.size);
  };
  if (unknowns.some(isFaulty)) {
    const data = inWords(datum);
    throw new RangeError(
      `It cannot be solved on some data that meet the assumptions${data.length < 200 ? `, such as ${data}` : ''}: its operator has no inverse there, or its terms no value. If a coefficient has to be positive, assume that.`,
    );
  }
}
