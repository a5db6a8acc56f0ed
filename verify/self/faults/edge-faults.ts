import { KernelStepper } from '#galerkin/kernel/kernel-stepper';
import type { Fault } from './fault.js';
import { eachIncrement } from './noise-faults.js';
import { step, stepper } from './step-faults.js';

/** Faults that the paper's own sizes, methods and period never meet. */
export const EDGE_FAULTS: readonly Fault[] = [
  {
    name: 'row-ends-at-zero',
    description: 'A row of the tableau is read past the diagonal only up to its first zero.',
    plant: stepper((right) => (space, given, tolerance) => {
      const a = given.a.map((row, i) => row.map((entry, j) => (row.slice(i + 1, j).includes(0) ? 0 : entry)));
      return right(space, { ...given, a }, tolerance);
    }),
  },
  {
    name: 'tiny-waves-stand-still',
    description: 'A state whose squared norm is under 1e-20 is taken for zero, and not advanced.',
    plant: step((dt, right, self) =>
      right(self.normSquared() < 1e-20 && self.normSquared() > 0 ? 1e-9 * dt : dt),
    ),
  },
  {
    name: 'unconfirmed-stages',
    description: 'The kernel accepts a stage from single precision without its residual in double precision.',
    plant: stepper(
      () => (space, tableau, tolerance) =>
        new KernelStepper(space, tableau, tolerance).trustSinglePrecision(),
    ),
  },
  {
    name: 'mode-squared-overflows',
    description: 'The drift forms k² in 32 bits, and is lost where that overflows.',
    plant: ({ backend }) => ({
      backend: {
        ...backend,
        drift(space) {
          const F = backend.drift(space);
          return (state, out) => {
            F(state, out);
            out.fill(0, 2 * Math.ceil(Math.sqrt(2 ** 31)));
          };
        },
      },
    }),
  },
  {
    name: 'seed-in-32-bits',
    description: 'Seeds that differ by 2³² give the same noise.',
    plant: ({ brownianPath }) => ({ brownianPath: (seed, path) => brownianPath(seed >>> 0, path) }),
  },
  {
    name: 'clipped-normals',
    description: 'Increments are clipped at four standard deviations.',
    plant: eachIncrement((value, dt) => Math.sign(value) * Math.min(Math.abs(value), 4 * Math.sqrt(dt))),
  },
  {
    name: 'label-kick-for-two-pi',
    description: 'Along characteristics, the noise is evaluated as if the period were 2π.',
    plant: ({ kickLabels }) => ({
      kickLabels: (labels, g) => kickLabels({ ...labels, length: 2 * Math.PI }, g),
    }),
  },
];
