// The forms in which any paper is written down. Nothing here belongs to a particular paper.
import type { Finding, Weight } from './schemas/report.js';

/** A statement is not applicable to a run in which the condition of one of its hypotheses fails. */
export interface Hypothesis<Condition extends string = string> {
  /** Prose. */
  readonly text: string;
  /** The name of one of the paper's conditions, if a run can decide the hypothesis. */
  readonly condition?: Condition;
}

/** The place of a statement that is about wavecheck itself. */
export const OUTSIDE_THE_PAPER = 'Not in the paper';

/** Prose fields have TeX between $…$ or $$…$$. The wording is ours; the mathematics is the paper's. */
export interface Statement<Condition extends string = string> {
  readonly id: string;
  readonly title: string;
  /** What the paper calls it, such as "Proposition 3.1". */
  readonly place: string;
  /** Its label in the paper's TeX source, if it has one. */
  readonly label?: string;
  /** Prose. */
  readonly claim: string;
  readonly hypotheses: readonly Hypothesis<Condition>[];
  readonly dependsOn: readonly string[];
  /** Prose: what no check here can show. */
  readonly notChecked: readonly string[];
  /** The findings that bear on it. They are reported whether or not a check brings evidence. */
  readonly findings?: readonly FindingText[];
  /** Prose for the letter: a sentence for its summary of the paper, and a phrase for what was taken on trust. */
  readonly letter?: { readonly summary?: string; readonly onTrust?: string };
}

/** A place where the paper is wrong, silent or easy to misread. Checks supply the evidence. */
export interface FindingText<FormulaName extends string = string> extends Pick<
  Finding,
  'rank' | 'corrects' | 'doubts' | 'letter'
> {
  readonly id: string;
  /** Never changes, and a new finding takes the next. */
  readonly number: number;
  readonly weight: Weight;
  readonly title: string;
  readonly place: string;
  /** Prose. */
  readonly description: string;
  /** Prose: what it changes, and what it does not. */
  readonly consequence: string;
  readonly statements: readonly string[];
  /** If one of these is amended, the finding says that its passage has changed. */
  readonly formulas: FormulaName[];
}

/** A displayed equation of the paper, and the checks that cover it. */
export interface DisplayedEquation<FormulaName extends string = string> {
  /** Its number in the paper, such as "(2.1)", or where it stands. Plain text. */
  readonly place: string;
  /** Its label in the paper's TeX source. */
  readonly label?: string;
  /** The equation in our notation. */
  readonly formulas: readonly FormulaName[];
  readonly statement: string;
  /** Checks that bear on it. Those that read its formulas need not be named. */
  readonly checks?: readonly string[];
  /** Prose: why no check covers it, or what the checks leave out. */
  readonly reason?: string;
}
