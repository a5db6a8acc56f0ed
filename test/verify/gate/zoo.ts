// Solvers that are right in unusual ways, and wrong ones with the check that must catch each and what it must say.
import { range } from '#arrays';
import { namedTableau } from '#galerkin';
import { filtered, largest, withPartsSwapped } from '#gate/diagnosis/modes';
import type { Request } from '#gate/scheme/request';
import { driftOnGrid } from '#paper/controls/drifts';
import {
  combination,
  dx,
  type Field,
  h1Norm,
  l2Norm,
  lambda,
  maxNorm,
  minus,
  plus,
  powerOfTwoAtLeast,
  productOnGrid,
  project,
  square,
  times,
  withModes,
} from '#spectral';
import { type Butcher, type Design, F, type Increment, normals, RIGHT } from './plain-solver.js';

/** Midpoint steps of these relative lengths, one after the other. */
const composed = (b: number[]): Butcher => ({
  b,
  a: b.map((_, i) => b.map((w, j) => (j < i ? w : j === i ? w / 2 : 0))),
});
const method = (name: string, order: number): Design => ({ tableau: namedTableau(name), order });

const YOSHIDA = [0.7845136104775573, 0.23557321335935813, -1.177679984178871];
const s6 = Math.sqrt(6);
const RADAU_5 = [
  [(88 - 7 * s6) / 360, (296 - 169 * s6) / 1800, (-2 + 3 * s6) / 225],
  [(296 + 169 * s6) / 1800, (88 + 7 * s6) / 360, (-2 - 3 * s6) / 225],
  [(16 - s6) / 36, (16 + s6) / 36, 1 / 9],
];

export const RIGHT_SOLVERS: Record<string, Design> = {
  'midpoint, stopped by the stages, without fresh slopes': { freshSlopes: false },
  'midpoint, stopped by the slopes in H¹': { solved: (_, slope) => h1Norm(slope) < 1e-12 },
  'midpoint, stopped relatively in H¹': {
    solved: (stage, _, u) => h1Norm(stage) < 1e-12 * h1Norm(u),
    freshSlopes: false,
  },
  'Radau IB, stopped in L²': {
    ...method('radau-ib2', 3),
    solved: (stage) => l2Norm(stage) < 1e-12,
    freshSlopes: false,
  },
  'three-stage Gauss': { ...method('gauss3', 6), freshSlopes: false },
  'triple jump, stopped relatively': {
    ...method('triple-jump', 4),
    solved: (stage, _, u) => largest(stage) < 1e-12 * largest(u),
    freshSlopes: false,
  },
  "Yoshida's sixth order": {
    order: 6,
    freshSlopes: false,
    step: (rk, u, dt) =>
      [...YOSHIDA, 1 - 2 * (YOSHIDA[0] + YOSHIDA[1] + YOSHIDA[2]), ...YOSHIDA.toReversed()].reduce(
        (v, w) => rk(v, w * dt),
        u,
      ),
  },
  'two steps forward and one back': { tableau: composed([2, -1]), freshSlopes: false },
  'two-stage Gauss claiming order 2': method('gauss2', 2),
};

const terms = (a: number, b: number, c: number, Λ = lambda): Design => ({
  drift: (u) =>
    project(dx(combination([-a / 2, -b, -c], [square(u), Λ(square(u)), Λ(square(dx(u)))])), u.modes),
});
const onGrid = (points: (N: number) => number): Design => ({
  drift: (u) => (points(u.modes) > 3 * u.modes ? F(u) : driftOnGrid(u, points(u.modes))),
});
const on2π = (f: (u: Field) => Field) => (u: Field) => ({
  ...f({ ...u, length: 2 * Math.PI }),
  length: u.length,
});
const mapped = (u: Field, f: (value: number, index: number) => number) => ({
  ...u,
  coefficients: u.coefficients.map(f),
});
const reading = (changes: (request: Request) => Partial<Request>): Design => ({
  read: (request) => ({ ...request, ...changes(request) }),
});
const eachIncrement = (change: (step: Increment, request: Request) => Increment) =>
  reading((r) => ({ increments: r.increments?.map((step) => change(step, r)) }));
