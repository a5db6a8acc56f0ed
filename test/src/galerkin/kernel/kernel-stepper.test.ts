import { describe, expect, it } from 'vitest';
import { InputError, StageError } from '#errors';
import {
  applyDrift,
  BACKENDS,
  METHODS,
  namedTableau,
  openStep,
  STAGE_TOLERANCE,
  stateOf,
  tableauOf,
} from '#galerkin';
import { generatedState, stepOfStiffness } from '#paper/cases/generated-states';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { fromSeries, h1, h1Norm, minus, plus, times, zeroField } from '#spectral';

const midpoint = namedTableau('midpoint');
const recipe = { modes: 40, length: 5, decay: 2, amplitude: 1, key: 1 };
const rough = plus(generatedState(recipe), fromSeries(5, { mean: 0.2 }));
const kick = times(1e-3, generatedState({ ...recipe, modes: 4 })).coefficients;

function started(u, tableau = midpoint, backend = BACKENDS.simd, tolerance?: number) {
  const stepper = backend.stepper(u, tableau, tolerance);
  stepper.start(u);
  return stepper;
}

function advanced(stepper, dt, steps, kicks = kick) {
  for (let k = 0; k < steps; k++) {
    stepper.step(dt);
    stepper.kick(kicks);
  }
  return stepper;
}

function gapToReference(u, tableau, steps) {
  const [simd, reference] = [BACKENDS.simd, BACKENDS.reference].map((backend) => {
    const stepper = started(u, tableau, backend);
    for (const dt of steps) stepper.step(dt);
    return stateOf(stepper);
  });
  return h1Norm(minus(simd, reference)) / h1Norm(reference);
}

describe("the kernel's steps", () => {
  describe.each(METHODS.map(({ name }) => name))('with %s', (name) => {
    it.each([0.1, 0.9, 3])('are those of the reference at stiffness %d', (stiffness) => {
      const dt = stepOfStiffness(rough, stiffness);
      expect(gapToReference(rough, namedTableau(name), [dt, -dt / 2])).toBeLessThan(1e-12);
    });
  });

  it.each([0.1, 2000])('are those of the reference at stiffness 3 on a length of %d', (length) => {
    const u = generatedState({ ...recipe, length });
    expect(gapToReference(u, midpoint, [stepOfStiffness(u, 3)])).toBeLessThan(1e-12);
  });

  it.each([
    [
      'an explicit stage before coupled ones',
      [
        [0, 0, 0],
        ['5/24', '1/3', '-1/24'],
        ['1/6', '2/3', '1/6'],
      ],
    ],
    [
      'a first stage that needs the last',
      [
        [0, 0, '1/2'],
        [0, '1/3', 0],
        [0, '1/4', 0],
      ],
    ],
  ])('solve %s', (name, a) => {
    const tableau = tableauOf({ name, a, b: ['1/6', '2/3', '1/6'] });
    expect(gapToReference(rough, tableau, [0.005, 0.005, 0.005])).toBeLessThan(1e-13);
  });

  it('leave a residual under the tolerance, also with 5000 modes', () => {
    const u = trigonometricProfile(5000);
    const { stages, slopes } = openStep(advanced(started(u), 4e-4, 12), 4e-4);
    const residual = minus(applyDrift(BACKENDS.simd.drift(u), stages[0]), slopes[0]);
    expect((4e-4 * h1Norm(residual)) / h1Norm(u)).toBeLessThan(STAGE_TOLERANCE);
  });

  it('end at round-off when the tolerance is zero, and sooner when it is loose', () => {
    const [exact, usual, loose] = [0, undefined, 1e-6].map((tolerance) =>
      advanced(started(rough, midpoint, BACKENDS.simd, tolerance), 0.01, 5),
    );
    expect(h1Norm(minus(stateOf(exact), stateOf(usual)))).toBeLessThan(1e-13);
    expect(loose.drifts).toBeLessThan(usual.drifts / 2);
  });

  it('keep the mean and the norm', () => {
    const stepper = advanced(started(rough), 0.01, 200, new Float64Array(0));
    expect(stepper.state[0]).toBe(0.2);
    expect(stepper.normSquared() / h1(rough, rough)).toBeCloseTo(1, 12);
  });

  it('leave zero at zero, and any state alone when dt is zero', () => {
    const zero = started(zeroField(rough));
    zero.step(0.1);
    expect(zero.normSquared()).toBe(0);
    const still = started(rough);
    still.step(0);
    expect(stateOf(still)).toEqual(rough);
  });

  it('add a kick of odd length and nothing more', () => {
    const stepper = advanced(started(rough), 0.01, 1);
    const expected = stepper.state.slice();
    expected[2] += 1;
    stepper.kick(Float64Array.of(0, 0, 1));
    expect(stepper.state).toEqual(expected);
  });
});

