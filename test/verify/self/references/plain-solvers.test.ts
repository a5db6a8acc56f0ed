// The independent computations are themselves held to values from NumPy and SciPy.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { periodicPulse, trigonometricProfile } from '#paper/cases/paper-data';
import { chanceOfAtMost, countBound } from '#self/references/binomial-tails';
import { NOISY_WAVES, QUIET_WAVES } from '#self/references/breaking-problems';
import { plainBreaking } from '#self/references/plain-breaking';

test('the second solver along characteristics gives the reference times', () => {
  const times = JSON.parse(readFileSync('fixtures/reference/breaking-times.json', 'utf8'));
  const { meaning } = QUIET_WAVES[0];
  expect(plainBreaking({ ...meaning, initial: trigonometricProfile(3) }, 0)!.time).toBeCloseTo(
    times['trigonometric profile'],
    6,
  );
  expect(plainBreaking({ ...meaning, initial: periodicPulse(120) }, 0, 512)!.time).toBeCloseTo(
    times.pulse,
    6,
  );
});

test.each([...QUIET_WAVES, ...NOISY_WAVES])('it has labels enough for $name', ({ meaning }) => {
  const longer = { ...meaning, endTime: 3 * meaning.endTime, steps: 3 * meaning.steps };
  expect(plainBreaking(longer, 0)!.time).toBeCloseTo(plainBreaking(longer, 0, 256)!.time, 10);
});

test('binomial tails are those of scipy.stats.binom', () => {
  expect(chanceOfAtMost(3, 10, 0.5)).toBeCloseTo(176 / 1024, 14);
  expect(countBound(400, 0.5)).toMatchObject({ atLeast: 151, atMost: 249 });
});
