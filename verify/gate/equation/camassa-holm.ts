import { namedTableau, RandomStream, stateOf } from '#galerkin';
import { createSolver } from '#solver';
import {
  combination,
  dx,
  fromSeries,
  h1,
  lambda,
  maxNorm,
  meanOf,
  minus,
  square,
  times,
  wavenumber,
  withModes,
} from '#spectral';
import type { Equation, Given } from './equation.js';
import { SHAPES, SMOOTH, withPhases } from './shapes.js';

const given: Given = { parameters: {}, functions: {} };

/** The speed of a small wave of wavenumber κ on the uniform stream u = 1. */
export const rippleSpeed = (κ: number): number => 1 + 2 / (1 + κ ** 2);

/**
 * The paper's equation, uₜ = −u uₓ − ∂ₓΛ(u² + ½uₓ²) with Λ = (1 − ∂ₓ²)⁻¹. Diagnoses and controls need its terms
 * one by one, which the solver's own drift does not give. A test compares the two.
 */
export const CAMASSA_HOLM: Equation = {
  fields: ['u'],
  terms: [{ name: 'u uₓ' }, { name: 'u² in the pressure' }, { name: '½uₓ² in the pressure' }],
  noises: [],
  written: (name) => name,
  repeats: true,
  drift([u], { factors: [a, b, c] = [1, 1, 1] }) {
    const squared = square(u);
    const flux = combination([-a / 2, -b, -c / 2], [squared, lambda(squared), lambda(square(dx(u)))]);
    return [withModes(dx(flux), u.modes)];
  },
  kicks: () => [],
  admits: () => true,
  wave(name, only, seed) {
    const { length, mean, height } = SHAPES[name];
    const u = times(height, withPhases(only ?? length, mean, SMOOTH, new RandomStream(name, seed)));
    const steepening = maxNorm(dx(u)) * rippleSpeed(wavenumber(u, 3));
    return { initial: [u], given, time: 0.35 / steepening };
  },
  stream: (direction, length = 7) => ({ initial: [fromSeries(length, { mean: direction })], given }),
  paceOf: ({ initial: [u] }) => ({ speed: maxNorm(u), diffusivity: 0 }),
  invariant: (name) =>
    name === 'mean'
      ? { text: 'the mean of u', of: ([u]) => [meanOf(u)] }
      : { text: '∫ u² + uₓ² dx', of: ([u]) => [h1(u, u)] },
  momentum: ([u]) => [minus(u, dx(dx(u)))],
  paper: {
    // By the Galerkin method, with the three-stage Gauss method in time.
    solution({ initial: [u], time }, resolution) {
      const start = withModes(u, resolution);
      const { backend, tableau } = createSolver({ tableau: namedTableau('gauss3') });
      const stepper = backend.stepper(start, tableau);
      stepper.start(start);
      for (let k = 0; k < resolution; k++) stepper.step(time / resolution);
      return [stateOf(stepper)];
    },
  },
};
