// The exported functions that no command calls, or calls with tame arguments only.
import { greatestSize, range } from '#arrays';
import type { BackendName } from '#galerkin';
import * as library from '#library';
import type { Readings } from '#spec/schemas/baseline';
import type { Product } from '../commands.js';
import { type Choice, pairwise } from './pairwise.js';
import { alike, mixed, orRefusal, prefixed, ROUGHLY } from './readings.js';

const SETTINGS = {
  length: [0.9, 2 * Math.PI, 17],
  size: [0.4, 2e-11, 5e5],
  modes: [1, 6, 16],
  method: ['gauss2', 'radau-iia2', 'triple-jump', 'midpoint'],
  backend: ['simd', 'reference'] as BackendName[],
  splitting: ['lie', 'strang'],
} as const;

export type LibraryRequest =
  | { readonly of: 'draws'; readonly seed: number; readonly path: number; readonly count: number }
  | { readonly of: 'sizes'; readonly modes: readonly number[]; readonly backend: BackendName }
  | { readonly of: 'breakingOf' | 'misuse' }
  | ({ readonly of: 'fields' | 'steps' } & Choice<typeof SETTINGS>);

export function libraryCorpus(): [string, LibraryRequest][] {
  const modes = [...range(70).map((k) => k + 1), 80, 96, 100, 120, 128, 160, 256, 341, 512, 1000, 1365, 4096];
  return [
    ['the first draws of a seed', { of: 'draws', seed: 1, path: 0, count: 8 }],
    ['the last path of the last seed', { of: 'draws', seed: 2 ** 53 - 1, path: 9_999_999, count: 7 }],
    // No sample that a check can afford reaches so far into the tail.
    ['a path with a draw of six standard deviations', { of: 'draws', seed: 1, path: 29606, count: 20_000 }],
    ['breakingOf', { of: 'breakingOf' }],
    ['misuse of the library', { of: 'misuse' }],
    ...SETTINGS.backend.map((backend): [string, LibraryRequest] => [
      `every N on ${backend}`,
      { of: 'sizes', modes, backend },
    ]),
    ...pairwise(SETTINGS).flatMap((setting, j) =>
      (['fields', 'steps'] as const).map((of): [string, LibraryRequest] => [
        `${of} ${j + 1}`,
        { of, ...setting },
      ]),
    ),
  ];
}

export function libraryOutputs(product: Product, request: LibraryRequest): Readings | Promise<Readings> {
  switch (request.of) {
    case 'draws': {
      const draws = new Float64Array(request.count);
      product.brownianPath(request.seed, request.path).next(1, draws);
      return { 'the largest draw': alike(greatestSize(draws)), 'the draws': alike(draws) };
    }
    case 'sizes':
      return each(
        Object.fromEntries(request.modes.map((modes) => [`N = ${modes}`, atSize(modes, request.backend)])),
      );
    case 'fields':
      return each(onFields(request));
    case 'steps':
      return each(onSteps(request));
    case 'breakingOf':
      return fates(product);
    case 'misuse':
      return misuses();
  }
}

/** Pins only the coefficients of a field, since its length and degree would dwarf small ones. */
function each(outputs: Record<string, unknown>): Readings {
  const bare = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(bare);
    return value instanceof Object && 'coefficients' in value ? value.coefficients : value;
  };
  return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, alike(bare(value))]));
}

/** With a mean, and with weight up to its top mode. */
function rough(length: number, modes: number, size: number, key: number = 1): library.Field {
  const part = (turn: number): number[] =>
    range(modes).map((k) => (size * Math.sin(key + turn * k * k)) / (k + 1));
  return library.fromSeries(length, {
    mean: 0.3 * size * key,
    cos: part(1.3),
    sin: part(2.9).map((b) => -0.7 * b),
  });
}

function atSize(modes: number, backend: BackendName): library.Field[] {
  const initial = rough(5, modes, 1);
  const solver = library.createSolver({ backend });
  const path = new library.Trajectory(
    solver,
    { initial, dt: 0.02 / modes, sigma: [] },
    library.recordedIncrements([]),
  );
  return [library.times(modes / 0.02, library.minus(path.advance(3).state(), initial))];
}

function onFields({ length, size, modes }: Choice<typeof SETTINGS>): Record<string, unknown> {
  const [u, v] = [rough(length, modes, size), rough(length, modes + 3, size, 2)];
  const sigma = library.paperSigma(length, size, 9);
  return {
    linear: [library.dx(u), library.antiderivative(u), library.lambda(u), library.shifted(u, -1.3 * length)],
    sums: [library.plus(u, v, u), library.minus(u, v), library.times(-2.5, v)],
    cuts: [0, 2, 40].flatMap((degree) => [library.project(v, degree), library.withModes(v, degree)]),
    series: [library.toSeries(v), library.fromSeries(length, { cos: [size], sin: [0, 0, size] })],
    product: [library.product(u, v), library.product(v, v)],
    products: [
      library.h1(u, v),
      library.h1(v, u),
      library.sobolevProduct(u, v, 0),
      library.sobolevProduct(v, u, -1),
    ],
    norms: [-1, 0, 0.5, 2].map((order) => library.sobolevNorm(v, order)),
    values: [-7.3, 0, 0.2, 1, 40.1].map((x) => library.valueAt(v, x * length)),
    grids: [1, 3, 8, 2 * modes, 2 * modes + 7, 64].map((points) => library.valuesOnGrid(v, points)),
    interpolants: [3, 4, 15, 18, 32].map((points) =>
      library.interpolate(length, library.valuesOnGrid(v, points)),
    ),
    sigma: [sigma, library.paperSigma(length, size)],
    trace: [library.noiseTrace(u, sigma), library.noiseTrace({ length, modes: Infinity }, sigma)],
  };
}

