import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greatest, range, total } from '#arrays';
import { bridged, pieceAt } from '#characteristics/profile';
import { InputError } from '#errors';
import { functionProfile } from '#problem/profile/function-profile';
import { expressionProfile, formulaOfSource, profileOf } from '#problem/profile/initial-source';
import { problemFrom } from '#problem/read-problem';
import { maxNorm, minus } from '#spectral';

const problemOf = (initial: any, keys = {}) =>
  problemFrom({ endTime: 1, modes: 16, initial, ...keys }).problem;
const kinksOf = (expression: string) =>
  profileOf(problemOf({ expression })).kinks.map(({ x, jump, slopeJump }) => [x, jump, slopeJump]);
const near = (rows: number[][]) =>
  rows.map((row) => row.map((value) => (typeof value === 'number' ? expect.closeTo(value, 7) : value)));
const { PI } = Math;

test.each([
  [
    'abs(sin(x - 1))',
    [
      [1, 0, 2],
      [1 + PI, 0, 2],
    ],
  ],
  [
    'sqrt(sin(x - 1)^2)',
    [
      [1, 0, 2],
      [1 + PI, 0, 2],
    ],
  ],
  [
    'acos(cos(x - 1))',
    [
      [1, 0, 2],
      [1 + PI, 0, -2],
    ],
  ],
  [
    'max(0, sin(x - 1))^2',
    [
      [1, 0, 0],
      [1 + PI, 0, 0],
    ],
  ],
  [
    'floor(x/4)',
    [
      [0, -1, 0],
      [4, 1, 0],
    ],
  ],
  ['sin(x) + 1e-6*abs(sin((x - 1)/2))', [[expect.closeTo(1, 5), 0, 1e-6]]],
  ['x < 2 ? sin(x) : sin(x)', []],
  ['exp(-1e6*(x - 1)^2)', []],
])('the kinks of %s are found', (expression, kinks) => {
  expect(kinksOf(expression)).toEqual(near(kinks));
});

test('a kink is found wherever it is, with the slope on both sides', () => {
  const share = fc.integer({ min: 1, max: 999_999 }).map((millionths) => millionths / 1e6);
  const property = fc.property(
    share,
    fc.constantFrom(0.01, 1, 50),
    fc.constantFrom(1e-3, 1),
    (place, length, size) => {
      const [kink, μ] = [place * length, (2 * PI) / length];
      const f = (x: number) => Math.exp(Math.sin(μ * x)) + size * Math.abs(Math.sin((μ * (x - kink)) / 2));
      const profile = functionProfile(f, { length, origin: 0 });
      expect(profile.kinks).toHaveLength(1);
      const [{ x, slopeJump }] = profile.kinks;
      // Values are matched to about 1e-12, which places a kink to that over its size.
      expect(Math.abs(x - kink) / length).toBeLessThan(1e-11 / size);
      expect(Math.abs(slopeJump / μ - size)).toBeLessThan(1e-6);
    },
  );
  fc.assert(property, { numRuns: 25 });
});

test('a wave that no grid sees is not missed', () => {
  const f = (x: number) => Math.sin(x) + 0.1 * Math.cos(65537 * x);
  expect(() => functionProfile(f, { length: 2 * PI, origin: 0 }, 1e-8)).toThrow(/finer than can be sampled/);
});

test('a spike far narrower than the spacing of the probes is not missed', () => {
  const source = { expression: 'exp(-((x - 1.2345)/1e-6)^2)', periodize: false, removeMean: false };
  const profile = expressionProfile(source, { length: 2 * PI, origin: 0 });
  expect(pieceAt(profile, 1.2345).u(1.2345)).toBeCloseTo(1, 7);
});

test('a bridge closes a jump and keeps the mean', () => {
  const profile = bridged(profileOf(problemOf({ expression: 'x > 2' })), 0.1);
  const [left, right] = profile.pieces;
  expect([left.u(2), right.u(2), left.u(0), right.u(2 * PI)]).toEqual(
    range(4).map(() => expect.closeTo(0.5, 7)),
  );
  const mean =
    range(4000).reduce((sum, j) => sum + pieceAt(profile, (PI * j) / 2000).u((PI * j) / 2000), 0) / 4000;
  expect(mean).toBeCloseTo(1 - 1 / PI, 5);
});

