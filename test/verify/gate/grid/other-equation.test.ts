// The grid checks know no equation of their own: here they get that of Benjamin, Bona and Mahony.
import { expect, test } from 'vitest';
import { classicalSolution, type Equation } from '#gate/equation';
import { OutsideExaminer } from '#gate/examiner';
import { gridSuite } from '#gate/grid/suite';
import { Conversation } from '#gate/protocol/conversation';
import { objectConnection } from '#gate/protocol/solver-object';
import {
  dx,
  h1,
  interpolate,
  lambda,
  meanOf,
  minus,
  plus,
  square,
  times,
  valuesOnGrid,
  withModes,
} from '#spectral';
import { quick } from '#test/checks';

const BBM: Equation = {
  fields: ['u'],
  terms: [
    { name: 'uₓ', coefficient: 1, of: (u) => times(-1, lambda(dx(u))) },
    { name: 'u uₓ', coefficient: 1, of: (u) => times(-1 / 2, lambda(dx(square(u)))) },
  ],
  text: '−Λ(uₓ + u uₓ)',
  withLetters: '−Λ(a uₓ + b u uₓ)',
  invariants: { mean: meanOf, energy: (u) => h1(u, u) },
  momentum: { text: 'u − uₓₓ', of: (u) => minus(u, dx(dx(u))), velocity: lambda },
  rippleSpeed: (κ) => 2 / (1 + κ ** 2),
  solution: (wave, resolution) => classicalSolution(BBM, wave, resolution),
  strayTerms: [],
  lookalikes: [],
};

/** The explicit midpoint rule on 15 modes, with b times the nonlinear term. */
async function judged(b: number) {
  const F = (u: any) => withModes(times(-1, lambda(dx(plus(u, times(b / 2, square(u)))))), u.modes);
  const solver = {
    hello: { name: 'BBM', order: 2, grid: { order: 'spectral' } },
    advance({ length, dt, steps, values }: any) {
      let u = withModes(interpolate(length, values), 15);
      for (let k = 0; k < steps; k++) u = plus(u, times(dt, F(plus(u, times(dt / 2, F(u))))));
      return { values: valuesOnGrid(u, values.length) };
    },
  };
  const examiner = new OutsideExaminer(gridSuite(BBM), new Conversation(objectConnection(solver)), quick);
  const results = [];
  for await (const result of examiner.examine(['equation/limit'])) results.push(result);
  return results[0];
}

test('a right solver of another equation passes', async () => {
  const { verdict, explanation } = await judged(1);
  expect(explanation ?? verdict).toBe('pass');
});

test("a wrong coefficient is named in that equation's notation", async () => {
  expect(await judged(1.005)).toMatchObject({
    verdict: 'fail',
    explanation: expect.stringContaining('−Λ(a uₓ + b u uₓ) with a = 1, b = 1.005, but they must be 1, 1'),
  });
});
