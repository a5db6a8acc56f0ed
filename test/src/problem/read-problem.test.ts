import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { periodicPulse, PULSE_STEEPEST } from '#paper/cases/paper-data';
import { problemFrom, readProblemFile } from '#problem/read-problem';
import { problemRecord } from '#problem/record';
import { dx, h1, maxNorm, meanOf, minus, toSeries, valueAt, wavenumber } from '#spectral';
import { acceptedOrRefused, refusal, saved } from '#test/input';

const BASE = { endTime: 1, initial: { sin: [0.4, 0.2, -0.1] } };
const load = (keys: object) => problemFrom({ ...BASE, ...keys });

test('two keys are enough', () => {
  const { problem, warnings } = load({});
  expect(problem).toMatchObject({ origin: 0, splitting: 'lie', sigma: [], paths: 1, seed: 1, steps: 400 });
  expect(problem).toMatchObject({
    tableau: { name: 'midpoint' },
    initial: { length: 2 * Math.PI, modes: 341 },
  });
  expect(h1(problem.initial, problem.initial)).toBeCloseTo(0.62 * Math.PI, 14);
  expect(warnings).toEqual([]);
});

test('zero data with zero noise is a problem like any other', () => {
  const { problem, warnings } = load({ initial: {}, noise: { amplitude: 0 } });
  expect(problem).toMatchObject({ steps: 100, sigma: [] });
  expect(warnings).toEqual([]);
});

test("the noise is the paper's family with 50 modes, or a list", () => {
  const { sigma } = load({ length: 'pi', modes: 8, noise: { amplitude: '1/2' } }).problem;
  expect([sigma.length, sigma[0], sigma[1]]).toEqual([50, 0.5 / 5, 0.5 / 17]);
  expect(load({ noise: { sigma: [0, '1/4'] } }).problem.sigma).toEqual([0, 0.25]);
  expect(load({ noise: null }).problem.sigma).toEqual([]);
});

test('a method file is found beside the problem, and overrides win', () => {
  const file = saved({
    'run/p.json': JSON.stringify({ ...BASE, method: '..\\half.json', seed: 3, paths: 4 }),
    'half.json': '{"a": [[0.5]], "b": [0.5]}',
  });
  const { problem, warnings } = readProblemFile(file, { seed: undefined });
  expect(problem).toMatchObject({ tableau: { name: 'half' }, seed: 3, paths: 4 });
  expect(warnings).toEqual([expect.stringContaining('sum to 0.5, not 1')]);
  const overridden = readProblemFile(file, { seed: 0, paths: 9, method: 'rk4' }).problem;
  expect(overridden).toMatchObject({ tableau: { name: 'rk4' }, seed: 0, paths: 9 });
  expect(refusal(() => readProblemFile(file, { paths: 1e9 }))).toMatch(/^"paths" must be a whole number/);
});

describe('the time step', () => {
  test('divides whenever the decimals do', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e8 }), fc.integer({ min: 1, max: 999 }), (steps, digits) => {
        const { problem, warnings } = load({ modes: 3, dt: digits / 1e4, endTime: (steps * digits) / 1e4 });
        expect([problem.steps, warnings]).toEqual([steps, []]);
      }),
    );
  });

  test.each([
    [0.3, 4],
    [0.0999999, 11],
    [5, 1],
  ])('dt = %d is lowered to give %d steps, with a warning', (dt, steps) => {
    const { problem, warnings } = load({ dt });
    expect(problem).toMatchObject({ steps, dt: 1 / steps });
    expect(warnings).toEqual([expect.stringContaining(`dt = ${dt} does not divide endTime = 1`)]);
  });

  test('by default lets the stages converge, at any length, amplitude and N', () => {
    const power = fc.integer({ min: -2, max: 2 }).map((exponent) => 10 ** exponent);
    fc.assert(
      fc.property(power, power, fc.integer({ min: 1, max: 200 }), (length, size, modes) => {
        const { initial, dt } = load({ length, modes, initial: { mean: size, sin: [size] } }).problem;
        expect((dt * wavenumber(initial, modes) * 2 * size) / 2).toBeLessThan(0.26);
      }),
    );
  });

  test('by default allows for what the noise will add', () => {
    expect(load({ initial: {}, noise: { amplitude: 100 } }).problem.dt).toBeLessThan(1e-4);
  });
});

