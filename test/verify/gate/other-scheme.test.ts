import { expect, test } from 'vitest';
import { conclusionOf } from '#report/conclusion';
import { fromSeries, interpolate, toSeries, valuesOnGrid, withModes } from '#spectral';
import { verifyAndReport } from '#verify';
import { RIGHT_SOLVERS, WRONG_SOLVERS } from './grid/zoo.js';

/** A grid solver behind the protocol of the paper's scheme, as its author would put it there. */
async function judgedAsScheme([{ hello, advance }]: [any, ...unknown[]], pointsFor: (N: number) => number) {
  const solver = {
    hello: { name: 'wrapped', order: hello.order },
    advance({ length, dt, steps, state }: any) {
      const N = state.cos.length;
      const values = [...valuesOnGrid(fromSeries(length, state), pointsFor(N))];
      const end = withModes(interpolate(length, advance({ length, dt, steps, values }).values), N);
      return { state: { ...toSeries(end), mean: 0 } };
    },
  };
  const { run } = await verifyAndReport(
    ['nonlocal-form/outside-solution'],
    { profile: 'quick', solver },
    { onWarning() {} },
  );
  expect(run.summary.verdict).toBe('fail');
  return { ...conclusionOf(run), explanation: run.statements[0].checks[0].explanation };
}

test('an upwind scheme is told that it solves the equation, and where to go', async () => {
  const { headline, sentences, explanation } = await judgedAsScheme(
    RIGHT_SOLVERS['upwind, Euler-Maruyama'],
    (N) => 2 * N + 2,
  );
  expect(headline).toBe("The outside solver solves the equation, but is not the paper's scheme");
  expect(sentences.join(' ')).toMatch(/at order 1\.0.*grid protocol/);
  expect(explanation).toMatch(/solves the equation, but is not the paper's scheme/);
});

test('RK4 with the 2/3 filter once a step is not taken for an Euler step', async () => {
  const { explanation } = await judgedAsScheme(
    RIGHT_SOLVERS['RK4 with the 2/3 filter once a step'],
    (N) => 3 * N + 1,
  );
  expect(explanation).toMatch(/solves the equation.*cut only once a step/);
});

test.each(['centred, ½uₓ² off by 0.1%', 'upwind with a lost step'])('%s is not told so', async (name) => {
  expect(JSON.stringify(await judgedAsScheme(WRONG_SOLVERS[name], (N) => 2 * N + 2))).not.toMatch(
    /solves the equation/,
  );
});
