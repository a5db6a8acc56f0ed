import { range } from '#arrays';
import { dx, type Field, plus, product, times } from '#spectral';
import { stepOfStiffness } from '../cases/generated-states.js';
import { driftFromSquares } from './equation.js';

/** With τNμ max|U| = 0.3 a term is several times smaller than the one before, so this many reach round-off. */
const DEGREE = 18;
const STIFFNESS = 0.15;

/** The Galerkin solution at `time` by its Taylor series in t, a method that shares nothing with Runge-Kutta. */
export function taylorSolution(initial: Field, time: number): Field {
  const steps = Math.ceil(time / stepOfStiffness(initial, STIFFNESS));
  return range(steps).reduce((U) => taylorStep(U, time / steps), initial);
}

/** F_N is quadratic, so the terms follow from Cauchy products: (n + 1) uₙ₊₁ = τ [F_N(u)]ₙ. */
function taylorStep(U: Field, dt: number): Field {
  const u = [U];
  for (let n = 0; n < DEGREE; n++) {
    const [square, slopeSquare] = [u, u.map(dx)].map((f) =>
      plus(...f.map((term, j) => product(term, f[n - j]))),
    );
    u.push(times(dt / (n + 1), driftFromSquares(square, slopeSquare, U.modes)));
  }
  return plus(...u);
}
