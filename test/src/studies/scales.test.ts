// On short periods the equation becomes that of Hunter and Saxton, which has no scale of its own.
import { expect, test } from 'vitest';
import { findBreaking } from '#studies/breaking/find-breaking';
import { simulate } from '#studies/simulate/simulate';

const wave = (L: number, A: number) => ({
  length: L,
  modes: 8,
  endTime: (0.4 * L) / A,
  initial: { mean: 0.25 * A, sin: [A, 0.3 * A] },
});

test.each(['conservative', 'dissipative'] as const)(
  'the %s solution keeps its mean and its accuracy at any scale',
  async (solution) => {
    const scaled = async (L: number, A: number) => {
      const { final, error } = await simulate(wave(L, A), { solution, tolerance: 1e-4, threads: 1 });
      return { mean: final.mean / A, first: final.sin[0] / A, error: error!.final / A / Math.sqrt(L) };
    };
    const usual = await scaled(1e-3, 1);
    for (const [L, A] of [
      [1e-7, 1],
      [1e-8, 1e30],
      [1e-5, 1e-30],
    ]) {
      const { mean, first, error } = await scaled(L, A);
      expect(error).toBeLessThan(1e-3);
      expect(Math.abs(mean - 0.25)).toBeLessThan(error);
      expect(first).toBeCloseTo(usual.first, 5);
    }
  },
);

test('a length on which round-off spoils the pressure is refused', async () => {
  await expect(simulate(wave(1e-12, 1), { solution: 'conservative' })).rejects.toThrow('at least 1e-8');
  await expect(findBreaking(wave(1e-12, 1))).rejects.toThrow('at least 1e-8');
});