test('peakons have their heights at their places, in any order and period', () => {
  const peakons = [
    { position: 9, height: '-1/2' },
    { position: -2, height: 2 },
    { position: 0.5, height: 0 },
  ];
  const profile = profileOf(problemOf({ peakons }, { origin: -3, length: 7 }));
  expect([5, 1, 3.5].map((x) => pieceAt(profile, x).u(x))).toEqual(
    [-0.5, 2, 0].map((u) => expect.closeTo(u, 14)),
  );
});

test('a peakon is the sum of the images of e^−|x|', () => {
  const summed = problemOf({ expression: 'tanh(pi)*exp(-abs(x - 1))', periodize: true });
  const peakon = problemOf({ peakons: [{ position: 1, height: 1 }] });
  expect(maxNorm(minus(summed.initial, peakon.initial))).toBeLessThan(1e-7);
  const [one, other] = [summed, peakon].map(profileOf);
  expect(greatest(range(6).map((x) => Math.abs(pieceAt(one, x).u(x) - pieceAt(other, x).u(x))))).toBeLessThan(
    1e-12,
  );
});

test.each(['sech((x - 100)/2)^2/4', 'exp(x - 100)/(1 + exp(x - 100))^2'])(
  '%s is periodized, far off as it is',
  (expression) => {
    expect(problemOf({ expression, periodize: true }).initial.coefficients[0]).toBeCloseTo(1 / (2 * PI), 12);
  },
);

/** The sum of the images of an even pulse, from its Fourier transform. */
const poissonSum = (transform: (k: number) => number) => (x: number) =>
  total(range(50).map((k) => (transform(k) * Math.cos(k * x)) / (k ? PI : 2 * PI)));

test.each([
  ['1/(1 + x^2)', poissonSum((k) => PI * Math.exp(-k))],
  ['1/(1 + (x - 20*pi)^2)^2', poissonSum((k) => (PI / 2) * (1 + k) * Math.exp(-k))],
  ['exp(-abs(x)/100)', (x: number) => Math.cosh((PI - Math.abs(x)) / 100) / Math.sinh(PI / 100)],
])('the slow tails of %s are summed', (expression, sum) => {
  const source = { expression, periodize: true, removeMean: false };
  const u = formulaOfSource(source, { length: 2 * PI, origin: -1 }, 'u');
  for (const x of [-1, 0.3, 2, 2 * PI - 1]) expect(u(x) / sum(x)).toBeCloseTo(1, 12);
});

test('a narrow pulse far out on a slow tail is summed too', () => {
  const expression = '1/(1 + x^2) + exp(-(1e4*(x - 1 - 20*pi))^2)';
  const source = { expression, periodize: true, removeMean: false };
  const u = formulaOfSource(source, { length: 2 * PI, origin: 0 }, 'u');
  expect(u(1)).toBeCloseTo(1 + Math.sinh(1) / (2 * (Math.cosh(1) - Math.cos(1))), 12);
});

test.each([
  [{ expression: 'sin(x)', periodize: true }, /does not die away/],
  [{ expression: '1/sqrt(1 + x^2)', periodize: true }, /does not die away/],
  [{ expression: 'cos(x)/(1 + x^2)', periodize: true }, /does not die away/],
  [{ sin: [1], periodize: true }, /applies only to an "expression"/],
  [{ peakons: [] }, /from 1 to 1000/],
  [
    {
      peakons: [
        { position: 0, height: 1 },
        { position: '2*pi', height: 2 },
      ],
    },
    /that of another peakon/,
  ],
  [{ peakons: [{ position: 0, height: 1 }], sin: [1] }, /only one of/],
])('%j is refused', (initial, message) => {
  expect(() => problemOf(initial)).toThrow(InputError);
  expect(() => problemOf(initial)).toThrow(message);
});
