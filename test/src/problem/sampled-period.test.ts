import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '#arrays';
import { problemFrom, readProblemFile } from '#problem/read-problem';
import { fromSeries, maxNorm, minus, valueAt } from '#spectral';
import { refusal, saved } from '#test/input';

const { PI, sin, cos, exp, cosh, abs } = Math;
const TAU = 2 * PI;
const wave = (x: number) => 0.4 * sin(x) + 0.2 * cos(2 * x);
const bump = (x: number) => exp(-x * x);
const pulse = (x: number) => 0.5 / cosh(6 * (x - PI / 2));

function grid(steps: number, { closed = false, length = TAU, origin = 0 } = {}) {
  return range(steps + Number(closed)).map((j) => origin + (length * j) / steps);
}

function load(lines: (string | number)[], keys: object = {}, initial: object = {}) {
  const file = saved({ 'u0.csv': lines.join('\n') });
  const { problem, warnings } = problemFrom({
    endTime: 1,
    dt: 1,
    modes: 300,
    ...keys,
    initial: { file, ...initial },
  });
  return { ...problem, warnings: warnings.filter((warning) => !warning.includes('has mean')) };
}

const pairs = (x: number[], u: (x: number) => number, write: (x: number) => unknown = String) =>
  x.map((value) => `${write(value)} ${u(value)}`);

const distanceToWave = ({ initial }: { initial: any }) =>
  maxNorm(minus(initial, fromSeries(TAU, { sin: [0.4], cos: [0, 0.2] })));

describe.each([5, 6, 7, 16, 33, 64, 1000])('%d steps to a period', (steps) => {
  test.each([false, true])('with the end point repeated: %s', (closed) => {
    const x = grid(steps, { closed });
    const forms = [
      load(x.map(wave)),
      load(pairs(x, wave)),
      load(pairs(x, wave).reverse()),
      load(pairs(x, wave), { length: '2*pi', origin: 0 }),
      load(pairs(x, wave, (value) => value.toFixed(3))),
      load(
        pairs(x, wave, (value) => value.toFixed(3)),
        { length: '2*pi' },
      ),
      load(pairs(x, wave, (value) => value.toPrecision(4))),
      load(pairs(x, wave, Math.fround)),
    ];
    for (const form of forms) {
      expect(form).toMatchObject({ origin: 0, initial: { length: TAU }, warnings: [] });
      expect(distanceToWave(form)).toBeLessThan(1e-14);
    }
  });
});

test('the Nyquist mode of an even grid is a cosine through the samples', () => {
  const { initial } = load([1, -1, 1, -1, 1, -1, 1, -1]);
  expect(maxNorm(minus(initial, fromSeries(TAU, { cos: [0, 0, 0, 1] })))).toBeLessThan(1e-15);
});

test('any grid gives back its length, its origin and its samples', () => {
  const size = fc.double({ min: 0.01, max: 1000, noNaN: true });
  const phase = fc.integer({ min: 0, max: 11 }).map((j) => (j * PI) / 6);
  const shift = fc.integer({ min: -30, max: 30 });
  fc.assert(
    fc.property(
      fc.integer({ min: 16, max: 80 }),
      fc.boolean(),
      size,
      shift,
      phase,
      (steps, closed, length, k, φ) => {
        const origin = (k * length) / 7;
        const u = (x: number) => exp(sin((TAU * (x - origin)) / length + φ));
        const x = grid(steps, { closed, length, origin });
        const problem = load(pairs(x, u), { modes: 40 });
        expect(problem.warnings).toEqual([]);
        expect(problem.initial.length / length).toBeCloseTo(1, 11);
        expect(valueAt(problem.initial, x[3] - problem.origin)).toBeCloseTo(u(x[3]), 9);
      },
    ),
  );
});

test('equal ends on a cell-centred grid are two samples, not one', () => {
  const x = grid(32, { origin: PI / 32 });
  expect(load(pairs(x, cos, (value) => value.toFixed(4)))).toMatchObject({
    origin: PI / 32,
    initial: { length: TAU },
  });
  expect(valueAt(load(x.map(cos)).initial, -PI / 32)).toBeCloseTo(1, 14);
});

test('a rounded column of no round length is fitted more closely than it is written', () => {
  const length = 6.46954694249893;
  const lines = pairs(
    grid(200, { length }),
    (x) => sin((TAU * x) / length),
    (x) => x.toFixed(4),
  );
  expect(abs(load(lines).initial.length - length)).toBeLessThan(2e-5);
  expect(load(lines, { length }).initial.length).toBe(length);
});

