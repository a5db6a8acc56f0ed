import { greatest } from '#arrays';
import {
  afterDerivatives,
  defineCheck,
  H,
  longStep,
  mismatch,
  oneStep,
  type StateResiduals,
  StateTrial,
} from '#paper';
import type { Solver } from '#solver';
import { dx, lambda, product, project, square, times, zeroField } from '#spectral';

const MOST_MODES = 64;

const identity =
  (solver: Solver, Λ = lambda): StateResiduals =>
  (start) => {
    const { stages, slopes: Q } = oneStep(solver, start, longStep(solver.tableau, start));
    const defects = stages.map((U, i) =>
      mismatch(
        [dx(Q[i]), product(U, dx(dx(U))), times(1 / 2, square(dx(U))), Λ(H(U))],
        [square(U), solver.projectionRemainder(U)],
      ),
    );
    return { 'relative defect, as functions of x': greatest(defects) };
  };

export default defineCheck({
  title: 'The stage-slope identity holds with its remainder',
  kind: 'round-off',
  claim: String.raw`At every stage, with $h = U^2 + \tfrac12 U_x^2$, $$\partial_x Q + U U_{xx} = -\tfrac12 U_x^2 + U^2 - \Lambda h + \mathcal R, \qquad \mathcal R = \partial_x(I-P_N)(UU_x) + (\Lambda - I)(I-P_N)h.$$`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(30, 300), mostModes: MOST_MODES });
    const bound = afterDerivatives(2, MOST_MODES);
    return {
      inputs: states.inputs,
      measurements: states.measure(bound, identity(solver)),
      controls: [
        states.control('no remainder', bound, identity({ ...solver, projectionRemainder: zeroField })),
        states.control(
          'Λh without its mean',
          bound,
          identity(solver, (h) => project(lambda(h), h.modes)),
        ),
      ],
    };
  },
});
