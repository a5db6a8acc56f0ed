// An amendment that no measurement contradicts has not always been tried. These are the ways in which it can slip by.
import { greatest } from '#arrays';
import { FormulaError, type Node, withoutBrackets } from './language/tree.js';
import { excessOf, holds, type Link } from './numerical/links.js';

/** As shares of the terms: the error of the coarsest check of an identity, and the most that round-off reaches. */
const [COARSEST, ROUND_OFF] = [1e-4, 1e-11];

export const NO_VALUE = 'With it a value is infinite or not a number, which is no evidence either way.';

export const UNTRIED =
  'It may assume less than the paper does, and the check has no data that meet it and not the paper’s assumption.';

/** Why a check that passes cannot vouch for the amendments that it read. Each is known by its text. */
export class Doubts {
  /** The claims that a proof assumes, and those of them that it also shows. */
  readonly assumed = new Set<string>();
  readonly shown = new Set<string>();
  /** For an assumed claim, the first step that no longer follows from it. */
  readonly uncarried = new Map<string, string>();
  private readonly raised = new Map<string, FormulaError>();
  /** With the doubt that stands until the premise is met. */
  private readonly premises = new Map<Node, FormulaError | undefined>();
  /** The same for a premise that may be weaker, until it is met where the paper's is not. */
  private readonly weaker = new Map<string, FormulaError | undefined>();

  all(): FormulaError[] {
    const all = [this.raised, this.premises, this.weaker].flatMap((doubts) => [...doubts.values()]);
    return all.filter((one) => one !== undefined);
  }

  raise(text: string, message: string): void {
    if (!this.raised.has(text)) this.raised.set(text, doubt(text, message));
  }

  notePremise(text: string, premise: Node, links: readonly Link[]): void {
    if (links.every(holds)) this.premises.set(premise, undefined);
    else if (!this.premises.has(premise))
      this.premises.set(premise, doubt(text, "None of the check's data meets this.", premise.start));
  }

  /** A premise may be weaker than the paper's if on some datum it is further from failing. */
  noteWeakening(text: string, links: readonly Link[], papers: readonly Link[]): void {
    const excess = (all: readonly Link[]): number =>
      greatest([-1, ...all.map((link) => (Number.isNaN(link.gap) ? 1 : excessOf(link)))]);
    if (links.every(holds) && !papers.every(holds)) this.weaker.set(text, undefined);
    else if (!this.weaker.has(text) && excess(links) < excess(papers) - ROUND_OFF)
      this.weaker.set(text, doubt(text, UNTRIED));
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
  if (node.connective === 'and') return node.parts.flatMap(premisesIn);
  return node.connective === '=>' ? [node.parts[0]] : [...node.parts];
}
