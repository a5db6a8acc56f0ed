// The places at which a claim can be changed, and what can be put there.
import { isSum, type Node, nodesOf, partsOf, spelling, summandsOf, withoutBrackets } from '#algebra';
import {
  call,
  factorsOf,
  isZero,
  power,
  product,
  quotient,
  rebuilt,
  repeated,
  symbol,
  term,
  withParts,
} from '#algebra/language/build';
import { range, total } from '#arrays';
import type { Equation } from './equation.js';

export type Edits = ReadonlyMap<Node, (old: Node) => Node>;

/** Only the sums around an edit are written anew. All else stays as it was typed. */
export function edited(node: Node, edits: Edits): Node {
  const old = partsOf(node);
  const parts = old.map((part) => edited(part, edits));
  const isKept = parts.every((part, k) => part === old[k]);
  const isRegrouped =
    isSum(node) || node.type === 'negative' || (node.type === 'operation' && parts.some(isLoose));
  const copy = isKept ? node : isRegrouped ? withParts(node, parts) : ({ ...node, parts } as Node);
  return edits.get(node)?.(copy) ?? copy;
}

const isLoose = (node: Node): boolean =>
  node.type !== 'brackets' && node.type !== 'symbol' && node.type !== 'call' && node.type !== 'number';

/** The sides, the arguments and the insides of brackets. */
export function sumsIn(tree: Node): Node[] {
  return nodesOf(tree).flatMap((node) => {
    if (node.type === 'call')
      return ['sup', 'inf', 'inverse'].includes(node.name) ? node.parts.slice(1) : node.parts;
    return node.type === 'chain' || (node.type === 'brackets' && isSum(node.parts[0])) ? node.parts : [];
  });
}

/** The terms whose coefficient may be changed: those of sides and of sums, and any that has a number or is a product. */
export function termsIn(tree: Node): Node[] {
  const sides = nodesOf(tree).flatMap((node) => (node.type === 'chain' ? node.parts : []));
  return sumsIn(tree).flatMap((whole) => {
    const terms = summandsOf(whole).map(({ node }) => node);
    const isBare =
      terms.length === 1 && !sides.includes(whole) && factorsOf(whole).coefficient.abs().equals(1);
    return isBare && factorsOf(whole).factors.length < 2 ? [] : terms.filter((one) => !isZero(one));
  });
}

/** A product of powers of parameters, by their exponents. */
export type Monomial = Readonly<Record<string, number>>;

/** 1, then powers of one parameter, then products of two. */
export function monomialsOf({ parameters, length }: Equation): Monomial[] {
  const names = [...parameters.map(({ name }) => name), ...(length ? [] : ['L'])];
  const powers = names.map((name) => [1, 2, -1, -2, 3, -3, 4].map((exponent) => ({ [name]: exponent })));
  const pairs = powers.flatMap((own, k) =>
    powers
      .slice(k + 1)
      .flatMap((others) => own.flatMap((one) => others.map((other) => ({ ...one, ...other })))),
  );
  return [{}, ...powers.flat(), ...pairs];
}

/** The term with another number in front, and with more or fewer powers of parameters. */
export function rescaled(old: Node, coefficient: Parameters<typeof term>[0], monomial: Monomial = {}): Node {
  const exponents = new Map(Object.entries(monomial));
  const others = factorsOf(old).factors.filter((factor) => {
    const [base, exponent] = factor.type === 'operation' && factor.operator === '^' ? factor.parts : [factor];
    const [name, whole] = [spelling(base), exponent ? Number(spelling(withoutBrackets(exponent))) : 1];
    if (!exponents.has(name) || !Number.isInteger(whole)) return true;
    exponents.set(name, Number(exponents.get(name)) + whole);
    return false;
  });
  const powers = (sign: number): Node[] =>
    [...exponents].flatMap(([name, exponent]) =>
      sign * exponent > 0 ? power(symbol(name), term(sign * exponent)) : [],
    );
  return quotient(product(term(coefficient), ...powers(1), ...others), product(...powers(-1)));
}

const MOST_NEW_TERMS = 150;

/** Products of the fields, the given and defined functions and their derivatives, the simplest first. */
export function newTerms({ fields, functions, quantities, names }: Equation): Node[] {
  const defined = [...quantities.explicit.keys()].filter(
    (name) => names.symbols.has(name) && !names.constants.has(name),
  );
  const factors = [
    ...fields.flatMap((name) =>
      range(3).map((order) => ({
        node: repeated('dx', symbol(name), order),
        weight: 1 + 0.6 * order ** 1.2,
      })),
    ),
    ...[...functions, ...defined].flatMap((name) =>
      [symbol(name), call('dx', symbol(name))].map((node, order) => ({
        node,
        weight: (functions.includes(name) ? 1.2 : 3.3) + order,
      })),
    ),
  ];
  const choices = (count: number, from: number): number[][] =>
    count === 0
      ? [[]]
      : range(factors.length - from).flatMap((k) =>
          choices(count - 1, from + k).map((rest) => [from + k, ...rest]),
        );
  const weightOf = (choice: readonly number[]): number => total(choice.map((k) => factors[k].weight));
  return (factors.length > 12 ? [1, 2, 3] : [1, 2, 3, 4])
    .flatMap((count) => choices(count, 0))
    .sort((one, other) => weightOf(one) - weightOf(other))
    .slice(0, MOST_NEW_TERMS)
    .map((choice) =>
      product(
        ...[...new Set(choice)].map((k) =>
          power(factors[k].node, term(choice.filter((j) => j === k).length)),
        ),
      ),
    );
}

/** Whether some terms that are written alike cancel, within a sum or across "=". */
export function cancels(tree: Node): boolean {
  const across = nodesOf(tree).flatMap((node) =>
    node.type === 'chain'
      ? node.parts.slice(1).map((right, k) => [...summandsOf(node.parts[k]), ...summandsOf(right, -1)])
      : [],
  );
  return [...across, ...sumsIn(tree).map((whole) => summandsOf(whole))].some((terms) => {
    const totals = new Map<string, number>();
    for (const { sign, node } of terms.filter((one) => !isZero(one.node))) {
      const { coefficient, factors } = factorsOf(rebuilt(node, () => undefined));
      const key = factors.map(spelling).sort().join();
      totals.set(key, (totals.get(key) ?? 0) + sign * coefficient.valueOf());
    }
    return [...totals.values()].some((value) => Math.abs(value) < 1e-12);
  });
}
