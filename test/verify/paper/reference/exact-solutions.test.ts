import { expect, test } from 'vitest';
import { range } from '#arrays';
import { periodicPulse, PULSE_STEEPEST, sampledPulse } from '#paper/cases/paper-data';
import { relativeError } from '#paper/measures/residuals';
import { taylorSolution } from '#paper/reference/taylor-solution';
import { travellingWave, WAVE_SPEED } from '#paper/reference/travelling-wave';
import { dx, h1, meanOf, shifted, sobolevNorm, valueAt } from '#spectral';

test('the travelling wave has the period, integral and norm that quadrature gives', () => {
  const wave = travellingWave(64);
  expect(wave.length).toBeCloseTo(6.46954694249893, 12);
  expect(meanOf(wave) * wave.length).toBeCloseTo(9.15725540527312, 12);
  expect(h1(wave, wave)).toBeCloseTo(14.5326723308215, 11);
});

test('the Taylor series carries the travelling wave at its speed', () => {
  const wave = travellingWave(48);
  expect(relativeError(taylorSolution(wave, 0.02), shifted(wave, 0.02 * WAVE_SPEED))).toBeLessThan(1e-12);
});

test('the periodic pulse is the sum of the images of the pulse, less its mean', () => {
  const pulse = periodicPulse(170);
  for (const x of [0, 1, 1.6, 4]) {
    const images = range(5).map((n) => 0.5 / Math.cosh(6 * (x - Math.PI / 2 + 2 * Math.PI * (n - 2))));
    expect(valueAt(pulse, x)).toBeCloseTo(images.reduce((sum, value) => sum + value) - 1 / 24, 13);
  }
  expect(valueAt(dx(pulse), PULSE_STEEPEST)).toBeCloseTo(-1.5, 12);
});

test('the H³ norms of the two pulses are those of the NumPy solver', () => {
  expect(sobolevNorm(periodicPulse(170), 3)).toBeCloseTo(76.7704, 4);
  expect(sobolevNorm(sampledPulse(1000), 3)).toBeCloseTo(887, 0);
});
