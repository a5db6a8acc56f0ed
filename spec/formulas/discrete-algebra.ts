import { altered, definition, identity, ours, standingIn } from '../formula.js';

/** The algebra of Section 3.2. J is the mean of U_xx between X and Xnext. */
export const DISCRETE_ALGEBRA = {
  ...standingIn('Section 3.2', {
    h: definition('h = U^2 + 1/2 U_x^2'),
    helmholtzOfStage: identity('dx(dx(Λ(f))) = Λ(f) - f'),
    stageSlopeDerivative: identity('Q_x = -dx(P_N(U U_x)) - dx(dx(Λ(P_N(h))))'),
    stageSlopeIdentity: identity('Q_x + U U_xx = -1/2 U_x^2 + U^2 - Λ(h) + calR'),
    projectionRemainder: definition('calR = dx(U U_x - P_N(U U_x)) + Λ(h - P_N(h)) - (h - P_N(h))'),
    unprojectedSlopeIdentity: ours(identity('F_x + u u_xx = -1/2 u_x^2 + u^2 - Λ(H)')),
    slopeBalance: identity(
      'value(dx(Ubar), Xnext) - value(U_x, X) = τ sum(i, b_i value(dx(Q_i) + U_i dx(dx(U_i)), X_i)) + calT',
    ),
    temporalRemainder: definition(
      'calT = value(U_x, Xnext) - value(U_x, X) - τ sum(i, b_i value(U_i dx(dx(U_i)), X_i)) + τ sum(i, b_i * (value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)))',
    ),
  }),
  ...standingIn('proof of Lemma 2', {
    stageSlopeSplit: identity(
      'value(dx(U_i), X_i) - value(U_x, X) = value(dx(U_i - U), X_i) + value(U_x, X_i) - value(U_x, X)',
    ),
    slopeAcrossStep: identity('value(U_x, Xnext) - value(U_x, X) = τ sum(i, b_i value(U_i, X_i) J)'),
    remainderRegrouped: altered(
      identity(
        'calT = τ sum(i, b_i value(U_i, X_i) (J - value(dx(dx(U_i)), X_i))) + τ sum(i, b_i * (value(dx(Q_i), Xnext) - value(dx(Q_i), X_i)))',
      ),
      'The paper regroups the first part of the remainder. We carry the second part along, to have all of it.',
    ),
    curvatureSplit: identity(
      'J - value(dx(dx(U_i)), X_i) = (J - value(U_xx, X_i)) + value(dx(dx(U - U_i)), X_i)',
    ),
  }),
  ...standingIn('proof of Theorem 3.2', {
    weightedVariance: ours(
      identity(
        'sum(i, sum(j, b_i b_j V_j^2)) = (sum(i, b_i V_i))^2 + 1/2 sum(i, sum(j, b_i b_j * (V_i - V_j)^2))',
      ),
    ),
    exchangeOfSquares: ours(identity('-η^2 = -y^2 + (y - η) (y + η)')),
  }),
};
