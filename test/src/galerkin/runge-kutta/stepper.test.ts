import { describe, expect, test } from 'vitest';
import { StageError } from '#errors';
import { advancedBy, BACKENDS, METHODS, namedTableau, openStep, stateOf, tableauOf } from '#galerkin';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { periodicPulse } from '#paper/cases/paper-data';
import { driftByConvolution } from '#paper/reference/convolution';
import { fromSeries, h1Norm, minus, times, zeroField } from '#spectral';

const midpoint = namedTableau('midpoint');

describe.each(Object.entries(BACKENDS))('the %s stepper', (_, backend) => {
  const started = (u: any, tableau = midpoint) => {
    const stepper = backend.stepper(u, tableau);
    stepper.start(u);
    return stepper;
  };

  test.each(METHODS.map(({ name }) => name))(
    'solves the stages of %s where fixed-point iteration diverges',
    (name) => {
      const u = periodicPulse(100);
      const tableau = namedTableau(name);
      const dt = stepOfStiffness(u, 3);
      const { stages } = openStep(started(u, tableau), dt);
      const F = stages.map(driftByConvolution);
      tableau.a.forEach((row, i) =>
        expect(h1Norm(minus(stages[i], advancedBy(u, dt, row, F)))).toBeLessThan(1e-12),
      );
    },
  );

  test('reaches a long step from a rough state by lengthening it gradually', () => {
    const u = generatedState({ modes: 16, length: 0.1, decay: 0, amplitude: 1, key: 1 });
    expect(h1Norm(openStep(started(u), stepOfStiffness(u, 3)).end) / h1Norm(u)).toBeCloseTo(1, 12);
  });

  test('names the step, the residual and the remedy when it cannot, and keeps its state', () => {
    const u = generatedState({ modes: 12, length: 1, decay: 0, amplitude: 1, key: 1 });
    const stepper = started(u);
    stepper.step(1e-4);
    const before = stateOf(stepper);
    expect(() => stepper.step(1e9)).toThrow(/step 2 .* residual is .* smaller dt/);
    expect(stateOf(stepper)).toEqual(before);
    stepper.step(1e-4);
    expect(h1Norm(stateOf(stepper)) / h1Norm(u)).toBeCloseTo(1, 12);
  });

  test.each([NaN, 1e200])('never returns a result from a state of size %d', (size) => {
    expect(() => started(times(size, periodicPulse(8))).step(0.1)).toThrow(StageError);
  });

  test('leaves zero and constants alone', () => {
    for (const u of [zeroField({ length: 3, modes: 5 }), fromSeries(3, { mean: 2, cos: [0, 0] })]) {
      expect(h1Norm(minus(openStep(started(u), 0.1).end, u))).toBe(0);
    }
  });

  test('goes on from a saved state bit for bit, and forgets its past on start', () => {
    const u = periodicPulse(20);
    const [one, other] = [started(u), started(times(2, u))];
    for (let k = 0; k < 5; k++) one.step(0.01);
    other.step(0.02);
    other.restore(one.save());
    for (const stepper of [one, other]) stepper.step(0.01);
    expect(stateOf(other)).toEqual(stateOf(one));
    other.start(u);
    for (let k = 0; k < 6; k++) other.step(0.01);
    expect(stateOf(other)).toEqual(stateOf(one));
  });
});

test('a tableau of the wrong shape and an unknown method are refused', () => {
  expect(() => tableauOf({ name: 'odd', a: [[1, 2]], b: [1] })).toThrow(/1 rows of 1 entries/);
  expect(() => namedTableau('gauss9')).toThrow(/The methods are midpoint, gauss2/);
});
