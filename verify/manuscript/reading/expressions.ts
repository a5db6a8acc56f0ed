// Sums, products, powers and names. `constructs.ts` reads what begins with a command or a bracket.
import type { MathToken } from '../normalise.js';
import { RELATIONS } from '../spellings.js';
import { constructAt, slashedDerivativeAt } from './constructs.js';
import { Cursor, settledBy, texOf } from './cursor.js';
import { declaredName, stemAt, subscriptOf, type Kind, type Vocabulary } from './names.js';
import { filled, isHole, match, type Rule } from './notation.js';
import { Product, type Factor } from './products.js';
import * as terms from './terms.js';
import { atom, call, isOperator, type Operator, type Summand, type Term, type Value } from './terms.js';

const DEEPEST = 40;
const LONGEST = 20_000;
const COORDINATES = /^(x|t|(x|\\cdot),t|t,(x|\\cdot))$/;
const OUR_OPERATORS = /^(Λ|dx|dt|antiderivative)$/;

/** What the readers of one formula's parts share. */
export interface Context extends Vocabulary {
  /** The TeX of each name that was met, since \phi and \varphi may be two things. */
  readonly spellings: Map<string, string>;
  /** Names that had t as a subscript. */
  readonly atTime: string[];
}

export class Reader extends Cursor {
  /** The bar that closes what is being read. */
  closingBar = '';
  private depth = 0;
  private appliesLoosely = false;

  constructor(
    tokens: readonly MathToken[],
    near: Cursor['place'],
    readonly context: Context,
  ) {
    super(tokens, near);
  }

  /** Reads all of these tokens. */
  valueIn(tokens: readonly MathToken[]): Value {
    const inner = new Reader(tokens, this.place, this.context);
    inner.depth = this.depth;
    const value = inner.sum();
    if (inner.next) inner.refuse(`${inner.take()} is out of place in ${texOf(tokens)}.`);
    return value;
  }

  termOf(tokens: readonly MathToken[]): Term {
    return this.term(this.valueIn(tokens));
  }

  term(value: Value): Term {
    return isOperator(value) ? this.refuse('an operator has nothing to act on.') : value;
  }

  /** A term that may stand under a power, a bar or a fraction's line. */
  finite(value: Value): Term {
    const term = this.term(value);
    return term.differentials > 0 ? this.refuse('a differential stands where it has no meaning.') : term;
  }

