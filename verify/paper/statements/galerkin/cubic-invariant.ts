import { Trajectory } from '#galerkin';
import { between, exponentOf, measuredExponent, type Outcome, type Point, roundOff } from '#harness';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { states } from '#paper/cases/states';
import type { Context } from '#paper/context';
import { aliased } from '#paper/controls/drifts';
import { holds } from '#paper/forms/holds';
import { driftSize } from '#paper/measures/residuals';
import { driftOf } from '#paper/steps/solver-drift';
import { withMethod } from '#paper/steps/step-sizes';
import { cubicInvariant } from '#spec/findings/scheme';
import { display } from '#spec/formulas/index';
import { dx, type Field, fromSeries, h1Norm, l2, maxNorm, plus, square, withModes } from '#spectral';

const cubic = (u: Field): number => l2(u, plus(square(u), square(dx(u))));

/** The wave is not odd, since the invariant of an odd wave is zero by symmetry under any method. */
function lossInTime({ solver, seed }: Context): Partial<Outcome> {
  const initial = withModes(fromSeries(PAPER_LENGTH, { cos: [0.4, 0.2], sin: [0, 0, -0.1] }), 16);
  const lossesOf = (method: string): Point[] =>
    [20, 40, 80, 160].map((steps) => {
      const scheme = { initial, dt: 1 / steps, sigma: [] };
      const path = new Trajectory(withMethod(solver, method), scheme, solver.brownianPath(seed, 0));
      return { x: scheme.dt, y: Math.abs(cubic(path.advance(steps).state()) / cubic(initial) - 1) };
    });
  const losses = lossesOf('midpoint');
  const bound = between(
    1.9,
    2.1,
    'orders are whole numbers, and for a symmetric rule the next term is two orders higher',
  );
  const order = measuredExponent(
    "the power of τ in the midpoint rule's error in the invariant",
    losses,
    bound,
  );
  const evidence = {
    [order.quantity]: order.value,
    'its relative error at t = 1 with τ = 0.05': losses[0].y,
  };
  return {
    measurements: [order],
    controls: [{ wrong: 'gauss2 in its place', value: exponentOf(lossesOf('gauss2')), bound }],
    findings: [{ finding: cubicInvariant, evidence }],
  };
}

export default holds({
  title: 'The Galerkin drift keeps the cubic invariant, and the midpoint rule does not',
  claim: String.raw`For every $u$ in $S_N$, the solver's drift leaves $\int u^3 + uu_x^2\,dx$ as it is: ${display('cubicKept')} The midpoint rule changes it by an amount of order $\tau^2$.`,
  on: states({ count: [20, 100], modes: 64 }),
  residuals({ U, solver, formulas }) {
    const size = driftSize(U) * h1Norm(U) * maxNorm(U);
    return {
      'its rate of change / (Nμ max|U|² |U|²)': formulas.excess(
        'cubicKept',
        { u: U, F_N: driftOf(solver, U) },
        size,
      ),
    };
  },
  within: roundOff(
    128,
    'the drift and the products each leave up to 32, and the gradient of a cubic has three terms',
  ),
  controls: [aliased],
  also: [lossInTime],
});
