import { identity } from '../formula.js';

/** Our addition to the paper, on the conservative solution. E_c is the energy that is concentrated at points. */
export const PAST_BREAKING = {
  energyPastBreaking: identity('normH1(u)^2 + E_c = normH1(u_0)^2 + M + Q'),
  meanEnergyPastBreaking: identity('E(normH1(u)^2 + E_c) = normH1(u_0)^2 + C_Φ t'),
};
