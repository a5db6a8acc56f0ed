import { type CoverageEntry, FINITE_NOISE, under } from './entry.js';

/** Section 2, to the end of Section 2.1. */
export const EQUATION: readonly CoverageEntry[] = [
  ...under('nonlocal-form', [
    {
      place: '(2.1)',
      label: 'eq:SCH_original',
      formulas: ['equation'],
      checks: [
        'nonlocal-form/equivalence-proof',
        'nonlocal-form/solver-drift',
        'galerkin/direct-convolution',
        'runge-kutta/travelling-wave',
      ],
    },
    {
      place: 'Before (2.2)',
      formulas: ['smoothedNonlinearity'],
      checks: ['nonlocal-form/equivalence-proof'],
    },
    {
      place: '(2.2)',
      label: 'eq:sch-nonlocal',
      formulas: ['nonlocalForm'],
      checks: ['nonlocal-form/equivalence-proof', 'nonlocal-form/solver-drift', 'constraints/noise-step'],
    },
  ]),
  ...under('lemma-1', [
    { place: 'Lemma 1, the noise', formulas: ['roughNoise'], reason: FINITE_NOISE },
    {
      place: 'Lemma 1, the solution',
      formulas: ['continuousInTime'],
      checks: ['lemma-1/continuous-dependence'],
      reason:
        'The paper cites that the solution is continuous in time, and no computation can show that one exists. Continuity in the mean square, and in the data, is observed.',
    },
    {
      place: '(2.3)',
      label: 'eq:continuous_continuation',
      formulas: ['continuation'],
      checks: ['lemma-1/higher-norms'],
      reason:
        'The paper cites it, as an equivalence. Only this direction is used, and it is observed on finitely many paths.',
    },
  ]),
  ...under('prop-2.1', [
    {
      place: '(2.4)',
      label: 'eq:abstract_SCH',
      formulas: ['abstractForm'],
      checks: ['nonlocal-form/equivalence-proof'],
    },
    {
      place: '(2.5)',
      label: 'eq:first_order_system',
      formulas: ['row1', 'row2', 'row3', 'row4', 'row5'],
      checks: [
        'prop-2.1/five-rows-proof',
        'prop-2.1/way-back-proof',
        'prop-2.1/drift-rows',
        'prop-2.1/noise-rows',
        'prop-2.1/way-back',
      ],
    },
    {
      place: '(2.6)',
      label: 'eq:multi_symplectic_form',
      formulas: ['matrixForm'],
      checks: ['prop-2.1/matrix-form-proof', 'prop-2.1/drift-rows', 'prop-2.1/noise-rows'],
    },
    {
      place: 'Proposition 2.1, the matrices',
      formulas: ['M', 'K', 'noiseColumn'],
      checks: [
        'prop-2.1/matrix-form-proof',
        'prop-2.1/structure',
        'prop-2.1/noise-rows',
        'prop-2.2/solver-system',
      ],
    },
    { place: 'Proof of Proposition 2.1', formulas: ['rowOneExpanded'], checks: ['prop-2.1/five-rows-proof'] },
  ]),
  ...under('prop-2.2', [
    {
      place: '(2.7)',
      label: 'eq:MS_conservation',
      formulas: ['conservationLaw'],
      checks: ['prop-2.2/conservation-law-proof', 'prop-2.2/local-law'],
    },
    {
      place: 'Proposition 2.2, the two-forms',
      formulas: ['ω', 'ωInFields', 'κ', 'κInFields'],
      checks: ['prop-2.2/two-forms-proof'],
    },
    {
      place: '(2.8)',
      label: 'eq:variational_MS',
      formulas: ['variationalEquation'],
      checks: ['prop-2.2/conservation-law-proof'],
    },
  ]),
];
