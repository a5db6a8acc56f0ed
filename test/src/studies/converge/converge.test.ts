import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { range, total } from '#arrays';
import { summedFrom, Trajectory } from '#galerkin';
import { problemFrom } from '#problem/read-problem';
import { createSolver } from '#solver';
import { Convergence } from '#spec/schemas/convergence';
import { fromSeries, l2Norm, minus, toSeries } from '#spectral';
import { converge } from '#studies/converge/converge';
import { coupledRuns } from '#studies/converge/coupled-runs';
import { observedOrder } from '#studies/converge/observed-order';
import { simulate } from '#studies/simulate/simulate';
import { wavecheck } from '#test/cli';
import { scratchFolder } from '#test/folders';
import { violations } from '#text/json/schema';
import { randomProblem, trueErrors } from './random-problems.js';

const here = { threads: 1 };
const wave = { initial: { sin: [0.4, 0.2, -0.1] }, modes: 20, dt: 0.05, endTime: 1 };
const noisy = { ...wave, modes: 5, dt: 0.25, noise: { amplitude: 1, modes: 3 } };

const endOf = async (problem) => fromSeries(2 * Math.PI, (await simulate(problem, here)).final);
const distance = async (one, other) => l2Norm(minus(await endOf(one), await endOf(other)));

/** The root mean square distance from runs that divide each step into `parts`. */
function errorInTime(definition, parts: number, paths: number) {
  const { problem } = problemFrom(definition);
  const [solver, dt] = [createSolver(), problem.dt / parts];
  const squares = range(paths).map((path) => {
    const coarse = new Trajectory(solver, problem, summedFrom(solver.brownianPath(7, path), dt));
    const fine = new Trajectory(solver, { ...problem, dt }, solver.brownianPath(7, path));
    return (
      l2Norm(minus(coarse.advance(problem.steps).state(), fine.advance(parts * problem.steps).state())) ** 2
    );
  });
  return Math.sqrt(total(squares) / paths);
}

function expectWithinTwo(estimate: number | null, truth: number) {
  expect(Math.abs(Math.log2(estimate! / truth))).toBeLessThan(1);
}

function expectOrder({ lower, upper }, order: number) {
  expect([lower <= order, order <= upper, upper - lower < 1]).toEqual([true, true, true]);
}

describe('without noise', () => {
  test.each([
    ['midpoint', 2, wave],
    ['gauss2', 4, { ...wave, method: 'gauss2' }],
    ['a peakon', 2, { ...wave, dt: 0.02, endTime: 0.2, initial: { peakons: [{ position: 1, height: 1 }] } }],
  ])('%s: the errors are those against far finer runs', async (_name, order, problem) => {
    const result = await converge(problem, here);
    const fine = { ...problem, method: 'gauss3', dt: problem.dt / 20 };
    expectWithinTwo(result.error.time, await distance(problem, fine));
    expectWithinTwo(
      result.error.modes,
      await distance({ ...fine, method: 'midpoint' }, { ...fine, method: 'midpoint', modes: 682 }),
    );
    expectOrder(result.strongOrder, order);
    expect(result.weakOrder).toBeUndefined();
  });

  test('the dt and modes for a tolerance keep to it, with little to spare', async () => {
    const { needs } = await converge(wave, { ...here, tolerance: 1e-6 });
    const error = await distance(
      { ...wave, dt: needs!.dt, modes: needs!.modes },
      { ...wave, method: 'gauss3', dt: 0.005, modes: 300 },
    );
    expect(error).toBeLessThan(1e-6);
    expect(error).toBeGreaterThan(1e-7);
    expect((await converge(wave, { ...here, tolerance: 0.1 })).needs).toMatchObject({ dt: 0.05, modes: 20 });
    expect((await converge(wave, { ...here, tolerance: 1e-20 })).needs).toMatchObject({
      dt: null,
      modes: null,
    });
  });

  test.each([
    ['below', '2 + 0.001 sin(5 x) + 2e-4 sin(15 x)', 2e-4, 16],
    ['above', '2 + 0.01 sin(x) + 0.001 sin(30 x)', 5e-4, 32],
  ])(
    'the advised dt carries the faster waves that come in %s 4N',
    async (_, expression, tolerance, modes) => {
      const problem = { initial: { expression }, modes: 4, dt: 0.05, endTime: 2 };
      const { needs } = await converge(problem, { ...here, tolerance });
      expect(needs!.modes).toBe(modes);
      const truth = { ...problem, method: 'gauss3', dt: 0.005, modes: 85 };
      expect(await distance({ ...problem, dt: needs!.dt, modes }, truth)).toBeLessThan(tolerance);
    },
  );

  test('gaps that leave most of the way to a guess give no error', async () => {
    // Taken as a geometric series, these two waves would make it 2.6 times too large.
    const initial = { expression: '1e-3 sin(5 x) + 7.3e-4 sin(9 x)' };
    expect((await converge({ ...wave, initial, modes: 4 }, here)).error.modes).toBeNull();
  });

  test('a ripple above 4N counts', async () => {
    const problem = { ...wave, endTime: 0.1, initial: { expression: '0.1 sin(x) + 1e-4 sin(500 x)' } };
    const { error, needs } = await converge(problem, { ...here, tolerance: 1e-6 });
    expectWithinTwo(error.modes, 1e-4 * Math.sqrt(Math.PI));
    expect(needs!.modes).toBe(640);
  });

  test.each([
    { ...wave, method: 'gauss3', dt: 0.002 },
    { ...wave, initial: {} },
  ])('round-off shows no order', async (problem) => {
    const { strongOrder, error } = await converge(problem, here);
    expect(strongOrder).toMatchObject({ estimate: null, unknown: expect.stringContaining('round-off') });
    expect(error.time).toBeLessThan(1e-13);
  });
});

