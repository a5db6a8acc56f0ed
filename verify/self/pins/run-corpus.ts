// The runs that a baseline pins. Every pair of a user's choices occurs in one, and rare cases have their own.
import { range } from '#arrays';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { COLLISION } from '../references/colliding-peakons.js';
import { type Choice, pairwise } from './pairwise.js';
import type { RunRequest } from './run-outputs.js';
import { FORMULAS, type Wave, WAVES } from './waves.js';

const COMMON = {
  ...WAVES,
  noise: ['none', 'amplitude', 'few σ', 'many σ'],
  splitting: ['lie', 'strang'],
  route: ['call', 'object', 'folder', 'pauses', 'shards'],
  seeds: [{}, { seed: 0 }, { seed: 2 ** 45 + 3, paths: 2 }],
} as const;

const ODD_METHOD = {
  a: [
    [0, '1/5', 0],
    [0.3, 0.1, 0],
    [-0.1, 0, 0.4],
  ],
  b: [0.7, 0, 0.3],
};

/** Time is in units in which the wave breaks at about 1, and the noise moves it by a fifth in that time. */
function crossed(
  of: RunRequest['of'],
  { data, size, domain, mean, noise, splitting, route, seeds }: Choice<typeof COMMON>,
  { span, steps, ...keys }: Partial<ProblemDefinition> & { span: number; steps: number },
  options: (endTime: number) => object,
): RunRequest {
  const wave: Wave = { data, size, domain, mean };
  const μ = (2 * Math.PI) / (domain?.[0] ?? 2 * Math.PI);
  const short = (value: number): number => Number(value.toPrecision(3));
  const [endTime, σ] = [short((1.6 * span) / (μ * size)), 0.25 * (1 + μ * μ) * size ** 1.5];
  const noises = {
    none: null,
    amplitude: { amplitude: short(σ * (1 + μ * μ)), modes: 4 },
    'few σ': { sigma: [0, short(-2 * σ)] },
    'many σ': { sigma: range(11).map((m) => short(σ / (1 + m))) },
  };
  const problem = { endTime, dt: endTime / steps, splitting, noise: noises[noise], seed: 7, ...keys };
  return { of, route, wave, problem, options: { ...seeds, ...options(endTime) } };
}

function simulations(): RunRequest[] {
  return pairwise({
    ...COMMON,
    method: ['midpoint', 'gauss3', 'qin-zhang', 'triple-jump', 'rk4', ODD_METHOD],
    backend: ['simd', 'reference'],
    modes: [1, 8, 10, 16, 27],
    span: [0.3, 1.1],
    paths: [1, 3, 6],
    recording: ['default', 'coarse', 'times'],
  }).map(({ method, backend, modes, span, paths, recording, ...common }) =>
    crossed('simulate', common, { span, steps: 36.6, method, modes, paths }, (endTime) => ({
      backend,
      ...{
        default: {},
        coarse: { outputs: 7, snapshots: 3, points: 5 },
        times: { outputs: 1, at: [endTime, 0.41 * endTime, 0], points: 2 * modes, method: 'radau-ib2' },
      }[recording],
    })),
  );
}

function continuations(): RunRequest[] {
  return pairwise({
    ...COMMON,
    solution: ['conservative', 'dissipative'],
    accuracy: [{ labels: 96 }, { labels: 130, tolerance: 0.05 }, { tolerance: 4e-3 }],
    steps: [1, 7, 12],
    modes: [5, 14],
  }).map(({ solution, accuracy, steps, modes, ...common }) =>
    crossed('simulate', common, { span: 1.7, steps, modes, paths: 1 }, () => ({
      solution,
      ...accuracy,
      outputs: 5,
      snapshots: 2,
    })),
  );
}

function breakings(): RunRequest[] {
  return pairwise({
    ...COMMON,
    span: [0.9, 2.5],
    steps: [9, 24],
    modes: [undefined, 3, 12],
    options: [{ tolerance: 1e-4 }, { tolerance: 1e-3, confidence: 0.8 }],
  }).map(({ span, steps, modes, options, ...common }) =>
    crossed('breaking', common, { span, steps, modes, paths: 3 }, () => options),
  );
}