describe('data that is flat at its ends', () => {
  const domain = { length: 80, origin: -40 };

  test.each([false, true])('is placed by its x column (repeated end: %s)', (closed) => {
    const problem = load(pairs(grid(511, { closed, ...domain }), bump));
    expect(problem).toMatchObject({ origin: -40, initial: { length: 80 }, warnings: [] });
  });

  test.each([false, true])('is placed by its count in one column, with a warning (%s)', (closed) => {
    const values = grid(512, { closed, ...domain }).map(bump);
    const guessed = load(values, domain);
    expect(guessed.warnings).toEqual([expect.stringContaining(closed ? 'It is taken to.' : 'taken not to.')]);
    expect(valueAt(guessed.initial, 40.5)).toBeCloseTo(bump(0.5), 13);
    expect(load(values, domain, { repeatsEnd: closed })).toEqual({ ...guessed, warnings: [] });
  });

  test('needs no warning if it is constant', () => {
    expect(load([0, 0, 0, 0]).warnings).toEqual([]);
  });
});

describe('a jump', () => {
  test.each([
    ['the pulse', pulse, '8.0'],
    ['a ramp', (x: number) => x, '6.28'],
    ['a tilted wave', (x: number) => sin(x) + 0.01 * x, '0.06'],
  ])('in %s is reported with its size', (_, u, size) => {
    for (const closed of [false, true]) {
      const problem = load(pairs(grid(256, { closed }), u));
      expect(problem.initial.length).toBe(TAU);
      expect(problem.warnings).toEqual([expect.stringContaining(`not periodic: it jumps by ${size}`)]);
    }
  });

  test.each([
    ['a peak at the seam', (x: number) => cosh(x - PI)],
    ['a narrow pulse at the seam', (x: number) => exp(30 * (cos(x + 0.1) - 1))],
    ['a fast wave', (x: number) => sin(3 * x + 1)],
    ['values rounded to two decimals', (x: number) => Number(cos(x + 0.3).toFixed(2))],
  ])('is not seen in %s', (_, u) => {
    for (const steps of [8, 12, 25, 64, 500]) {
      expect(load(pairs(grid(steps), u))).toMatchObject({ initial: { length: TAU }, warnings: [] });
    }
  });
});

test.each([
  ['a missing row', (x: number[]) => x.filter((_, j) => j !== 20), 21],
  ['a doubled row', (x: number[]) => [...x.slice(0, 20), ...x.slice(19)], 21],
  ['a displaced point', (x: number[]) => x.map((value, j) => value + (j === 20 ? 0.003 : 0)), 21],
  ['two rows exchanged', (x: number[]) => x.map((_, j) => x[j === 20 ? 21 : j === 21 ? 20 : j]), 21],
  ['a stretched grid', (x: number[]) => x.map((value) => value + 0.01 * value * value), 2],
  ['a constant column', (x: number[]) => x.map(() => 1), 2],
])('%s is refused, naming the line', (_, damage, line) => {
  for (const write of [String, (x: number) => x.toFixed(4)]) {
    const message = refusal(() => load(pairs(damage(grid(64)), wave, write)));
    expect(message).toContain(`u0.csv, line ${line}: the grid is not uniform`);
  }
});

test('a missing row is not taken for rounding in a column of whole numbers', () => {
  expect(refusal(() => load(pairs([0, 1, 2, 4, 5, 6], wave)))).toContain('line 4: the grid is not uniform');
});

test('a length or an origin that contradicts the column is refused', () => {
  const lines = pairs(grid(64), wave);
  expect(refusal(() => load(lines, { length: 6.3 }))).toMatch(
    /"length" is 6.3, .* period of 6.283185307 without/,
  );
  expect(refusal(() => load(lines, { origin: 0.01 }))).toMatch(/"origin" is 0.01, .* starts at 0\./);
  expect(refusal(() => load(lines, { length: TAU }, { repeatsEnd: true }))).toContain(
    'with a repeated end point',
  );
});

test('the example is found beside its problem file and follows its formula', () => {
  const { problem, warnings } = readProblemFile('fixtures/problems/samples.json');
  expect(problem).toMatchObject({ origin: -5, initial: { length: 10 } });
  expect(valueAt(problem.initial, 6)).toBeCloseTo(0.3 * sin(PI / 5) * exp(cos(PI / 5) - 1), 11);
  expect(warnings).toEqual([]);
});
