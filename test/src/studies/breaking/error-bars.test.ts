// The right answer or none.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, total } from '#arrays';
import { NoAnswerError } from '#errors';
import { brownianPath } from '#galerkin';
import type { Problem } from '#problem/problem';
import { problemFrom } from '#problem/read-problem';
import { createSolver } from '#solver';
import { fromSeries } from '#spectral';
import { breakingOf } from '#studies/breaking/breaking-of';
import { findBreaking } from '#studies/breaking/find-breaking';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { firstCollision, green } from '#test/multipeakon';

const fate = async (problem: any, options = {}): Promise<any> =>
  (await findBreaking(problem, { threads: 1, ...options })).paths[0];

function expectCovered({ time, timeError }: any, truth: number, share = 5e-7) {
  expect(Math.abs(time - truth)).toBeLessThan(timeError);
  expect(timeError).toBeLessThanOrEqual(share * time);
}

/** Noise too weak to matter makes the solver carry the whole wave, not the peaks alone. */
const ON_PANELS = { dt: 1, noise: { sigma: [1e-30] } };

test('multipeakons collide when and where their ODEs say, however they are given and carried', async () => {
  const peak = fc.record({
    gap: fc.integer({ min: 2, max: 10 }),
    p: fc.integer({ min: 4, max: 10 }),
    up: fc.boolean(),
  });
  const cases = fc.tuple(fc.constantFrom(2, 2 * Math.PI, 12), fc.array(peak, { minLength: 2, maxLength: 5 }));
  const property = fc.asyncProperty(cases, async ([length, peaks]) => {
    const gaps = peaks.map(({ gap }) => gap);
    const q = gaps.map((_, j) => (length * (total(gaps.slice(0, j)) + 1)) / total(gaps));
    const p = peaks.map((peak, j) => ((j === 0 || (j > 1 && peak.up) ? 1 : -1) * peak.p) / 10);
    const truth = firstCollision(length, q, p, 100)!;
    const peakons = q.map((x) => ({
      position: x,
      height: total(q.map((y, j) => p[j] * green(x - y, length))),
    }));
    const expression = q.map((y, j) => `(${p[j]})*cosh(abs(x - ${y}) - L/2)/cosh(L/2)`).join(' + ');
    for (const keys of [
      { initial: { peakons } },
      { initial: { expression } },
      { initial: { expression }, ...ON_PANELS },
    ])
      expectCovered(await fate({ length, endTime: 100, ...keys }, { tolerance: 5e-7 }), truth.time);
  });
  await fc.assert(property, { numRuns: 4 });
}, 120_000);

test('peaks far apart collide on time, though round-off ahead of one has long grown to order one', async () => {
  const [length, q, p] = [100, [10, 70], [1, -0.1]];
  const truth = firstCollision(length, q, p, 100)!;
  const peakons = q.map((position, j) => ({ position, height: p[j] }));
  const found = await fate({ length, endTime: 100, initial: { peakons } });
  expectCovered(found, truth.time);
  expect(found.position).toBeCloseTo(truth.position, 5);
});

// By quadrature.
test('the peakon-antipeakon pair breaks at 2.1668984, and its record repeats the run', async () => {
  const expression = 'x<pi ? sinh(pi/2-x)/sinh(pi/2) : -sinh(3*pi/2-x)/sinh(pi/2)';
  const result = await findBreaking({ endTime: 3, modes: 20, initial: { expression } }, { threads: 1 });
  expectCovered(result.paths[0], 2.1668984);
  expect(result.kinks?.map(({ position }) => position)).toEqual([0, expect.closeTo(Math.PI, 10)]);
  expect(await fate(result.problem)).toEqual(result.paths[0]);
});

test('the exported breakingOf starts from the data too, unless the caller has replaced it', () => {
  const { problem } = problemFrom({
    endTime: 3,
    initial: {
      peakons: [
        { position: 0, height: 1 },
        { position: 'pi', height: -1 },
      ],
    },
  });
  const follow = (given: Problem) => breakingOf(createSolver(), given, () => brownianPath(1, 0));
  expectCovered(follow(problem), 2.1668984);
  expectCovered(
    follow({ ...problem, initial: fromSeries(2 * Math.PI, { sin: [0.4, 0.2, -0.1] }) }),
    2.3383676,
  );
});

// Alone, a narrow spike breaks at 2/|min uₓ|.
test('a spike narrower than the first grid sets the time', async () => {
  const { time } = await fate({
    endTime: 3,
    initial: { expression: 'sin(x) + 0.01*exp(-((x - 1.2345)/4e-5)^2)' },
  });
  expect(time * ((0.01 * Math.sqrt(2 / Math.E)) / 4e-5 - Math.cos(1.2345))).toBeCloseTo(2, 2);
});

const HUMPS = {
  length: 40,
  endTime: 100,
  initial: { expression: '0.2*sech(x-403/15) + 0.5*sech(x-203/15)' },
};

test.each([
  ['a typed peakon', { initial: { expression: 'cosh(x-pi)/cosh(pi)' } }],
  [
    'two peakons',
    {
      initial: {
        peakons: [
          { position: 1, height: -1 },
          { position: 4, height: -0.5 },
        ],
      },
    },
  ],
  ['two periodized humps', { ...HUMPS, initial: { ...HUMPS.initial, periodize: true } }],
])('%s: no breaking, ever', async (_, problem) => {
  expect(await fate({ ...problem, endTime: 1000 })).toEqual({ broke: false });
});

