import type { Labels } from '../labels.js';

/** Where some quantity is least: the label ξ, and its position y. */
export interface Least {
  readonly value: number;
  readonly label: number;
  readonly position: number;
}

/** A state that a layout carries, as plain data. */
export interface LaidOut {
  /** What the layout is made from. */
  readonly plan: Float64Array;
  readonly values: Float64Array;
}

/** One way to lay labels over a period, with all that depends on it. */
export interface Layout {
  readonly plan: Float64Array;
  ratesAt(at: Labels, rates: Labels): void;
  /** A quick test. If it is false, a is positive everywhere. */
  mayHaveBroken(labels: Labels): boolean;
  leastA(labels: Labels): Least;
  /** min uₓ, before the wave has broken. */
  leastSlope(labels: Labels): number;
  /** Nothing if this layout resolves `after`. Otherwise the state `before` on a finer one. */
  refined(before: Labels, after: Labels): LaidOut | undefined;
  /** The position of the characteristic that starts at ξ, if the layout follows it. */
  positionOf(labels: Labels, ξ: number): number | undefined;
  /** Points (x, u) along one period of the wave. */
  outline(labels: Labels): [number, number][];
}

/** A family of layouts at one accuracy, and the initial data on one of them. */
export interface Carrier {
  readonly length: number;
  readonly start: LaidOut;
  layoutOf(plan: Float64Array): Layout;
}
