import { describe, expect, it } from 'vitest';
import { backendOver, BACKENDS } from '#galerkin';
import { runQuick } from '#test/checks';

const ID = 'galerkin/back-ends-agree';

describe(ID, () => {
  it('holds the reference against the kernel when the reference is on trial', async () => {
    const { verdict, measurements } = await runQuick(ID, { backend: 'reference' });
    expect(verdict).toBe('pass');
    expect(measurements[0].value).toBeGreaterThan(0);
  });

  it('fails a drift that is wrong in the top mode of one size of transform', async () => {
    const backend = backendOver((space) => {
      const drift = BACKENDS.simd.drift(space);
      return (state, out) => {
        drift(state, out);
        if (space.modes > 192 && space.modes <= 213) out[out.length - 1] *= 1 + 1e-9;
      };
    });
    expect((await runQuick(ID, {}, { backend })).verdict).toBe('fail');
  });

  it('fails a stepper that drops the last coefficient of a kick', async () => {
    const stepper = (space, tableau) => {
      const inner = BACKENDS.simd.stepper(space, tableau);
      const kick = inner.kick.bind(inner);
      return Object.assign(inner, { kick: (coefficients) => kick(coefficients.subarray(0, -1)) });
    };
    expect((await runQuick(ID, {}, { backend: { ...BACKENDS.simd, stepper } })).verdict).toBe('fail');
  });
});