describe('a fast ripple on a large mean', () => {
  const ripple = { initial: { mean: 5, cos: [0, 0, 0, 0, 0, 0, 0, 0.01] }, modes: 16, dt: 0.05, endTime: 10 };

  test('that every step damps away is all error', async () => {
    const { error, strongOrder } = await converge({ ...ripple, dt: 0.1, method: 'implicit-euler' }, here);
    expect(error.time).toBeCloseTo(0.01 * Math.sqrt(Math.PI), 4);
    expect(strongOrder.unknown).toContain('shorter dt');
  });

  test('shows its error in N, and gets advice that holds', async () => {
    const { error, needs } = await converge(ripple, { ...here, tolerance: 1e-4 });
    expect(error.modes).toBeCloseTo(3.3e-5, 5);
    const truth = { ...ripple, method: 'gauss3', dt: 0.002, modes: 64 };
    const left = await distance({ ...ripple, dt: needs!.dt, modes: needs!.modes }, truth);
    expect([left < 1e-4, left > 2e-5]).toEqual([true, true]);
  });

  test('gets no advice that would take too long to confirm', async () => {
    const problem = { ...ripple, endTime: 0.2, method: 'implicit-euler' };
    const { needs, warnings } = await converge(problem, { ...here, tolerance: 1e-9 });
    expect([needs!.dt, warnings.join()]).toEqual([null, expect.stringContaining('No dt is advised')]);
  });

  test('has unknown errors if no reference run can follow it', async () => {
    const problem = { ...ripple, initial: { mean: 5 }, modes: 2, dt: 1e4, endTime: 1e4 };
    const { error, warnings } = await converge(problem, here);
    expect([error, warnings.join()]).toEqual([
      { time: null, modes: null },
      expect.stringContaining('fastest waves'),
    ]);
  });
});

