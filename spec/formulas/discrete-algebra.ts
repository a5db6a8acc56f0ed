import { definition, identity } from '../formula.js';

/** The algebra of Section 3.2. */
export const DISCRETE_ALGEBRA = {
  // Section 3.2
  h: definition('h = U^2 + 1/2 U_x^2'),
  projectionRemainder: definition('calR = dx(U U_x - P_N(U U_x)) + Λ(h - P_N(h)) - (h - P_N(h))'),
  stageSlopeDerivative: identity('Q_x = -dx(P_N(U U_x)) - dx(dx(Λ(P_N(h))))'),
  stageSlopeIdentity: identity('Q_x + U U_xx = -1/2 U_x^2 + U^2 - Λ(h) + calR'),
  unprojectedSlopeIdentity: identity('F_x + u u_xx = -1/2 u_x^2 + u^2 - Λ(H)'),
  temporalRemainder: definition(
    'calT = value(U_x, Xnext) - value(U_x, X) - τ sum(i, b_i value(U_i dx(dx(U_i)), X_i)) + τ sum(i, b_i * (value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)))',
  ),
  slopeBalance: identity(
    'value(dx(Ubar), Xnext) - value(U_x, X) = τ sum(i, b_i value(dx(Q_i) + U_i dx(dx(U_i)), X_i)) + calT',
  ),

  // Lemma 2. J is the mean of U_xx between X and Xnext.
  stageSlopeSplit: identity(
    'value(dx(U_i), X_i) - value(U_x, X) = value(dx(U_i - U), X_i) + value(U_x, X_i) - value(U_x, X)',
  ),
  slopeAcrossStep: identity('value(U_x, Xnext) - value(U_x, X) = τ sum(i, b_i value(U_i, X_i) J)'),
  remainderRegrouped: identity(
    'calT = τ sum(i, b_i value(U_i, X_i) (J - value(dx(dx(U_i)), X_i))) + τ sum(i, b_i * (value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)))',
  ),
  curvatureSplit: identity(
    'J - value(dx(dx(U_i)), X_i) = (J - value(U_xx, X_i)) + value(dx(dx(U - U_i)), X_i)',
  ),

  // Theorem 3.2
  weightedVariance: identity(
    'sum(i, sum(j, b_i b_j V_j^2)) = (sum(i, b_i V_i))^2 + 1/2 sum(i, sum(j, b_i b_j * (V_i - V_j)^2))',
  ),
  exchangeOfSquares: identity('-η^2 = -y^2 + (y - η) (y + η)'),
};
