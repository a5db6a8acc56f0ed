import type { Space } from '#spectral';
import type { Drift } from './drift/drift.js';
import { referenceDrift } from './drift/reference-drift.js';
import { kernelDrift } from './kernel/kernel-drift.js';
import { KernelStepper } from './kernel/kernel-stepper.js';
import { PlainStepper } from './runge-kutta/plain-stepper.js';
import type { Stepper } from './runge-kutta/stepper.js';
import type { Tableau } from './runge-kutta/tableau.js';

/** What does the arithmetic of the deterministic step. */
export interface Backend {
  readonly drift: (space: Space) => Drift;
  readonly stepper: (space: Space, tableau: Tableau, tolerance?: number) => Stepper;
}

/** A back end from its drift alone. */
export function backendOver(drift: (space: Space) => Drift): Backend {
  return {
    drift,
    stepper: (space, tableau, tolerance) => new PlainStepper(space, tableau, drift(space), tolerance),
  };
}

export type BackendName = 'simd' | 'reference';

export const DEFAULT_BACKEND: BackendName = 'simd';

export const BACKENDS: Readonly<Record<BackendName, Backend>> = {
  simd: {
    drift: kernelDrift,
    stepper: (space, tableau, tolerance) => new KernelStepper(space, tableau, tolerance),
  },
  reference: backendOver(referenceDrift),
};