test('random problems of every method get errors within a factor of three, or a reason why not', async () => {
  let compared = 0;
  for (const seed of range(18)) {
    const problem = randomProblem(seed, 3);
    const { error, roundOff, warnings } = await converge(problem, here);
    const truth = trueErrors(problem, 8 * problem.modes, 4);
    for (const key of ['time', 'modes'] as const) {
      const estimate = error[key];
      if (estimate === null) expect(warnings.join()).toContain('unknown');
      else if (estimate < roundOff!) expect(truth[key]).toBeLessThan(3 * roundOff! + truth.doubt);
      else {
        expect(Math.abs(Math.log(estimate / truth[key])), `${key}, seed ${seed}`).toBeLessThan(Math.log(3));
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(24);
});

test.each(['0.01 cos(90 x)', '0.01 cos(12 x) + 0.01 cos(30 x)'])(
  '%s is not taken for a wave that breaks',
  async (expression) => {
    const { warnings } = await converge({ initial: { expression }, modes: 4, dt: 0.1, endTime: 2 }, here);
    expect(warnings.join()).toContain('above mode 8');
    expect(warnings.join()).not.toContain('break');
  },
);

test.each([
  [1.42, 1.5, 2, 'not settled'],
  [2, 2, 1, 'brings it down to 1'],
])('an order that goes from %d to %d is not shown', (before, last, most, reason) => {
  const mean = [2 ** (before + last), 2 ** last, 1];
  const averages: any = { mean, standardError: [0, 0, 0, 0, 0] };
  expect(
    observedOrder({ averages, samples: 1, power: 1, roundOff: 0, isStuck: false, most }).unknown,
  ).toContain(reason);
});

test.each([
  [1e-30, 1],
  [1e-7, 1e-30],
  [1e-7, 1e30],
])('the errors scale with the length %d and the height %d', async (length, height) => {
  const scaled = async (L: number, A: number) => {
    const problem = { length: L, modes: 8, dt: L / A / 100, endTime: L / A / 10, initial: { sin: [A] } };
    return Object.values((await converge(problem, here)).error).map((error) => error! / A / Math.sqrt(L));
  };
  expect(await scaled(length, height)).toEqual(
    (await scaled(1e-4, 1)).map((error) => expect.closeTo(error, 8)),
  );
});

describe('with noise', () => {
  test("the option for the splitting takes the place of the problem's", async () => {
    const problem = { ...noisy, endTime: 0.25 };
    expect(await converge(problem, { ...here, splitting: 'strang' })).toEqual(
      await converge({ ...problem, splitting: 'strang' }, here),
    );
    await expect(converge(problem, { splitting: 'euler' as never })).rejects.toThrow('no splitting "euler"');
  });

  // The gaps between dt = 1/4 and 1/8 that an independent NumPy solver gave, with their standard errors.
  test.each([
    ['lie', 1, 5.25e-3, 7e-5],
    ['strang', 2, 2.3e-3, 6e-5],
  ] as const)('%s has strong order 1 and weak order %d', async (splitting, weakOrder, gap, error) => {
    const result = await converge({ ...noisy, splitting, paths: 800 }, here);
    expectOrder(result.strongOrder, 1);
    expectOrder(result.weakOrder!, weakOrder);
    const { mean, standardError } = result.inTime[0].weakGap!;
    expect(Math.abs(mean - gap)).toBeLessThan(4 * Math.hypot(error, standardError));
  });

  test('the error in time is that against sums of much finer increments', async () => {
    expectWithinTwo((await converge(noisy, here)).error.time, errorInTime(noisy, 128, 100));
  });

  test('the advised dt allows for weak noise, whose first order shows only at shorter steps', async () => {
    const problem = { ...noisy, initial: { sin: [0.4] }, modes: 10, endTime: 0.25, noise: { sigma: [1e-3] } };
    const { needs, strongOrder } = await converge(problem, { ...here, tolerance: 2e-7 });
    expect(strongOrder.estimate).toBeNull();
    expect(errorInTime({ ...problem, dt: needs!.dt, modes: needs!.modes }, 8, 16)).toBeLessThan(1e-7);
  });

  test('a tolerance changes no error', async () => {
    const problem = { ...noisy, endTime: 0.5 };
    const [plain, advised] = [
      await converge(problem, here),
      await converge(problem, { ...here, tolerance: 0.01 }),
    ];
    expect(advised.error).toEqual(plain.error);
  });

  test('a weak order that the sample cannot show is unknown', async () => {
    const { weakOrder } = await converge({ ...noisy, dt: 0.01, endTime: 0.1, splitting: 'strang' }, here);
    expect(weakOrder).toMatchObject({ estimate: null, unknown: expect.stringContaining('too few') });
  });

  test.each(['lie', 'strang'] as const)(
    "%s: the coarsest run is simulate's, and pausing changes no bit",
    async (splitting) => {
      const { problem } = problemFrom({ ...noisy, splitting });
      const refinements = [{ halvings: 0 }, { halvings: 2, mirrors: 'detail' as const }];
      const runner = coupledRuns(createSolver(), problem, refinements, 1, (ends) => ({
        kept: ends.map(toSeries) as never,
      }));
      const whole: any = runner(3, { timeIsUp: () => false });
      expect(whole.kept[0]).toEqual((await simulate({ ...noisy, splitting }, here)).final);
      let paused: any = {};
      do paused = runner(3, { saved: paused.saved, timeIsUp: () => true });
      while (paused.saved);
      expect(paused).toEqual(whole);
    },
  );
});

test('the command prints its JSON, draws log-log plots, and merges from shards', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'p.json'), JSON.stringify(noisy));
  for (const shard of ['1/2', '2/2'])
    wavecheck(['converge', 'p.json', '--shard', shard, '--out', 'shards'], { cwd });
  const { status, stdout } = wavecheck(['merge', 'shards', '--out', 'out', '--json'], { cwd });
  expect([status, violations(Convergence, JSON.parse(stdout))]).toEqual([0, []]);
  const out = scratchFolder();
  expect(JSON.parse(stdout)).toEqual(await converge(noisy, { ...here, out }));
  const { document } = parseHTML(readFileSync(join(out, 'index.html'), 'utf8'));
  expect(document.querySelectorAll('figure')).toHaveLength(3);
  expect(document.body.textContent).not.toMatch(/NaN|undefined|null/);
});

test('runs that do not settle give no error, and exit code 3', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'p.json'), JSON.stringify({ ...wave, modes: 4, endTime: 30 }));
  expect(wavecheck(['converge', 'p.json'], { cwd })).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/error from N = 4 +unknown/),
    stderr: expect.stringContaining('do not settle as N is doubled'),
  });
});
