// Labels can be laid over a period in three ways: evenly, in Chebyshev panels, or on the peaks of a multipeakon.
import type { Labels, Quadrature } from '../labels.js';

/** With more labels than this, a step takes too long to wait for. */
export const MOST_LABELS = 2 ** 19;

/** The least value of some quantity, with the label ξ and the position y at which it is taken. */
export interface Least {
  readonly value: number;
  readonly label: number;
  readonly position: number;
}

/** The state of the labels as plain data. */
export interface LaidOut {
  /** The numbers from which the layout is built, such as the widths of its panels. */
  readonly plan: Float64Array;
  readonly values: Float64Array;
}

/** All that depends on where the labels lie. */
export interface Layout {
  readonly plan: Float64Array;
  /** Evenly spaced labels need none. */
  readonly quadrature?: Quadrature;
  /** A quick test. If it is false, a is positive everywhere. */
  mayHaveBroken(labels: Labels): boolean;
  leastA(labels: Labels): Least;
  /** min uₓ, before the wave has broken. */
  leastSlope(labels: Labels): number;
  /** The state `before` on a finer layout, if this one does not resolve `after`. Only panels can be refined. */
  refined?(before: Labels, after: Labels): LaidOut | undefined;
  /** The position of the characteristic that starts at ξ, if the layout follows it. */
  positionOf(labels: Labels, ξ: number): number | undefined;
  /** Points (x, u) along one period of the wave. */
  outline(labels: Labels): [number, number][];
}

/** The initial data on its first labels, and the way to build their layout and any refinement of it. */
export interface FirstLabels {
  readonly start: LaidOut;
  layoutOf(plan: Float64Array): Layout;
}

/** The labels of a path and the length of its steps. */
export interface Discretisation extends FirstLabels {
  /** A step is at most this fraction of the time over which the state changes. */
  readonly stride: number;
  /** Between two kicks there are at least this many steps. */
  readonly substeps: number;
}
