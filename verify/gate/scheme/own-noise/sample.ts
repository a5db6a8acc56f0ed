// A solver's own draws, read off its replies. State and noise are so small that the drift moves them by under a
// ten-thousandth, so a reply is the state plus the sum of its kicks, and every mode of every reply is a sample.
import { range } from '#arrays';
import { noiseOperator } from '#galerkin';
import { fromSeries, minus, type Space, withModes } from '#spectral';
import { sigmaFor } from '../recipe.js';
import { type Advance, noiselessRequest, type Request, seeded, startOf } from '../request.js';

/** Still a hundred thousand times an absolute stage tolerance of 1e-12. */
const KICK = 1e-7;

export interface Experiment extends Space {
  readonly noiseModes: number;
  readonly dt: number;
  readonly steps: number;
  /** Its requests have this seed and the ones that follow. */
  readonly firstSeed: number;
}

export interface Sample {
  readonly experiment: Experiment;
  /** For each seed [Δβ₁ᶜ, Δβ₁ˢ, Δβ₂ᶜ, …], summed over the steps and divided by √(steps dt): standard normals. */
  readonly draws: readonly Float64Array[];
}

export function requestFor(experiment: Experiment): Request {
  const { length, modes, noiseModes, dt, steps, firstSeed } = experiment;
  // A state of zero would leave a relative tolerance nothing to be relative to.
  const U = withModes(fromSeries(length, { cos: [KICK] }), modes);
  const sigma = range(noiseModes).map((m) => sigmaFor(U, m + 1, dt, KICK * (1 + (m % 3) / 2)));
  return seeded({ ...noiselessRequest(U, dt, steps), sigma }, firstSeed);
}

/** The sample with so many more seeds. */
export async function enlarged(
  advance: Advance,
  { experiment, draws }: Sample,
  more: number,
): Promise<Sample> {
  const request = requestFor(experiment);
  const U = startOf(request);
  const G = noiseOperator(U, request.sigma);
  const deviations = new Float64Array(2 * G.modes + 2);
  G.apply(new Float64Array(2 * G.modes).fill(Math.sqrt(request.steps * request.dt)), deviations);

  const all = [...draws];
  while (all.length < draws.length + more) {
    const { coefficients } = minus(await advance(seeded(request, experiment.firstSeed + all.length)), U);
    all.push(deviations.map((deviation, j) => coefficients[j] / deviation).slice(2));
  }
  return { experiment, draws: all };
}

export function drawName(index: number): string {
  return `the ${index % 2 === 0 ? 'cosine' : 'sine'} of mode ${(index >> 1) + 1}`;
}
