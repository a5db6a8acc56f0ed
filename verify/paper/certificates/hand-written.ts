import type { Formulas } from '#spec/formulas/index';

/** A file of coq/Theorems/. Its proofs are written by hand, and its statements cite the formulas. */
export interface HandWritten {
  readonly module: string;
  readonly statement: string;
  /** How much of the paper's statement it proves, and what it does not. */
  readonly scope: string;
  /** Near misses, each of which Coq has to refuse. */
  readonly wrong: readonly Partial<Formulas>[];
}

export const HAND_WRITTEN: readonly HandWritten[] = [
  {
    module: 'Laws_hold',
    statement: 'galerkin',
    scope:
      'A theorem on fields holds in every structure that obeys the laws of Calculus.v. Here such a structure is built, ' +
      'from finite sums of products of smooth functions of x, of t and of two parameters of the state. That all smooth ' +
      'functions of these four variables obey the laws too is standard, and is not formalised.',
    wrong: [],
  },
  {
    module: 'Pressure',
    statement: 'characteristics',
    scope: 'Only the lower bound on the pressure, for smooth functions. Nothing about the flow.',
    wrong: [{ pressureFloor: '0.51 u^2 <= A' }],
  },
  {
    module: 'Steepening',
    statement: 'prop-2.3',
    scope:
      'Only the inequalities between numbers that the proof uses. The bounds on the amplitude and the noise, and the ' +
      'equation of the least slope, are assumed. The proposition itself is not proved.',
    wrong: [
      { C_J: 'C_J = 0.49 K_1^2 + B^2 + B K_2' },
      { C_J: 'C_J = 1/2 K_1^2 + 0.99 B^2 + B K_2' },
      { trapped: 'm <= -sqrt(7.9 C_J) => -1/4 m^2 + C_J <= -1/8 m^2' },
    ],
  },
  {
    module: 'Breaking',
    statement: 'thm-2.1',
    scope:
      'Only the deterministic core: from the slope equation and the energy law in the mean to the time T₀. These two come ' +
      "from Itô's formula, and are assumed. That a solution which ends has broken is Proposition 2.3, and is not proved.",
    wrong: [
      { C_2: 'C_2 = 1.99 C_0^2 (normH1(u_0)^2 + C_Φ T)' },
      { meanSlope: 'dt(E(U)) = -0.49 E(U^2) + E(u^2) - E(A)' },
      { steepStart: 'y_0 < -0.99 c < 0' },
      { C_0: 'C_0 = sqrt(1/2 coth(L/2) - 1.01/L)' },
      { blowUpTime: 'T_0 = frac(0.99, c) log(frac(c - y_0, -y_0 - c))' },
    ],
  },
  {
    module: 'Numbers',
    statement: 'thm-2.1',
    scope: "The check thm-2.1/enclosures holds the solver's values between the same bounds.",
    wrong: [{ C_2: 'C_2 = 2.000000001 C_0^2 (normH1(u_0)^2 + C_Φ T)' }],
  },
  {
    module: 'Energy',
    statement: 'prop-3.1',
    scope:
      'Only the identity on each path, for any solution of the stage equations. The expectation is not taken, and ' +
      'the stage equations are not shown to be solvable from a given start.',
    wrong: [
      { stageSlope: 'Q = -P_N(1/2 dx(U^2) + dx(Λ(U^2 + 0.51 U_x^2)))' },
      { symplecticCondition: 'b_i a_ji + b_j a_ij = b_i b_j' },
    ],
  },
  {
    module: 'Two_form',
    statement: 'thm-3.1',
    scope:
      'For any solution of the stage equations that depends smoothly on the state. That one exists for small τ, ' +
      'by the implicit function theorem, is not proved. The matrix of the tableau need not be invertible.',
    wrong: [
      { projectedMatrixForm: 'sum(j, M_ij dt(z_j) + K_ij dx(z_j)) = P_N(u partial(S, z_i))' },
      { updateP: 'pbar = p + 1.01 τ sum(i, b_i Qp_i)' },
    ],
  },
  {
    module: 'Discrete_breaking',
    statement: 'thm-3.2',
    scope:
      'Only the deterministic core: from the balance of the slope in the mean to the Riccati inequality and the time T*. ' +
      'That balance, the projection estimate, the estimates of Lemma 2 and the bounds B and K are assumed.',
    wrong: [
      { Chat: 'Chat = C_Nτ' },
      { C_Nτ: 'C_Nτ = C_2st + C_T (1.9 N^(-1/2) + τ + 2 τ N^(1/2))' },
      { C_2st: 'C_2st = 0.99 C_0^2 E_st' },
      { regularityEnds: 'y_0 < -c => T < 0.99 T_0' },
    ],
  },
];