function convergences(): RunRequest[] {
  return pairwise({
    ...COMMON,
    data: ['a long series', 'samples with x'],
    method: ['midpoint', 'radau-ib2', 'implicit-euler'],
    modes: [2, 5],
    paths: [1, 3],
    tolerance: [0, 3e-2, 1e-3],
  }).map(({ method, modes, paths, tolerance, ...common }) =>
    crossed('converge', common, { span: 0.2, steps: 3, method, modes, paths }, () =>
      tolerance ? { tolerance: tolerance * common.size } : {},
    ),
  );
}

const PULSE = {
  length: 9,
  origin: -3,
  initial: { mean: 0.1, cos: range(14).map((k) => 0.15 * Math.exp(-(k * k) / 30)), sin: [0.05] },
};
const SINE = { length: 5, origin: 1.5, initial: { cos: [0.1, 0.15], sin: [0.8] } };
const STEEP = { length: 3, initial: { cos: [0.05], sin: [0, 0.1, 0, 0.5] } };
const NOISE = { splitting: 'strang', noise: { amplitude: 0.7, modes: 20 }, paths: 3, seed: 11 } as const;
const PEAKONS = {
  ...COLLISION.domain,
  initial: { peakons: [COLLISION.peakons[0], { position: 0.4, height: 1 }] },
};

function run(
  of: RunRequest['of'],
  problem: object,
  options = {},
  route: RunRequest['route'] = 'call',
): RunRequest {
  return { of, route, problem, options };
}

function breakingOfFormula(expression: string, keys: object = {}, options: object = {}): RunRequest {
  return run('breaking', { length: 8, origin: -3, endTime: 6, initial: { expression }, ...keys }, options);
}