describe('the initial data', () => {
  test('is projected from an expression, to round-off', () => {
    const { problem, warnings } = readProblemFile('fixtures/problems/pulse.json');
    expect(maxNorm(minus(problem.initial, periodicPulse(400)))).toBeLessThan(1e-14);
    expect(warnings).toEqual([]);
  });

  test('has x running from the origin', () => {
    const { problem } = load({ origin: '-pi/2', modes: 1, initial: { expression: 'sin(x)' } });
    expect(toSeries(problem.initial)).toEqual({
      mean: 0,
      cos: [expect.closeTo(-1, 14)],
      sin: [expect.closeTo(0, 14)],
    });
  });

  test('is cut, not aliased, with a warning if that loses anything', () => {
    const { problem, warnings } = load({ modes: 4, initial: { expression: 'sin(x) + sin(8x)/10' } });
    expect(toSeries(problem.initial).sin).toEqual([1, 0, 0, 0].map((value) => expect.closeTo(value, 14)));
    expect(warnings).toEqual([
      expect.stringContaining('above N = 4. They are cut, which changes it by up to 0.1 '),
    ]);
    expect(load({ modes: 2 }).warnings).toHaveLength(1);
    expect(load({ modes: 2, initial: { sin: [1, 1, 0] } }).warnings).toEqual([]);
  });

  test('keeps its mean and says so, unless told to remove it', () => {
    const kept = load({ initial: { mean: 0.25, cos: [1] } });
    expect(meanOf(kept.problem.initial)).toBe(0.25);
    expect(kept.warnings).toEqual([expect.stringContaining('has mean 0.25, which is kept')]);
    expect(load({ initial: { mean: 0.25, cos: [1], removeMean: true } })).toEqual(
      load({ initial: { cos: [1] } }),
    );
  });

  test('has the Fourier coefficients of a ramp, and a warning of its jump', () => {
    const { problem, warnings } = load({ modes: 2, initial: { expression: 'x - pi' } });
    expect(toSeries(problem.initial)).toMatchObject({
      mean: 0,
      sin: [expect.closeTo(-2, 8), expect.closeTo(-1, 8)],
    });
    expect(warnings[0]).toContain('not periodic: it jumps by 6.28 ');
  });

  test('keeps its slope away from a jump at the default N, which a plain projection does not', () => {
    const initial = { expression: '0.5*sech(6*(x - pi/2))', removeMean: true };
    const slopeError = (keys: object) =>
      Math.abs(valueAt(dx(load(keys).problem.initial), PULSE_STEEPEST) + 1.5);
    expect(slopeError({ initial })).toBeLessThan(1e-9);
    expect(slopeError({ initial, modes: 341 })).toBeGreaterThan(1e-6);
    expect(load({ initial }).warnings).toEqual([
      expect.stringContaining('8.07e-5'),
      expect.stringContaining('faded'),
    ]);
  });

  test.each([
    [{ initial: { expression: 'sin(200x)' } }, 1365],
    [{ initial: { expression: 'sign(sin(x))' } }, 2730],
    [{ length: 100 }, 682],
    [{ noise: { amplitude: 1, modes: 400 } }, 682],
  ])('of %j gets N = %d by default', (keys, modes) => {
    expect(load(keys).problem.initial.modes).toBe(modes);
  });
});

