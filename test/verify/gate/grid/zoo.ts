// Right solvers, and wrong ones with the check that must catch each and what it must say.
import type { GridRequest } from '#spec/schemas/protocol';
import {
  exponential,
  filtered,
  type InSpace,
  nonlocal,
  skew,
  type Terms,
  twoThirds,
  UPWIND,
} from './in-space.js';
import {
  adamsBashforth,
  type Design,
  euler,
  exactInTime,
  filteredOnce,
  heun,
  implicit,
  type InTime,
  laxFriedrichs,
  lowStorage,
  particles,
  rk3,
  rk4,
  solverOf,
} from './solvers.js';

const design = (
  inSpace: InSpace,
  q: number | 'spectral',
  inTime: InTime,
  p: number,
  claims: any = {},
  rest: Partial<Design> = {},
): Design => ({
  hello: { order: p, ...claims, grid: { order: q, ...claims.grid } },
  inSpace,
  inTime,
  ...rest,
});
const scheme = (...parts: Parameters<typeof design>) => solverOf(design(...parts));

const dealiased = (terms?: Terms) => filtered(nonlocal(Infinity, terms), twoThirds);
const velocity = { forcing: 'velocity' };
const both = { keeps: ['mean', 'energy'] };

const spectral = (terms: Terms = {}, claims = {}, rest = {}) =>
  scheme(dealiased(terms), 'spectral', rk4, 4, claims, rest);
const centred = (terms: Terms = {}, claims = {}, rest = {}) =>
  scheme(nonlocal(2, terms), 2, heun, 2, claims, rest);
const upwind = (terms: Terms = {}, claims = {}, rest = {}) =>
  scheme(nonlocal(2, { advection: UPWIND[1], ...terms }), 1, euler, 1, claims, rest);

/** Refuses what its hello rules out. */
const only = (
  grid: { points?: number[]; length?: number; courant?: number },
  make = centred,
  terms: Terms = {},
) =>
  make(
    terms,
    { ...velocity, grid },
    {
      read({ values, length, dt }: GridRequest) {
        const courant = (dt * Math.max(...values.map(Math.abs)) * values.length) / length;
        if (
          grid.points?.includes(values.length) === false ||
          length !== (grid.length ?? length) ||
          courant > (grid.courant ?? 0.25)
        )
          throw new Error('That was ruled out');
        return {};
      },
    },
  );

