// Pieces of a formula in our language, and operators that wait for their operand.

export interface Term {
  readonly text: string;
  /** How tightly it holds together, and so where it needs brackets. */
  readonly binding: 'sum' | 'product' | 'power' | 'atom';
  /** It depends on x, t or chance. */
  readonly varies: boolean;
  /** The number of differentials in it. Each is divided by dt in `text`. */
  readonly differentials: number;
}

export interface Operator {
  /** A derivative and a smoothing are in x. A mean and a rate take a whole power. A function is not linear. */
  readonly kind: 'derivative' | 'smoothing' | 'mean' | 'rate' | 'function';
  readonly apply: (operand: Term) => Term;
  /** It as a polynomial in ∂, if its coefficients are constant. */
  readonly symbol?: Term | undefined;
}

export type Value = Term | Operator;

export const isOperator = (value: Value): value is Operator => 'apply' in value;

export const atom = (text: string, varies = false): Term => ({
  text,
  binding: 'atom',
  varies,
  differentials: 0,
});

export const ONE = atom('1');

export function madeOf(text: string, binding: Term['binding'], parts: readonly Term[]): Term {
  const differentials = parts.reduce((count, part) => count + part.differentials, 0);
  return { text, binding, varies: parts.some(({ varies }) => varies), differentials };
}

export const asAtom = ({ text, binding }: Term): string => (binding === 'atom' ? text : `(${text})`);
const asFactor = ({ text, binding }: Term): string => (binding === 'sum' ? `(${text})` : text);

export const call = (name: string, ...parts: Term[]): Term =>
  madeOf(`${name}(${parts.map(({ text }) => text).join(', ')})`, 'atom', parts);

export const list = (parts: readonly Term[]): Term =>
  madeOf(`[${parts.map(({ text }) => text).join(', ')}]`, 'atom', parts);

export const power = (base: Term, exponent: Term): Term =>
  madeOf(`${asAtom(base)}^${asAtom(exponent)}`, 'power', [base, exponent]);

export function quotient(top: Term, bottom: Term): Term {
  const isNumber = /^\d+$/.test(top.text) && /^\d+$/.test(bottom.text);
  return isNumber
    ? madeOf(`${top.text}/${bottom.text}`, 'product', [top, bottom])
    : call('frac', top, bottom);
}

export function product(factors: readonly Term[]): Term {
  const shown = factors.filter(({ text }) => text !== '1');
  const [only = ONE] = shown;
  if (shown.length <= 1) return madeOf(only.text, only.binding, factors);
  return madeOf(shown.map(asFactor).join(' '), 'product', factors);
}

export interface Summand<Part extends Value = Term> {
  readonly sign: string;
  readonly part: Part;
}

export function sum(summands: readonly Summand[]): Term {
  if (summands.length === 1 && summands[0].sign === '+') return summands[0].part;
  const text = summands.map(({ sign, part }) => `${sign} ${asFactor(part)}`).join(' ');
  const parts = summands.map(({ part }) => part);
  const differentials = Math.max(...parts.map((part) => part.differentials));
  return { ...madeOf(text.replace(/^\+ /, '').replace(/^- /, '-'), 'sum', parts), differentials };
}

/** By each letter of, say, "xxt". */
export function differentiated(term: Term, letters: string): Term {
  const [, stem, subscript = ''] = /^(\p{L}[\p{L}\d]*)(?:_([xt]+))?$/u.exec(term.text) ?? [];
  if (stem && term.varies && !/^[xt]$/.test(stem))
    return { ...term, text: `${stem}_${[...(subscript + letters)].sort().reverse().join('')}` };
  return [...letters].reduce((inner, letter) => call(`d${letter}`, inner), term);
}

export function derivative(letters: string): Operator {
  const symbol = letters.length === 1 ? atom('∂') : power(atom('∂'), atom(String(letters.length)));
  const apply = (operand: Term): Term => differentiated(operand, letters);
  return { kind: 'derivative', apply, symbol: letters.includes('t') ? undefined : symbol };
}

export const named = (name: string, kind: Operator['kind']): Operator => ({
  kind,
  apply: (it) => call(name, it),
});

/** A term acts by multiplication. */
export function asOperator(value: Value): Operator {
  if (isOperator(value)) return value;
  return { kind: 'smoothing', apply: (it) => product([value, it]), symbol: value.varies ? undefined : value };
}

export function composed(outer: Operator, inner: Operator): Operator {
  const symbol = outer.symbol && inner.symbol && product([outer.symbol, inner.symbol]);
  return { kind: inner.kind, apply: (it) => outer.apply(inner.apply(it)), symbol };
}

export function operatorSum(summands: readonly Summand<Value>[]): Operator {
  const operators = summands.map(({ sign, part }) => ({ sign, ...asOperator(part) }));
  const symbols = operators.flatMap(({ sign, symbol }) => (symbol ? [{ sign, part: symbol }] : []));
  return {
    kind: 'smoothing',
    apply: (it) => sum(operators.map(({ sign, apply }) => ({ sign, part: apply(it) }))),
    symbol: symbols.length === operators.length ? sum(symbols) : undefined,
  };
}

export function inverseOf({ symbol }: Operator): Operator | undefined {
  if (!symbol) return undefined;
  if (symbol.text === '∂') return named('antiderivative', 'smoothing');
  if (symbol.text === '1 - ∂^2') return named('Λ', 'smoothing');
  return { kind: 'smoothing', apply: (it) => call('inverse', symbol, it) };
}
