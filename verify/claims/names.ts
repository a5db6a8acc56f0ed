// The names that a claims file declares, and the reading of a formula in them.
import {
  arityOf,
  blaming,
  FormulaError,
  type Node,
  nodesOf,
  parse,
  partsOf,
  spelling,
  withoutBrackets,
} from '#algebra';
import { printable } from '#text/format';
import { didYouMean } from '#text/suggest';
import { type Entry, refusal, type Sense } from './source.js';
import { canonicalName, inOurLanguage, type Known, newNamesIn, withoutDerivatives } from './spelling.js';

export const POINTWISE = 'frac abs sign sqrt exp log sin cos tan sinh cosh tanh coth sech min max'.split(' ');

const FUNCTIONS: ReadonlySet<string> = new Set([
  ...POINTWISE,
  ...'dx dt antiderivative Λ inverse integral l2 h1 value E sup inf'.split(' '),
  ...'normL2 normLinf normW1inf normH1 normH2 normH3'.split(' '),
]);

/** What the names that every file has stand for. */
const RESERVED = new Map(
  Object.entries({ x: 'the place', t: 'the time', L: 'the period', π: 'the number π' }),
);

const LIMITS = { names: 60, exponent: 64, derivatives: 12 };

export class Names implements Known {
  readonly symbols = new Set(RESERVED.keys());
  readonly constants = new Set(['L', 'π']);
  readonly given = new Set<string>();
  readonly functions = FUNCTIONS;
  /** The sense of each noise, and the noises that have been written with ∘. */
  readonly senses = new Map<string, Sense>();
  private readonly circled = new Set<string>();

  /** Gives the name in its standard spelling. */
  declare(entry: Entry, kind?: 'constants' | 'given'): string {
    const name = canonicalName(entry.text);
    const refused = (cause: string): Error => refusal(entry, `"${printable(entry.text)}" ${cause}`);
    if (!/^\p{L}[\p{L}\d]*(_[\p{L}\d]+)?$/u.test(name) || ['and', 'inf', 'dx', 'dt'].includes(name))
      throw refused(
        'is not a name. A name is a letter or a word, with at most one subscript, such as u or σ_1.',
      );
    if (withoutDerivatives(name).name !== name)
      throw refused('reads as a derivative, so it cannot be a name.');
    if (/^const(ant)?$/i.test(name))
      throw refused('would be any number. To say that f is constant, claim dt(f) = 0.');
    if (RESERVED.has(name)) throw refused(`is always ${RESERVED.get(name)}. Choose another name.`);
    if (this.symbols.has(name)) throw refused('is declared twice.');
    if (this.symbols.size >= LIMITS.names + RESERVED.size)
      throw refused(`is one name too many: the limit is ${LIMITS.names}.`);
    this.symbols.add(name);
    if (kind) this[kind].add(name);
    return name;
  }

  newIn(entry: Entry): string[] {
    return newNamesIn(entry.text, this);
  }

  /** An equation, an inequality, or several joined by "and", "=>" or "<=>". */
  assertion(entry: Entry): Node {
    return this.read(entry, (tree) => this.requireAssertion(tree));
  }

  term(entry: Entry): Node {
    return this.read(entry, (tree) => this.requireTerm(tree));
  }

  private read(entry: Entry, require: (tree: Node) => void): Node {
    return blamingEntry(entry, () => {
      // Measuring a text that is far too long first keeps the patterns from running over it.
      if (entry.text.length > 2000) parse(entry.text);
      const typed = this.withoutCircles(inOurLanguage(entry.text, this));
      blaming(typed, () => require(parse(typed)));
      return parse(spelling(parse(typed)));
    });
  }

  /** Each noise has one sense throughout a file, so ∘ may confirm it and may not contradict it. */
  private withoutCircles(text: string): string {
    const differentials = [...text.matchAll(/(∘ ?)?(?:dt\(([^()]+)\)|(\p{L}[\p{L}\d]*)_t\b)|∘/gu)].map(
      (found) => ({
        isCircled: found[0].startsWith('∘'),
        name: found[2] ?? found[3] ?? '',
        isDifferential: found[2] !== undefined,
      }),
    );
    for (const { isCircled, name, isDifferential } of differentials) {
      if (isCircled && this.senses.get(name) !== 'stratonovich')
        throw new RangeError(
          '∘ has to stand before the differential of a noise that is declared as "stratonovich".',
        );
      if (!isCircled && isDifferential && this.circled.has(name))
        throw new RangeError(
          `d${name} has ∘ elsewhere, and a noise has one sense throughout. State an Itô drift as dt(E(u)) = E(…).`,
        );
    }
    for (const { isCircled, name } of differentials) if (isCircled) this.circled.add(name);
    return text.replaceAll('∘', ' ');
  }

