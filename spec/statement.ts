import type { Weight } from './schemas/report.js';

/** A property of the run's method or problem that can be decided before any check runs. */
export type Condition =
  | 'symplectic'
  | 'invertible'
  | 'nonnegative-weights'
  | 'zero-mean'
  | 'noisy'
  | 'nontrivial'
  | 'step-under-root-n';

/** Where a hypothesis has a condition and that fails, the statement is not applicable. */
export interface Hypothesis {
  /** Prose. */
  readonly text: string;
  readonly condition?: Condition;
}

/** The place of a statement that is about wavecheck itself. */
export const OUTSIDE_THE_PAPER = 'Not in the paper';

/** Prose fields have TeX between $…$ or $$…$$. The wording is ours; the mathematics is the paper's. */
export interface Statement {
  readonly id: string;
  readonly title: string;
  /** What the paper calls it, such as "Proposition 3.1". */
  readonly place: string;
  /** Its label in the paper's TeX source, if it has one. */
  readonly label?: string;
  /** Prose. */
  readonly claim: string;
  readonly hypotheses: readonly Hypothesis[];
  readonly dependsOn: readonly string[];
  /** Prose: what no check here can show. */
  readonly notChecked: readonly string[];
}

/** A place where the paper is wrong, silent or easy to misread. Checks supply the evidence. */
export interface FindingText {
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
}
