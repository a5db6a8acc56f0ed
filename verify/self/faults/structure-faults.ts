import { phiGainsAMean, pNotUpdated } from '#paper/controls/noise-steps';
import { withCubicTerm } from '#paper/controls/systems';
import { dx, plus, product, project, times, valueAt } from '#spectral';
import type { Fault } from './fault.js';

/** Faults in the tangent, the five fields and the discrete characteristics, none of which changes the solution U. */
export const STRUCTURE_FAULTS: readonly Fault[] = [
  {
    name: 'tangent-without-pressure',
    description: 'The tangent linearises the transport term only.',
    plant: () => ({ linearisedDrift: (u, δ) => times(-1, project(dx(product(u, δ)), u.modes)) }),
  },
  {
    name: 'tangent-halved',
    description: 'The tangent lacks the factor 2 of the product rule. It is still symplectic.',
    plant: ({ linearisedDrift }) => ({ linearisedDrift: (u, δ) => times(1 / 2, linearisedDrift(u, δ)) }),
  },
  {
    name: 'wrong-hamiltonian',
    description: 'S has −⅓u³ for −½u³.',
    plant: ({ system }) => ({ system: withCubicTerm(system, 1 / 6) }),
  },
  {
    name: 'hessian-term-missing',
    description: 'S″ lacks its term p δp.',
    plant: ({ system }) => ({
      system: {
        ...system,
        hessian(z, δz) {
          const rows = system.hessian(z, δz);
          return rows.with(0, plus(rows[0], product(z[4], δz[4])));
        },
      },
    }),
  },
  {
    name: 'starting-w-sign',
    description: 'The starting value of w has the wrong sign.',
    plant: ({ fiveFieldsOf }) => ({
      fiveFieldsOf: (U) => fiveFieldsOf(U).map((field, r) => (r === 2 ? times(-1, field) : field)),
    }),
  },
  {
    name: 'p-not-updated',
    description: 'The noise step leaves p alone.',
    plant: pNotUpdated,
  },
  {
    name: 'phi-gains-a-mean',
    description: 'The noise step integrates from x = 0, so that φ gains a mean.',
    plant: phiGainsAMean,
  },
  {
    name: 'euler-characteristics',
    description: "Discrete characteristics end where Euler's method would put them.",
    plant: ({ characteristicStep }) => ({
      characteristicStep: (step, start, number) => ({
        ...characteristicStep(step, start, number),
        end: start + step.dt * valueAt(step.start, start),
      }),
    }),
  },
  {
    name: 'remainder-cut',
    description: 'The remainder R is computed with the modes up to 3N/2 only.',
    plant: ({ projectionRemainder }) => ({
      projectionRemainder: (U) => project(projectionRemainder(U), Math.ceil(1.5 * U.modes)),
    }),
  },
  {
    name: 'temporal-remainder-sign',
    description: 'The remainder T has the wrong sign.',
    plant: ({ temporalRemainder }) => ({ temporalRemainder: (step, X) => -temporalRemainder(step, X) }),
  },
];
