// The interface of a computation over many paths. Everything that crosses it is plain data: what JSON can hold, and also
// NaN, infinities and Float64Arrays.
import type { Averages } from './estimates/running-moments.js';

/** What a finished path contributes. */
export interface PathResult<Name extends string = string, Kept = unknown> {
  /** Lists of numbers, of the same lengths on every path. They are averaged and forgotten. */
  readonly averaged?: Readonly<Record<Name, ArrayLike<number>>>;
  /** Stored unchanged for each path. */
  readonly kept?: Kept;
}

/** A path that has stopped part of the way. */
export interface Pause<Saved = unknown> {
  /** All that the rest of the path depends on. */
  readonly saved: Saved;
  /** How much of the path is done, from 0 to 1. */
  readonly fraction: number;
}

/** One spell of work on a path. A long path pauses when its time is up, after at least one step; a short one need not. */
export interface Turn<Saved = unknown> {
  /** From this path's last pause, if there was one. */
  readonly saved?: Saved;
  readonly timeIsUp: () => boolean;
}

/** Computes path number `path`, from 0. The result must depend on nothing else, however often it pauses. */
export type PathRunner<Name extends string = string, Kept = unknown, Saved = unknown> = (
  path: number,
  turn: Turn<Saved>,
) => PathResult<Name, Kept> | Pause<Saved>;

export interface Ensemble<Name extends string = string, Kept = unknown> {
  /** Where `prepare` is exported under its own name, as a path from the package's root without extension. */
  readonly module: string;
  /** Called once on each thread, so work space made here serves many paths. */
  readonly prepare: (setting: never) => PathRunner<Name, Kept, never>;
  readonly setting: unknown;
  readonly paths: number;
  /** The cost of one path relative to the run's other ensembles. It is used to estimate the time left. */
  readonly cost?: number;
}

/** Checks that the setting is the one that `prepare` takes. */
export function ensemble<Setting, Name extends string, Kept, Saved>(parts: {
  module: string;
  prepare: (setting: Setting) => PathRunner<Name, Kept, Saved>;
  setting: Setting;
  paths: number;
  cost?: number;
}): Ensemble<Name, Kept> {
  return parts as Ensemble<Name, Kept>;
}

/** What is known when every path is done. */
export interface Summary<Name extends string = string, Kept = unknown> {
  readonly paths: number;
  readonly averages: Readonly<Record<Name, Averages>>;
  /** In the order of the paths, without those that kept nothing. */
  readonly kept: readonly Kept[];
}

/** Paths `from` to `to` − 1. */
export interface PathRange {
  readonly from: number;
  readonly to: number;
}

/** Share `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}
