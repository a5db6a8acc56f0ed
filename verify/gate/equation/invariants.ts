// What "mean" and "energy" in a hello mean for an equation of which nothing is known but its drift.
import { l2 as product, meanOf } from '#spectral';
import { formatNumber } from '#text/format';
import type { Equation, Invariant, InvariantName, Start } from './equation.js';
import { dx, l2Norm, maxNorm, modesOf, plus, type State, times, withModes } from './state.js';

/** A rate of change under this share of the drift is round-off. */
const NO_CHANGE = 1e-9;

/** The means that the drift keeps, or for one field ∫ u² + c uₓ², if it keeps that for some c ≥ 0. */
export function invariantOf(
  { fields, drift }: Pick<Equation, 'fields' | 'drift'>,
  name: InvariantName,
  { initial, given }: Start,
): Invariant | undefined {
  const first = withModes(initial, Math.max(42, modesOf(initial)));
  const second = plus(first, times((0.05 * maxNorm(first)) / maxNorm(dx(first)), dx(first)));
  const samples = [first, times(0.9, second)].map((u) => ({ u, F: drift(u, given) }));
  if (name === 'mean') {
    const isKept = (j: number): boolean =>
      samples.every(({ F }) => Math.abs(meanOf(F[j])) <= NO_CHANGE * maxNorm(F));
    const kept = fields.flatMap((_, j) => (isKept(j) ? j : []));
    const text = `the mean of ${kept.map((j) => fields[j]).join(' and of ')}`;
    return kept.length > 0 ? { text, of: (u) => kept.map((j) => meanOf(u[j])) } : undefined;
  }
  const form = (c: number, u: State, v: State): number =>
    product(u[0], v[0]) + c * product(dx(u)[0], dx(v)[0]);
  const [{ u, F }] = samples;
  const c = [0, -form(0, u, F) / (form(1, u, F) - form(0, u, F))].find(
    (one) =>
      one >= 0 &&
      samples.every((at) => Math.abs(form(one, at.u, at.F)) <= NO_CHANGE * l2Norm(at.u) * l2Norm(at.F)),
  );
  if (fields.length > 1 || c === undefined) return undefined;
  const text = `∫ ${fields[0]}²${c > 0 ? ` + ${formatNumber(c, 4)} ${fields[0]}ₓ²` : ''} dx`;
  return { text, of: (v) => [form(c, v, v)] };
}
