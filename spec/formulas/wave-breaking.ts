import { definition, type Notation } from './formula.js';

/** The estimates and conclusions of Proposition 2.3 and Theorem 2.1. */
export const WAVE_BREAKING = {
  C_J: definition('C_J = 1/2 K_1^2 + B^2 + B K_2'),
  C_2: definition('C_2 = 2 C_0^2 (normH1(u_0)^2 + C_Φ T)'),
};

export const WAVE_BREAKING_NOTATION: Notation = {};
