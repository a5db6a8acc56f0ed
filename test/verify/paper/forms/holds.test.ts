import { expect, test } from 'vitest';
import { FormulaBook } from '#algebra';
import { atMost, judge, samplingFor } from '#harness';
import { examples } from '#paper/cases/examples';
import { paths, stepsOf } from '#paper/cases/paths';
import { states } from '#paper/cases/states';
import type { Context } from '#paper/context';
import { wrongMethod } from '#paper/controls/methods';
import { holds, identity } from '#paper/forms/holds';
import { createSolver } from '#solver';
import { FORMULARY } from '#spec/formulas/index';
import { times } from '#spectral';
import { quick } from '#test/checks';

const heading = { title: 'A title', claim: 'A claim.' };
const tiny = atMost(1e-12, 'round-off');

async function outcomeOf(check) {
  const formulas = new FormulaBook(FORMULARY, ['normKept']);
  const context = { ...samplingFor(quick, 'a/b'), solver: createSolver(quick), formulas } as Context;
  const outcome = await check.run(context);
  return { ...outcome, verdict: judge(check.kind, outcome).verdict };
}

test('a control gets its own formula, and the measurement keeps the right one', async () => {
  const check = holds({
    ...heading,
    on: states({ count: [5, 50], modes: 4 }),
    residuals: ({ U, formulas }) => ({ change: formulas.excess('normKept', { U, Ubar: times(-1, U) }) }),
    within: tiny,
    controls: [{ wrong: 'a tripled square', formulas: { normKept: 'normH1(Ubar)^2 = 3 normH1(U)^2' } }],
  });
  const { verdict, measurements, controls } = await outcomeOf(check);
  expect(verdict).toBe('pass');
  expect(measurements).toMatchObject([{ quantity: 'change', value: 0, samples: 5 }]);
  expect(controls[0].value).toBeCloseTo((3 - 1) / (3 + 1));
});

test('a false identity gets a simple counterexample, which comes with a problem to run', async () => {
  const check = holds({
    ...heading,
    on: states({ count: 30, modes: 20 }),
    residuals: ({ U }) => ({ 'modes above 3': Math.max(0, U.modes - 3) }),
    within: tiny,
  });
  const { verdict, measurements } = await outcomeOf(check);
  expect(verdict).toBe('fail');
  const { value, problem, case: recipe } = measurements[0].counterexample;
  expect(value).toBe(problem.modes - 3);
  expect(recipe).toMatchObject({ key: 0, amplitude: 1, decay: 2 });
});

test('a control on paths runs them again with its own solver', async () => {
  const check = holds({
    ...heading,
    on: paths({ modes: 4, steps: 3, mostModes: 4, run: stepsOf }),
    residuals: ({ deterministic }) => ({ 'stages beyond one': deterministic.stages.length - 1 }),
    within: tiny,
    controls: [wrongMethod('gauss3')],
  });
  expect(await outcomeOf(check)).toMatchObject({
    verdict: 'pass',
    measurements: [{ value: 0, samples: 3 }],
    controls: [{ value: 2 }],
  });
});

test('a check fails if it has no control, if a control passes, or if a further identity is false', async () => {
  const part = (error) => ({
    on: examples(() => [{ error: 0 }, { error }]),
    residuals: ({ error }) => ({ error }),
    within: tiny,
  });
  const controls = [{ wrong: 'an error of 1', residuals: () => ({ error: 1 }) }];
  const verdictWith = async (more) => (await outcomeOf(holds({ ...heading, ...part(0), ...more }))).verdict;
  expect(await verdictWith({ controls })).toBe('pass');
  expect(await verdictWith({})).toBe('fail');
  expect(await verdictWith({ controls: [{ wrong: 'nothing' }] })).toBe('fail');
  expect(await verdictWith({ controls, also: [identity(part(1))] })).toBe('fail');
});
