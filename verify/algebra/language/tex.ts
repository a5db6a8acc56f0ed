// Formulas are transliterated, never rearranged: what is shown is what was checked, sign for sign.
import type { Notation } from '#spec/formula';
import { arityOf, notationOf } from './notation.js';
import { parse } from './parse.js';
import { FormulaError, isSum, type Node, type NodeOf, withoutBrackets } from './tree.js';

const SIGNS: Readonly<Record<string, string>> = {
  '<=': '\\le',
  '>=': '\\ge',
  and: ',\\quad',
  '=>': '\\implies',
  '<=>': '\\iff',
};

const ACCENTS: readonly (readonly [RegExp, string])[] = [
  [/^cal(\p{L})/u, '\\mathcal{$1}'],
  [/^(.+)bar$/, '\\bar{$1}'],
  [/^(.+)hat$/, '\\widehat{$1}'],
  [/^(.+)next$/, '$1^{+}'],
  [/^(.+)star$/, '$1^{*}'],
];

/** The TeX of a formula. `own` is a paper's notation. */
export function tex(text: string, own: Notation = {}): string {
  return new Typesetter(own).node(parse(text));
}

const join = (left: string, sign: string, right: string): string => `${left} ${SIGNS[sign] ?? sign} ${right}`;

export class Typesetter {
  constructor(private readonly own: Notation = {}) {}

  node(node: Node): string {
    switch (node.type) {
      case 'number':
        return node.digits.replace(/e\+?(.*)/, '\\cdot10^{$1}');
      case 'symbol':
        return this.symbol(node.name);
      case 'call':
        return this.call(node);
      case 'list':
        return this.list(node.parts);
      case 'brackets':
        return this.bracketed(node.parts[0]);
      case 'negative':
        return `-${this.node(node.parts[0])}`;
      case 'operation':
        return this.operation(node);
      case 'chain':
        return node.parts
          .map((part) => this.node(part))
          .reduce((left, right, k) => join(left, node.relations[k - 1], right));
      case 'logic':
        return join(this.node(node.parts[0]), node.connective, this.node(node.parts[1]));
    }
  }

  private bracketed(node: Node): string {
    return `\\left(${this.node(node)}\\right)`;
  }

  private bare(node: Node): string {
    return this.node(withoutBrackets(node));
  }

  symbol(name: string): string {
    if (name.endsWith("'")) return `{${this.symbol(name.slice(0, -1))}}'`;
    const [stem, subscript] = name.split('_') as [string, string?];
    const accented = this.notationOf(stem) ?? ACCENTS.reduce((text, rule) => text.replace(...rule), stem);
    return (
      this.notationOf(name) ??
      (subscript ? `${accented}_{${this.notationOf(subscript) ?? subscript}}` : accented)
    );
  }

  /** Whether it ends in an argument with no closing bracket, so that a factor or a power after it would seem to belong to that. */
  private isOpen(node: Node): boolean {
    if (node.type === 'operation') return node.operator === '*' && this.isOpen(node.parts[1]);
    return node.type === 'call' && /#\[\d\]$/.test(this.notationOf(`${node.name}()`) ?? '');
  }

  private operation({ operator, parts: [left, right] }: NodeOf<'operation'>): string {
    if (operator === '/') {
      const size = left.type === 'number' && right.type === 'number' ? 't' : '';
      return `\\${size}frac{${this.bare(left)}}{${this.bare(right)}}`;
    }
    if (operator === '^') {
      const isClosed =
        left.type !== 'call' || /(\||\\rangle)(_.*)?$/.test(this.notationOf(`${left.name}()`) ?? '');
      const base = isClosed && !/e/.test(left.type === 'number' ? left.digits : '');
      const exponent = this.bare(right).replace(/\\tfrac\{(\d+)\}\{(\d+)\}/, '$1/$2');
      const written = base ? this.node(left) : this.bracketed(left);
      return /\^|'|\\big/.test(written.replace(/_\{.*\}$/, '')) && left.type !== 'brackets' && base
        ? `{${written}}^{${exponent}}`
        : `${written}^{${exponent}}`;
    }
    const second = right.type === 'negative' ? this.bracketed(right) : this.node(right);
    if (operator !== '*') return join(this.node(left), operator, second);
    const sign = /^([\d.]|\\tfrac)/.test(second) ? ' \\cdot ' : '\\,';
    return `${this.isOpen(left) ? this.bracketed(left) : this.node(left)}${sign}${second}`;
  }

  private call({ name, parts, start }: NodeOf<'call'>): string {
    const template = this.notationOf(`${name}()`);
    if (template === undefined) throw new FormulaError(`There is no function "${name}".`, start);
    if (parts.length < Number(arityOf(name, this.own)))
      throw new FormulaError(`"${name}" lacks an argument.`, start);
    const operand = (part: Node): string =>
      part.type === 'operation' || part.type === 'negative' || this.isOpen(part)
        ? this.bracketed(part)
        : `{${this.node(part)}}`;
    const summand = (part: Node): string =>
      isSum(part) || part.type === 'negative' ? this.bracketed(part) : this.node(part);
    return template
      .replace(/#\((\d)\)|#\[(\d)\]|#(\d)/g, (_, ...places: (string | undefined)[]) => {
        const style = places.findIndex((place) => place !== undefined);
        return [operand, summand, (part: Node) => this.node(part)][style](parts[Number(places[style]) - 1]);
      })
      .replace(/^\\partial_x\{\\partial_x(?!\^)/, '\\partial_x^2{');
  }

  private list(parts: readonly Node[]): string {
    if (!parts.every((row) => row.type === 'list'))
      return `\\left(${parts.map((part) => this.node(part)).join(',\\; ')}\\right)`;
    const rows = parts.map((row) => row.parts.map((part) => this.node(part)).join(' & '));
    return `\\begin{bmatrix}${rows.join(' \\\\ ')}\\end{bmatrix}`;
  }

  private notationOf(key: string): string | undefined {
    return notationOf(key, this.own);
  }
}