// On a short torus the equation tends to Hunter and Saxton's, which breaks at 2 arctan(c/|min uₓ|)/c, c² = mean uₓ².
test.each([
  ['a sawtooth', 'min(3*x/L, 1.5*(1 - x/L)) - 0.5', Math.sqrt(4.5), 1.5],
  ['arcs that are steepest at a kink', 'abs(sin(pi*x/L - 1)) - 2/pi', Math.PI / Math.SQRT2, Math.PI],
  [
    'parabolas that are steepest where they meet',
    '(x/L - 1/2)*(abs(x/L - 1/2) - 1/2)',
    Math.sqrt(1 / 12),
    0.5,
  ],
])('%s on a short torus breaks as the limit equation does', async (_, expression, c, steepest) => {
  const length = 1e-4;
  const truth = (2 * length * Math.atan(c / steepest)) / c;
  expectCovered(await fate({ length, endTime: 1, initial: { expression } }), truth);
});

test('with noise, panels agree with even labels, and on kinks the error bar covers a finer run', async () => {
  const noise = { endTime: 4, dt: 0.05, noise: { amplitude: 0.5, modes: 5 } };
  const { problem } = problemFrom({ ...noise, initial: { sin: [0.4, 0.2] } });
  const even: any = breakingOf(createSolver(), problem, () => brownianPath(1, 0), 1e-8);
  expectCovered(
    await fate({ ...noise, initial: { expression: '0.4sin(x) + 0.2sin(2x) + 1e-10abs(sin(x))' } }),
    even.time,
    1e-5,
  );
  for (const seed of [1, 2, 3]) {
    const kinked = { ...noise, seed, initial: { expression: 'max(0, 1 - abs(x - 2))' } };
    expectCovered(await fate(kinked), (await fate(kinked, { tolerance: 1e-8 })).time, 1e-5);
  }
});

test('the tail of a pulse widens the error bar to cover the periodic pulse', async () => {
  const initial = { expression: '0.5*sech(6*(x - pi/2))' };
  const periodic = await fate({ endTime: 2, initial: { ...initial, periodize: true } });
  const result = await findBreaking({ endTime: 2, initial }, { threads: 1 });
  expectCovered(result.paths[0], periodic.time, 1e-5);
  expect(result.warnings.join()).toMatch(/allows for a jump of 8\.1e-5/);
});

function sampled(count: number, u: (x: number) => number, decimals?: number) {
  const file = join(scratchFolder(), 'u.txt');
  const values = range(count).map((j) => u((2 * Math.PI * j) / count));
  writeFileSync(file, values.map((value) => (decimals ? value.toFixed(decimals) : value)).join('\n'));
  return { endTime: 5, initial: { file, repeatsEnd: false } };
}

const pulse = (x: number) => total([-1, 0, 1].map((k) => 0.5 / Math.cosh(6 * (x - 1.5 + 2 * Math.PI * k))));

test('error bars of samples cover the function that was sampled', async () => {
  const { time } = await fate({
    endTime: 5,
    initial: { expression: '0.5*sech(6*(x - 1.5))', periodize: true },
  });
  expectCovered(await fate(sampled(256, pulse)), time);
  expectCovered(await fate(sampled(2048, pulse, 9)), time);
  expectCovered(await fate(sampled(2048, pulse, 6)), time, 1e-3);
  expectCovered(await fate(sampled(150, pulse)), time, 1e-3);
  expect(await fate(sampled(8, () => 1))).toEqual({ broke: false });
});

test.each([
  ['two humps as typed', () => HUMPS, /jump of 5\.3e-7 .* "periodize": true/],
  [
    'a step',
    () => ({ endTime: 3, initial: { expression: 'sin(x) + 0.001*(abs(x - 2) < 1)' } }),
    /jump of 0\.001 .* at x = [13]\./,
  ],
  ['a cusp', () => ({ endTime: 3, initial: { expression: 'sqrt(abs(sin(x - 1)))' } }), /unbounded/],
  ['three decimals', () => sampled(256, pulse, 3), /rounding of the samples.*%\.17g/],
  ['a coarse grid', () => sampled(32, pulse), /finer than the 32 samples/],
  [
    'a sampled peakon',
    () => sampled(128, (x) => green(x, 2 * Math.PI)),
    /finer than the 128 samples.*"peakons"/,
  ],
  [
    'samples with a jump',
    () => sampled(64, (x) => Math.sin(0.9 * x)),
    /jump of 0\.59 between the last sample/,
  ],
])(
  'there is no answer for %s',
  async (_, problem, cause) => {
    const error = await fate(problem()).catch((reason) => reason);
    expect(error).toBeInstanceOf(NoAnswerError);
    expect(error.message).toMatch(cause);
  },
  60_000,
);

test('no answer is exit code 3', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'p.json'), JSON.stringify({ endTime: 1, initial: { expression: 'x' } }));
  const { status, stdout, stderr } = wavecheck(['breaking', 'p.json'], { cwd });
  expect([status, stdout, stderr]).toEqual([3, '', expect.stringContaining('hangs on a jump of 6.3')]);
});
