// An amendment that no measurement contradicts has not always been tried. These are the ways in which it can slip by.
import { FormulaError, type Node, withoutBrackets } from './language/tree.js';
import { holds, type Link } from './numerical/links.js';

/** As shares of the terms: the error of the coarsest check of an identity, and the most that round-off reaches. */
const [COARSEST, ROUND_OFF] = [1e-4, 1e-11];

/** Why a check that passes cannot vouch for the amendments that it read. */
export class Doubts {
  private raised?: FormulaError;
  /** With the doubt that stands until the premise is met. */
  private readonly premises = new Map<Node, FormulaError | undefined>();

  first(): FormulaError | undefined {
    return this.raised ?? [...this.premises.values()].find((doubt) => doubt);
  }

  raise(text: string, message: string): void {
    this.raised ??= doubt(text, message);
  }

  notePremise(text: string, premise: Node, links: readonly Link[]): void {
    if (links.every(holds)) this.premises.set(premise, undefined);
    else if (!this.premises.has(premise))
      this.premises.set(premise, doubt(text, "None of the check's data meets this.", premise.start));
  }

  noteStrictness(text: string, links: readonly Link[]): void {
    const isClose = ({ gap, size }: Link): boolean => Number.isFinite(size) && -gap <= COARSEST * size;
    if (links.some((link) => !link.relation.endsWith('=') && isClose(link)))
      this.raise(
        text,
        'The sides come too close for the check to tell a strict inequality from an equation.',
      );
  }

  /** The error of a measurement is the same in both texts, so it cannot hide a difference between them. */
  noteDifference(text: string, links: readonly Link[], papers: readonly Link[]): void {
    const missOf = ({ gap, size }: Link): number => Math.abs(gap) / size;
    const differs = (link: Link, k: number): boolean =>
      link.relation === '=' &&
      Math.min(missOf(link), Math.abs(missOf(link) - missOf(papers[k % papers.length]))) > ROUND_OFF;
    if (papers.length > 0 && links.some(differs))
      this.raise(
        text,
        "On the check's data it differs from the paper's identity, by less than the check resolves.",
      );
  }
}

function doubt(text: string, message: string, at: number = 0): FormulaError {
  return Object.assign(new FormulaError(message, at), { text });
}

export function premisesIn(formula: Node): Node[] {
  const node = withoutBrackets(formula);
  if (node.type !== 'logic') return [];
  return node.connective === 'and' ? node.parts.flatMap(premisesIn) : [node.parts[0]];
}
