// Numbers, brackets, fractions, derivatives, integrals, norms and functions.
import type { MathToken } from '../normalise.js';
import { RELATIONS } from '../spellings.js';
import { nesting, splitAt } from '../statements.js';
import { Cursor, settledBy, texOf } from './cursor.js';
import type { Reader } from './expressions.js';
import { isPeriod, subscriptOf } from './names.js';
import * as terms from './terms.js';
import { atom, call, type Term, type Value } from './terms.js';

const FUNCTION = /^\\(sin|cos|tan|sinh|cosh|tanh|coth|sech|exp|log|ln|sign|sgn)$/;
const OUR_NAMES: Record<string, string> = { ln: 'log', sgn: 'sign', max: 'sup', min: 'inf' };

const isComma = (text: string): boolean => text === ',';

export function constructAt(reader: Reader): Value {
  const start = reader.at;
  if (/^[\d.]$/.test(reader.next)) {
    while (/^[\d.]$/.test(reader.next) && (reader.at === start || !reader.tokens[reader.at].gap))
      reader.take();
    return /^\d*\.?\d+$/.test(reader.since(start)) ? atom(reader.since(start)) : reader.unknown(start);
  }
  if (/^([([{]|\\\{|\\langle)$/.test(reader.next)) return bracket(reader);
  if (reader.next === '\\begin{matrix}') return matrix(reader);
  if (reader.next === '|' || reader.next === '\\|') return bars(reader);
  const command = reader.take();
  const word = command.slice(1);
  const argument = (): Term => reader.finite(reader.valueIn(reader.bracketed()));
  if (FUNCTION.test(command))
    return { kind: 'function', apply: (it) => call(OUR_NAMES[word] ?? word, reader.finite(it)) };
  switch (command) {
    case '\\frac':
      return fraction(reader);
    case '\\sqrt':
      return call('sqrt', argument());
    case '\\root': {
      const degree = argument();
      return terms.power(argument(), terms.quotient(terms.ONE, degree));
    }
    case '\\dot':
      return terms.differentiated(argument(), 't');
    case '\\ddot':
      return terms.differentiated(argument(), 'tt');
    case '\\infty':
      return atom('inf');
    case '\\partial':
      return partial(reader, start);
    case '\\int':
    case '\\oint':
      return integral(reader, start);
    case '\\sum':
    case '\\sup':
    case '\\inf':
    case '\\max':
    case '\\min':
      return overVariable(reader, word, start);
    case '':
      return reader.refuse('a term is missing.');
    default:
      if (reader.next === '{') reader.bracketed();
      return reader.unknown(start, /^\\(nabla|Delta)$/.test(command) ? '#1' : '');
  }
}

function bracket(reader: Reader): Value {
  const [start, opening] = [reader.at, reader.next];
  const parts = splitAt(reader.bracketed(), isComma);
  if (parts.length === 1 && opening !== '\\langle') return reader.valueIn(parts[0]);
  const closing = reader.peek(-1);
  if (reader.next === '^' && /^(T|\\top)$/.test(reader.peek(2)))
    return terms.list(parts.map((it) => reader.termOf(it)));
  if (parts.length !== 2 || !/^(\(|\\langle)$/.test(opening)) return reader.unknown(start);
  const afterBracket = reader.at;
  const name = { 'L^2': 'l2', 'H^1': 'h1' }[spaceAt(reader)];
  if (name) return call(name, ...parts.map((part) => reader.termOf(part)));
  const tex = `${opening} #1, #2 ${closing}${reader.since(afterBracket)}`;
  return reader.refuse(
    `${reader.since(start)} does not name an inner product that we know. ${settledBy(tex, 'l2(#1, #2)', 'h1(#1, #2)')}`,
  );
}

/** The subscript of a norm, without its domain if that is the period. */
function spaceAt(reader: Reader): string {
  const tex = texOf(reader.script('_') ?? [])
    .replace(/^([LH])_x/, '$1')
    .replace(/^L_(\d)/, 'L^$1');
  const [, space = tex, domain = ''] = /^([^(]*)\((.*)\)$/.exec(tex) ?? [];
  return [domain, `(${domain})`].some((it) => isPeriod(it, reader.context)) ? space : tex;
}

function bars(reader: Reader): Term {
  const start = reader.at;
  const isDoubled = reader.next === '|' && reader.peek(1) === '|' && !reader.tokens[start].side;
  const bar = isDoubled ? reader.take() + reader.take() : reader.take();
  const outer = reader.closingBar;
  reader.closingBar = bar;
  const inner = reader.finite(reader.sum());
  reader.closingBar = outer;
  if (!(isDoubled ? reader.accept('|', '|') : reader.accept(bar)))
    reader.refuse(`it is not clear which bar closes ${reader.since(start)}.`);
  const isDoubledBySides = reader.tokens[start + 1].text === '|' && reader.peek(-2) === '|';
  if (bar === '|' && reader.next !== '_' && !isDoubledBySides) return call('abs', inner);
  const afterBar = reader.at;
  const space = spaceAt(reader);
  const name = { 'L^2': 'normL2', 'H^1': 'normH1', 'L^{\\infty}': 'normLinf', '\\infty': 'normLinf' }[space];
  // With single bars, |u| in H¹ is often the seminorm.
  if (name && (name !== 'normH1' || bar !== '|' || isDoubledBySides)) return call(name, inner);
  const p = /^L\^([1-9])$/.exec(space)?.[1];
  if (p === '1') return call('integral', call('abs', inner));
  if (p)
    return terms.power(
      call('integral', terms.power(call('abs', inner), atom(p))),
      terms.quotient(terms.ONE, atom(p)),
    );
  // Authors differ on the weights in H² and beyond, and on whether ‖u‖₁ is in L¹ or in H¹.
  const offered = /^H\^[23s]$/.test(space) ? [`normH${space[2]}(#1)`] : ['normL2(#1)', 'normH1(#1)'];
  return reader.refuse(
    `authors differ on which norm ${reader.since(start)} is. ${settledBy(`${bar}#1${bar}${reader.since(afterBar)}`, ...offered)}`,
  );
}

function matrix(reader: Reader): Term {
  const rows = splitAt(reader.bracketed(), (text) => text === '\\\\').map((row) =>
    splitAt(row, (text) => text === '&').map((cell) => reader.termOf(cell)),
  );
  return terms.list(rows.every((row) => row.length === 1) ? rows.flat() : rows.map(terms.list));
}

/** ∂_x, ∂_xt, ∂_x^2 and ∂^2_xx. Another power is left to the caller. */
function partial(reader: Reader, start: number): Value {
  const letters = subscriptOf(reader.script('_') ?? []) ?? '';
  if (!/^[xt]+$/.test(letters))
    reader.refuse(
      `${reader.since(start)} is not a derivative in x or t. ${settledBy(reader.since(start), 'dx')}`,
    );
  if (letters.length > 1) reader.accept('^', '{', String(letters.length), '}');
  return terms.derivative(letters);
}

/** The derivative that a numerator such as ∂²u and a denominator such as ∂x ∂t stand for. */
function leibniz(reader: Reader, top: readonly MathToken[], bottom: readonly MathToken[]): Value | undefined {
  const below = texOf(bottom).replace(/\\partial ?/g, 'd');
  if (!/^(d|\\partial)$/.test(top[0]?.text ?? '') || !/^(d[xt](\^\d)?)+$/.test(below)) return undefined;
  const letters = below.replace(/d([xt])(?:\^(\d))?/g, (_, letter: string, count = '1') =>
    letter.repeat(Number(count)),
  );
  const above = new Cursor(top.slice(1), reader.place);
  if ((texOf(above.script('^') ?? []) || '1') !== String(letters.length))
    reader.refuse(`the orders of ${texOf(top)} and ${texOf(bottom)} differ.`);
  const operator = terms.derivative(letters);
  if (above.next) return operator.apply(reader.termOf(above.upTo(top.length)));
  return below === 'dt' && top[0].text === 'd' ? terms.named('dt', 'rate') : operator;
}

function fraction(reader: Reader): Value {
  const afterDigit = /^\d$/.test(reader.peek(-2));
  const [top, bottom] = [reader.bracketed(), reader.bracketed()];
  if (afterDigit && /^\d+$/.test(texOf([...top, ...bottom])))
    reader.refuse('a number before a fraction may be added to it or multiply it.');
  return (
    leibniz(reader, top, bottom) ?? terms.quotient(reader.termOf(top), reader.finite(reader.valueIn(bottom)))
  );
}

/** d/dt and ∂u/∂x. */
export function slashedDerivativeAt(reader: Reader): Value | undefined {
  const [start, sign] = [reader.at, reader.next];
  if ((sign !== 'd' && sign !== '\\partial') || reader.peek(1) === '_') return undefined;
  const top = reader.upTo(
    reader.find((text, index) => /^[-+/=]$/.test(text) || (text === sign && index > start)),
  );
  const below = reader.at + 1;
  if (reader.accept('/')) while (reader.accept(sign, 'x') || reader.accept(sign, 't')) reader.script('^');
  const value = leibniz(reader, top, reader.tokens.slice(below, reader.at));
  if (!value) reader.at = start;
  return value;
}

function integral(reader: Reader, start: number): Term {
  const [lower, upper] = [reader.script('_'), reader.script('^')].map((limit) => limit && texOf(limit));
  const domain = upper === undefined ? lower : `[${lower},${upper}]`;
  if (/^[tT]$/.test(upper ?? ''))
    reader.refuse(`${reader.since(start)} is an integral over time. Claim its derivative instead.`);
  if (domain !== undefined && !isPeriod(domain, reader.context))
    reader.refuse(
      `${reader.since(start)} is not known to be over one period in x. ${settledBy(domain, 'period')}`,
    );
  const { tokens } = reader;
  const isMeasure = (index: number): boolean =>
    tokens[index]?.text === 'd' && tokens[index + 1]?.text === 'x';
  const end = reader.find(
    (text, index) => isMeasure(index) || text === '\\int' || RELATIONS.has(text) || text === '',
  );
  if (isMeasure(end)) {
    const integrand = reader.termOf(reader.upTo(end));
    reader.at += 2;
    return { ...call('integral', integrand), varies: true };
  }
  // Without dx, only a sign before another integral or a norm shows where the integrand ends.
  const integrand = reader.finite(reader.wedge());
  const following = tokens.slice(
    reader.at,
    reader.find((text, index) => index > reader.at && /^[-+=]$/.test(text)),
  );
  const isLast =
    !/^[-+]$/.test(reader.next) || following.some(({ text }) => text === '\\int' || text === '\\|');
  if (!isLast || /integral\(|norm/.test(integrand.text))
    reader.refuse(`without dx, it is not clear where ${reader.since(start)} ends.`);
  return { ...call('integral', integrand), varies: true };
}

/** A sum over an index, a supremum over x, or the greater of two. */
function overVariable(reader: Reader, word: string, start: number): Term {
  const [lower = '', upper] = [reader.script('_'), reader.script('^')].map((limit) => limit && texOf(limit));
  if (!lower && /max|min/.test(word) && nesting(reader.tokens[reader.at] ?? reader.tokens[start]) > 0) {
    const parts = splitAt(reader.bracketed(), isComma).map((part) => reader.finite(reader.valueIn(part)));
    return parts.length > 1 ? parts.reduce((a, b) => call(word, a, b)) : reader.unknown(start);
  }
  const isWhole =
    word === 'sum'
      ? upper === undefined
        ? /^[ij]$/.test(lower)
        : /^[ij]=1$/.test(lower) && upper === reader.context.lastIndex
      : lower === 'x' || (lower.startsWith('x\\in') && isPeriod(lower.slice(4).trim(), reader.context));
  if (!isWhole) reader.unknown(start, '#1');
  return call(OUR_NAMES[word] ?? word, atom(lower[0]), reader.term(reader.wedge()));
}
