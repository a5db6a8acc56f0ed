// The syntax tree of a formula. docs/formulas.md describes the language.

export type Operator = '+' | '-' | '*' | '/' | '^';
export type Relation = '=' | '<=' | '<' | '>=' | '>';
export type Connective = 'and' | '=>' | '<=>';

export type Shape =
  | { readonly type: 'number'; readonly digits: string }
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'call'; readonly name: string; readonly parts: readonly Node[] }
  | { readonly type: 'list'; readonly parts: readonly Node[] }
  | { readonly type: 'brackets' | 'negative'; readonly parts: readonly [Node] }
  | { readonly type: 'operation'; readonly operator: Operator; readonly parts: readonly [Node, Node] }
  /** One relation stands between each two neighbouring parts. */
  | { readonly type: 'chain'; readonly relations: readonly Relation[]; readonly parts: readonly Node[] }
  | { readonly type: 'logic'; readonly connective: Connective; readonly parts: readonly [Node, Node] };

/** It was read from `text.slice(start, end)`. */
export type Node = Shape & { readonly start: number; readonly end: number };
export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type };

/** A formula that cannot be read, or has no value. `at` is an offset in its text. */
export class FormulaError extends Error {
  override name = 'FormulaError';
  /** The formula that it arose in, once that is known. */
  text?: string;

  constructor(
    message: string,
    readonly at: number = 0,
  ) {
    super(message);
  }
}

/** Whatever the algebra refuses, or has no room for, becomes an error at this place of this text. */
export function blaming<Result>(text: string | undefined, use: () => Result, at: number = 0): Result {
  try {
    return use();
  } catch (error) {
    const blamed =
      error instanceof RangeError
        ? new FormulaError(
            error.message.replace(
              /^Maximum call stack.*/,
              'It expands without end, up to the limit of the stack.',
            ),
            at,
          )
        : error;
    if (blamed instanceof FormulaError) blamed.text ??= text;
    throw blamed;
  }
}

export function partsOf(node: Node): readonly Node[] {
  return 'parts' in node ? node.parts : [];
}

/** The node and all below it, from left to right. */
export function nodesOf(node: Node): Node[] {
  return [node, ...partsOf(node).flatMap(nodesOf)];
}

export function withoutBrackets(node: Node): Node {
  return node.type === 'brackets' ? withoutBrackets(node.parts[0]) : node;
}

export function isSum(node: Node): boolean {
  return node.type === 'operation' && (node.operator === '+' || node.operator === '-');
}

/** The terms of a sum, each with its sign. */
export function summandsOf(node: Node, sign: number = 1): { sign: number; node: Node }[] {
  if (node.type === 'negative') return summandsOf(node.parts[0], -sign);
  if (node.type !== 'operation' || !isSum(node)) return [{ sign, node }];
  return [
    ...summandsOf(node.parts[0], sign),
    ...summandsOf(node.parts[1], node.operator === '+' ? sign : -sign),
  ];
}

/** The chains that a formula asserts outright: its own, or those joined by "and". */
export function chainsOf(node: Node): NodeOf<'chain'>[] {
  if (node.type === 'chain') return [node];
  if (node.type === 'logic' && node.connective === 'and') return node.parts.flatMap(chainsOf);
  throw new FormulaError('An equation or an inequality is expected here.', node.start);
}

const spellings = new WeakMap<Node, string>();

/** A text that is the same for equal trees, however they were spaced. */
export function spelling(node: Node): string {
  let spelled = spellings.get(node);
  if (spelled === undefined) spellings.set(node, (spelled = spell(node, partsOf(node).map(spelling))));
  return spelled;
}

function spell(node: Node, parts: readonly string[]): string {
  switch (node.type) {
    case 'number':
      return node.digits;
    case 'symbol':
      return node.name;
    case 'call':
      return `${node.name}(${parts.join(', ')})`;
    case 'list':
      return `[${parts.join(', ')}]`;
    case 'brackets':
      return `(${parts[0]})`;
    case 'negative':
      return `-${parts[0]}`;
    case 'operation':
      if (node.operator === '*' && node.parts[1].type === 'negative') return parts.join(' * ');
      return parts.join({ '+': ' + ', '-': ' - ', '*': ' ', '/': '/', '^': '^' }[node.operator]);
    case 'chain':
      return parts.reduce((text, part, k) => `${text} ${node.relations[k - 1]} ${part}`);
    case 'logic':
      return parts.join(` ${node.connective} `);
  }
}
