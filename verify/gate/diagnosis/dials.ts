// The places at which a solver's equation may differ from the stated one. Each gets a number, which is fitted.
import { type Node, nodesOf, partsOf, spelling } from '#algebra';
import { factorsOf, isZero, product, repeated, sum, symbol } from '#algebra/language/build';
import { range } from '#arrays';
import { edited, type Monomial, rescaled, termsIn } from '#claims/edits';
import { Equation, type Stated } from '#claims/equation';
import type { ClaimsSource } from '#claims/source';
import { canonicalName } from '#claims/spelling';
import { InputError } from '#errors';
import { formatNumber } from '#text/format';
import { expectedBy, type Model } from './probe.js';

export interface Dial {
  /** The equation or definition that is changed, its node that is, and what that becomes with the dial's symbol in it. */
  readonly formula: Stated;
  readonly node: Node;
  readonly change: (old: Node, dial: Node) => Node;
  /** The number of a right solver. */
  readonly right: number;
  /** What a solver does that has this number, times these powers of parameters. It completes "the solver …". */
  readonly text: (value: number, powers: Monomial) => string;
}

export function multipleText(value: number, node: Node, powers: Monomial): string {
  const [number, rest] = [formatNumber(value, 10), spelling(rescaled(node, 1, powers))];
  if (rest === '1' || value === 0) return number;
  return Math.abs(value) === 1 ? `${value < 0 ? '-' : ''}${rest}` : `${number} ${rest}`;
}

function formulasOf({ source, equations, definitions }: Equation): Stated[] {
  return [...equations, ...definitions.filter(({ entry }) => source.define.includes(entry))];
}

/** The coefficient of each term. Those of time derivatives and of defined names come last, as few codes spell them. */
export function coefficientDials(equation: Equation): Dial[] {
  const defined = equation.definitions.flatMap(({ unknowns }) => unknowns);
  const isUnspelt = ({ node }: Dial): boolean =>
    defined.includes(spelling(node).replace(/_x+$/, '')) ||
    (nodesOf(node).some(isRate) && factorsOf(node).factors.length === 1);
  const dials = formulasOf(equation).flatMap((formula) =>
    termsIn(formula.tree).map((node): Dial => ({
      formula,
      node,
      change: (old, dial) => product(dial, rescaled(old, 1)),
      right: factorsOf(node).coefficient.valueOf(),
      text: (value, powers) =>
        value === 0
          ? `lacks the term ${spelling(node)}`
          : `has ${multipleText(value, node, powers)} in place of ${spelling(node)}`,
    })),
  );
  return dials.sort((one, other) => Number(isUnspelt(one)) - Number(isUnspelt(other)));
}

const isRate = (node: Node): boolean =>
  node.type === 'call' ? node.name === 'dt' : node.type === 'symbol' && /_x*t/.test(node.name);

/** Terms that the equation does not have: a derivative of a field or of a defined function, or a product of two of a field. */
export function extraTermDials(equation: Equation): Dial[] {
  const jets = (name: string, count: number): Node[] =>
    range(count).map((order) => repeated('dx', symbol(name), order));
  const defined = formulasOf(equation).flatMap(
    (one) => equation.definitions.find((it) => it === one)?.unknowns ?? [],
  );
  const terms = [
    ...[...equation.fields, ...defined].flatMap((name) => jets(name, 5)),
    ...equation.fields.flatMap((name) =>
      jets(name, 2).flatMap((one, k) =>
        jets(name, 4)
          .slice(k)
          .map((other) => product(one, other)),
      ),
    ),
  ];
  return formulasOf(equation).flatMap((formula) =>
    terms.map((added): Dial => ({
      formula,
      node: partsOf(formula.tree)[1],
      change: (old, dial) => (isZero(old) ? product(dial, added) : sum([old, product(dial, added)])),
      right: 0,
      text: (value, powers) => `has the extra term ${multipleText(value, added, powers)} on the right`,
    })),
  );
}

/** The equation with a number for each dial. Undefined if it cannot then be solved for its time derivatives. */
export function dialled({ source }: Equation, dials: readonly Dial[]): Model | undefined {
  const names = dials.map((_, k) => `Ж_${k}`);
  const edits = new Map(
    dials.map(({ node, change }, k) => [node, (old: Node) => change(old, symbol(names[k]))]),
  );
  const changed = (entries: ClaimsSource['define']): ClaimsSource['define'] =>
    entries.map((entry) => {
      const { tree } = dials.find(({ formula }) => formula.entry === entry)?.formula ?? {};
      return tree ? { ...entry, text: spelling(edited(tree, edits)) } : entry;
    });
  return withOpenParameters(
    { ...source, define: changed(source.define), equations: changed(source.equations) },
    names,
  );
}

/** The model whose numbers are the values of these parameters, which may be new. */
export function withOpenParameters(source: ClaimsSource, names: readonly string[]): Model | undefined {
  const open = names.map((text) => ({ text, place: '', value: { text: 'real', place: '' } }));
  const others = source.parameters.filter(({ text }) => !names.includes(canonicalName(text)));
  try {
    const equation = new Equation({ ...source, parameters: [...others, ...open], claims: [] });
    return (probe, numbers) => {
      const values = Object.fromEntries(names.map((name, k) => [name, numbers[k]]));
      return expectedBy(equation, { ...probe, parameters: { ...probe.parameters, ...values } });
    };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
