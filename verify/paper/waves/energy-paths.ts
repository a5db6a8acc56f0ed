// The terms of Itô's formula for |u|², along a path until it breaks.
import { range, total } from '#arrays';
import { type CharacteristicPath, type Labels, normSquared } from '#characteristics';
import { dx, type Field, fieldOf, valueAt } from '#spectral';
import { amplitudeOf } from './moments.js';
import { labelDerivative } from './over-paths.js';
import type { Wave } from './wave.js';

export interface EnergyStep {
  readonly t: number;
  /** |u|² in H¹ */
  readonly energy: number;
  /** ∫⟨u, ΛΦ dW⟩ in H¹, up to t */
  readonly work: number;
  /** max|u| */
  readonly amplitude: number;
}

/** |u| in H³, which is the H¹ norm of u − uₓₓ. Here ∂ₓ = ∂_ξ/a² and dx = a² dξ. */
export function h3Norm({ length, count, U, a, b }: Labels): number {
  const inX = (f: Float64Array): Float64Array =>
    labelDerivative(length, f).map((value, j) => value / a[j] ** 2);
  const uxx = inX(b.map((value, j) => value / a[j]));
  const m = U.map((u, j) => u - uxx[j]);
  const density = inX(m).map((mx, j) => (m[j] ** 2 + mx ** 2) * a[j] ** 2);
  return Math.sqrt((total(density) * length) / count);
}

/** ⟨u, g⟩ in H¹, with uₓ = b/a. */
function h1WithField({ length, count, y, U, a, b }: Labels, g: Field): number {
  const gx = dx(g);
  const terms = range(count).map((j) => (U[j] * a[j] * valueAt(g, y[j]) + b[j] * valueAt(gx, y[j])) * a[j]);
  return (total(terms) * length) / count;
}

/** The path at t = 0 and after each kick that came before breaking. */
export function energySteps(path: CharacteristicPath, wave: Wave): EnergyStep[] {
  const { labels } = path;
  const now = (t: number, work: number): EnergyStep => ({
    t,
    work,
    energy: normSquared(labels),
    amplitude: amplitudeOf(labels),
  });
  const steps = [now(0, 0)];
  for (let k = 1; k <= wave.steps; k++) {
    path.deterministic(wave.dt);
    if (path.breaking) break;
    const before = { ...labels, U: labels.U.slice(), b: labels.b.slice() };
    path.stochastic(wave.dt);
    const g = fieldOf({ length: labels.length, modes: wave.sigma.length }, path.kick);
    steps.push(now(k * wave.dt, steps[k - 1].work + h1WithField(before, g)));
  }
  return steps;
}