  sum(): Value {
    if (++this.depth > DEEPEST) this.refuse(`brackets nest at most ${DEEPEST} deep.`);
    const start = this.at;
    const summands: Summand<Value>[] = [];
    let mayCompose = false;
    do {
      if (this.tokens[this.at]?.gap === 'doubtful')
        this.refuse(
          'the next row may go on with this formula or begin another. End this row with a comma if it is whole.',
        );
      const sign = this.next === '-' || this.next === '+' ? this.take() : '+';
      summands.push({ sign, part: this.wedge() });
      mayCompose ||= this.appliesLoosely;
    } while (this.next === '+' || this.next === '-');
    this.depth--;
    if (summands.every((summand): summand is Summand => !isOperator(summand.part))) {
      this.requireAlike(summands.map(({ part }) => part));
      return terms.sum(summands);
    }
    const tex = this.since(start);
    if (mayCompose)
      this.refuse(`in ${tex}, an operator may act on all that follows. ${settledBy(`(${tex})#1`, '...')}`);
    return summands.length === 1 && summands[0].sign === '+' ? summands[0].part : terms.operatorSum(summands);
  }

  requireAlike(parts: readonly Term[]): void {
    const counts = new Set(parts.filter(({ text }) => text !== '0').map((part) => part.differentials));
    if (counts.size > 1 || Math.max(...counts) > 1)
      this.refuse('each term needs exactly one differential, such as dt or dW, if any has one.');
  }

  wedge(): Value {
    const left = this.product();
    if (!this.accept('\\wedge')) return left;
    const sides = [this.term(left), this.term(this.product())];
    if (!sides.every(({ text }) => /\bd\(/.test(text)))
      this.refuse(
        `\\wedge may be a minimum or a wedge product. ${settledBy('#1 \\wedge #2', 'min(#1, #2)', 'wedge(#1, #2)')}`,
      );
    return call('wedge', ...sides);
  }

  private get endsProduct(): boolean {
    const side = this.tokens[this.at]?.side;
    if (side) return side === 'right';
    const closes = this.closingBar !== '' && [...this.closingBar].every((bar, k) => this.peek(k) === bar);
    return (
      closes ||
      this.next === this.closingBar ||
      /^([-+,]|\\wedge|)$/.test(this.next) ||
      RELATIONS.has(this.next)
    );
  }

  private product(): Value {
    const factors: Factor[] = [];
    do {
      const previous = factors.at(-1)?.value;
      const joint = !previous
        ? ''
        : this.accept('/')
          ? '/'
          : this.accept('\\cdot') || this.accept('\\times')
            ? '*'
            : '';
      if (previous && !joint && !isOperator(previous) && this.tokens[this.at].gap)
        this.refuse(`after a gap, ${texOf(this.tokens.slice(this.at))} may be a factor or a remark.`);
      factors.push({ ...this.factor(), joint });
      if (factors.length > 100) this.refuse('a product has at most 100 factors.');
    } while (!this.endsProduct);
    const product = new Product(factors, this);
    const value = product.value();
    this.appliesLoosely = product.appliesLoosely;
    return value;
  }

  private factor(): Omit<Factor, 'joint'> {
    const start = this.at;
    const noted = this.byNotation();
    const stem = noted ? undefined : this.letter();
    let value = noted ?? stem?.value ?? constructAt(this);
    const bracketed = !noted && /^(\(|\[|\\\{)$/.test(this.tokens[start].text);
    let raised = false;
    const kindOf = (term: Term): Kind | undefined => this.context.names.get(term.text);
    const kind = stem?.kind ?? (noted && !isOperator(noted) ? (kindOf(noted) ?? 'defined') : undefined);
    for (;;) {
      const suffixed = this.bySuffix(value);
      if (suffixed) value = suffixed;
      else if (this.next === '_' && !isOperator(value) && !raised) value = this.subscripted(value, start);
      else if (this.next === '^') {
        raised = this.peek(2) !== '\\prime';
        value = this.raised(value, start, kind);
      } else if (this.next !== '(' || isOperator(value) || !this.takesArguments(value, start, kind)) break;
    }
    return { value: this.bounded(value), tex: this.since(start), bracketed, raised };
  }

  /** Operators that act on one another can give a text that doubles with each. */
  private bounded(value: Value): Value {
    const check = (term: Term): Term =>
      term.text.length > LONGEST ? this.refuse('the formula is too long.') : term;
    if (!isOperator(value)) return check(value);
    return { ...value, apply: (it) => check(value.apply(it)), symbol: value.symbol && check(value.symbol) };
  }

  private subscripted(value: Term, start: number): Term {
    const letters = subscriptOf(this.script('_') ?? []) ?? '';
    return /^[xt]+$/.test(letters) ? terms.differentiated(value, letters) : this.unknown(start);
  }

  private raised(base: Value, start: number, kind?: Kind): Value {
    const script = this.script('^') ?? [];
    const tex = texOf(script);
    if (isOperator(base)) return this.repeated(base, tex) ?? this.unknown(start, '#1');
    if (/^(\\prime)+$/.test(tex)) {
      if (kind === 'function') return terms.differentiated(base, 'x'.repeat(script.length));
      this.refuse(
        `the prime in ${this.since(start)} does not say its variable. ${settledBy('#1^\\prime', 'dx(#1)', 'dt(#1)')}`,
      );
    }
    if (base.text.startsWith('[') && /^(T|\\top)$/.test(tex))
      return base.text.startsWith('[[') ? this.unknown(start) : base;
    // These are indices, derivatives or marks more often than powers.
    if (/^([01+*-]|\(\w\)|\\(top|dagger|star))$/.test(tex)) this.unknown(start);
    return terms.power(this.finite(base), this.finite(this.valueIn(script)));
  }

  private repeated(operator: Operator, exponent: string): Operator | undefined {
    if (!/^-?[1-9]$/.test(exponent) || /mean|rate/.test(operator.kind)) return undefined;
    const count = Number(exponent);
    if (operator.kind === 'function')
      return count < 0
        ? undefined
        : { kind: 'function', apply: (it) => terms.power(operator.apply(it), atom(exponent)) };
    const single = count < 0 ? terms.inverseOf(operator) : operator;
    if (!single) return undefined;
    const all = Array<Operator>(Math.abs(count)).fill(this.bounded(single) as Operator);
    return {
      ...all.reduce(terms.composed),
      symbol: single.symbol && terms.power(single.symbol, atom(String(all.length))),
    };
  }

  /** Takes the bracket of u(t, x). Leaves that of u(1 + u), which is a factor, and refuses that of u(x + y). */
  private takesArguments(head: Term, start: number, kind: Kind | undefined): boolean {
    const opening = this.at;
    const inner = this.bracketed();
    const tex = texOf(inner);
    if (head.varies && COORDINATES.test(tex)) return true;
    const isDerived = /^[xt]$/.test(this.next === '_' ? this.peek(2) : '');
    this.at = opening;
    if (/^\d|^π$/.test(head.text) || head.differentials > 0 || isDerived) return false;
    if (this.isFactor(inner, head, kind)) return false;
    const whole = `${this.since(start)}(${tex})`;
    this.at = opening + 1;
    return this.refuse(
      `${whole} may be a value or a product. ${settledBy(whole, head.text, `${head.text} (...)`)}`,
    );
  }

  /** Whether the declared names show that a bracket after the head is no list of arguments. */
  private isFactor(inner: readonly MathToken[], head: Term, kind: Kind | undefined): boolean {
    const tex = texOf(inner);
    const isOneName = /^\\?\p{L}+(_[^xt{])?$/u.test(tex) && (inner.length === 1 || inner[1].text === '_');
    if (!head.varies) return !kind || !isOneName;
    const hasCoordinate = /(?<![\\\p{L}_{])[xt](?!\p{L})|\d[xt]|[-+]\p{L}[xt]/u.test(
      tex.replace(/\((x|t|x,t|t,x)\)/g, ''),
    );
    const holdsField = inner.some(({ text }) => /field|function|defined/.test(this.kindOfLetter(text) ?? ''));
    if (hasCoordinate) return false;
    if (!kind) return holdsField || /[-+]/.test(tex);
    if (kind === 'field') return holdsField && !isOneName;
    // σ(u²) and F(u + v) may be functions of the field, but a function of x alone takes no sum of fields.
    return holdsField && (kind === 'function' || /_[xt]+$/.test(head.text)) && /[-+]|partial/.test(tex);
  }

  private kindOfLetter(text: string): Kind | undefined {
    const stem = stemAt(new Cursor([{ ...this.tokens[0], text }], this.place));
    return stem === undefined ? undefined : declaredName(this.context, stem, '')?.[1];
  }

  /** A name with its subscript, of which the end may be a derivative. */
  name(): { name: string; kind?: Kind | undefined; letters: string } | undefined {
    const start = this.at;
    const stem = stemAt(this);
    if (stem === undefined) return undefined;
    const tex = this.since(start);
    const afterStem = this.at;
    const subscript = subscriptOf(this.script('_') ?? []) ?? this.unknown(start);
    const letters = /[xt]*$/.exec(subscript)?.[0] ?? '';
    const index = subscript.slice(0, subscript.length - letters.length);
    const whole = subscript ? declaredName(this.context, stem, subscript) : undefined;
    const [name, kind] = whole ??
      declaredName(this.context, stem, index) ?? [index ? `${stem}_${index}` : stem];
    if ((this.context.spellings.get(name) ?? tex) !== tex)
      this.refuse(
        `${tex} and ${this.context.spellings.get(name)} may be two things. ${settledBy(tex, name, '...')}`,
      );
    this.context.spellings.set(name, texOf(this.tokens.slice(start, afterStem)));
    return { name, kind, letters: whole ? '' : letters };
  }

  private letter(): { value: Value; kind?: Kind } | undefined {
    const start = this.at;
    const special = slashedDerivativeAt(this) ?? this.differential();
    if (special) return { value: special };
    const found = this.name();
    if (!found) return undefined;
    const { name, letters } = found;
    const usual = found.kind || letters ? undefined : this.usualMeaning(name);
    if (usual) return { value: usual };
    const kind = found.kind ?? (name === 'L' ? 'constant' : this.context.undeclared?.(name));
    if (!kind)
      this.refuse(
        `${name} is not declared. Declare it, or say what it means. ${settledBy(this.since(start), '...')}`,
      );
    if (kind === 'ito' || kind === 'stratonovich')
      this.refuse(`the noise ${name} can be read only in d${name} or \\dot ${name}.`);
    if (letters && (kind === 'operator' || kind === 'constant')) this.unknown(start);
    if (kind === 'operator') return { value: terms.named(name, 'smoothing') };
    if (letters === 't') this.context.atTime.push(name);
    const term = atom(name, kind !== 'constant');
    return { value: letters ? terms.differentiated(term, letters) : term, kind };
  }

  private usualMeaning(name: string): Value | undefined {
    if (name === 'π' || name === 'x' || name === 't') return atom(name, name !== 'π');
    if (name === 'e' && this.next === '^')
      return call('exp', this.finite(this.valueIn(this.script('^') ?? [])));
    if (/^(bb|bf|sf)E$/.test(name) || (name === 'E' && this.next === '[')) return terms.named('E', 'mean');
    const isIdentity = /^(I|Id|id)$/.test(name) && /^[-+]$/.test(this.next);
    const hasOperator = this.tokens.some(
      ({ text }) => text === '\\partial' || this.kindOfLetter(text) === 'operator',
    );
    return isIdentity && hasOperator ? terms.asOperator(terms.ONE) : undefined;
  }

  /** dt, dW, ∘dW, the white noise Ẇ, or the d of du. */
  private differential(): Value | undefined {
    const start = this.at;
    const sense = this.accept('\\circ') ? 'stratonovich' : 'ito';
    const isDotted = this.accept('\\dot', '{');
    if (isDotted || this.accept('d')) {
      if (sense === 'ito' && !isDotted && this.accept('t')) return { ...terms.ONE, differentials: 1 };
      const noise = /^\\?\w/.test(this.next) ? this.noiseName(isDotted) : undefined;
      if (noise && noise.kind !== sense)
        this.refuse(
          `${this.since(start)} is ${sense}, and ${noise.name} is declared ${noise.kind}. Change that under "noise", unless the two agree here. ${settledBy(this.since(start), `${noise.name}_t`)}`,
        );
      if (noise) return { ...atom(`${noise.name}_t`, true), differentials: isDotted ? 0 : 1 };
      if (sense === 'ito' && !isDotted && !this.context.names.has('d')) {
        this.at = start + 1;
        return { kind: 'rate', apply: (it) => ({ ...call('dt', it), differentials: it.differentials + 1 }) };
      }
    }
    this.at = start;
    return undefined;
  }

  /** W, W_t, W(t), W^1_t or W_1(t). */
  private noiseName(isDotted: boolean): { name: string; kind: Kind } | undefined {
    const stem = stemAt(this);
    if (stem === undefined || (isDotted && !this.accept('}'))) return undefined;
    const index = [this.script('_'), this.script('^')].map((it) => subscriptOf(it ?? []) ?? '?').join('');
    const [name, kind] = declaredName(this.context, stem, index.replace('t', '')) ?? [];
    if (!name || (kind !== 'ito' && kind !== 'stratonovich')) return undefined;
    this.accept('(', 't', ')');
    return { name, kind };
  }

  private byNotation(): Value | undefined {
    for (const rule of this.context.notation) {
      const holes = /^(period|ignore)$/.test(rule.meaning) ? undefined : match(this, rule.pattern);
      if (holes)
        return this.meaningOf(rule, new Map([...holes].map(([hole, it]) => [hole, this.termOf(it)])));
    }
    return undefined;
  }

  /** A rule that begins with an argument, as #1^\prime and #1 * #2 do. */
  private bySuffix(value: Value): Value | undefined {
    if (isOperator(value)) return undefined;
    for (const rule of this.context.notation) {
      const [first, ...rest] = rule.pattern;
      const holes = isHole(first) ? match(this, rest) : undefined;
      if (!holes) continue;
      const parts = new Map([...holes].map(([hole, it]) => [hole, this.termOf(it)])).set(first, value);
      const meaning = this.meaningOf(rule, parts);
      if (!isOperator(meaning)) return meaning;
      const operand = this.term(this.factor().value);
      if (!this.endsProduct) this.refuse(`it is not clear where the last argument of ${rule.tex} ends.`);
      return meaning.apply(operand);
    }
    return undefined;
  }

  private meaningOf({ pattern, meaning, tex }: Rule, parts: Map<string, Term>): Value {
    const last = pattern.at(-1) ?? '';
    const kind = this.context.names.get(meaning);
    if (isHole(last)) {
      const reach = /^d[xt]\(#\d\)$/.test(meaning)
        ? 'derivative'
        : /^E\(#\d\)$/.test(meaning)
          ? 'mean'
          : 'smoothing';
      return { kind: reach, apply: (it) => filled(meaning, new Map(parts).set(last, it)) };
    }
    if (meaning === 'dx' || meaning === 'dt') return terms.derivative(meaning[1]);
    if (kind === 'operator' || (!kind && OUR_OPERATORS.test(meaning)))
      return terms.named(meaning, 'smoothing');
    if (kind === 'constant') return atom(meaning);
    const noises = meaning
      .match(/[\p{L}\d_]+(?=_t\b)/gu)
      ?.filter((name) => /ito|strat/.test(this.context.names.get(name) ?? ''));
    const term = filled(meaning, parts);
    return noises?.length && pattern.includes('d') && !tex.includes('\\frac')
      ? { ...term, differentials: 1 }
      : term;
  }

  unknown(start: number, operand = ''): never {
    const tex = this.since(start);
    this.refuse(`${tex} has no meaning that we know. ${settledBy(`${tex} ${operand}`.trim(), '...')}`);
  }
}
