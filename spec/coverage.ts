import { texOf } from './formulas/index.js';

/** A displayed equation of the paper, and what stands behind it. */
export interface CoverageEntry {
  /** Its number in the paper, or where it stands. Plain text. */
  readonly place: string;
  /** Its label in the paper's TeX source. */
  readonly label?: string;
  /** The equation in our notation: TeX without dollar signs. */
  readonly tex: string;
  readonly statement: string;
  readonly checks: readonly string[];
  /** Prose: why no check can cover it, or what the checks leave out. */
  readonly reason?: string;
}

export const COVERAGE: readonly CoverageEntry[] = [
  {
    place: 'Lemma 1, the solution',
    tex: String.raw`u \in C([0, \tau_\infty); H^s)`,
    statement: 'lemma-1',
    checks: [],
    reason: 'Existence is cited by the paper, and no computation can show it.',
  },
  {
    place: 'Proof of Proposition 3.1',
    tex: texOf('driftOrthogonal'),
    statement: 'galerkin',
    checks: ['galerkin/energy-identity'],
  },
];
