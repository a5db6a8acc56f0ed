// A second solver along characteristics, for smooth data. The checks of `breaking` and of the conservative solution take
// their true values from it, so it deliberately shares no code with src/characteristics/, not even the Runge-Kutta step.
// It finds the pressure by Fourier series, takes fixed steps, and has its own search for the time at which a = 0.
import { least, range, total } from '#arrays';
import {
  dx,
  type Field,
  fromSeries,
  interpolate,
  lambda,
  maxNorm,
  minus,
  plus,
  valueAt,
  valuesOnGrid,
} from '#spectral';
import { lowestPoint } from './lowest-point.js';
import { type Meaning, plainKicks } from './plain-scheme.js';

/** At each label ξ: the shift z = y − ξ, the velocity U, and a, b with y_ξ = a² and uₓ = b/a. */
type State = readonly Float64Array[];

export interface PlainBreak {
  readonly time: number;
  readonly position: number;
}

/** The share of the time 1/max(|u₀|, |u₀′|) that a step takes. The time is then right to about 1e-10. */
const STRIDE = 0.025;

/**
 * P = (l + r)/2 and Pₓ = (r − l)/2, where l_ξ + y_ξ l = w and −r_ξ + y_ξ r = w, with w = U²a² + b²/2.
 * The factors e^±z make the coefficients constant, and (1 ± ∂)⁻¹ = Λ(1 ∓ ∂).
 */
function rates(L: number, [z, U, a, b]: State): State {
  const [l, r] = [1, -1].map((sign) => {
    const factor = z.map((shift) => Math.exp(sign * shift));
    const w = interpolate(
      L,
      factor.map((e, j) => e * ((U[j] * a[j]) ** 2 + b[j] ** 2 / 2)),
    );
    return valuesOnGrid(lambda((sign > 0 ? minus : plus)(w, dx(w))), z.length).map(
      (value, j) => value / factor[j],
    );
  });
  return [
    U,
    l.map((_, j) => (l[j] - r[j]) / 2),
    b.map((value) => value / 2),
    a.map((_, j) => (U[j] ** 2 - (l[j] + r[j]) / 2) * a[j]),
  ];
}

function rk4(L: number, state: State, h: number): State {
  const moved = (from: State, by: number, k: State): State =>
    from.map((part, i) => part.map((value, j) => value + by * k[i][j]));
  const k1 = rates(L, state);
  const k2 = rates(L, moved(state, h / 2, k1));
  const k3 = rates(L, moved(state, h / 2, k2));
  const k4 = rates(L, moved(state, h, k3));
  return moved(moved(moved(moved(state, h / 6, k1), h / 3, k2), h / 3, k3), h / 6, k4);
}

function kicked([z, U, a, b]: State, g: Field): State {
  const [y, gx] = [z.map((shift, j) => shift + (j * g.length) / z.length), dx(g)];
  return [
    z,
    U.map((value, j) => value + valueAt(g, y[j])),
    a,
    b.map((value, j) => value + valueAt(gx, y[j]) * a[j]),
  ];
}

/** The time after `state`, at most h, at which min a = 0, by the secant method; and the place, from the origin. */
function firstZero(L: number, state: State, h: number): PlainBreak {
  const after = (time: number): { time: number; value: number; position: number } => {
    const [z, , a] = rk4(L, state, time);
    const { x, value } = lowestPoint(interpolate(L, a));
    return { time, value, position: x + valueAt(interpolate(L, z), x) };
  };
  let [old, last] = [after(0), after(h)];
  for (let count = 0; count < 20 && Math.abs(last.value) > 1e-13; count++)
    [old, last] = [last, after(last.time - (last.value * (last.time - old.time)) / (last.value - old.value))];
  return { time: last.time, position: last.position - L * Math.floor(last.position / L) };
}

/** Each Runge-Kutta step of a path, with the state before and after it. It returns the state at the end. */
function* stepsOf(
  meaning: Meaning,
  path: number,
  labels: number,
): Generator<{ time: number; h: number; from: State; to: State }, State> {
  const { initial, endTime, steps } = meaning;
  const τ = endTime / steps;
  const parts = Math.ceil((τ * Math.max(maxNorm(initial), maxNorm(dx(initial)))) / STRIDE);
  const constant = (value: number): Float64Array => new Float64Array(labels).fill(value);
  let state: State = [
    constant(0),
    valuesOnGrid(initial, labels),
    constant(1),
    valuesOnGrid(dx(initial), labels),
  ];
  for (const [k, { before, after }] of plainKicks(meaning, path).entries()) {
    state = kicked(state, before);
    for (const part of range(parts)) {
      const from = state;
      state = rk4(initial.length, from, τ / parts);
      yield { time: (k + part / parts) * τ, h: τ / parts, from, to: state };
    }
    state = kicked(state, after);
  }
  return state;
}

/** Undefined if the path lives to its end. */
export function plainBreaking(meaning: Meaning, path: number, labels: number = 128): PlainBreak | undefined {
  const L = meaning.initial.length;
  for (const { time, h, from, to } of stepsOf(meaning, path, labels)) {
    if (least(to[2]) > 0.05 || lowestPoint(interpolate(L, to[2])).value > 0) continue;
    const zero = firstZero(L, from, h);
    return { time: time + zero.time, position: meaning.origin + zero.position };
  }
  return undefined;
}

/** The equations go straight through a = 0. An integral over x is one over the labels with the weight a². */
export function plainConservative(
  meaning: Meaning,
  path: number,
  labels: number = 128,
): { end: Field; normSquared: number } {
  const { length: L, modes } = meaning.initial;
  const steps = stepsOf(meaning, path, labels);
  let last = steps.next();
  while (!last.done) last = steps.next();
  const [z, U, a, b] = last.value;
  const average = (f: (j: number) => number): number => total(range(labels).map(f)) / labels;
  const part = (f: (angle: number) => number): number[] =>
    range(modes).map(
      (m) => 2 * average((j) => U[j] * a[j] ** 2 * f(2 * Math.PI * (m + 1) * (j / labels + z[j] / L))),
    );
  return {
    end: fromSeries(L, { mean: average((j) => U[j] * a[j] ** 2), cos: part(Math.cos), sin: part(Math.sin) }),
    normSquared: L * average((j) => (U[j] * a[j]) ** 2 + b[j] ** 2),
  };
}
