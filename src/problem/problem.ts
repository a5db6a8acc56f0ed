import type { SplittingName, Tableau } from '#galerkin';
import type { Field } from '#spectral';
import type { InitialSource } from './profile/initial-source.js';

/** A problem file, read and checked, with every default filled in. It is plain data, and a `Scheme`. */
export interface Problem {
  /** U⁰ with its mean, of degree N, on a torus of the problem's length, with x measured from `origin`. */
  readonly initial: Field;
  /** The data itself, for `profileOf`. Missing where `initial` is all of it. */
  readonly source?: InitialSource;
  readonly origin: number;
  /** endTime / steps */
  readonly dt: number;
  readonly steps: number;
  readonly endTime: number;
  readonly tableau: Tableau;
  readonly splitting: SplittingName;
  /** Empty without noise. */
  readonly sigma: readonly number[];
  readonly paths: number;
  readonly seed: number;
}
