import { expect, test } from 'vitest';
import { namedTableau } from '#galerkin';
import { KernelStepper } from '#galerkin/kernel/kernel-stepper';
import { fromSeries, withModes } from '#spectral';

test('long midpoint steps through the breaking of a wave keep its energy to round-off', () => {
  const u = withModes(fromSeries(2 * Math.PI, { sin: [0.4, 0.2, -0.1] }), 170);
  const stepper = new KernelStepper(u, namedTableau('midpoint'));
  stepper.start(u);
  for (let step = 0; step < 60; step++) stepper.step(0.05);
  // π Σ (1 + k²) bₖ². Each step may be off by the stages' tolerance of 1e-14.
  expect(Math.abs(stepper.normSquared() / (0.62 * Math.PI) - 1)).toBeLessThan(60 * 1e-14);
});
