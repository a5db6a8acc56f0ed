import { inequality } from '../formula.js';

/** Our addition to the paper. Each e is how far the mean of |U|² in L² moves when τ is halved. */
export const WEAK_ORDER = {
  weakOrderOfLie: inequality('abs(e_L) <= O(τ)'),
  weakOrderOfStrang: inequality('abs(e_S) <= O(τ^2)'),
};
