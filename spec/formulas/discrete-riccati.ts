import { type Notation } from './formula.js';

/** The estimates and conclusions of Section 3.2. */
export const DISCRETE_RICCATI = {};

export const DISCRETE_RICCATI_NOTATION: Notation = {};