function onSteps({
  length,
  size,
  modes,
  method,
  backend,
  splitting,
}: Choice<typeof SETTINGS>): Record<string, unknown> {
  const solver = library.createSolver({ backend, tableau: library.resolveMethod(method) });
  const [initial, δ] = [
    rough(length, modes + 1, size),
    library.project(rough(length, modes + 1, size, 3), modes + 1),
  ];
  const dt = (0.02 * length) / (size * (modes + 1));
  const scheme = { initial, dt, splitting, sigma: [0.8, 0, -0.5].map((σ) => σ * size ** 1.5) };
  const path = new library.Trajectory(solver, scheme, library.summedFrom(library.brownianPath(5, 2), dt / 6));
  const { start, deterministic: step, kicks, end } = path.advance(2).open();
  const given = range(4).map((k) => ({
    cos: [1, k, 3].map((w) => w * dt ** 0.5),
    sin: [-k * dt ** 0.5, 0, 0],
  }));
  const X = solver.characteristicStep(step, -0.4 * length);
  const fiveFields = new library.FiveFieldScheme(initial, solver.tableau, dt);
  const Z = solver.fiveFieldsOf(library.project(initial, initial.modes));
  const stepOfZ = fiveFields.step(Z);
  const tangent = library.tangentStep(step, δ);
  return {
    step: [start, step.stages, step.end, end],
    slopes: [step.slopes, library.applyDrift(solver.backend.drift(initial), initial)],
    kicks,
    restart: path.restart(library.recordedIncrements(given)).advance(2).state(),
    tangent: [tangent.stages, tangent.end],
    characteristic: [X.start, X.stages, X.end],
    'its slopes': [X.Y, X.V, X.YBar, solver.temporalRemainder(step, X)],
    remainder: solver.projectionRemainder(end),
    'five fields': [stepOfZ.stages, solver.addNoiseToFiveFields(stepOfZ.end, kicks[0])],
    'their tangent': fiveFields.tangentStep(stepOfZ, solver.fiveFieldsOf(δ)).end,
  };
}

function fates(product: Product): Readings {
  const keys = { length: 5, origin: -2, modes: 3, dt: 0.1, endTime: 3 };
  const noise = { sigma: [0.3, 0, 0, 0, 0.6] };
  const read = (more: Partial<library.ProblemDefinition>): library.Problem =>
    library.problemFrom({ ...keys, initial: { mean: 0.1, sin: [0.8, 0.1], cos: [0.2] }, ...more }).problem;
  const cut = read({ modes: 1 });
  const calls: Record<string, [library.Problem, number?]> = {
    'a series': [read({})],
    'more noise modes than N': [read({ noise })],
    "Strang's splitting": [read({ noise, splitting: 'strang' }), 1e-3],
    'a short time': [read({ endTime: 0.9 })],
    'a short time with noise': [read({ endTime: 0.5, noise })],
    'momentum of one sign': [read({ initial: { mean: -1, sin: [0.2] } })],
    'a cut series': [cut, 1e-3],
    'the same more closely': [cut, 1e-7],
    'another state put in': [{ ...cut, initial: library.times(1.5, cut.initial) }],
    'a cut series with noise': [read({ modes: 1, noise })],
  };
  return Object.fromEntries(
    Object.entries(calls).flatMap(([name, [problem, tolerance]]) => {
      const fate = library.breakingOf(product, problem, () => product.brownianPath(3, 1), tolerance);
      const { timeError, ...rest } = { timeError: 0, ...fate };
      return [
        [name, mixed(rest)],
        [`${name}: error`, mixed(timeError, ROUGHLY, 1e-6)],
      ];
    }),
  );
}

async function misuses(): Promise<Readings> {
  const [u, out] = [rough(3, 2, 1), new Float64Array(2)];
  const attempts: Record<string, () => unknown> = {
    'two lengths in a sum': () => library.plus(u, rough(4, 2, 1)),
    'two lengths in a product': () => library.product(u, rough(4, 2, 1)),
    'two lengths in an inner product': () => library.h1(u, rough(4, 2, 1)),
    'a step between those of the path': () =>
      library.summedFrom(library.brownianPath(1, 0), 0.1).next(0.2501, out),
    'a step below that of the path': () =>
      library.summedFrom(library.brownianPath(1, 0), 0.1).next(0.01, out),
    'too few increments': () => library.recordedIncrements([]).next(1, out),
    'a ragged tableau': () => library.tableauOf({ name: 'm', a: [[1, 0], [1]], b: [1, 0] }),
    'an unknown method': () => library.resolveMethod('gauss9'),
  };
  const readings: Readings = {};
  for (const [name, attempt] of Object.entries(attempts))
    Object.assign(readings, prefixed(name, await orRefusal(() => ({ answer: mixed(attempt()) }))));
  return readings;
}
