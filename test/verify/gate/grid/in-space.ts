// Discretisations in space, as their authors would write them. They share nothing with the gate but the FFT.
import { fourierTransform } from '#spectral';

export type Values = Float64Array;
export type Drift = (u: Values) => Values;
export type InSpace = (n: number, h: number) => Drift;

export function each(n: number, f: (j: number) => number): Values {
  const out = new Float64Array(n);
  for (let j = 0; j < n; j++) out[j] = f(j);
  return out;
}

/** Multiplies the mode exp(ijθ) by the symbol, and by i too if it is odd. */
export function multiplier(n: number, symbol: (θ: number) => number, odd = false): Drift {
  const factors = each(n, (k) =>
    odd && 2 * k === n ? 0 : symbol((2 * Math.PI * (2 * k > n ? k - n : k)) / n) / n,
  );
  const [a, b, transform] = [new Float64Array(2 * n), new Float64Array(2 * n), fourierTransform(n)];
  return (u) => {
    for (let j = 0; j < n; j++) [a[2 * j], a[2 * j + 1]] = [u[j], 0];
    transform(a, b);
    for (let k = 0; k < n; k++) {
      const [re, im] = [factors[k] * b[2 * k], factors[k] * b[2 * k + 1]];
      b[2 * k] = odd ? -im : re;
      b[2 * k + 1] = odd ? -re : -im;
    }
    transform(b, a);
    return each(n, (j) => a[2 * j]);
  };
}

const FIRST: Record<number, number[]> = {
  2: [1 / 2],
  4: [2 / 3, -1 / 12],
  6: [3 / 4, -3 / 20, 1 / 60],
  8: [4 / 5, -1 / 5, 4 / 105, -1 / 280],
};

/** Centred, or spectral for the order Infinity. */
export function derivative(order: number, n: number, h: number): Drift {
  if (order === Infinity) return multiplier(n, (θ) => θ / h, true);
  const weights = FIRST[order];
  return (u) => {
    const out = new Float64Array(n);
    weights.forEach((w, i) => {
      for (let j = 0; j < n; j++) out[j] += (w * (u[(j + i + 1) % n] - u[(j + n - i - 1) % n])) / h;
    });
    return out;
  };
}

/** The symbol of 1 − ∂ₓ². */
export function helmholtz(order: number, h: number, α = 1) {
  const second = (θ: number) =>
    order === Infinity
      ? θ * θ
      : FIRST[order].reduce((sum, w, i) => sum + ((8 * w) / (i + 1)) * Math.sin(((i + 1) * θ) / 2) ** 2, 0);
  return (θ: number) => 1 + (α * second(θ)) / h ** 2;
}

export interface Terms {
  transport?: number;
  height?: number;
  slope?: number;
  viscosity?: number;
  damping?: number;
  α?: number;
  /** The order of the stencil that 1 − ∂ₓ² is inverted with. */
  inverse?: number;
  /** u uₓ by other means than centred differences of ½u². */
  advection?: (u: Values, h: number) => Values;
}

export const nonlocal =
  (order: number, terms: Terms = {}): InSpace =>
  (n, h) => {
    const {
      transport = 1,
      height = 1,
      slope = 1,
      viscosity = 0,
      damping = 0,
      α,
      inverse = order,
      advection,
    } = terms;
    const D = derivative(order, n, h);
    const Λ = multiplier(n, (θ) => 1 / helmholtz(inverse, h, α)(θ));
    return (u) => {
      const ux = D(u);
      const P = Λ(each(n, (j) => height * u[j] ** 2 + (slope * ux[j] ** 2) / 2));
      const flux = D(
        each(n, (j) => (advection ? 0 : (transport * u[j] ** 2) / 2) + P[j] - viscosity * ux[j]),
      );
      const advected = advection?.(u, h);
      return each(n, (j) => -flux[j] - (advected ? transport * advected[j] : 0) - damping * u[j]);
    };
  };

/** mₜ = −(mu)ₓ − m uₓ, which keeps Σ u m. */
export const skew =
  (order: number): InSpace =>
  (n, h) => {
    const [D, symbol] = [derivative(order, n, h), helmholtz(order, h)];
    const [M, Λ] = [multiplier(n, symbol), multiplier(n, (θ) => 1 / symbol(θ))];
    return (u) => {
      const [m, ux] = [M(u), D(u)];
      const flux = D(each(n, (j) => m[j] * u[j]));
      return Λ(each(n, (j) => -flux[j] - m[j] * ux[j]));
    };
  };

