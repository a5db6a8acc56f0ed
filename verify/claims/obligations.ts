// What a claim asserts: links, each under the file's assumptions and the claim's own premises.
import { type Node, withoutBrackets } from '#algebra';
import type { Equation, Link } from './equation.js';

export interface Obligation {
  readonly link: Link;
  readonly conditions: readonly Link[];
}

/** A premise is an assumption: "m > 0 => u > 0" speaks of the data whose m is positive everywhere. */
export function obligationsOf(
  claim: Node,
  equation: Equation,
  conditions: readonly Link[] = equation.assumptions.flatMap(({ links }) => links),
): Obligation[] {
  const node = withoutBrackets(claim);
  if (node.type !== 'logic') return equation.linksOf(node).map((link) => ({ link, conditions }));
  const [first, second] = node.parts;
  const given = (premise: Node, conclusion: Node): Obligation[] =>
    obligationsOf(conclusion, equation, [...conditions, ...equation.linksOf(withoutBrackets(premise))]);
  if (node.connective === 'and')
    return node.parts.flatMap((part) => obligationsOf(part, equation, conditions));
  return [...given(first, second), ...(node.connective === '<=>' ? given(second, first) : [])];
}
