// Requests that any solver of the scheme can answer: plain fixed-point iteration contracts on them, and their numbers
// are of a size at which a tolerance of 1e-12, absolute or relative, is both attainable and small.
import { range } from '#arrays';
import { linearisedDrift, RandomStream } from '#galerkin';
import { generatedState, normalised, type StateCase } from '#paper/cases/generated-states';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { type Field, fieldOf, h1Norm, maxNorm, type Space, wavenumber } from '#spectral';
import { rippleSpeed } from '../equation/camassa-holm.js';
import { noiselessRequest, type Request } from './request.js';
import { type Shape, shaped } from './shapes.js';

/** The few numbers from which a request is made. A failing request is shrunk by changing these. */
export interface Recipe extends StateCase {
  /** The length of the step, measured as dt times the fastest rate of F_N′(U). */
  readonly stride: number;
  readonly steps: number;
  /** The length of sigma. */
  readonly noiseModes: number;
  /** Without one, every mode is filled. */
  readonly shape?: Shape;
}

/** Fixed-point iteration contracts by the stride times the spectral radius of (aᵢⱼ): ¼ for midpoint, 0.43 for triple-jump. */
export const LONGEST_STRIDE = 0.5;

// The three lists have coprime lengths, so that a run of recipes goes through their combinations.
const LENGTHS = [PAPER_LENGTH, 5, 40, 1, 11.3, 200, 0.6];
const DECAYS = [0, 1, 2];
const AMPLITUDES = [1, 0.3, 15, 3];

/** A seed for the solver's own noise, within the range that any generator takes. */
export function seedOf({ key }: Pick<Recipe, 'key'>): number {
  return 1 + (key % 1e9);
}

/** Completes each outline to a recipe, varying whatever it leaves open. */
export function recipesOf(
  seed: number,
  outlines: readonly (Partial<Recipe> & { modes: number })[],
): Recipe[] {
  return outlines.map((outline, index) => {
    const turn = seed + index;
    return {
      length: LENGTHS[turn % LENGTHS.length],
      decay: DECAYS[turn % DECAYS.length],
      amplitude: AMPLITUDES[turn % AMPLITUDES.length],
      key: turn,
      stride: LONGEST_STRIDE,
      steps: 1,
      noiseModes: 0,
      ...outline,
    };
  });
}

export function stateOf(recipe: Recipe): Field {
  // The drift's round-off in H¹ is about ε max|u|² κ √(1 + κ²) √L at the top wavenumber κ. It must stay under 1e-13.
  const κ = wavenumber(recipe, recipe.modes);
  const largest = Math.sqrt(300 / (κ * Math.hypot(1, κ) * Math.sqrt(recipe.length)));
  const filled = generatedState({ ...recipe, amplitude: Math.min(recipe.amplitude, largest) });
  const U = recipe.shape ? shaped(filled, recipe.shape) : filled;
  return fieldOf(U, U.coefficients.map(shortened));
}

export function requestOf(recipe: Recipe): Request {
  const { steps, noiseModes } = recipe;
  const U = stateOf(recipe);
  // Over several steps the state changes, and only the bound on the rate lasts.
  const dt = shortened(recipe.stride / (steps === 1 ? fastestRate(U) : rateBound(U)));
  if (noiseModes === 0) return noiselessRequest(U, dt, steps);

  // The kicks are of about one size, but for one low mode that gets none, and all together are a fraction of the state.
  const stream = new RandomStream('trial', recipe.key);
  const kick = maxNorm(U) / 8 / Math.sqrt(steps * Math.min(noiseModes, U.modes));

  const sigma = range(noiseModes).map((m) =>
    m === 1 + (recipe.key % 11) ? 0 : sigmaFor(U, m + 1, dt, kick * (0.5 + stream.uniform())),
  );
  return {
    ...noiselessRequest(U, dt, steps),
    sigma,
    increments: drawIncrements(stream, dt, steps, noiseModes),
  };
}

/** The σₘ with which one step moves each coefficient of mode m by the standard deviation `kick`. */
export function sigmaFor(space: Space, m: number, dt: number, kick: number): number {
  return shortened(kick * (1 + wavenumber(space, m) ** 2) * Math.sqrt(space.length / 2 / dt));
}

function drawIncrements(
  stream: RandomStream,
  dt: number,
  steps: number,
  modes: number,
): NonNullable<Request['increments']> {
  const ΔW = new Float64Array(2 * modes);
  return range(steps).map(() => {
    stream.fillNormal(ΔW, Math.sqrt(dt));
    const draws = [...ΔW].map(shortened);
    return { cos: draws.slice(0, modes), sin: draws.slice(modes) };
  });
}

/** The rate at which the top mode would turn on a uniform stream of speed max|u|. Lower modes turn more slowly. */
function rateBound(U: Field): number {
  const κ = wavenumber(U, U.modes);
  return κ * rippleSpeed(κ) * maxNorm(U);
}

/** The spectral radius of F_N′(U) by power iteration. With few modes it can vanish, so it is kept near its bound. */
function fastestRate(U: Field): number {
  const POWERS = 6;
  const powerOn = (δ: Field): Field => range(POWERS).reduce((last) => linearisedDrift(U, last), δ);
  const radius = h1Norm(powerOn(normalised(powerOn(U)))) ** (1 / POWERS);
  return Math.max(radius || 0, rateBound(U) / 2);
}

/** Six digits keep a saved request readable. */
function shortened(value: number): number {
  return Number(value.toPrecision(6));
}
