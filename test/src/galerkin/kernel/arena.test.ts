import { afterEach, describe, expect, it, vi } from 'vitest';
import { range } from '#arrays';
import { InputError, NoAnswerError } from '#errors';
import { namedTableau } from '#galerkin';
import { kernelDrift } from '#galerkin/kernel/kernel-drift';
import { KernelStepper } from '#galerkin/kernel/kernel-stepper';
import { trigonometricProfile } from '#paper/cases/paper-data';

const midpoint = namedTableau('midpoint');

function started(modes, tableau = midpoint) {
  const u = trigonometricProfile(modes);
  const stepper = new KernelStepper(u, tableau);
  stepper.start(u);
  return stepper;
}

afterEach(() => vi.unstubAllGlobals());

describe("the kernel's memory", () => {
  it('is shared by thousands of live steppers that do not disturb each other', () => {
    const steppers = range(3000).map((index) => started(3 + (index % 60)));
    for (let round = 0; round < 3; round++) for (const stepper of steppers) stepper.step(0.01);
    const memories = new Set(steppers.map(({ state }) => state.buffer));
    expect(memories.size).toBeGreaterThan(1);
    expect(memories.size).toBeLessThan(10);
    const differs = ({ state }, index) => state.some((value, j) => value !== steppers[index % 60].state[j]);
    expect(steppers.filter(differs)).toHaveLength(0);
  });

  it.each(['midpoint', 'rk4'])('holds a stepper of %s that needs a memory of its own', (name) => {
    const stepper = started(40_000, namedTableau(name));
    const before = stepper.normSquared();
    stepper.step(1e-6);
    expect(stepper.normSquared()).toBeCloseTo(before, 12);
  });

  it('refuses more modes than it can address', () => {
    expect(() => kernelDrift({ modes: 1e8, length: 1 })).toThrow(InputError);
  });

  it('says what to do when the system gives none', () => {
    vi.stubGlobal('WebAssembly', {
      Memory: function () {
        throw new RangeError('could not allocate memory');
      },
    });
    expect(() => kernelDrift({ modes: 1e6, length: 1 })).toThrow(NoAnswerError);
    expect(() => kernelDrift({ modes: 1e6, length: 1 })).toThrow(/ulimit -v/);
  });
});
