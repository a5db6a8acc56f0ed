import { type CoverageEntry, under } from './entry.js';

/** Section 3, up to Section 3.1. */
export const SCHEME: readonly CoverageEntry[] = [
  ...under('galerkin', [
    {
      place: '(3.1)',
      label: 'eq:galerkin-weak',
      formulas: ['galerkinWeak'],
      checks: ['galerkin/direct-convolution', 'constraints/noise-step'],
    },
    {
      place: '(3.2)',
      label: 'eq:galerkin-strong',
      formulas: ['galerkinStrong'],
      checks: ['galerkin/direct-convolution'],
    },
    { place: '(3.3)', label: 'eq:galerkin-strong-PN', formulas: ['galerkinCommuted'] },
    {
      place: '(3.4)',
      label: 'eq:galerkin-compact',
      formulas: ['galerkinCompact'],
      checks: ['galerkin/direct-convolution'],
    },
    {
      place: '(3.5)',
      label: 'Det;multi-symplecitc',
      formulas: ['projectedMatrixForm'],
      checks: ['galerkin/projected-system'],
    },
    {
      place: 'After (3.5), the rows',
      formulas: ['projectedRow1', 'projectedRow2', 'row3', 'row4', 'projectedRow5'],
    },
    { place: 'After (3.5), eliminated', formulas: ['eliminated'], checks: ['galerkin/direct-convolution'] },
  ]),
  ...under('runge-kutta', [
    { place: '(3.6)', label: 'eq:RK-symplectic-condition', formulas: ['symplecticCondition', 'consistency'] },
  ]),
  ...under('constraints', [
    { place: 'After (3.6), the constraints', formulas: ['constraintφ', 'constraintP', 'gauge'] },
  ]),
  ...under('runge-kutta', [
    { place: 'Before (3.7)', formulas: ['Zbar'] },
    {
      place: '(3.7)',
      label: 'eq:multisymplectic-RK-stages',
      formulas: ['stageSystem', 'updateU', 'updateφ', 'updateP'],
      reason: 'Its first line is shown field by field in the next entry.',
      checks: ['constraints/kept-along-a-path'],
    },
    {
      place: 'After (3.7), the stages of three fields',
      formulas: ['stageU', 'stageφ', 'stageP'],
      checks: ['runge-kutta/elimination', 'constraints/kept-along-a-path'],
    },
    {
      place: 'After (3.7), the constraints on the derivatives',
      formulas: ['slopesKeepφ', 'slopesKeepP'],
      checks: ['constraints/stages-proof'],
    },
    {
      place: 'Before (3.8)',
      formulas: ['stageEliminated'],
      checks: ['galerkin/five-fields-proof', 'runge-kutta/elimination'],
    },
    {
      place: '(3.8)',
      label: 'eq:deterministic-stage-slope',
      formulas: ['stageSlope'],
      checks: ['runge-kutta/elimination'],
    },
    { place: '(3.9)', label: 'eq:deterministic-RK-stages', formulas: ['reducedStage'] },
    {
      place: '(3.10)',
      label: 'eq:deterministic-RK-update',
      formulas: ['reducedUpdate'],
      checks: ['runge-kutta/observed-order'],
    },
    {
      place: 'After (3.10), the map of the stages',
      formulas: ['stageMap'],
      checks: ['runge-kutta/stage-equations'],
    },
    {
      place: 'After (3.10), that map at τ = 0',
      formulas: ['stageMapAtZero'],
      checks: ['runge-kutta/step-must-be-small'],
      reason: String.raw`Its use is checked too: unique stages for small $\tau$, and not for every $\tau$.`,
    },
  ]),
  ...under('constraints', [
    {
      place: 'Before (3.11)',
      formulas: ['noiseDirection', 'noiseSubsystem'],
      reason: 'The system leaves the noise of $w$ and $v$ free, so zero is a choice.',
    },
    {
      place: '(3.11)',
      label: 'eq:exact-stochastic-update',
      formulas: ['noiseStep'],
      reason: String.raw`$g$ is $G_N\Delta W_k$. The other four fields are checked with (3.13).`,
      checks: ['constraints/kept-along-a-path', 'prop-2.1/noise-rows'],
    },
    { place: 'After (3.11)', formulas: ['noiseKeepsφ', 'noiseKeepsP', 'constraintφ', 'constraintP'] },
  ]),
];