function rareRuns(): Record<string, RunRequest> {
  const ofSamples = (count: number, digits: number, keys: object = {}): RunRequest => {
    const u = range(count).map((j) =>
      (0.6 / (1.5 + Math.sin(1 + (2 * Math.PI * j) / count))).toFixed(digits),
    );
    const problem = { length: 7, endTime: 9, initial: { file: 'u.txt', ...keys } };
    return { ...run('breaking', problem, { tolerance: 1e-5 }), files: { 'u.txt': u.join('\n') } };
  };
  return {
    'every default': run('simulate', { ...PULSE, endTime: 0.5 }, {}, 'page'),
    'noise, into breaking': run(
      'simulate',
      { ...PULSE, ...NOISE, modes: 85, endTime: 1.5, method: 'gauss2' },
      {},
      'page',
    ),
    'one noisy path': run(
      'simulate',
      { ...SINE, modes: 9, endTime: 0.4, noise: { amplitude: 2 } },
      {},
      'page',
    ),
    'resolution lost between pauses': run(
      'simulate',
      { ...SINE, ...NOISE, modes: 32, dt: 0.01, endTime: 1.6 },
      {},
      'pauses',
    ),
    'many paths': run(
      'simulate',
      { ...SINE, ...NOISE, modes: 6, dt: 0.1, endTime: 0.3, paths: 301 },
      {},
      'shards',
    ),
    'still water': run('simulate', { modes: 4, endTime: 1, initial: { mean: 0 } }, {}, 'folder'),
    'a long period': run('simulate', { ...PULSE, length: 230, origin: -100, endTime: 0.01, dt: 0.005 }),
    'a short period': run('simulate', {
      ...SINE,
      ...NOISE,
      length: 0.003,
      noise: { sigma: [3e6] },
      modes: 21,
      endTime: 1e-4,
    }),
    'a method file': {
      ...run('simulate', { ...SINE, modes: 7, endTime: 0.2, method: 'in/odd.json' }, {}, 'object'),
      files: { 'in/odd.json': ODD_METHOD },
    },
    'one of many paths fails': run('simulate', {
      ...SINE,
      ...NOISE,
      noise: { sigma: [0, 0, 4e3] },
      modes: 5,
      dt: 0.5,
      endTime: 2,
      method: 'rk4',
    }),
    'a step that is too long': run('simulate', { ...SINE, modes: 20, dt: 0.4, endTime: 0.8 }),
    'an unstable method': run('simulate', { ...SINE, modes: 9, dt: 1e3, endTime: 9e3, method: 'rk4' }),
    ...Object.fromEntries(
      ['conservative', 'dissipative'].flatMap((solution) => [
        [
          `${solution} by default`,
          run(
            'simulate',
            { ...SINE, modes: 12, endTime: 1.1 },
            { solution },
            solution === 'dissipative' ? 'page' : 'folder',
          ),
        ],
        [
          `${solution} peakons`,
          run('simulate', { ...PEAKONS, modes: 12, endTime: 4 }, { solution, tolerance: 1e-3 }, 'pauses'),
        ],
        [
          `${solution} with noise`,
          run(
            'simulate',
            { ...PULSE, ...NOISE, paths: 2, modes: 8, dt: 0.05, endTime: 1.6 },
            { solution, tolerance: 1e-3, method: 'rk4' },
            'page',
          ),
        ],
        [
          `${solution} for long`,
          run('simulate', { ...SINE, modes: 6, endTime: 14 }, { solution, labels: 64 }),
        ],
        [
          `${solution} still water`,
          run('simulate', { modes: 4, endTime: 1, initial: { mean: 0 } }, { solution, labels: 64 }),
        ],
      ]),
    ),
    'a jump past breaking': run(
      'simulate',
      { endTime: 1, modes: 4, initial: { expression: 'x' } },
      { solution: 'conservative' },
    ),
    'labels that multiply': run(
      'simulate',
      { ...SINE, length: 7, noise: { sigma: [0, 1.5, 1] }, modes: 6, dt: 0.5, endTime: 14 },
      { solution: 'conservative', labels: 56 },
    ),
    'a series of many modes': run(
      'breaking',
      {
        length: 4,
        endTime: 3,
        initial: { cos: [0.2], sin: range(520).map((k) => (k < 60 ? 0.3 * 0.75 ** k : k < 519 ? 0 : 1e-11)) },
      },
      { tolerance: 1e-4 },
      'object',
    ),
    'a promise with noise': run(
      'breaking',
      { ...STEEP, noise: { sigma: [0.3, 0.4] }, paths: 4, dt: 0.01, endTime: 1 },
      { tolerance: 1e-3 },
      'page',
    ),
    'noise too strong for a promise': run(
      'breaking',
      { ...STEEP, noise: { sigma: [40] }, dt: 0.01, endTime: 0.03 },
      { tolerance: 1e-3 },
    ),
    'a late breaking': run(
      'breaking',
      { endTime: 40, initial: { mean: 1, sin: [0.53], cos: [0, 0.01] } },
      { tolerance: 1e-4 },
    ),
    'a pulse': run('breaking', { ...PULSE, endTime: 3 }, {}, 'page'),
    'a dozen paths': run(
      'breaking',
      { ...SINE, ...NOISE, noise: { sigma: [0.9] }, paths: 13, dt: 0.06, endTime: 1.5 },
      { confidence: 0.9 },
      'page',
    ),
    'no path breaks': run(
      'breaking',
      { ...SINE, ...NOISE, noise: { sigma: [0.1] }, dt: 0.05, endTime: 0.3 },
      {},
      'page',
    ),
    'colliding peakons': run('breaking', { ...PEAKONS, endTime: 4, paths: 2 }, {}, 'page'),
    'peakons that noise alone breaks': run(
      'breaking',
      {
        length: 6,
        endTime: 12,
        dt: 0.5,
        noise: { sigma: [0.02] },
        initial: {
          peakons: [
            { position: 1, height: 1 },
            { position: 3.1, height: 0.5 },
          ],
        },
      },
      { tolerance: 1e-2 },
      'pauses',
    ),
    'noisy peakons': run('breaking', {
      ...PEAKONS,
      ...NOISE,
      noise: { sigma: [0.2, 0.3] },
      paths: 1,
      dt: 0.1,
      endTime: 3,
    }),
    'peakons of one sign': run('breaking', {
      endTime: 9,
      initial: {
        peakons: [
          { position: 1, height: 1 },
          { position: 3, height: 0.7 },
        ],
      },
    }),
    'momentum of one sign': run(
      'breaking',
      { endTime: 50, initial: { mean: 1, sin: [0.3], cos: [0, 0.05] } },
      {},
      'page',
    ),
    'momentum almost of one sign': run('breaking', {
      endTime: 3,
      initial: { mean: 1, sin: [0.52], cos: [0, 0.01] },
    }),
    'a tight tolerance': run('breaking', { ...SINE, endTime: 3 }, { tolerance: 1e-9 }),
    'a series cut from a kink': run(
      'breaking',
      { endTime: 3, initial: { cos: [0.2], sin: range(33).map((k) => (k + 1) ** -3) } },
      { tolerance: 1e-4 },
    ),
    'a narrow pulse on a long period': breakingOfFormula('0.6*exp(-4*x^2)', { length: 200, origin: -170 }),
    'a tail that jumps at the ends': breakingOfFormula('sech(3*x)'),
    'a kink at the ends': breakingOfFormula('sech(x - 1)', { endTime: 12 }, { tolerance: 1e-4 }),
    'a slight jump inside': breakingOfFormula('sin(2*pi*x/L) + 2e-7*(x > 1 and x < 2.5)'),
    'a jump on a wave that is safe': breakingOfFormula(
      '1 + 0.1*sin(2*pi*x/L) + 5e-5*x',
      { endTime: 4 },
      { tolerance: 1e-3 },
    ),
    'a jump': breakingOfFormula('x > 1 ? 1 : 0.2'),
    'a cusp': breakingOfFormula('sqrt(abs(sin(pi*x/L)))'),
    'a jump of the curvature': {
      ...breakingOfFormula('', { initial: { expression: 'max(0, 1 - x^2)^2', removeMean: true } }),
      route: 'folder',
    },
    'rounded samples': ofSamples(48, 6, { removeMean: true }),
    'samples that jump': {
      ...ofSamples(0, 0),
      files: {
        'u.txt': range(24)
          .map((j) => Math.sin(j / 5 + 1).toFixed(9))
          .join('\n'),
      },
    },
    'coarse samples': ofSamples(20, 12),
    'samples of two digits': ofSamples(32, 2),
    'a wave that steepens': run(
      'converge',
      { ...PULSE, modes: 12, dt: 0.05, endTime: 0.5 },
      { tolerance: 1e-4 },
      'page',
    ),
    'orders with noise': run(
      'converge',
      { ...SINE, ...NOISE, splitting: 'lie', modes: 4, dt: 0.1, endTime: 0.4, paths: 70 },
      { tolerance: 1e-3 },
      'page',
    ),
    'a wave that breaks': run(
      'converge',
      { ...SINE, modes: 12, dt: 0.05, endTime: 2.5 },
      { tolerance: 1e-2 },
    ),
    'a resolved wave': run(
      'converge',
      { ...SINE, modes: 40, dt: 0.02, endTime: 0.1, method: 'gauss3' },
      { tolerance: 1e-6, backend: 'reference' },
    ),
    'a ripple far above N': run(
      'converge',
      { modes: 4, dt: 0.1, endTime: 0.2, initial: { expression: 'sin(x) + 0.001*cos(40*x)' } },
      { tolerance: 2e-3 },
    ),
    'steps that do not settle': run(
      'converge',
      { ...SINE, modes: 9, dt: 0.5, endTime: 30, method: 'qin-zhang' },
      { tolerance: 1e-9 },
      'object',
    ),
    'a tolerance out of reach': run(
      'converge',
      { ...SINE, ...NOISE, modes: 2, dt: 0.1, endTime: 0.1 },
      { tolerance: 1e-13 },
    ),
    'a coarse step': run('converge', { ...SINE, modes: 6, dt: 0.6, endTime: 6 }, { tolerance: 1 }),
  };
}

/** Three of the runs start from a formula as well. */
function withFormulas(runs: readonly RunRequest[], turn: number): RunRequest[] {
  const calls = runs.filter(({ route }) => route === 'call');
  const again = FORMULAS.map((data, j) => {
    const request = calls[(j + turn) % calls.length];
    return { ...request, wave: { ...(request.wave as Wave), data } };
  });
  return [...runs, ...again];
}

export function runCorpus(): [string, RunRequest][] {
  const crossings = [
    ...[simulations(), continuations(), breakings()].flatMap(withFormulas),
    ...convergences(),
  ];
  return [
    ...Object.entries(rareRuns()).map(([name, request]): [string, RunRequest] => [
      `${request.of}, ${name}`,
      request,
    ]),
    ...crossings.map((request, j): [string, RunRequest] => [
      `${request.of} ${j + 1}, from ${request.wave?.data}`,
      request,
    ]),
  ];
}
