// How the TeX of a paper is tied to its formulas. Nothing here belongs to a particular paper.
import type { ClaimsFile } from './claims-file.js';

/**
 * Replacements that are made in turn in a relation's TeX before it is read. That TeX has no typesetting, its subscripts
 * come first, and it has ∂, ‖ and the Greek letters as characters. What stands between ⟦ and ⟧ is in our language.
 */
export type Convention = readonly (readonly [RegExp, string])[];

/** The first and the last line, in the manuscript that the record was made from. */
export type Lines = readonly [number, number];

export interface Passage {
  readonly lines: Lines;
  readonly conventions: readonly Convention[];
  /** The symbols that mean here what they do in the paper's equation. A relation among them is a claim about that. */
  readonly ofTheEquation?: readonly string[];
}

/** What is needed to read one version of a paper, and its revisions. */
export interface Edition {
  /** What a relation that no check reads is judged against. */
  readonly equation?: ClaimsFile;
  /** From TeX to our language, as in a claims file. */
  readonly notation: Readonly<Record<string, string>>;
  /** Symbols that take no arguments, so that a bracket after one is a factor. */
  readonly numbers: readonly string[];
  readonly operators: readonly string[];
  /** The TeX of the last value of an index. */
  readonly lastIndex?: string;
  /** They may overlap. A relation is read in each passage that holds it. */
  readonly passages: readonly Passage[];
  /** The line on which a formula begins, for those that no reading gives. */
  readonly untied?: Readonly<Record<string, number>>;
  /** What a finding is about, besides its formulas. */
  readonly findings?: Readonly<Record<string, readonly Lines[]>>;
}
