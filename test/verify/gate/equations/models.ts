// Equations twice over: as a claims file states them, and as the author of a solver would code them.
import { derivative, type Drift, each, helmholtz, multiplier, type Values } from '../grid/in-space.js';

export type Flow = (state: Values[]) => Values[];

/** One request's grid, with derivatives of the solver's order. */
export interface Mesh {
  n: number;
  h: number;
  order: number;
  parameters: Record<string, number>;
  functions: Record<string, number[]>;
}

export interface Code {
  drift: Flow;
  /** The coefficient of dW. */
  noise?: Flow;
  /** The exact flow of a stiff linear part, which `drift` leaves out. */
  linear?: (time: number) => Drift;
}

export interface Model {
  file: { fields: string[] } & Record<string, unknown>;
  code: (mesh: Mesh) => Code;
}

function tools({ n, h, order }: Mesh) {
  // The two-thirds rule is part of the spectral derivative.
  const spectral = () => multiplier(n, (θ) => (Math.abs(θ) < (2 * Math.PI) / 3 ? θ / h : 0), true);
  return {
    D: order === Infinity ? spectral() : derivative(order, n, h),
    at: (f: (j: number) => number) => each(n, f),
    inverse: (a: number) => multiplier(n, (θ) => 1 / helmholtz(order, h, a)(θ)),
    squared: (θ: number) => helmholtz(order, h)(θ) - 1,
  };
}

export const kdv = ({ nonlinear = 6, dispersion = 1 } = {}): Model => ({
  file: { fields: ['u'], equations: ['u_t + 6 u u_x + u_xxx = 0'] },
  code(mesh) {
    const { D, at, squared } = tools(mesh);
    const cubed = (θ: number) => (squared(θ) * (mesh.order === Infinity ? θ : Math.sin(θ))) / mesh.h;
    return {
      drift: ([u]) => [D(at((j) => (-nonlinear / 2) * u[j] ** 2))],
      linear(time) {
        const even = multiplier(mesh.n, (θ) => Math.cos(dispersion * time * cubed(θ)));
        const odd = multiplier(mesh.n, (θ) => Math.sin(dispersion * time * cubed(θ)), true);
        return (u) => ((a, b) => at((j) => a[j] + b[j]))(even(u), odd(u));
      },
    };
  },
});

export const burgers = ({ viscosity = 1 } = {}): Model => ({
  file: { fields: ['u'], parameters: { ν: 'positive' }, equations: ['u_t + u u_x = ν u_xx'] },
  code(mesh) {
    const { D, at, squared } = tools(mesh);
    return {
      drift: ([u]) => [D(at((j) => -(u[j] ** 2) / 2))],
      linear: (time) =>
        multiplier(mesh.n, (θ) => Math.exp(-viscosity * mesh.parameters.ν * time * squared(θ))),
    };
  },
});

export const bbm = ({ nonlinear = 1 } = {}): Model => ({
  file: { fields: ['u'], equations: ['u_t + u_x + u u_x - u_xxt = 0'] },
  code(mesh) {
    const { D, at, inverse } = tools(mesh);
    const Λ = inverse(1);
    return { drift: ([u]) => [D(Λ(at((j) => -u[j] - (nonlinear * u[j] ** 2) / 2)))] };
  },
});

function camassaHolmDrift(mesh: Mesh, a: number, κ: number): Flow {
  const { D, at, inverse } = tools(mesh);
  const Λ = inverse(a);
  return ([u]) => {
    const ux = D(u);
    const P = Λ(at((j) => u[j] ** 2 + (a * ux[j] ** 2) / 2 + 2 * κ * u[j]));
    return [D(at((j) => -(u[j] ** 2) / 2 - P[j]))];
  };
}

export const camassaHolm = ({ power = 2, dispersion = 1 } = {}): Model => ({
  file: {
    fields: ['u'],
    parameters: { α: 'positive', κ: 'real' },
    define: ['m = u - α^2 u_xx'],
    equations: ['m_t + u m_x + 2 u_x m + 2 κ u_x = 0'],
  },
  code: (mesh) => ({
    drift: camassaHolmDrift(mesh, mesh.parameters.α ** power, dispersion * mesh.parameters.κ),
  }),
});

export const shallowWater = ({ gravity = 1, flux = 1 } = {}): Model => ({
  file: {
    fields: ['h', 'u'],
    parameters: { g: 'positive' },
    assume: ['h > 0'],
    equations: ['h_t + dx(h u) = 0', 'u_t + u u_x + g h_x = 0'],
  },
  code(mesh) {
    const { D, at } = tools(mesh);
    const g = gravity * mesh.parameters.g;
    // Through the square root, a depth that is not positive ends in NaN.
    const head = (h: number, u: number) => u ** 2 / 2 + g * Math.sqrt(h) ** 2;
    return { drift: ([h, u]) => [D(at((j) => -flux * h[j] * u[j])), D(at((j) => -head(h[j], u[j])))] };
  },
});

export const multiplicative = (sense: string, power = 1): Model => ({
  file: {
    fields: ['u'],
    parameters: { β: 'real' },
    noise: { W: sense },
    equations: ['u_t + u_x + u u_x - u_xxt = β (u - u_xx) W_t'],
  },
  code: (mesh) => ({
    ...bbm().code(mesh),
    noise: ([u]) => [u.map((value) => mesh.parameters.β ** power * value)],
  }),
});

export const additive = (sense: string, strength = 1): Model => ({
  file: {
    fields: ['u'],
    functions: ['σ'],
    noise: { W: sense },
    equations: ['u_t + u_x + u u_x - u_xxt = σ W_t'],
  },
  code(mesh) {
    const kick = tools(mesh).inverse(1)(each(mesh.n, (j) => strength * mesh.functions.σ[j]));
    return { ...bbm().code(mesh), noise: () => [kick] };
  },
});

export const transport = ({ stretching = 2 } = {}): Model => ({
  file: {
    fields: ['u'],
    functions: ['ξ'],
    noise: { W: 'stratonovich' },
    define: ['m = u - u_xx'],
    equations: ['m_t + u m_x + 2 u_x m + (ξ m_x + 2 ξ_x m) W_t = 0'],
  },
  code(mesh) {
    const { D, at, inverse } = tools(mesh);
    const [ξ, Λ] = [Float64Array.from(mesh.functions.ξ), inverse(1)];
    const [ξx, momentum] = [D(ξ), multiplier(mesh.n, helmholtz(mesh.order, mesh.h))];
    return {
      drift: camassaHolmDrift(mesh, 1, 0),
      noise([u]) {
        const m = momentum(u);
        const mx = D(m);
        return [Λ(at((j) => -ξ[j] * mx[j] - stretching * ξx[j] * m[j]))];
      },
    };
  },
});

/** In Itô's sense, transport noise is well posed only beside a viscosity of at least half its square. */
export const itoTransport = (): Model => ({
  file: { fields: ['u'], noise: { W: 'ito' }, equations: ['u_t + u u_x + 0.4 u_x W_t = 0.2 u_xx'] },
  code: (mesh) => ({
    ...burgers().code({ ...mesh, parameters: { ν: 0.2 } }),
    noise: (
      ({ D }) =>
      ([u]) => [D(u).map((value) => -0.4 * value)]
    )(tools(mesh)),
  }),
});
