import type { Scope } from '#algebra';
import { atMost } from '#harness';
import type { Example } from '#paper/binding/example';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { overStages } from '#paper/steps/step-sizes';
import { startingPoints, stepsOver, type Window, windowInputs, windowOf } from '#paper/waves/galerkin-window';
import { pulseWave, runOf, until, waveOf } from '#paper/waves/wave';
import { display } from '#spec/formulas/index';
import { fromSeries, wavenumber, withModes } from '#spectral';

const derivativeBound = atMost(
  1e-6,
  'the difference quotient, of order 4, and the steps each err by under 1e-7',
);
const periodBound = atMost(1e-12, 'a few roundings of x + L in each of 30 steps');

const OTHER_LENGTH: Window = {
  ...until({ initial: withModes(fromSeries(5, { sin: [1] }), 12), sigma: [], isUsers: false }, 0.02),
  name: 'a sine wave of length 5',
  dataModes: 1,
  notes: [],
};

function exampleOf(window: Window, context: Context): Example {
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
  const scopes = startingPoints(window.initial, context.sized(3, 12)).map((x): Scope => ({
    x,
    L,
    'q()': q,
    q_x: (8 * (q(x + δ) - q(x - δ)) - (q(x + 2 * δ) - q(x - 2 * δ))) / (12 * δ),
    'int(s, U)': follow(x).integral,
  }));
  return { ...runOf(window), scopes };
}

export default estimates({
  title: 'The flow is a diffeomorphism of the torus',
  kind: 'observed',
  claim: `The flow along $u$ has ${display('flowDerivative', 'flowPeriod')}`,
  setUp(context) {
    const wave = waveOf(context.problem);
    return { wave, window: windowOf(wave, context) };
  },
  on(given) {
    // On the user's data a wrong formula may happen to be right, so the controls also need the pulse.
    const pulse = given.wave.isUsers ? [windowOf(pulseWave(), given)] : [];
    return [given.window, ...pulse, OTHER_LENGTH].map((window) => exampleOf(window, given));
  },
  inequalities: [
    {
      formula: 'flowDerivative',
      about: 'the derivative',
      nearMisses: { 'int(s, U)': 1.001 },
      within: derivativeBound,
    },
    { formula: 'flowPeriod', about: 'the period', nearMisses: { L: 1.000001 }, within: periodBound },
  ],
  inputs: ({ window }) => windowInputs(window),
  notes: ({ window }) => window.notes,
});