describe('the count of drifts', () => {
  it('is one for each explicit stage', () => {
    expect(advanced(started(rough, namedTableau('rk4')), 0.001, 10).drifts).toBe(40);
  });

  it('falls under two a step on a smooth solution', () => {
    const stepper = advanced(started(trigonometricProfile(170)), 1e-3, 200, new Float64Array(0));
    expect(stepper.drifts / 200).toBeLessThan(2);
  });

  it('is well under that of plain iteration on long steps', () => {
    // In the limit the ratio is log ρ / log(ρ / (1 + √(1 + ρ²))), which is 0.4 at ρ = 0.6.
    const dt = stepOfStiffness(rough, 0.6);
    const [simd, reference] = [BACKENDS.simd, BACKENDS.reference].map(
      (backend) => advanced(started(rough, midpoint, backend), dt, 8).drifts,
    );
    expect(simd).toBeLessThan((2 / 3) * reference);
  });
});

describe.each(['midpoint', 'gauss2', 'rk4'])('a step of %s that cannot be solved', (name) => {
  it.each([
    ['NaN in the state', NaN, 0.01],
    ['an infinite state', Infinity, 0.01],
    ['a state whose norm overflows', 1e200, 0.01],
    ['a state whose drift overflows', 1e100, 0.01],
    ['an infinite step', 1, Infinity],
    ['a step of NaN', 1, NaN],
  ])('throws for %s, changes nothing and spoils no later path', (_, size, dt) => {
    const stepper = advanced(started(rough, namedTableau(name)), 0.001, 2);
    const expected = stepper.state.slice();
    stepper.kick(Float64Array.of(0, 0, size));
    const before = stepper.state.slice();
    expect(() => stepper.step(dt)).toThrow(expect.objectContaining({ name: StageError.name, step: 3 }));
    expect(stepper.state).toEqual(before);
    stepper.start(rough);
    expect(advanced(stepper, 0.001, 2).state).toEqual(expected);
  });
});

describe.each([
  ['midpoint', 0.001],
  ['triple-jump', 0.005],
  ['gauss2', 0.1],
])('the bits of a path with %s and dt = %d', (name, dt) => {
  const tableau = namedTableau(name);
  const used = () => advanced(started(times(0.5, rough), tableau), dt, 7);
  const whole = () => advanced(started(rough, tableau), dt, 12).save();

  it('do not depend on earlier paths', () => {
    const stepper = used();
    stepper.start(rough);
    expect(advanced(stepper, dt, 12).save()).toEqual(whole());
  });

  it.each([0, 1, 6, 9])('survive being saved after %i steps', (steps) => {
    const stepper = used();
    stepper.restore(advanced(started(rough, tableau), dt, steps).save());
    expect(advanced(stepper, dt, 12 - steps).save()).toEqual(whole());
  });
});

describe('a saved state', () => {
  const saved = advanced(started(rough), 0.01, 5).save();

  it.each([
    ['that is cut short', saved.subarray(0, -2)],
    ['that is empty', new Float64Array(0)],
    ['of the other back end', started(rough, midpoint, BACKENDS.reference).save()],
    ['with more modes', started(trigonometricProfile(41)).save()],
  ])('%s is refused', (_, wrong) => {
    const stepper = started(rough);
    expect(() => stepper.restore(wrong)).toThrow(InputError);
    expect(stateOf(stepper)).toEqual(rough);
  });
});