const gainTimes = (factor: (m: number, request: Request) => number): Design => ({
  gain: (σ, m, r) => factor(m, r) * RIGHT.gain(σ, m, r),
});
const drawn = (change: (z: number[], j: number, dt: number) => number): Design => ({
  draw: (seed, k, count, dt) => normals(count, seed, k).map((_, j, z) => change(z, j, dt)),
});
const rescaled = (design: Design): Design => ({
  ...design,
  step: (rk, u, dt) => ((end) => times(h1Norm(u) / h1Norm(end), end))(rk(u, dt)),
});
const inSubsteps = (count: number): Design => ({
  step: (rk, u, dt) => range(count).reduce((v) => rk(v, dt / count), u),
});

/** Reuses a field of the first request with the same key. */
function caching(field: keyof Request, key: (request: Request) => unknown[]): Design {
  const cache = new Map();
  return reading((r) => ({
    [field]: cache.get(key(r).join()) ?? (cache.set(key(r).join(), r[field]), r[field]),
  }));
}

function lastDrawOnly(): Design {
  let last = 0;
  return {
    ...reading(({ steps }) => ((last = steps - 1), {})),
    draw: (seed, k, count) => normals(count, seed, k).map((z) => (k === last ? z * Math.sqrt(last + 1) : 0)),
  };
}

let calls = 0;
const [g, h] = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];

