import { greatest } from '#arrays';
import { atMost } from '#harness';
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
import { wavenumber } from '#spectral';

const derivativeBound = atMost(
  1e-6,
  'the difference quotient, of order 4, and the steps each err by under 1e-7',
);
const periodBound = atMost(1e-12, 'a few roundings of x + L in each of 30 steps');

interface Sample {
  /** By a difference quotient of four neighbouring characteristics. */
  readonly qx: number;
  /** ∫ uₓ(s, q(s, x)) ds */
  readonly integral: number;
  /** (q(t, x + L) − q(t, x)) / L, and the same for half a period. */
  readonly period: number;
  readonly halfPeriod: number;
}

function samplesOf(wave: Wave, context: Context): Sample[] {
  const window = windowOf(wave, context);
  const steps = stepsOver(window, context).map((step) => step.deterministic);
  const follow = (x: number): { q: number; integral: number } =>
    steps.reduce(
      ({ q, integral }, step) => {
        const { end, V } = context.solver.characteristicStep(step, q);
        return { q: end, integral: integral + step.dt * overStages(step.tableau, (i) => V[i]) };
      },
      { q: x, integral: 0 },
    );
  const q = (x: number): number => follow(x).q;
  const L = window.initial.length;
  const δ = 0.01 / wavenumber(window.initial, window.dataModes);
  return startingPoints(window.initial, context.sized(3, 12)).map((x) => ({
    qx: (8 * (q(x + δ) - q(x - δ)) - (q(x + 2 * δ) - q(x - 2 * δ))) / (12 * δ),
    integral: follow(x).integral,
    period: (q(x + L) - q(x)) / L,
    halfPeriod: (q(x + L / 2) - q(x)) / (L / 2),
  }));
}

function farthestFromOne(samples: Sample[], ratio: (sample: Sample) => number): number {
  return greatest(samples.map((sample) => Math.abs(ratio(sample) - 1)));
}

export default defineCheck({
  title: 'The flow is a diffeomorphism of the torus',
  kind: 'observed',
  claim: String.raw`The flow $\dot q = u(t, q)$, $q(0, x) = x$ has $$\partial_x q(t,x) = \exp\int_0^t u_x(s, q(s,x))\,ds > 0, \qquad q(t, x + L) = q(t, x) + L.$$`,
  run(context) {
    const wave = waveOf(context.problem);
    const [own, pulse] = withPulse(wave, (given) => samplesOf(given, context));
    const window = windowOf(wave, context);
    return {
      inputs: windowInputs(window),
      notes: window.notes,
      measurements: [
        {
          quantity: '|∂ₓq / exp ∫uₓ − 1|',
          value: farthestFromOne(own, ({ qx, integral }) => qx / Math.exp(integral)),
          bound: derivativeBound,
          samples: own.length,
        },
        {
          quantity: '|q(t, x + L) − q(t, x) − L| / L',
          value: farthestFromOne(own, ({ period }) => period),
          bound: periodBound,
          samples: own.length,
        },
      ],
      controls: [
        {
          wrong: '1 + ∫uₓ in place of the exponential',
          value: farthestFromOne(pulse, ({ qx, integral }) => qx / (1 + integral)),
          bound: derivativeBound,
        },
        {
          wrong: 'the period L/2',
          value: farthestFromOne(pulse, ({ halfPeriod }) => halfPeriod),
          bound: periodBound,
        },
      ],
    };
  },
});
