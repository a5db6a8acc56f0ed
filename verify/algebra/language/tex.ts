// Formulas are transliterated, never rearranged: what is shown is what was checked, sign for sign.
import { NOTATION } from '#spec/formulas/index';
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

/** The TeX of a formula. */
export function tex(text: string): string {
  return texOfNode(parse(text));
}

function notationOf(name: string): string | undefined {
  return Object.hasOwn(NOTATION, name) ? NOTATION[name] : undefined;
}

export const FUNCTION_NAMES = Object.keys(NOTATION).flatMap((key) =>
  key.endsWith('()') ? [key.slice(0, -2)] : [],
);

/** How many arguments a function takes, or undefined if the language has none of that name. */
export function arityOf(name: string): number | undefined {
  const template = notationOf(`${name}()`);
  if (template === undefined) return undefined;
  return Math.max(...[...template.matchAll(/#[([]?(\d)/g)].map(([, place]) => Number(place)));
}

export function texOfNode(node: Node): string {
  switch (node.type) {
    case 'number':
      return node.digits.replace(/e\+?(.*)/, '\\cdot10^{$1}');
    case 'symbol':
      return texOfSymbol(node.name);
    case 'call':
      return call(node);
    case 'list':
      return list(node.parts);
    case 'brackets':
      return bracketed(node.parts[0]);
    case 'negative':
      return `-${texOfNode(node.parts[0])}`;
    case 'operation':
      return operation(node);
    case 'chain':
      return node.parts.map(texOfNode).reduce((left, right, k) => join(left, node.relations[k - 1], right));
    case 'logic':
      return join(texOfNode(node.parts[0]), node.connective, texOfNode(node.parts[1]));
  }
}

const join = (left: string, sign: string, right: string): string => `${left} ${SIGNS[sign] ?? sign} ${right}`;
const bracketed = (node: Node): string => `\\left(${texOfNode(node)}\\right)`;
const bare = (node: Node): string => texOfNode(withoutBrackets(node));

export function texOfSymbol(name: string): string {
  if (name.endsWith("'")) return `{${texOfSymbol(name.slice(0, -1))}}'`;
  const [stem, subscript] = name.split('_') as [string, string?];
  const accented = notationOf(stem) ?? ACCENTS.reduce((text, rule) => text.replace(...rule), stem);
  return notationOf(name) ?? (subscript ? `${accented}_{${notationOf(subscript) ?? subscript}}` : accented);
}

/** Whether it ends in an argument with no closing bracket, so that a factor or a power after it would seem to belong to that. */
function isOpen(node: Node): boolean {
  if (node.type === 'operation') return node.operator === '*' && isOpen(node.parts[1]);
  return node.type === 'call' && /#\[\d\]$/.test(notationOf(`${node.name}()`) ?? '');
}

function operation({ operator, parts: [left, right] }: NodeOf<'operation'>): string {
  if (operator === '/') {
    const size = left.type === 'number' && right.type === 'number' ? 't' : '';
    return `\\${size}frac{${bare(left)}}{${bare(right)}}`;
  }
  if (operator === '^') {
    const isClosed = left.type !== 'call' || /(\||\\rangle)(_.*)?$/.test(notationOf(`${left.name}()`) ?? '');
    const base = isClosed && !/e/.test(left.type === 'number' ? left.digits : '');
    const exponent = bare(right).replace(/\\tfrac\{(\d+)\}\{(\d+)\}/, '$1/$2');
    const written = base ? texOfNode(left) : bracketed(left);
    return /\^|'|\\big/.test(written.replace(/_\{.*\}$/, '')) && left.type !== 'brackets' && base
      ? `{${written}}^{${exponent}}`
      : `${written}^{${exponent}}`;
  }
  const second = right.type === 'negative' ? bracketed(right) : texOfNode(right);
  if (operator !== '*') return join(texOfNode(left), operator, second);
  const sign = /^([\d.]|\\tfrac)/.test(second) ? ' \\cdot ' : '\\,';
  return `${isOpen(left) ? bracketed(left) : texOfNode(left)}${sign}${second}`;
}

function call({ name, parts, start }: NodeOf<'call'>): string {
  const template = notationOf(`${name}()`);
  if (template === undefined) throw new FormulaError(`There is no function "${name}".`, start);
  const operand = (part: Node): string =>
    part.type === 'operation' || part.type === 'negative' || isOpen(part)
      ? bracketed(part)
      : `{${texOfNode(part)}}`;
  const summand = (part: Node): string =>
    isSum(part) || part.type === 'negative' ? bracketed(part) : texOfNode(part);
  return template
    .replace(/#\((\d)\)|#\[(\d)\]|#(\d)/g, (_, ...places: (string | undefined)[]) => {
      const style = places.findIndex((place) => place !== undefined);
      return [operand, summand, texOfNode][style](parts[Number(places[style]) - 1]);
    })
    .replace(/^\\partial_x\{\\partial_x(?!\^)/, '\\partial_x^2{');
}

function list(parts: readonly Node[]): string {
  if (!parts.every((row) => row.type === 'list'))
    return `\\left(${parts.map(texOfNode).join(',\\; ')}\\right)`;
  const rows = parts.map((row) => row.parts.map(texOfNode).join(' & '));
  return `\\begin{bmatrix}${rows.join(' \\\\ ')}\\end{bmatrix}`;
}
