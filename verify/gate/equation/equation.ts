// An equation uₜ = F(u) + Σ Gₖ(u) Ẇₖ, as the checks of a grid solver need it. They know no equation of their own.
import type { Equation as Stated } from '#claims/equation';
import type { HelloReply } from '#spec/schemas/protocol';
import type { Field } from '#spectral';
import { combination, dx, maxNorm, plus, type State, times } from './state.js';

/** All that F and G depend on besides the state. */
export interface Given {
  /** Every parameter and function that a request carries, also those that the equation fixes. */
  readonly parameters: Readonly<Record<string, number>>;
  readonly functions: Readonly<Record<string, Field>>;
  /** For a wrong equation: the k-th of `terms` is multiplied by the k-th of these. */
  readonly factors?: readonly number[];
  /** The time since the start of the request, for an equation that has t. */
  readonly t?: number;
}

export interface Start {
  readonly initial: State;
  readonly given: Given;
}

export interface Wave extends Start {
  readonly time: number;
  /** All that an additive forcing has added to u by this fraction of the time. It starts from zero. */
  readonly path?: (fraction: number) => State;
  readonly brownian?: Motions;
}

/** A path of the equation's Brownian motions. */
export interface Motions {
  /** The number of steps has to be a multiple of this. */
  readonly block?: number;
  /** For each noise, its increments over so many equal parts of the time. */
  readonly increments: (parts: number) => number[][];
  /** If the increments tend to a smooth path: each noise's Ẇ at this fraction of the time. */
  readonly rates?: (fraction: number) => number[];
}

export interface Term {
  /** As it is written, without its sign. */
  readonly name: string;
  /** The equation or definition that it stands in. */
  readonly within?: string;
  /** Whether it enters G alone, and not F. */
  readonly isOfNoise?: boolean;
}

export type InvariantName = NonNullable<HelloReply['keeps']>[number];

export interface Invariant {
  readonly text: string;
  readonly of: (u: State) => number[];
}

export type WaveName = 'low' | 'high' | 'positive';

/** What limits an explicit step from a state: the speed of its waves, and the coefficient of a second derivative. */
export interface Pace {
  readonly speed: number;
  readonly diffusivity: number;
}

export interface Equation {
  readonly fields: readonly string[];
  readonly terms: readonly Term[];
  readonly noises: readonly { readonly name: string; readonly sense: 'ito' | 'stratonovich' }[];
  /** A request spells each name as the file does, so it has `alpha` where we have α. */
  readonly written: (name: string) => string;
  /** The only period that it has. */
  readonly length?: number;
  /** Whether two periods of a solution are a solution of twice the length. */
  readonly repeats: boolean;
  /** F, which is the equation without its noise terms, in as many modes as u has. */
  readonly drift: (u: State, given: Given) => State;
  /** G for each noise, likewise. */
  readonly kicks: (u: State, given: Given) => State[];
  /** Whether these data meet the assumptions. */
  readonly admits: (start: Start) => boolean;
  /** Smooth data with a time for which they stay smooth. The seed turns the phases. */
  readonly wave: (name: WaveName, length: number | undefined, seed: number) => Wave;
  /** A uniform state that flows this way, if the assumptions let it. */
  readonly stream: (direction: 1 | -1, length: number | undefined) => Start;
  readonly paceOf: (start: Start) => Pace;
  /** What a name in a hello's `keeps` means, if the equation keeps such a thing. */
  readonly invariant: (name: InvariantName, start: Start) => Invariant | undefined;
  /** What a solver with "momentum" forcing adds its noise to. */
  readonly momentum?: (u: State, given: Given) => State;
  /** As a claims file has it. */
  readonly stated?: Stated;
  /** What is known of the paper's equation alone. */
  readonly paper?: {
    /** By the paper's own method, with `resolution` modes and as many steps. At 170 it is at round-off. */
    readonly solution: (wave: Wave, resolution: number) => State;
  };
}

/** The same data, for the equation with one term multiplied by a factor. */
export function withFactor(
  { terms }: Pick<Equation, 'terms'>,
  given: Given,
  term: number,
  factor: number,
): Given {
  return { ...given, factors: terms.map((_, k) => (k === term ? factor : (given.factors?.[k] ?? 1))) };
}

/** A wrong equation for a control. Only its drift is changed. */
export function withDriftAdded(equation: Equation, extra: Equation['drift']): Equation {
  return { ...equation, drift: (u, given) => plus(equation.drift(u, given), extra(u, given)) };
}

export function viscosity(coefficient: number): Equation['drift'] {
  return (u) => times(coefficient, dx(dx(u)));
}

/** f′(u) v by a central difference, which is right to about ten digits. */
export function derivativeOf(f: (u: State) => State, u: State, v: State): State {
  const ε = (1e-5 * (maxNorm(u) || 1)) / (maxNorm(v) || 1);
  return combination(
    [1 / (2 * ε), -1 / (2 * ε)],
    [ε, -ε].map((step) => f(combination([1, step], [u, v]))),
  );
}

/** ½ Gₖ′Gₖ: Stratonovich's Gₖ ∘ dW is Itô's Gₖ dW plus this times dt. */
export function itoCorrection({ kicks }: Pick<Equation, 'kicks'>, k: number, u: State, given: Given): State {
  const G = (v: State): State => kicks(v, given)[k];
  return times(1 / 2, derivativeOf(G, u, G(u)));
}