export const twoThirds = (n: number) => multiplier(n, (θ) => Number(Math.abs(θ) < (2 * Math.PI) / 3));
export const exponential = (power: number) => (n: number) =>
  multiplier(n, (θ) => Math.exp(-36 * (θ / Math.PI) ** power));

export const filtered =
  (inSpace: InSpace, filterOf: (n: number) => Drift): InSpace =>
  (n, h) => {
    const [F, filter] = [inSpace(n, h), filterOf(n)];
    return (u) => filter(F(u));
  };

/** u times a difference that leans against the wind. `at(i)` is i points downwind. */
const upwind =
  (difference: (at: (i: number) => number) => number, sideOf = (u: number) => (u > 0 ? 1 : -1) as number) =>
  (u: Values, h: number) =>
    each(u.length, (j) => {
      const side = sideOf(u[j]);
      return (side * u[j] * difference((i) => u[(j + u.length + side * i) % u.length])) / h;
    });

const minmod = (a: number, b: number) => (a * b <= 0 ? 0 : Math.abs(a) < Math.abs(b) ? a : b);

function weno(at: (i: number) => number) {
  const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((i) => at(i) - at(i - 1));
  const size = 1e-6 * Math.max(a * a, b * b, c * c, d * d, e * e) + 1e-99;
  const weight = (ideal: number, bend: number, tilt: number) =>
    ideal / (size + (13 / 12) * bend ** 2 + tilt ** 2 / 4) ** 2;
  const w = [
    weight(1, a - 2 * b + c, a - 4 * b + 3 * c),
    weight(6, b - 2 * c + d, b - d),
    weight(3, c - 2 * d + e, 3 * c - 4 * d + e),
  ];
  return (
    (w[0] * (2 * a - 7 * b + 11 * c) + w[1] * (-b + 5 * c + 2 * d) + w[2] * (2 * c + 5 * d - e)) /
    6 /
    (w[0] + w[1] + w[2])
  );
}

export const UPWIND = {
  1: upwind((at) => at(0) - at(-1)),
  3: upwind((at) => (2 * at(1) + 3 * at(0) - 6 * at(-1) + at(-2)) / 6),
  5: upwind((at) => (-3 * at(2) + 30 * at(1) + 20 * at(0) - 60 * at(-1) + 15 * at(-2) - 2 * at(-3)) / 60),
  minmod: upwind((at) => {
    const face = (i: number) => at(i) + minmod(at(i) - at(i - 1), at(i + 1) - at(i)) / 2;
    return face(0) - face(-1);
  }),
  weno: upwind(weno),
  alwaysLeft: upwind(
    (at) => at(0) - at(-1),
    () => 1,
  ),
};

/** u and uₓ at the sorted places x of peakons with these sorted positions and momenta, by a sweep from either side. */
export function peakonsAt(x: Values, q: Values, p: Values, L: number) {
  const n = q.length;
  const sweep = (sign: number) => {
    const ordered = (i: number, size: number) => (sign > 0 ? i : size - 1 - i);
    const place = (i: number) => sign * q[ordered(((i % n) + n) % n, n)] + L * Math.floor(i / n);
    const out = new Float64Array(x.length);
    let [sum, i] = [0, -3 * n];
    for (; i < -2 * n; i++) sum = (sum + p[ordered(i + 3 * n, n)]) * Math.exp(place(i) - place(i + 1));
    sum /= 1 - Math.exp(-L);
    for (let j = 0; j < x.length; j++) {
      const at = sign * x[ordered(j, x.length)];
      for (; place(i) < at - 1e-13; i++)
        sum = (sum + p[ordered((i + 3 * n) % n, n)]) * Math.exp(place(i) - place(i + 1));
      const own = place(i) < at + 1e-13 ? p[ordered((i + 3 * n) % n, n)] / 2 : 0;
      out[ordered(j, x.length)] = (sum * Math.exp(place(i) - at) + own) / 2;
    }
    return out;
  };
  const [left, right] = [sweep(1), sweep(-1)];
  return { u: each(x.length, (j) => left[j] + right[j]), ux: each(x.length, (j) => right[j] - left[j]) };
}