test.each([
  [{ dt: -0.1 }, '"dt" must be positive, not -0.1.'],
  [{ dt: NaN }, '"dt" must be a number or an expression, not NaN.'],
  [{ dt: 1e-10 }, 'takes 10000000000 steps of dt = 1e-10, and the limit is 1000000000.'],
  [{ endTime: 1e8 }, 'steps of the default dt'],
  [{ endTime: 0 }, '"endTime" must be positive'],
  [{ endTime: undefined }, '"endTime" is required.'],
  [{ length: 1e-300 }, '"length" must be at least 1e-50'],
  [{ modes: 2.5 }, '"modes" must be a whole number'],
  [{ modes: 1e9 }, 'limit of 100000'],
  [{ paths: 0 }, '"paths" must be a whole number'],
  [{ seed: 2 ** 53 }, '"seed" must be a whole number'],
  [{ schemaVersion: 2 }, '"schemaVersion" must be 1'],
  [{ splitting: 'Strang' }, '"splitting" must be "lie" or "strang", not "Strang".'],
  [{ method: 'gaus2' }, '"method": There is no method "gaus2". Did you mean "gauss2"?'],
  [{ method: { a: [[1]], b: [1], oder: 1 } }, '"method.oder" is not a known key. Did you mean "order"?'],
  [{ N: 10 }, 'Did you mean "modes"?'],
  [{ viscosity: 1 }, 'The keys here are'],
  [{ removeMean: true }, 'It belongs inside "initial".'],
  [{ noise: { epsilon: 1 } }, '"noise.epsilon" is not a known key. Did you mean "amplitude"?'],
  [{ noise: 0.5 }, '"noise" must be an object'],
  [{ noise: { modes: 5 } }, 'needs an "amplitude"'],
  [{ noise: { amplitude: -1 } }, 'must not be negative'],
  [{ noise: { amplitude: 1, modes: 1e9 } }, '"noise.modes" must be a whole number'],
  [{ noise: { amplitude: 1, sigma: [1] } }, 'not both'],
  [{ initial: [1] }, '"initial" must be an object {…}, not a list.'],
  [{ initial: { sin: new Float64Array(1) } }, 'not a typed array'],
  [{ initial: { sin: [1, 1e300] } }, '"initial.sin[1]" is 1e+300'],
  [{ initial: { sin: [1], expression: 'x' } }, 'only one of'],
  [{ initial: { sin: [1], repeatsEnd: true } }, 'applies only to a "file"'],
  [{ initial: { expression: 'log(x)' } }, '"initial.expression": "log(x)" is infinite at x = 0.'],
  [{ initial: { file: 'absent.csv' } }, 'absent.csv: there is no such file.'],
])('%j is refused', (keys, cause) => {
  expect(refusal(() => load(keys))).toContain(cause);
});

test('a misspelt key is named with its line, ahead of the key that it leaves missing', () => {
  const file = saved({ 'p.json': '{\n "initial": {},\n "end_time": 1\n}' });
  expect(refusal(() => readProblemFile(file))).toBe(
    `${file}, line 3: "end_time" is not a known key. Did you mean "endTime"?`,
  );
});

test('a record reads back to the same bits', () => {
  const number = fc.double({ min: -10, max: 10, noNaN: true });
  const positive = fc.double({ min: 1e-3, max: 100, noNaN: true });
  const definition = fc.record({
    length: positive,
    origin: number,
    modes: fc.integer({ min: 1, max: 9 }),
    dt: positive,
    endTime: positive,
    method: fc.constantFrom('midpoint', 'gauss3', 'triple-jump'),
    splitting: fc.constantFrom('lie' as const, 'strang' as const),
    initial: fc.record({ mean: number, cos: fc.array(number), sin: fc.array(number) }),
    noise: fc.oneof(fc.record({ amplitude: positive }), fc.record({ sigma: fc.array(number) })),
    seed: fc.maxSafeNat(),
  });
  const survives = ({ problem }: ReturnType<typeof load>) => {
    const again = problemFrom(JSON.parse(JSON.stringify(problemRecord(problem)))).problem;
    expect({ ...again, source: problem.source }).toStrictEqual({ source: undefined, ...problem });
  };
  fc.assert(fc.property(definition, (keys) => survives(problemFrom(keys))));
  for (const name of ['pulse', 'samples', 'trigonometric'])
    survives(readProblemFile(`fixtures/problems/${name}.json`));
});

test('any value under any key is accepted or refused, never a crash', () => {
  const key = fc.constantFrom(
    'length',
    'origin',
    'dt',
    'endTime',
    'method',
    'initial',
    'noise',
    'paths',
    '__proto__',
  );
  fc.assert(
    fc.property(key, fc.anything({ maxDepth: 1, withBigInt: true, withTypedArray: true }), (name, value) => {
      acceptedOrRefused(() => load({ modes: 4, [name]: value }));
      acceptedOrRefused(() => problemFrom(value as any));
    }),
    { numRuns: 300 },
  );
});
