import { greatest } from '#arrays';
import { pressureSource } from '#galerkin';
import { atMost, type Bound } from '#harness';
import {
  type Context,
  defineCheck,
  overStages,
  startingPoints,
  stepsOver,
  type Wave,
  waveOf,
  windowInputs,
  windowOf,
  withPulse,
} from '#paper';
import { dx, lambda, valueAt } from '#spectral';

/** Each term of the equation, integrated over the window along one characteristic. */
interface Terms {
  ΔU: number;
  U2: number;
  u2: number;
  A: number;
  noise: number;
  /** ∫|R| dt: what the projection P_N adds to the equation. */
  projection: number;
}

function termsOf(wave: Wave, context: Context): Terms[] {
  const { solver } = context;
  const window = windowOf(wave, context);
  const steps = stepsOver(window, context).map((step) => ({
    ...step,
    A: step.deterministic.stages.map((u) => lambda(pressureSource(u))),
    R: step.deterministic.stages.map(solver.projectionRemainder),
  }));
  return startingPoints(window.initial, context.sized(6, 24)).map((x0) => {
    const terms = { ΔU: 0, U2: 0, u2: 0, A: 0, noise: 0, projection: 0 };
    let q = x0;
    for (const { deterministic: step, kicks, end, A, R } of steps) {
      const X = solver.characteristicStep(step, q);
      const integral = (f: (i: number, x: number) => number): number =>
        step.dt * overStages(step.tableau, (i) => f(i, X.stages[i]));
      q = X.end;
      terms.ΔU += valueAt(dx(end), q) - X.Y;
      terms.U2 += integral((i) => X.V[i] ** 2);
      terms.u2 += integral((i, x) => valueAt(step.stages[i], x) ** 2);
      terms.A += integral((i, x) => valueAt(A[i], x));
      terms.projection += integral((i, x) => Math.abs(valueAt(R[i], x)));
      terms.noise += valueAt(dx(kicks[0]), q);
    }
    return terms;
  });
}

/** The largest residual and its bound, both over the size of the terms. */
function held(all: Terms[], rightSide: (terms: Terms) => number): { value: number; bound: Bound } {
  const size = greatest(all.map(({ U2, u2, A, noise }) => U2 / 2 + u2 + A + Math.abs(noise)));
  return {
    value: greatest(all.map((terms) => Math.abs(terms.ΔU - rightSide(terms)))) / size,
    bound: atMost(
      1e-7 + greatest(all.map(({ projection }) => projection)) / size,
      'the measured remainder of the projection P_N, and 1e-7 for steps of order 6',
    ),
  };
}

export default defineCheck({
  title: 'The slope along a characteristic',
  kind: 'observed',
  claim: String.raw`On every path, $U(t) = u_x(t, q(t, x_0))$ and $A = \Lambda(u^2 + \tfrac12 u_x^2)$ satisfy $$dU = \left[-\tfrac12 U^2 + u^2 - A\right](t, q)\,dt + (\partial_x\Lambda\Phi\,dW)(q).$$`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) => termsOf(given, context));
    const window = windowOf(wave, context);
    return {
      inputs: windowInputs(window),
      notes: window.notes,
      measurements: [
        {
          quantity: 'the residual along a Galerkin solution, over the size of the terms',
          ...held(own, ({ U2, u2, A, noise }) => -U2 / 2 + u2 - A + noise),
          samples: own.length,
          diagnosis: 'The drift is not that of the Camassa-Holm equation.',
        },
      ],
      controls: [
        { wrong: '−U² in place of −½U²', ...held(pulse, ({ U2, u2, A, noise }) => -U2 + u2 - A + noise) },
        { wrong: 'no pressure A', ...held(pulse, ({ U2, u2, noise }) => -U2 / 2 + u2 + noise) },
        { wrong: 'no noise term', ...held(pulse, ({ U2, u2, A }) => -U2 / 2 + u2 - A) },
      ],
    };
  },
});
