// Coq terms as text, with no more brackets than Coq's grammar needs.

/** Coq's levels: the higher, the looser. */
const LEVEL = { atom: 0, application: 10, power: 30, negative: 35, product: 40, sum: 50 };

export interface Term {
  readonly code: string;
  readonly sort: 'number' | 'field';
  readonly level: number;
}

export function atom(code: string, sort: Term['sort'] = 'number'): Term {
  return { code, sort, level: LEVEL.atom };
}

function within(level: number, term: Term): string {
  return term.level <= level ? term.code : `(${term.code})`;
}

export function applied(name: string, parts: readonly Term[], sort: Term['sort'] = 'number'): Term {
  const code = [name, ...parts.map((part) => within(LEVEL.atom, part))].join(' ');
  return { code, sort, level: parts.length > 0 ? LEVEL.application : LEVEL.atom };
}

export function lambda(variable: string, body: Term): Term {
  return atom(`(fun ${variable} => ${body.code})`, body.sort);
}

export function listed(entries: readonly Term[]): Term {
  return atom(`[${entries.map(({ code }) => code).join('; ')}]`);
}

/** The mark tells Coq whether + and * are those of real numbers, of fields or of polynomials. */
export function scoped(term: Term, mark: 'R' | 'F' | 'P'): string {
  return /^\S+$/.test(term.code) ? term.code : `${within(LEVEL.atom, term)}%${mark}`;
}

export function asField(term: Term): Term {
  return term.sort === 'field' ? term : applied('const', [term], 'field');
}

function infix(left: Term, operator: string, right: Term, level: number): Term {
  // Coq would read "a * - b" too, but a person would stumble.
  const second = right.code.startsWith('-') ? `(${right.code})` : within(level - 1, right);
  return { code: `${within(level, left)} ${operator} ${second}`, sort: right.sort, level };
}

export function added(left: Term, operator: '+' | '-', right: Term): Term {
  return left.sort === right.sort
    ? infix(left, operator, right, LEVEL.sum)
    : infix(asField(left), operator, asField(right), LEVEL.sum);
}

export function multiplied(left: Term, right: Term): Term {
  if (left.sort === right.sort) return infix(left, '*', right, LEVEL.product);
  return left.sort === 'number' ? infix(left, '·', right, LEVEL.product) : multiplied(left, asField(right));
}

export function divided(above: Term, below: Term): Term {
  if (below.sort === 'field') throw new RangeError('Coq is not given a quotient by a field.');
  return above.sort === 'field'
    ? multiplied(above, divided(atom('1'), below))
    : infix(above, '/', below, LEVEL.product);
}

export function negated(term: Term): Term {
  return { code: `- ${within(LEVEL.power, term)}`, sort: term.sort, level: LEVEL.negative };
}

export function raised(base: Term, exponent: string): Term {
  return { code: `${within(LEVEL.application, base)} ^ ${exponent}`, sort: base.sort, level: LEVEL.power };
}

export function related(left: Term, relation: string, right: Term): string {
  if (left.sort === 'number' && right.sort === 'number') return `${left.code} ${relation} ${right.code}`;
  if (relation !== '=') throw new RangeError('Coq is not given an inequality between fields.');
  return `${asField(left).code} == ${asField(right).code}`;
}
