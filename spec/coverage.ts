import { DISCRETE_LAWS } from './coverage/discrete-laws.js';
import { DISCRETE_RICCATI } from './coverage/discrete-riccati.js';
import { ENERGY_AND_SLOPE } from './coverage/energy-and-slope.js';
import type { CoverageEntry } from './coverage/entry.js';
import { EQUATION } from './coverage/equation.js';
import { SCHEME } from './coverage/scheme.js';
import { WAVE_BREAKING } from './coverage/wave-breaking.js';

export type { CoverageEntry };

/**
 * Every displayed equation of Sections 2 and 3, in order. A display with several numbers has an entry for each.
 * The formulas take their equation numbers from this list, and the coverage page is made from it.
 */
export const COVERAGE: readonly CoverageEntry[] = [
  ...EQUATION,
  ...ENERGY_AND_SLOPE,
  ...WAVE_BREAKING,
  ...SCHEME,
  ...DISCRETE_LAWS,
  ...DISCRETE_RICCATI,
];
