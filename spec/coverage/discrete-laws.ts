import { type CoverageEntry, under } from './entry.js';

/** Section 3.1. */
export const DISCRETE_LAWS: readonly CoverageEntry[] = [
  ...under('prop-3.1', [
    {
      place: '(3.12)',
      label: 'eq:fully_discrete_energy',
      formulas: ['discreteEnergyLaw'],
      checks: ['prop-3.1/brownian-increments'],
    },
    {
      place: 'Proof of Proposition 3.1',
      formulas: ['energyBalance'],
      checks: ['galerkin/energy-identity-proof', 'prop-3.1/quadratic-invariant-proof', 'prop-3.1/norm-kept'],
    },
  ]),
  ...under('thm-3.1', [
    { place: 'Before (3.13)', formulas: ['Ω', 'ω', 'κ'] },
    {
      place: '(3.13)',
      label: 'eq:exact-additive-stochastic-flow',
      formulas: ['noiseStepOfFields'],
      checks: ['constraints/noise-proof', 'constraints/kept-along-a-path'],
    },
    {
      place: 'Theorem 3.1',
      label: 'eq:integrated-discrete-multisymplectic-law',
      formulas: ['discreteSymplecticLaw'],
      checks: ['thm-3.1/omega-kept', 'thm-3.1/symplectic-jacobian', 'thm-3.1/finite-differences'],
    },
    {
      place: 'Proof of Theorem 3.1, the linearised stages',
      formulas: ['linearisedSystem'],
      checks: ['thm-3.1/local-law', 'thm-3.1/finite-differences', 'prop-2.2/solver-system'],
    },
    { place: 'Proof of Theorem 3.1, the change of Ω', formulas: ['twoFormOfStepφ', 'twoFormOfStepP'] },
    {
      place: 'Before (3.14)',
      formulas: ['linearisedWedge', 'projectionDefect', 'defectVanishes'],
      checks: ['thm-3.1/local-law'],
    },
    {
      place: '(3.14)',
      label: 'eq:deterministic_discrete_multisymplectic',
      formulas: ['discreteSymplecticLaw'],
      checks: ['thm-3.1/omega-kept'],
    },
  ]),
];
