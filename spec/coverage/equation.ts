import { type CoverageEntry, FINITE_NOISE, under } from './entry.js';

/** Section 2, to the end of Section 2.1. */
export const EQUATION: readonly CoverageEntry[] = [
  ...under('nonlocal-form', [
    {
      place: '(2.1)',
      label: 'eq:SCH_original',
      formulas: ['equation'],
      checks: ['galerkin/direct-convolution', 'runge-kutta/travelling-wave'],
    },
    { place: 'Before (2.2)', formulas: ['smoothedNonlinearity'] },
    {
      place: '(2.2)',
      label: 'eq:sch-nonlocal',
      formulas: ['nonlocalForm'],
      checks: ['constraints/noise-step'],
    },
  ]),
  ...under('lemma-1', [
    { place: 'Lemma 1, the noise', formulas: ['roughNoise'], reason: FINITE_NOISE },
    {
      place: 'Lemma 1, the solution',
      formulas: ['continuousInTime'],
      checks: ['lemma-1/continuous-dependence'],
      reason: 'No computation can show that a solution exists. Continuity in the data is observed too.',
    },
    {
      place: '(2.3)',
      label: 'eq:continuous_continuation',
      formulas: ['continuation'],
      checks: ['lemma-1/higher-norms'],
      reason: 'It is observed on finitely many paths.',
    },
  ]),
  ...under('prop-2.1', [
    { place: '(2.4)', label: 'eq:abstract_SCH', formulas: ['abstractForm'] },
    {
      place: '(2.5)',
      label: 'eq:first_order_system',
      formulas: ['row1', 'row2', 'row3', 'row4', 'row5'],
      checks: ['prop-2.1/drift-rows', 'prop-2.1/noise-rows', 'prop-2.1/way-back'],
    },
    {
      place: '(2.6)',
      label: 'eq:multi_symplectic_form',
      formulas: ['matrixForm'],
      checks: ['prop-2.1/noise-rows'],
    },
    {
      place: 'Proposition 2.1, the matrices',
      formulas: ['M', 'K', 'noiseColumn'],
      checks: ['prop-2.1/structure'],
    },
    { place: 'Proof of Proposition 2.1', formulas: ['rowOneExpanded'] },
  ]),
  ...under('prop-2.2', [
    { place: '(2.7)', label: 'eq:MS_conservation', formulas: ['conservationLaw'] },
    { place: 'Proposition 2.2, the two-forms', formulas: ['ω', 'ωInFields', 'κ', 'κInFields'] },
    { place: '(2.8)', label: 'eq:variational_MS', formulas: ['variationalEquation'] },
  ]),
];
