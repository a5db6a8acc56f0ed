import type { Plot } from '#spec/schemas/plot';
import type { CheckResult, Kind, Table, Working } from '#spec/schemas/report';
import type { FindingText } from '#spec/statement';
import type { Bound } from './bound.js';

/** A number and the bound that it is held to. Text is plain, with Unicode for formulas. */
export interface Measurement {
  readonly quantity: string;
  readonly value: number;
  readonly bound: Bound;
  /** How many cases, steps or paths the value was measured on. If there are none, the check fails. */
  readonly samples: number;
  /** For a statistical test: the smallest effect that it would see. */
  readonly detects?: string;
  /** The smallest failing case, or the data that refute a line of a proof. Any JSON. */
  readonly counterexample?: unknown;
  /** What is probably wrong if the bound is missed. */
  readonly diagnosis?: string;
}

/** The same measurement taken on something wrong. It has to fall outside the bound. */
export interface Control {
  readonly wrong: string;
  /** `wrong` in TeX, if it is a formula. */
  readonly tex?: string;
  readonly value: number;
  readonly bound: Bound;
}

export interface FindingEvidence {
  readonly finding: FindingText;
  /** Values computed in this run, each under a description of what it is. */
  readonly evidence: Readonly<Record<string, number>>;
}

/** What a check found. It holds no verdict: `judge` alone makes those. */
export interface Outcome {
  readonly inputs: Readonly<Record<string, number | string>>;
  readonly measurements: readonly Measurement[];
  readonly controls: readonly Control[];
  readonly workings?: readonly Working[];
  /** Why these measurements settle nothing, if so. They are shown, and the verdict is `inconclusive`. */
  readonly undecided?: string;
  /** What became of each amended formula that the check read. */
  readonly amendments?: CheckResult['amendments'];
  readonly notes?: readonly string[];
  readonly plots?: readonly Plot[];
  readonly tables?: readonly Table[];
  readonly findings?: readonly FindingEvidence[];
}

/** A measurement and its controls, taken in the given surroundings. */
export interface Check<Surroundings> {
  readonly title: string;
  readonly kind: Kind;
  /** Prose with TeX between $…$ or $$…$$. */
  readonly claim: string;
  run(context: Surroundings): Outcome | Promise<Outcome>;
}

/** Thrown by a check that has nothing to say about this method or problem. The message says why. */
export class NotApplicable extends Error {
  override name = 'NotApplicable';
}

/** Thrown when a hypothesis of the statement fails for this problem: then the statement is not applicable either. */
export class HypothesisFails extends NotApplicable {
  override name = 'HypothesisFails';
}
