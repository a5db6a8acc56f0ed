// An equation uₜ = F(u) + noise, as the checks of a grid solver need it. They know no equation of their own.
import { range } from '#arrays';
import { RungeKutta4 } from '#numerics/runge-kutta-4';
import { HelloReply } from '#spec/schemas/protocol';
import { combination, dx, type Field, fieldOf, plus, withModes } from '#spectral';

export interface Term {
  /** As a message names it. */
  readonly name: string;
  readonly coefficient: number;
  /** The term without its coefficient. */
  readonly of: (u: Field) => Field;
}

/** A drift that is easily written in place of the right one. It may depend on a positive factor, which is fitted. */
export interface Lookalike {
  readonly drift: (u: Field, factor: number) => Field;
  readonly cause: (factor: string) => string;
}

export interface Equation {
  /** The names of the unknowns. The grid protocol carries one. */
  readonly fields: readonly [string];
  /** The drift F is their sum. */
  readonly terms: readonly Term[];
  /** F in words for a message: as it is, and with a, b, c, … for the coefficients of its terms. */
  readonly text: string;
  readonly withLetters: string;
  /** What the equation keeps without noise, by the names that `keeps` has in a hello. */
  readonly invariants: Readonly<Record<InvariantName, (u: Field) => number>>;
  /** What a solver with "momentum" forcing adds its noise to, and the way back to u. */
  readonly momentum: { readonly text: string; of(u: Field): Field; velocity(m: Field): Field };
  /** The speed of a small wave of wavenumber κ on the uniform stream u = 1. */
  readonly rippleSpeed: (κ: number) => number;
  /** The solution for a wave without a path, with `resolution` modes and as many steps. At 170 it must be at round-off. */
  readonly solution: (wave: Wave, resolution: number) => Field;
  /** For diagnoses: terms of related equations that do not belong here, and other mistakes. */
  readonly strayTerms: readonly Omit<Term, 'coefficient'>[];
  readonly lookalikes: readonly Lookalike[];
}

export type InvariantName = NonNullable<HelloReply['keeps']>[number];

export interface Wave {
  readonly initial: Field;
  readonly time: number;
  /** All that the noise has added to u by this fraction of the time. It starts from zero. */
  readonly path?: (fraction: number) => Field;
}

/** F(u), in as many modes as u has. */
export function driftOf({ terms }: Equation, u: Field): Field {
  const coefficients = terms.map(({ coefficient }) => coefficient);
  return withModes(
    combination(
      coefficients,
      terms.map(({ of }) => of(u)),
    ),
    u.modes,
  );
}

/** A wrong equation for a control. Only its drift is changed. */
export function withTerm(equation: Equation, term: Term): Equation {
  return { ...equation, terms: [...equation.terms, term] };
}

export function viscosity(coefficient: number): Term {
  return { name: 'a viscosity', coefficient, of: (u) => dx(dx(u)) };
}

/** A step of the classical Runge-Kutta method for v′ = F(v, c), where c runs from 0 to 1 over the step. */
export function classicalStep(v: Field, τ: number, F: (v: Field, c: number) => Field): Field {
  const end = fieldOf(v, v.coefficients);
  const stepper = new RungeKutta4(end.coefficients.length, (state, rates, time) =>
    rates.set(F(fieldOf(v, state), time / τ).coefficients),
  );
  stepper.step(end.coefficients, τ);
  return end;
}

/** By that method, with `resolution` modes and as many steps. It solves for v = u − path, which has no forcing. */
export function classicalSolution(equation: Equation, wave: Wave, resolution: number): Field {
  const withPath = (v: Field, k: number): Field => (wave.path ? plus(v, wave.path(k / resolution)) : v);
  const end = range(resolution).reduce(
    (v, k) => classicalStep(v, wave.time / resolution, (w, c) => driftOf(equation, withPath(w, k + c))),
    withModes(wave.initial, resolution),
  );
  return withPath(end, resolution);
}
