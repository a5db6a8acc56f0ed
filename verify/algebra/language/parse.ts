// From the text of a formula to its tree. Every node keeps its place, for messages and for mutants.
import {
  type Connective,
  FormulaError,
  type Node,
  type Operator,
  type Relation,
  type Shape,
} from './tree.js';

const TOKEN =
  /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\p{L}[\p{L}\d]*(?:_[\p{L}\d]+)?'*|<=>|=>|<=|>=|\*\*|[-+*/^=<>()[\],]|\S/gu;
const OTHER_SPELLINGS = new Map(
  Object.entries({ '≤': '<=', '≥': '>=', '−': '-', '·': '*', '×': '*', '**': '^', '∞': 'inf', '⇒': '=>' }),
);
const RELATIONS = ['=', '<=', '<', '>=', '>'];

/** Far beyond any formula of the paper, and far within the stack. */
const LONGEST = 2000;
const DEEPEST = 40;

interface Token {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

const trees = new Map<string, Node>();

/** A formula, or one side of one. */
export function parse(text: string): Node {
  if (text.length > LONGEST) throw new FormulaError(`A formula has at most ${LONGEST} characters.`, LONGEST);
  let tree = trees.get(text);
  if (!tree) trees.set(text, (tree = new Parser(text).whole()));
  return tree;
}

const isName = (word: string): boolean => /^[\p{L}∂]/u.test(word) && word !== 'and';
const isNumber = (word: string): boolean => /^\.?\d/.test(word);

/** One method for each level of precedence, the loosest first. */
class Parser {
  private readonly tokens: Token[];
  private place = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = [...text.matchAll(TOKEN)].map(({ 0: word, index }) => ({
      word: OTHER_SPELLINGS.get(word) ?? word,
      start: index,
      end: index + word.length,
    }));
    this.tokens.push({ word: '', start: text.length, end: text.length });
  }

  whole(): Node {
    const tree = this.implication();
    if (this.next.word) throw new FormulaError(`"${this.next.word}" is out of place.`, this.next.start);
    return tree;
  }

  private implication(): Node {
    const left = this.conjunction();
    const connective = this.take('=>', '<=>') as Connective | undefined;
    if (!connective) return left;
    return this.from(left, { type: 'logic', connective, parts: [left, this.conjunction()] });
  }

  private conjunction(): Node {
    let left = this.chain();
    while (this.take('and'))
      left = this.from(left, { type: 'logic', connective: 'and', parts: [left, this.chain()] });
    return left;
  }

  private chain(): Node {
    const parts = [this.sum()];
    const relations: Relation[] = [];
    for (let relation; (relation = this.take(...RELATIONS)); parts.push(this.sum()))
      relations.push(relation as Relation);
    return relations.length > 0 ? this.from(parts[0], { type: 'chain', relations, parts }) : parts[0];
  }

  private sum(): Node {
    let left = this.signed(() => this.product());
    for (let operator; (operator = this.take('+', '-'));) {
      const right = this.signed(() => this.product());
      left = this.operation(left, operator, right);
    }
    return left;
  }

  private signed(unsigned: () => Node): Node {
    const first = this.next;
    return this.take('+', '-') === '-'
      ? this.from(first, { type: 'negative', parts: [unsigned()] })
      : unsigned();
  }

  /** A space multiplies as "*" does, from left to right: 1/2 u is half of u. */
  private product(): Node {
    let left = this.power();
    for (;;) {
      const operator = this.take('*', '/');
      const { word } = this.next;
      if (!operator && !isName(word) && !isNumber(word) && word !== '(') return left;
      const right = this.signed(() => this.power());
      left = this.operation(left, operator ?? '*', right);
    }
  }

  private power(): Node {
    const base = this.atom();
    if (!this.take('^')) return base;
    const exponent = this.signed(() => this.atom());
    return this.operation(base, '^', exponent);
  }

  private atom(): Node {
    const first = this.next;
    const { word, start, end } = first;
    if (this.take('[')) return this.from(first, { type: 'list', parts: this.partsUpTo(']') });
    if (this.take('(')) {
      const [inner, second] = this.partsUpTo(')') as [Node, Node?];
      if (second) throw new FormulaError('A function takes no space before its bracket.', start);
      return this.from(first, { type: 'brackets', parts: [inner] });
    }
    if (!isNumber(word) && !isName(word))
      throw new FormulaError(word ? `A term is expected, not "${word}".` : 'A term is missing.', start);
    this.place++;
    if (isNumber(word)) return this.from(first, { type: 'number', digits: word });
    return this.next.start === end && this.take('(')
      ? this.from(first, { type: 'call', name: word, parts: this.partsUpTo(')') })
      : this.from(first, { type: 'symbol', name: word });
  }

  private partsUpTo(closing: string): Node[] {
    const { start } = this.tokens[this.place - 1];
    if (++this.depth > DEEPEST) throw new FormulaError(`Brackets nest at most ${DEEPEST} deep.`, start);
    const parts = [this.implication()];
    while (this.take(',')) parts.push(this.implication());
    if (!this.take(closing)) {
      throw this.next.word
        ? new FormulaError(`"${closing}" is expected, not "${this.next.word}".`, this.next.start)
        : new FormulaError('This bracket is not closed.', start);
    }
    this.depth--;
    return parts;
  }

  private get next(): Token {
    return this.tokens[this.place];
  }

  private take(...words: string[]): string | undefined {
    return words.includes(this.next.word) ? this.tokens[this.place++].word : undefined;
  }

  private operation(left: Node, operator: string, right: Node): Node {
    return this.from(left, { type: 'operation', operator: operator as Operator, parts: [left, right] });
  }

  /** The node that began with `first` and has just ended. */
  private from(first: { readonly start: number }, shape: Shape): Node {
    return { ...shape, start: first.start, end: this.tokens[this.place - 1].end };
  }
}