/** With the claims that cannot be measured, by their subjects. */
export const RIGHT_SOLVERS: Record<string, [solver: any, unmeasured?: string[]]> = {
  'upwind, Euler-Maruyama': [upwind({}, velocity, { splitting: 'maruyama' })],
  'sixth-order differences, Euler': [scheme(nonlocal(6), 6, euler, 1)],
  'skew differences, midpoint, momentum forcing': [
    scheme(skew(2), 2, implicit('midpoint'), 2, { ...both, forcing: 'momentum' }, { smoothing: 2 }),
  ],
  'RK4 with the 2/3 filter once a step': [
    scheme(nonlocal(Infinity), 'spectral', filteredOnce(rk4, twoThirds), 4),
  ],
  'peakon particles': [particles({ order: 2, grid: { order: 2 } }, heun)],
  'spectral on one grid of one length': [only({ points: [128], length: 2 * Math.PI }, spectral)],
  'spectral on two fine grids of one length': [only({ points: [256, 512], length: 20 }, spectral)],
  'sixth-order stencils with a three-point inverse, on one grid of one length': [
    scheme(nonlocal(6, { inverse: 2 }), 2, rk4, 4, { grid: { points: [1024], length: 20 } }),
  ],
  'RK4 in short steps': [only({ courant: 0.02 }, spectral)],
  'particles on the length 10': [particles({ order: 2, grid: { order: 2, length: 10 } }, heun)],
  'centred on 400 points only': [only({ points: [400] })],
  'spectral, RK4, Strang': [spectral({}, { ...velocity, keeps: ['mean'] })],
  'spectral, Euler-Maruyama': [
    scheme(dealiased(), 'spectral', euler, 1, velocity, { splitting: 'maruyama' }),
  ],
  'aliased spectral, Heun, Lie': [
    scheme(nonlocal(Infinity), 'spectral', heun, 2, velocity, { splitting: 'lie' }),
  ],
  'spectral with an exponential filter': [
    scheme(nonlocal(Infinity), 'spectral', filteredOnce(rk3, exponential(36)), 3, velocity),
  ],
  'spectral with a filter of order 16': [
    scheme(nonlocal(Infinity), 'spectral', filteredOnce(rk4, exponential(16)), 4, velocity),
  ],
  'spectral, midpoint': [scheme(dealiased(), 'spectral', implicit('midpoint'), 2, both)],
  'spectral, two-stage Gauss solved to 1e-10': [
    scheme(dealiased(), 'spectral', implicit('gauss2', 1e-10), 4, both),
  ],
  'skew spectral, three-stage Gauss': [scheme(skew(Infinity), 'spectral', implicit('gauss3'), 6, both)],
  'spectral, exact in time': [
    exactInTime(design(dealiased(), 'spectral', implicit('gauss3'), 8)),
    ['order in time'],
  ],
  'fourth-order differences, exact in time': [
    exactInTime(design(nonlocal(4), 4, implicit('gauss3'), 4)),
    ['order in time'],
  ],
  'centred, Heun': [centred({}, { ...velocity, keeps: ['mean'] })],
  'centred, Euler': [scheme(nonlocal(2), 2, euler, 1, velocity)],
  'centred, backward Euler': [scheme(nonlocal(2), 2, implicit('euler', 1e-12), 1)],
  'centred, Adams-Bashforth': [
    scheme(nonlocal(2), 2, adamsBashforth, 2, velocity, { splitting: 'maruyama' }),
  ],
  'centred, claiming less than it has': [scheme(nonlocal(4), 2, rk4, 1)],
  'fourth-order differences, Heun': [scheme(nonlocal(4), 4, heun, 2, velocity)],
  'fourth-order differences, RK3': [scheme(nonlocal(4), 4, rk3, 3)],
  'sixth-order differences, RK4': [scheme(nonlocal(6), 6, rk4, 4, { forcing: 'momentum' }, { smoothing: 6 })],
  'skew fourth-order differences, Gauss': [scheme(skew(4), 4, implicit('gauss2'), 4, both)],
  'upwind, RK4': [scheme(nonlocal(2, { advection: UPWIND[1] }), 1, rk4, 4)],
  'third-order upwind': [scheme(nonlocal(4, { advection: UPWIND[3] }), 3, rk3, 3, velocity)],
  'fifth-order upwind': [scheme(nonlocal(6, { advection: UPWIND[5] }), 5, rk4, 4)],
  'a minmod limiter': [scheme(nonlocal(2, { advection: UPWIND.minmod }), 2, heun, 2, velocity)],
  WENO: [scheme(nonlocal(6, { advection: UPWIND.weno }), 5, rk3, 3)],
  'Lax-Friedrichs': [scheme(nonlocal(2), 1, laxFriedrichs, 1, velocity)],
  'peakon particles, RK4': [particles({ order: 4, grid: { order: 2 } }, rk4)],
  'centred on the length 40': [only({ length: 40 })],
  'upwind on the length 100': [only({ length: 100 }, upwind)],
  'spectral on the length 1': [only({ length: 1 }, spectral)],
  'spectral on 64 or 128 points': [only({ points: [64, 128] }, spectral)],
  'centred on odd sizes of one length': [only({ points: [51, 101, 201, 401, 801], length: 10 })],
  'centred on three sizes of one length': [only({ points: [128, 256, 512], length: 2 * Math.PI })],
  'upwind on uneven sizes': [only({ points: [100, 150, 300, 500, 1000], courant: 0.1 }, upwind)],
  'single precision': [centred({}, {}, { write: (values: number[]) => values.map(Math.fround) })],
};

