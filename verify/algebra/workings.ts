// A proved line laid open: each side expanded term by term, and a ledger of what cancels.
import type { Working } from '#spec/schemas/report';
import { withCommonDenominators } from './elementary.js';
import { plainIntegrand } from './integral.js';
import { parse } from './language/parse.js';
import { describeIndices, freeIndices, type Indices } from './language/symbols.js';
import { Typesetter } from './language/tex.js';
import { chainsOf, type Node, summandsOf, withoutBrackets } from './language/tree.js';
import { Polynomial, type Term } from './polynomial.js';
import { treeOf, treeOfProduct } from './polynomial-tree.js';
import type { Reader } from './reader.js';
import { primitiveOf } from './space.js';

/** The rest are proved all the same, and the page says how many they are. */
const MOST_CASES = 5;
const MOST_ROWS = 30;
const MOST_TERMS = 40;

type Case = Working['cases'][number];

interface Summand {
  readonly side: 'left' | 'right';
  readonly written: readonly string[];
  readonly value: Polynomial;
}

export function casesOf(formula: string | Node, reader: Reader): Pick<Working, 'cases' | 'casesLeftOut'> {
  const all = chainsOf(typeof formula === 'string' ? parse(formula) : formula).flatMap((chain) =>
    freeIndices(chain, reader.size).flatMap((indices) =>
      chain.parts.slice(1).map((right, k) => ({ indices, left: chain.parts[k], right })),
    ),
  );
  const typesetter = new Typesetter(reader.symbols.notation);
  const cases: Case[] = [];
  for (const { indices, left, right } of all) {
    if (cases.length === MOST_CASES) break;
    const summands = [
      ...expanded('left', left, indices, reader, typesetter),
      ...expanded('right', right, indices, reader, typesetter),
    ];
    if (all.length === 1 || summands.some(({ value }) => !value.isZero()))
      cases.push(caseOf(indices, summands, typesetter));
  }
  return { cases, casesLeftOut: all.length - cases.length };
}

function expanded(
  side: Summand['side'],
  whole: Node,
  indices: Indices,
  reader: Reader,
  typesetter: Typesetter,
): Summand[] {
  return summandsOf(whole).map(({ sign, node }) => {
    const minus = sign < 0 ? '-' : '';
    const integrand = reader.integrand(withoutBrackets(node), indices);
    return {
      side,
      written: [
        minus + typesetter.node(node),
        ...(integrand
          ? integrandsOf(integrand, reader, typesetter).map(
              (f) => String.raw`${minus}{\textstyle\int}${f}\,dx`,
            )
          : []),
      ],
      value: reader.known(reader.node(node, indices)).scaled(sign),
    };
  });
}

/** An integral may vanish at once, which would show nothing. So: the integrand, the same without P_N, and its primitive. */
function integrandsOf(integrand: Polynomial, reader: Reader, typesetter: Typesetter): string[] {
  const plain = plainIntegrand(integrand, (f) => reader.known(f));
  const primitive = plain.isZero() ? undefined : primitiveOf(plain);
  const bracketed = (f: Polynomial): string => String.raw`\bigl[${texOfPolynomial(f, typesetter)}\bigr]`;
  return [
    bracketed(integrand),
    bracketed(plain),
    ...(primitive ? [`\\partial_x${bracketed(primitive)}`] : []),
  ];
}

/** Without those that differ from the one before in spacing and brackets alone. */
function distinct(forms: readonly string[]): string[] {
  const look = (form?: string): string | undefined =>
    form?.replace(/\\(left|right|big[lr]|textstyle|,)|[ {}()[\]]/g, '');
  return forms.filter((form, k) => look(form) !== look(forms[k - 1]));
}

function caseOf(indices: Indices, summands: readonly Summand[], typesetter: Typesetter): Case {
  const cleared = withCommonDenominators(summands.map(({ value }) => value));
  const alike = new Map<string, { left: Term[]; right: Term[] }>();
  cleared.forEach(({ terms }, k) => {
    for (const { coefficient, factors } of terms) {
      const term = typesetter.node(treeOfProduct(factors));
      const row = alike.get(term) ?? { left: [], right: [] };
      row[summands[k].side].push({ coefficient, factors: [] });
      alike.set(term, row);
    }
  });
  const total = (terms: readonly Term[]): Polynomial =>
    Polynomial.sum(terms.map(({ coefficient }) => Polynomial.number(coefficient)));
  const ledger = [...alike]
    .map(([term, { left, right }]) => ({
      term,
      left: typesetter.node(treeOf({ terms: left })),
      right: typesetter.node(treeOf({ terms: right })),
      leftOver: texOfPolynomial(total(left).minus(total(right)), typesetter),
    }))
    .sort((one, other) => Number(one.leftOver === '0') - Number(other.leftOver === '0'));
  const lines = (side: Summand['side']): string[] =>
    summands
      .filter((summand) => summand.side === side)
      .map(({ written, value }) => distinct([...written, texOfPolynomial(value, typesetter)]).join(' = '));
  return {
    indices: describeIndices(indices).trim(),
    left: lines('left'),
    right: lines('right'),
    timesDenominators: cleared.some((f, k) => f !== summands[k].value),
    ledger: ledger.slice(0, MOST_ROWS),
    rowsLeftOut: Math.max(0, ledger.length - MOST_ROWS),
  };
}

/** A long sum is cut, and says how many terms it leaves out. */
function texOfPolynomial({ terms }: Polynomial, typesetter: Typesetter): string {
  const more = terms.length - MOST_TERMS;
  const shown = typesetter.node(treeOf({ terms: terms.slice(0, MOST_TERMS) }));
  return more > 0 ? String.raw`${shown} + \text{${more} more}` : shown;
}
