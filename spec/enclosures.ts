/**
 * Numbers of Section 4, between bounds that Coq proves with interval arithmetic. The bounds are texts, so that Coq
 * reads them exactly. They lie 1e-13 or more from the value, which leaves room for a solver's round-off.
 */
export const ENCLOSURES = {
  k_th: { lower: '0.1342961246658', upper: '0.1342961246661' },
  C_0: { lower: '0.5854195021577', upper: '0.5854195021580' },
  C_L: { lower: '0.5018709365985', upper: '0.5018709365988' },
  T_calm: { lower: '1.5159503223110', upper: '1.5159503223113' },
  T_noisy: { lower: '1.6288656016683', upper: '1.6288656016686' },
};

export type EnclosedNumber = keyof typeof ENCLOSURES;