const reading = (read: (request: GridRequest) => Partial<GridRequest>, make = centred, claims = {}) =>
  make({}, claims, { read });
const forced = (change: (forcing: number[][], request: GridRequest) => number[][], make = centred) =>
  reading((request) => ({ forcing: request.forcing && change(request.forcing, request) }), make, velocity);
const noiseTimes = (factor: (request: GridRequest) => number, make = centred) =>
  forced((forcing, request) => forcing.map((half) => half.map((value) => factor(request) * value)), make);
const spacing = (make: typeof centred, grid = {}) =>
  reading(({ length, values }) => ({ length: length / (1 - 1 / values.length) }), make, { grid });
const h = ({ length, values }: GridRequest) => length / values.length;

function firstLengthKept() {
  const lengths = new Map<number, number>();
  return reading(({ values: { length: n }, length }) => ({
    length: lengths.get(n) ?? (lengths.set(n, length), length),
  }));
}

export const WRONG_SOLVERS: Record<string, [solver: any, check: string, words: RegExp]> = {
  'centred, ½uₓ² off by 0.1%': [centred({ slope: 1.001 }), 'equation/limit', /0\.5005 u_x\^2 in place/],
  'upwind, u² off by 1%': [upwind({ height: 0.99 }), 'equation/limit', /0\.99 u\^2 in place/],
  'spectral with a viscosity of 1e-6': [
    spectral({ viscosity: 1e-6 }),
    'equation/limit',
    /extra term 1e-6 u_xx/,
  ],
  'the length 2π': [reading(() => ({ length: 2 * Math.PI })), 'equation/limit', /which is 2π/],
  'upwind with the spacing L/(n − 1)': [spacing(upwind), 'equation/spacing', /endpoint=False/],
  'upwind on one length with the spacing L/(n − 1)': [
    spacing(upwind, { length: 40 }),
    'equation/spacing',
    /endpoint=False/,
  ],
  'on one grid of one length, order 2 claiming 4': [
    scheme(nonlocal(4, { inverse: 2 }), 4, heun, 2, { grid: { points: [512], length: 10 } }),
    'orders/space',
    /the inverse of/,
  ],
  'RK4 in short steps claiming order 5': [
    scheme(nonlocal(2), 2, rk4, 5, { grid: { courant: 0.05 } }),
    'orders/time',
    /has order 4/,
  ],
  'upwind with a lost step': [
    reading(({ steps }) => ({ steps: steps - 1 }), upwind),
    'equation/steps',
    /loop's bounds/,
  ],
  'fourth-order stencils with a three-point inverse': [
    scheme(nonlocal(4, { inverse: 2 }), 4, heun, 2),
    'orders/space',
    /has order 2/,
  ],
  'low-storage RK4 claiming order 4': [scheme(nonlocal(2), 2, lowStorage, 4), 'orders/time', /has order 2/],
  'RK4 claiming the energy': [spectral({}, both), 'invariants/energy', /No discrete energy/],
  'upwind claiming the mean': [upwind({}, { keeps: ['mean'] }), 'invariants/mean', /conservation form/],
  'upwind with noise off by 1%': [noiseTimes(() => 1.01, upwind), 'noise/increments', /1\.01 times/],
  'noise over √h': [noiseTimes((request) => h(request) ** -0.5), 'noise/increments', /like h\^-0\.5/],
  'all noise at the end': [
    forced((forcing) =>
      forcing.map((half, k) =>
        half.map((_, j) => (k === forcing.length - 1 ? forcing.reduce((sum, g) => sum + g[j], 0) : 0)),
      ),
    ),
    'noise/limit',
    /not at the right times/,
  ],
  'upwind from the left for either sign': [
    upwind({ advection: UPWIND.alwaysLeft }),
    'equation/stability',
    /where u < 0/,
  ],
  'centred, u uₓ off by 0.1%': [centred({ transport: 0.999 }), 'equation/limit', /0\.999 u u_x in place/],
  'centred, u² off by 0.1%': [centred({ height: 1.001 }), 'equation/limit', /1\.001 u\^2 in place/],
  'upwind, ½uₓ² off by 1%': [upwind({ slope: 1.01 }), 'equation/limit', /0\.505 u_x\^2 in place/],
  'upwind, u uₓ off by 1%': [upwind({ transport: 1.01 }), 'equation/limit', /1\.01 u u_x in place/],
  'Lax-Friedrichs, ½uₓ² off by 1%': [
    scheme(nonlocal(2, { slope: 0.99 }), 1, laxFriedrichs, 1),
    'equation/limit',
    /0\.495 u_x\^2 in place/,
  ],
  'spectral, ½uₓ² off by 0.01%': [spectral({ slope: 1.0001 }), 'equation/limit', /0\.50005 u_x\^2 in place/],
  'spectral Euler with a viscosity of 1e-6': [
    scheme(dealiased({ viscosity: 1e-6 }), 'spectral', euler, 1),
    'equation/limit',
    /extra term 1e-6 u_xx/,
  ],
  'a viscosity on one grid of one length': [
    only({ points: [256], length: 2 * Math.PI }, spectral, { viscosity: 1e-6 }),
    'equation/limit',
    /extra term 1e-6 u_xx/,
  ],
  'a coefficient off on 400 points only': [
    only({ points: [400] }, centred, { slope: 1.001 }),
    'equation/limit',
    /0\.5005 u_x\^2 in place/,
  ],
  'a coefficient off on the length 40': [
    only({ length: 40 }, centred, { slope: 1.001 }),
    'equation/limit',
    /0\.5005 u_x\^2 in place/,
  ],
  'Degasperis-Procesi': [
    centred({ height: 1.5, slope: 0 }),
    'equation/limit',
    /1\.5 u\^2 in place.* lacks the term 1\/2 u_x\^2/,
  ],
  'a negative viscosity that blows up': [centred({ viscosity: -1 }), 'equation/limit', /blew up.* -u_xx/],
  'particles, the force off by 0.1%': [
    particles({ order: 2, grid: { order: 2 } }, heun, 1.001),
    'equation/limit',
    /must be at most 1/,
  ],
  'a damping': [centred({ damping: 1e-4 }), 'equation/limit', /extra term -1e-4 u /],
  'α off by 0.1%': [centred({ α: 1.001 }), 'equation/limit', /1\.001 P_xx in place/],
  'twice the length': [
    reading(({ length }) => ({ length: 2 * length })),
    'equation/limit',
    /length 10 where the request has 5/,
  ],
  "the first request's length": [firstLengthKept(), 'equation/limit', /every request anew/],
  'backwards in time': [reading(({ dt }) => ({ dt: -dt })), 'equation/limit', /backwards/],
  'dt off by 0.1%': [reading(({ dt }) => ({ dt: 1.001 * dt })), 'equation/limit', /1\.001 times/],
  'dt taken for the whole time': [
    reading(({ dt, steps }) => ({ dt: dt / steps })),
    'equation/steps',
    /not the whole time/,
  ],
  'no steps at all': [reading(() => ({ steps: 0 })), 'equation/limit', /does not move/],
  'the mean removed': [
    reading(({ values }) => ({
      values: values.map((u) => u - values.reduce((sum, v) => sum + v) / values.length),
    })),
    'equation/limit',
    /mean of u is lost/,
  ],
  'a clip at 1': [
    reading(({ values }) => ({ values: values.map((u) => Math.max(-1, u)) })),
    'equation/limit',
    /clip/,
  ],
  'upwind, shifted by a point': [
    upwind({}, {}, { write: (values: number[]) => [...values.slice(1), values[0]] }),
    'equation/steps',
    /index is off/,
  ],
  'upwind, counting int(time/dt) steps': [
    reading(({ steps, dt }) => ({ steps: Math.floor((steps * dt) / dt) }), upwind),
    'equation/steps',
    /count the steps/,
  ],
  'spectral with the spacing L/(n − 1)': [spacing(spectral), 'orders/space', /endpoint=False/],
  'upwind claiming order 2': [
    scheme(nonlocal(2, { advection: UPWIND[1] }), 2, heun, 2),
    'orders/space',
    /has order 1/,
  ],
  'centred with Euler claiming order 3 in space': [
    scheme(nonlocal(2), 3, euler, 1),
    'orders/space',
    /has order 2/,
  ],
  'sixth-order differences claiming 7': [scheme(nonlocal(6), 7, rk4, 4), 'orders/space', /has order 6/],
  'sixth-order differences claiming to be spectral': [
    scheme(nonlocal(6), 'spectral', rk4, 4),
    'orders/space',
    /has order 6/,
  ],
  'eighth-order differences claiming to be spectral': [
    scheme(nonlocal(8), 'spectral', rk4, 4),
    'orders/space',
    /has order 8/,
  ],
  'particles claiming order 3': [
    particles({ order: 4, grid: { order: 3 } }, rk4),
    'orders/space',
    /has order 2/,
  ],
  'Euler claiming order 2': [scheme(nonlocal(2), 2, euler, 2), 'orders/time', /has order 1/],
  'upwind with Heun claiming order 3': [
    scheme(nonlocal(2, { advection: UPWIND[1] }), 1, heun, 3),
    'orders/time',
    /has order 2/,
  ],
  'RK4 claiming order 5': [scheme(dealiased(), 'spectral', rk4, 5), 'orders/time', /has order 4/],
  'filtered RK4 claiming order 5': [
    scheme(nonlocal(Infinity), 'spectral', filteredOnce(rk4, twoThirds), 5),
    'orders/time',
    /has order 4/,
  ],
  'three-stage Gauss claiming order 7': [
    scheme(dealiased(), 'spectral', implicit('gauss3'), 7),
    'orders/time',
    /has order 6/,
  ],
  'Lax-Friedrichs claiming order 2': [scheme(nonlocal(2), 2, laxFriedrichs, 2), 'orders/together', /h²\/dt/],
  'centred with midpoint claiming the energy': [
    scheme(nonlocal(2), 2, implicit('midpoint'), 2, both),
    'invariants/energy',
    /No discrete energy/,
  ],
  'noise off by 1%': [noiseTimes(() => 0.99, spectral), 'noise/increments', /0\.99 times/],
  'noise times √dt': [noiseTimes(({ dt }) => Math.sqrt(dt)), 'noise/increments', /like dt\^0\.5/],
  'noise times dt': [noiseTimes(({ dt }) => dt), 'noise/increments', /like dt\^1/],
  'noise times h': [noiseTimes(h), 'noise/increments', /like h\^1/],
  'noise ignored': [noiseTimes(() => 0), 'noise/increments', /ignored/],
  'the first half of the noise twice': [
    forced((forcing) => forcing.map((_, k) => forcing[k & ~1]), upwind),
    'noise/increments',
    /used twice/,
  ],
  'the noise in reverse order': [
    forced((forcing) => forcing.toReversed()),
    'noise/limit',
    /not at the right times/,
  ],
  'momentum added to u': [centred({}, { forcing: 'momentum' }), 'noise/increments', /Λ is missing/],
  'velocity added to m': [centred({}, velocity, { smoothing: 2 }), 'noise/increments', /have it already/],
  'multiplicative noise': [
    forced((forcing, { values }) => forcing.map((half) => half.map((g, j) => g * values[j]))),
    'noise/increments',
    /must be additive/,
  ],
  'the last increment lost': [
    forced((forcing) => forcing.slice(0, -1)),
    'noise/strong-order',
    /forcing\[2k\]/,
  ],
};