/** By the check's name: the fault, the solver, and words of the diagnosis. */
export const WRONG_SOLVERS: Record<string, [string, Design, string | RegExp][]> = {
  solution: [
    [
      'empty top modes left alone',
      { drift: (u) => withModes(withModes(F(u), u.coefficients.findLastIndex(Boolean) >> 1), u.modes) },
      'start at zero',
    ],
    [
      'small coefficients set to zero',
      { write: (u) => mapped(u, (c) => (Math.abs(c) < 1e-9 ? 0 : c)) },
      'small coefficients',
    ],
    ['huge replies', { write: (u) => times(1e300, u) }, /scaled|read or written wrongly/],
    ['no drift', { drift: (u) => times(0, u) }, 'does not move'],
    ['twice the drift', { drift: (u) => times(2, F(u)) }, '2 times what it should be'],
    ['the drift reversed', { drift: (u) => times(-1, F(u)) }, 'runs backwards'],
    [
      'cos and sin swapped',
      { drift: (u) => withPartsSwapped(F(withPartsSwapped(u))) },
      'taken for each other',
    ],
    ['no Λ', terms(1, 1, 0.5, (f) => f), 'lacks the term P_xx'],
    ['2π in the drift', { drift: on2π(F) }, 'that of the length 2π'],
    ['2π in Λ', terms(1, 1, 0.5, on2π(lambda)), 'right for the length 2π only'],
    [
      '2N + 1 points',
      onGrid((N) => 2 * N + 1),
      'with N = 12 they are formed on 25 points; use at least 3N+1',
    ],
    ['3N points', onGrid((N) => 3 * N), 'aliased'],
    ['3N + 1 points rounded down to even', onGrid((N) => 2 * Math.floor((3 * N + 1) / 2)), 'aliased'],
    ['a power of two from 3N − 1', onGrid((N) => powerOfTwoAtLeast(3 * N - 1)), /aliased.*N = (3|11),/],
    ['at most 512 points', onGrid(() => 512), /on 512 points.*N = 171,/],
    [
      'm uₓ aliased',
      {
        drift: (u) =>
          ((m) =>
            project(
              lambda(
                combination(
                  [-1, -2],
                  [productOnGrid(u, dx(m), 2 * u.modes + 1), productOnGrid(dx(u), m, 2 * u.modes + 1)],
                ),
              ),
              u.modes,
            ))(minus(u, dx(dx(u)))),
      },
      'aliased',
    ],
    [
      'the top mode of the drift dropped',
      { drift: (u) => filtered(F(u), (k) => Number(k < u.modes)) },
      'leaves out mode 12 of 12',
    ],
    [
      'the top mode dropped from N = 100 on',
      { drift: (u) => filtered(F(u), (k) => Number(k < u.modes || k < 100)) },
      'leaves out mode 100',
    ],
    [
      'the two-thirds rule',
      { drift: (u) => withModes(F(withModes(u, Math.ceil((2 * u.modes) / 3))), u.modes) },
      'only the modes up to 8 of 12',
    ],
    [
      'a filtered drift',
      { drift: (u) => filtered(F(u), (k) => Math.exp(-0.01 * (k / u.modes) ** 36)) },
      'filtered',
    ],
    [
      'the top mode of the state dropped',
      { write: (u) => filtered(u, (k) => Number(k < u.modes)) },
      'loses mode 12',
    ],
    [
      'a filtered state',
      { write: (u) => filtered(u, (k) => 1 - 1e-7 * (k / u.modes) ** 8) },
      'remove any filter',
    ],
    [
      'sines negated on output',
      { write: (u) => mapped(u, (value, j) => (j % 2 ? -value : value)) },
      'read or written wrongly',
    ],
    [
      'a mean in the reply',
      { write: (u) => mapped(u, (value, j) => (j === 0 ? 1e-7 : value)) },
      'The mean becomes',
    ],
    [
      'a mean in the drift',
      { drift: (u) => mapped(F(u), (value, j) => (j === 0 ? 1e-3 * l2Norm(u) ** 2 : value)) },
      'The mean drifts',
    ],
    ['replies in float32', { write: (u) => mapped(u, Math.fround) }, 'single-precision numbers'],
    [
      'replies with 8 decimals',
      { write: (u) => mapped(u, (value) => Number(value.toFixed(8))) },
      'print all 17 digits',
    ],
    ['a step too many', reading(({ steps }) => ({ steps: steps + 1 })), 'goes as far as 4'],
    ['a step too few', reading(({ steps }) => ({ steps: steps - 1 })), 'goes as far as 2'],
    ['dt as the whole time', reading(({ dt, steps }) => ({ dt: dt / steps })), 'goes as far as 1'],
    [
      'at most 100 steps',
      reading(({ steps }) => ({ steps: Math.min(steps, 100) })),
      /goes as far as 100.*101 steps/,
    ],
    ['a limiter at 5', { drift: (u) => times(Math.min(1, 5 / maxNorm(u)), F(u)) }, 'not for large ones'],
    [
      'the length of the first request with this N',
      caching('length', (r) => [r.state.cos.length]),
      /earlier request|this request/,
    ],
    ['the implicit Euler method', method('implicit-euler', 1), 'first order'],
  ],
  drift: [
    [
      'stages solved to 1e-4',
      { solved: (stage) => largest(stage) < 1e-4, freshSlopes: false },
      'too loosely',
    ],
    [
      'a float32 drift',
      { drift: (u) => mapped(F(u), Math.fround), solved: (stage) => largest(stage) < 1e-7 },
      'single precision',
    ],
    ['uₓ² off by 2e-6', terms(1, 1, 0.500002), '0.500002 u_x^2 in place of 1/2 u_x^2'],
    ['u² off by 1e-4', terms(1, 1.0001, 0.5), '1.0001 u^2 in place of u^2'],
    ['dt off by 1e-6', reading(({ dt }) => ({ dt: dt * 1.000001 })), '1.000001 times'],
    ['a viscosity of 1e-7', { drift: (u) => plus(F(u), times(1e-7, dx(dx(u)))) }, 'extra term 1e-7 u_xx'],
    ['a damping of 1e-5', { drift: (u) => plus(F(u), times(-1e-5, u)) }, 'extra term -1e-5 u '],
    ['a transport', { drift: (u) => plus(F(u), times(1e-4, dx(u))) }, 'extra term 1e-4 u_x '],
  ],
  'outside-energy': [
    [
      'the drift in float32',
      { drift: (u) => mapped(F(u), Math.fround), solved: (stage) => largest(stage) < 1e-7 },
      'single precision',
    ],
    ['stages solved to 1e-6', { solved: (stage) => largest(stage) < 1e-6 }, 'too loosely'],
    [
      'stages solved to 1e-8 relatively in H¹',
      { solved: (stage, _, u) => h1Norm(stage) < 1e-8 * h1Norm(u), freshSlopes: false },
      'too loosely',
    ],
    ['slopes solved to 1e-8', { solved: (_, slope) => largest(slope) < 1e-8 }, 'too loosely'],

    ['stages solved to 1e-8', { solved: (stage) => largest(stage) < 1e-8 }, 'too loosely'],
    [
      'Gauss stages solved to 1e-8',
      { ...method('gauss2', 4), solved: (stage) => largest(stage) < 1e-8 },
      'too loosely',
    ],
    ['Radau IIA of order 3', method('radau-iia2', 3), /loses energy.*not symplectic/],
    ['Radau IIA of order 5', { tableau: { a: RADAU_5, b: RADAU_5[2] }, order: 5 }, 'not symplectic'],
    ['RK4 in 4 substeps', { ...method('rk4', 4), ...inSubsteps(4) }, 'not symplectic'],
    [
      'the trapezoidal rule',
      {
        tableau: {
          a: [
            [0, 0],
            [0.5, 0.5],
          ],
          b: [0.5, 0.5],
        },
      },
      'not symplectic',
    ],
    [
      'the averaged vector field',
      {
        tableau: {
          a: [
            [g / 2, g / 2],
            [h / 2, h / 2],
          ],
          b: [0.5, 0.5],
        },
      },
      'not symplectic',
    ],
    ['θ = 0.500001', { tableau: { a: [[0.500001]], b: [1] } }, 'not symplectic'],
    [
      'a filter every 50 steps',
      { step: (rk, u, dt, k) => times(k % 50 === 49 ? 0.9999 : 1, rk(u, dt)) },
      'every so many steps',
    ],
  ],
  symplectic: [
    ['RK4, rescaled', rescaled(method('rk4', 4)), 'keeps the energy by other means'],
    [
      'Radau IIA of order 5, rescaled',
      rescaled({ tableau: { a: RADAU_5, b: RADAU_5[2] }, order: 5 }),
      'by other means',
    ],
  ],
  'outside-order': [
    ['midpoint claiming 3', { order: 3 }, 'claims order 3 but has order 2'],
    ['Radau IB claiming 4', method('radau-ib2', 4), 'has order 3'],
    ['three-stage Gauss claiming 7', method('gauss3', 7), 'has order 6'],
    [
      'triple jump with four digits',
      { tableau: composed([1.351, -1.702, 1.351]), order: 4 },
      /has order [23]/,
    ],
  ],
  'noise-step': [
    ['no noise', gainTimes(() => 0), 'No noise is added'],
    ['noise too strong by 1e-4', gainTimes(() => 1.0001), '1.0001 times'],
    ['noise times √dt', gainTimes((_, { dt }) => Math.sqrt(dt)), 'multiplied by √dt'],
    [
      '2π in the noise',
      { gain: (σ, m, r) => RIGHT.gain(σ, m, { ...r, length: 2 * Math.PI }) },
      'that of the length 2π',
    ],
    [
      'no Λ in the noise',
      { gain: (σ, _, { length }) => σ * Math.sqrt(2 / length) },
      'missing from the noise',
    ],
    ['sigma cut at 50', gainTimes((m) => Number(m <= 50)), 'no noise in mode 51'],
    ['sigma cut at N − 1', gainTimes((m, { state }) => Number(m < state.cos.length)), 'no noise in mode'],
    ['mode 20 too strong by 2%', gainTimes((m) => (m === 20 ? 1.02 : 1)), /strength in mode 20: 1.02 times/],
    ['sigma folded in', { target: (m, N) => ((m - 1) % N) + 1 }, 'longer than N'],
    ['noise one mode too low', { target: (m) => m - 1 }, /wrong in modes/],
    ['increments swapped', eachIncrement(({ cos, sin }) => ({ cos: sin, sin: cos })), 'taken for each other'],
    ['sines negated', eachIncrement(({ cos, sin }) => ({ cos, sin: sin.map((z) => -z) })), 'wrong sign'],
    [
      'increments in float32',
      eachIncrement(({ cos, sin }) => ({ cos: cos.map(Math.fround), sin: sin.map(Math.fround) })),
      'single precision',
    ],
    ['noise first', { split: (step, u, kick) => step(plus(u, kick)) }, 'before the deterministic step'],
    [
      'Strang',
      { split: (step, u, kick) => plus(step(plus(u, times(0.5, kick))), times(0.5, kick)) },
      'Strang',
    ],
    [
      'a tenth of the noise first',
      { split: (step, u, kick) => plus(step(plus(u, times(0.1, kick))), times(0.9, kick)) },
      'enters the stage',
    ],
    [
      'multiplicative noise',
      {
        split: (step, u, kick) =>
          plus(
            step(u),
            mapped(kick, (z, j) => z * (1 + u.coefficients[j ^ 1])),
          ),
      },
      'additive',
    ],
    [
      'sigma cached',
      caching('sigma', (r) => [r.state.cos.length, r.length, r.sigma.length]),
      'does not change with sigma',
    ],
  ],
  composition: [
    [
      'the first increments reused',
      reading(({ increments }) => ({ increments: increments?.map(() => increments[0]) })),
      "first step's increments",
    ],
    [
      'increments reversed',
      reading(({ increments }) => ({ increments: increments?.toReversed() })),
      'reverse order',
    ],
    [
      'increments repeated after 256 steps',
      reading(({ increments }) => ({ increments: increments?.map((_, k) => increments[k % 256]) })),
      /increments\[k\].*257 steps/,
    ],
  ],
  repeatable: [
    ['a random jitter', { write: (u) => times(1 + 1e-8 * Math.sin(calls++), u) }, 'different answers'],
    [
      'a generator that runs on',
      { draw: (_, __, count) => normals(count, calls++) },
      "afresh from each request's seed",
    ],
  ],
  'own-draws': [
    ['the seed ignored', { draw: (_, k, count) => normals(count, k) }, 'seed is ignored'],
    ['no draws', drawn(() => 0), 'no noise is added'],
    ['a strength off by 2%', drawn((z, j) => 0.98 * z[j]), /0\.9[78]\d? times as strong/],
    ['dt for √dt', drawn((z, j, dt) => Math.sqrt(dt) * z[j]), 'by dt where √dt belongs'],
    ['one mode off by 15%', drawn((z, j) => (j >> 1 === 28 ? 1.15 : 1) * z[j]), 'In mode 29'],
    ['no draws above mode 50', drawn((z, j) => (j < 100 ? z[j] : 0)), /no noise|times as strong/],
    ['one draw for cos and sin', drawn((z, j) => z[j & ~1]), 'One draw serves for both the cosine of mode'],
    [
      'neighbouring modes correlated by 0.05',
      drawn((z, j) => 0.05 * z[(j + 2) % z.length] + 0.99875 * z[j]),
      'neighbouring modes are correlated',
    ],
    ['a mean of 0.04', drawn((z, j) => z[j] + 0.04), 'have the mean'],
    ['draws cut off at 3', drawn((z, j) => Math.max(-3, Math.min(3, z[j]))), 'cut off at about 3 '],
    ['two-point draws', drawn((z, j) => Math.sign(z[j])), '±√dt'],
    [
      'reseeding in each step',
      { draw: (seed, _, count) => normals(count, seed) },
      'Every step gets the same draws',
    ],
    ['seed + step', { draw: (seed, k, count) => normals(count, seed + k) }, 'Neighbouring seeds share draws'],
  ],
  'energy-law': [['a strength off by 20%', drawn((z, j) => 1.2 * z[j]), "the solver's own"]],
  'own-steps': [
    ['one step with a seed', reading(({ steps, seed }) => ({ steps: seed ? 1 : steps })), 'not as many'],
    ['noise in the last step only, with a seed', lastDrawOnly(), 'does not enter the next step'],
    [
      'a floor under sigma with a seed',
      reading(({ sigma, seed }) => ({ sigma: sigma.map((σ) => (seed ? σ || 1e-3 : σ)) })),
      'modes for which sigma gives none',
    ],
  ],
  'strong-order': [['noise times dt', gainTimes((_, { dt }) => dt), 'multiplied by dt']],
};
