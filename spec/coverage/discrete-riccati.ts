import { type CoverageEntry, under } from './entry.js';

const OPEN_CONSTANT = String.raw`The paper gives no value for the constant. The least that will do is measured, and must not grow as $N$ rises or $\tau$ falls.`;

/** Section 3.2. */
export const DISCRETE_RICCATI: readonly CoverageEntry[] = [
  ...under('slope-balance', [
    {
      place: '(3.15)',
      label: 'eq:discrete-characteristic-stages',
      formulas: ['characteristicStages'],
      checks: ['slope-balance/step-balance'],
    },
    {
      place: '(3.16)',
      label: 'eq:discrete-characteristic-update',
      formulas: ['characteristicUpdate'],
      checks: ['slope-balance/step-balance'],
    },
    {
      place: '(3.17)',
      label: 'eq:fully-discrete-stage-slope-identity',
      formulas: ['stageSlopeIdentity'],
      checks: ['slope-balance/stage-slope-proof', 'slope-balance/stage-slope'],
    },
    {
      place: '(3.18)',
      label: 'eq:fully-discrete-projection-remainder-estimate',
      formulas: ['projectionEstimate'],
      checks: ['slope-balance/remainder-rate', 'slope-balance/tail-estimates'],
      reason: OPEN_CONSTANT,
    },
    {
      place: 'Before (3.19)',
      formulas: ['slopeAtEnd'],
      checks: ['slope-balance/step-balance'],
    },
    {
      place: '(3.19)',
      label: 'eq:fully-discrete-slope-balance',
      formulas: ['slopeBalance'],
      checks: ['slope-balance/balance-proof', 'slope-balance/step-balance'],
    },
    {
      place: '(3.20)',
      label: 'eq:fully-discrete-temporal-remainder',
      formulas: ['temporalRemainder'],
      checks: ['slope-balance/balance-proof', 'slope-balance/step-balance'],
    },
    {
      place: '(3.21)',
      label: 'eq:fully-discrete-stochastic-slope-update',
      formulas: ['slopeAfterNoise'],
      checks: ['slope-balance/step-balance'],
    },
  ]),
  ...under('lemma-2', [
    {
      place: '(3.22)',
      label: 'eq:fully-discrete-uniform-H3-assumption',
      formulas: ['uniformRegularity'],
      checks: ['thm-3.2/stage-energy', 'thm-3.2/regularity-lost'],
      reason:
        'A hypothesis. On a few paths its first term is seen to settle as $N$ grows on a short interval, and not on a long one.',
    },
    {
      place: '(3.23)',
      label: 'eq:stage-slope-consistency',
      formulas: ['stageConsistency'],
      checks: ['lemma-2/rate-in-time', 'lemma-2/rate-in-modes'],
      reason: OPEN_CONSTANT,
    },
    {
      place: '(3.24)',
      label: 'eq:temporal-remainder-estimate',
      formulas: ['temporalConsistency'],
      checks: ['lemma-2/rate-in-time', 'lemma-2/rate-in-modes'],
      reason: OPEN_CONSTANT,
    },
    {
      place: 'Proof of Lemma 2, the distance to a stage',
      formulas: ['distanceToStage', 'driftEstimate', 'distanceToStagePoint'],
      checks: ['lemma-2/pathwise-bounds', 'lemma-2/drift-estimate'],
      reason: 'The paper joins the first two lines, and leaves the index $j$ free. We read a maximum.',
    },
    {
      place: 'Proof of Lemma 2, the splitting of V − Y',
      formulas: ['stageSlopeSplit'],
    },
    {
      place: 'Proof of Lemma 2, the bound on V − Y',
      formulas: ['stageSlopeBound'],
      checks: ['lemma-2/pathwise-bounds'],
    },
    {
      place: 'Proof of Lemma 2, the slope across a step',
      formulas: ['slopeAcrossStep'],
      checks: ['lemma-2/mean-curvature'],
    },
    {
      place: 'Proof of Lemma 2, the first part of the remainder',
      formulas: ['remainderRegrouped'],
    },
    {
      place: 'Proof of Lemma 2, the splitting of the second derivative',
      formulas: ['curvatureSplit'],
    },
    {
      place: 'Proof of Lemma 2, the bounds on its two parts',
      formulas: ['curvatureAtStage', 'curvatureAlongStep'],
      checks: ['lemma-2/pathwise-bounds'],
    },
    {
      place: 'Proof of Lemma 2, the bound on their sum',
      formulas: ['curvatureBound'],
      checks: ['lemma-2/pathwise-bounds'],
    },
    {
      place: 'Proof of Lemma 2, the inverse estimates',
      formulas: ['inverseEstimate', 'inverseEstimateOfDrift', 'driftAlongStep'],
      checks: ['lemma-2/general-estimates', 'lemma-2/pathwise-bounds'],
    },
    {
      place: 'Proof of Lemma 2, the remainder by three norms',
      formulas: ['remainderByNorms'],
      checks: ['lemma-2/rate-in-modes'],
      reason:
        'The paper writes out a sum of products of three norms. We put the cube of the greatest, which changes only the constant.',
    },
    {
      place: "Proof of Lemma 2, Hölder's inequality",
      formulas: ['holderOfTwo', 'holderOfThree'],
      checks: ['lemma-2/general-estimates'],
    },
  ]),
  ...under('thm-3.2', [
    {
      place: 'Before Theorem 3.2',
      formulas: ['C_2st', 'stageEnergy', 'stageEnergyByMoment'],
      checks: ['thm-3.2/stage-energy', 'thm-3.2/riccati-inequality'],
    },
    {
      place: '(3.25)',
      label: 'eq:fully-discrete-riccati-inequality',
      formulas: ['discreteRiccati', 'C_Nτ'],
      checks: ['thm-3.2/riccati-inequality', 'thm-3.2/remainder-rates'],
      reason: OPEN_CONSTANT,
    },
    {
      place: '(3.26)',
      label: 'eq:interpolated-fully-discrete-riccati-inequality',
      formulas: ['interpolatedRiccati', 'Chat'],
      checks: ['thm-3.2/riccati-inequality', 'thm-3.2/remainder-rates'],
      reason: OPEN_CONSTANT,
    },
    {
      place: 'Proof of Theorem 3.2, the mean slope',
      formulas: ['meanSlopeStep'],
      checks: [
        'thm-3.2/mean-slope-equation',
        'slope-balance/stage-slope-proof',
        'slope-balance/balance-proof',
      ],
    },
    {
      place: 'Proof of Theorem 3.2, the embedding',
      formulas: ['stageEmbedding'],
      checks: ['thm-3.2/mean-slope-equation'],
    },
    {
      place: "Proof of Theorem 3.2, after Jensen's inequality",
      formulas: ['riccatiInη', 'meanProjectionError', 'meanTemporalError'],
      checks: ['thm-3.2/mean-slope-equation', 'thm-3.2/remainder-rates'],
      reason: 'The paper puts the last two lines into the first.',
    },
    {
      place: 'Proof of Theorem 3.2, from η to y',
      formulas: ['meanStageError', 'exchangeError'],
      checks: ['thm-3.2/remainder-rates'],
      reason: OPEN_CONSTANT,
    },
  ]),
];