  private requireAssertion(written: Node): void {
    const node = withoutBrackets(written);
    if (node.type === 'logic') node.parts.forEach((part) => this.requireAssertion(part));
    else if (node.type === 'chain') node.parts.forEach((part) => this.requireTerm(part));
    else throw new FormulaError('A formula needs one of =, <=, <, >= and >.', node.end);
  }

  private requireTerm(node: Node, isOperator: boolean = false): void {
    const fault = this.faultOf(node, isOperator);
    if (fault) throw new FormulaError(fault, node.start);
    const isPowerOfE = node.type === 'operation' && node.operator === '^' && spelling(node.parts[0]) === 'e';
    partsOf(node).forEach((part, k) => {
      if (!(isPowerOfE && k === 0))
        this.requireTerm(part, isOperator || (node.type === 'call' && node.name === 'inverse' && k === 0));
    });
  }

  private faultOf(node: Node, isOperator: boolean): string | false {
    if (node.type === 'chain' || node.type === 'logic') return 'A term is expected here, not a relation.';
    if (node.type === 'number')
      return (
        !/^[\d.]{1,40}(e[+-]?\d\d?)?$/.test(node.digits) &&
        'The limit on a number is 40 digits, and 99 on its exponent.'
      );
    if (node.type === 'operation' && node.operator === '^')
      return (
        Math.abs(Number(spelling(withoutBrackets(node.parts[1])))) > LIMITS.exponent &&
        `The limit on an exponent is ${LIMITS.exponent}.`
      );
    if (node.type === 'symbol') return this.faultOfSymbol(node.name, isOperator);
    if (node.type !== 'call') return false;
    if (!FUNCTIONS.has(node.name))
      return `There is no function "${node.name}".${didYouMean(node.name, [...FUNCTIONS])}`;
    const arity = arityOf(node.name, {});
    if (arity !== node.parts.length)
      return `"${node.name}" takes ${arity} argument${arity === 1 ? '' : 's'}, not ${node.parts.length}.`;
    return (
      ['sup', 'inf'].includes(node.name) && spelling(node.parts[0]) !== 'x' && `Write ${node.name}(x, f).`
    );
  }

  private faultOfSymbol(word: string, isOperator: boolean): string | false {
    if (word === '∂')
      return !isOperator && 'Write a derivative as u_x or dx(f), with what it acts on in brackets.';
    const { name, derivatives } = withoutDerivatives(word);
    if (derivatives.length > LIMITS.derivatives) return `The limit is ${LIMITS.derivatives} derivatives.`;
    if (word.endsWith("'"))
      return `A prime is read only on a given function of x. Write dt(${name}) or dx(${name}).`;
    if (this.symbols.has(name)) return false;
    if (name === 'E')
      return 'E is the expectation, as in E(u^2). If you mean an energy, give it under "define".';
    if (FUNCTIONS.has(name))
      return `"${name}" is a function, and takes its argument in brackets: ${name}(f).`;
    const declared = [...this.symbols].filter((known) => !RESERVED.has(known));
    const near = didYouMean(name, [...declared, 'L']);
    return `The name "${name}" is not declared.${near} Declared are: ${declared.join(', ') || 'none'}.`;
  }
}

export function mentions(tree: Node, name: string): boolean {
  return nodesOf(tree).some((node) => node.type === 'symbol' && node.name === name);
}

/** What the algebra refuses becomes bad input at this entry, with a mark at the place in its text. */
export function blamingEntry<Result>(entry: Entry, use: () => Result): Result {
  try {
    return blaming(undefined, use);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const from = Math.max(0, error.at - 60);
    const excerpt = printable((error.text ?? entry.text).slice(from, error.at + 80).replace(/\s/g, ' '));
    const mark = error.text === undefined ? '' : `\n  ${' '.repeat(error.at - from)}^`;
    throw refusal(entry, `${printable(error.message)}\n  ${excerpt}${mark}`);
  }
}
