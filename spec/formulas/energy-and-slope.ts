import { type Notation } from './formula.js';

/** The limits, means and estimates of Lemma 1 and Section 2.2. */
export const ENERGY_AND_SLOPE = {};

export const ENERGY_AND_SLOPE_NOTATION: Notation = {};
