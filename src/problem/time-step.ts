import { total } from '#arrays';
import { dx, type Field, l2Norm, maxNorm, project, wavenumber } from '#spectral';

/** dt N μ max|u| / 2, the factor by which the stage iteration contracts. */
const CONTRACTION = 0.25;

/** The phase that the data's typical wave gains in a step. The midpoint rule errs by 1/12 of its square. */
const PHASE_PER_STEP = 0.01;

const LEAST_STEPS = 100;

/** The fewest equal steps, none longer than dt, that end at endTime. 1/0.1 is 10, whatever floating point says. */
export function stepsTo(endTime: number, dt: number): { steps: number; divides: boolean } {
  const ratio = endTime / dt;
  const divides = Math.abs(ratio - Math.round(ratio)) <= 1e-12 * ratio;
  return { steps: divides ? Math.round(ratio) : Math.ceil(ratio), divides };
}

/** A round step at which the stages converge fast and the data's own waves are followed closely. */
export function defaultStep(initial: Field, sigma: readonly number[], endTime: number): number {
  const speed = maxNorm(initial) + 4 * noiseDeviation(initial, sigma, endTime);
  const waves = l2Norm(project(initial, initial.modes));
  const typicalWavenumber = waves > 0 ? l2Norm(dx(initial)) / waves : wavenumber(initial, 1);
  const converging = (2 * CONTRACTION) / (wavenumber(initial, initial.modes) * speed);
  const accurate = PHASE_PER_STEP / (typicalWavenumber * speed);
  return Math.min(roundedDown(Math.min(converging, accurate, endTime)), endTime / LEAST_STEPS);
}

/** The standard deviation of ΛΦW(t) at any one point. */
function noiseDeviation(space: Field, sigma: readonly number[], time: number): number {
  const variances = sigma.slice(0, space.modes).map((σ, m) => (σ / (1 + wavenumber(space, m + 1) ** 2)) ** 2);
  return Math.sqrt((2 * time * total(variances)) / space.length);
}

/** To 1, 2, 2.5 or 5 times a power of ten. */
function roundedDown(value: number): number {
  const [digits, exponent] = value.toExponential().split('e').map(Number);
  return Number(`${[5, 2.5, 2].find((round) => round <= digits) ?? 1}e${exponent}`);
}
