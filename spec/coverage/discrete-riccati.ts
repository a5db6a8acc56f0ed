import { type CoverageEntry, under } from './entry.js';

const OPEN_CONSTANT = String.raw`The paper gives no value for the constant. The least that will do is measured, and must not grow as $N$ rises or $\tau$ falls.`;

/** Section 3.2. */
export const DISCRETE_RICCATI: readonly CoverageEntry[] = [
  ...under('slope-balance', [
    { place: '(3.15)', label: 'eq:discrete-characteristic-stages', formulas: ['characteristicStages'] },
    { place: '(3.16)', label: 'eq:discrete-characteristic-update', formulas: ['characteristicUpdate'] },
    { place: '(3.17)', label: 'eq:fully-discrete-stage-slope-identity', formulas: ['stageSlopeIdentity'] },
    {
      place: '(3.18)',
      label: 'eq:fully-discrete-projection-remainder-estimate',
      formulas: ['projectionEstimate'],
      checks: ['slope-balance/tail-estimates'],
      reason: OPEN_CONSTANT,
    },
    { place: 'Before (3.19)', formulas: ['slopeAtEnd'] },
    { place: '(3.19)', label: 'eq:fully-discrete-slope-balance', formulas: ['slopeBalance'] },
    {
      place: '(3.20)',
      label: 'eq:fully-discrete-temporal-remainder',
      formulas: ['temporalRemainder'],
      checks: ['slope-balance/step-balance'],
    },
    { place: '(3.21)', label: 'eq:fully-discrete-stochastic-slope-update', formulas: ['slopeAfterNoise'] },
  ]),
  ...under('lemma-2', [
    {
      place: '(3.22)',
      label: 'eq:fully-discrete-uniform-H3-assumption',
      formulas: ['uniformRegularity'],
      checks: ['thm-3.2/regularity-lost'],
      reason:
        'A hypothesis. On a few paths its first term is seen to settle as $N$ grows on a short interval, and not on a long one.',
    },
    {
      place: '(3.23)',
      label: 'eq:stage-slope-consistency',
      formulas: ['stageConsistency'],
      reason: OPEN_CONSTANT,
    },
    {
      place: '(3.24)',
      label: 'eq:temporal-remainder-estimate',
      formulas: ['temporalConsistency'],
      reason: OPEN_CONSTANT,
    },
    {
      place: 'Proof of Lemma 2, the distance to a stage',
      formulas: ['distanceToStage', 'driftEstimate', 'distanceToStagePoint'],
    },
    { place: 'Proof of Lemma 2, the splitting of V − Y', formulas: ['stageSlopeSplit'] },
    { place: 'Proof of Lemma 2, the bound on V − Y', formulas: ['stageSlopeBound'] },
    { place: 'Proof of Lemma 2, the slope across a step', formulas: ['slopeAcrossStep'] },
    { place: 'Proof of Lemma 2, the first part of the remainder', formulas: ['remainderRegrouped'] },
    { place: 'Proof of Lemma 2, the splitting of the second derivative', formulas: ['curvatureSplit'] },
    {
      place: 'Proof of Lemma 2, the bounds on its two parts',
      formulas: ['curvatureAtStage', 'curvatureAlongStep'],
    },
    { place: 'Proof of Lemma 2, the bound on their sum', formulas: ['curvatureBound'] },
    {
      place: 'Proof of Lemma 2, the inverse estimates',
      formulas: ['thirdDerivativeBound', 'driftCurvatureBound', 'driftAlongStep'],
      checks: ['lemma-2/general-estimates'],
    },
    { place: 'Proof of Lemma 2, the remainder by three norms', formulas: ['remainderByNorms'] },
    { place: "Proof of Lemma 2, Hölder's inequality", formulas: ['holderOfTwo', 'holderOfThree'] },
  ]),
  ...under('thm-3.2', [
    { place: 'Before Theorem 3.2', formulas: ['C_2st', 'stageEnergy', 'stageEnergyByMoment'] },
    {
      place: '(3.25)',
      label: 'eq:fully-discrete-riccati-inequality',
      formulas: ['discreteRiccati'],
      checks: ['thm-3.2/remainder-rates'],
      reason: OPEN_CONSTANT,
    },
    {
      place: '(3.26)',
      label: 'eq:interpolated-fully-discrete-riccati-inequality',
      formulas: ['interpolatedRiccati'],
      checks: ['thm-3.2/remainder-rates'],
      reason: OPEN_CONSTANT,
    },
    {
      place: 'Proof of Theorem 3.2, the mean slope',
      formulas: ['meanSlopeStep'],
      checks: ['slope-balance/stage-slope-proof', 'slope-balance/balance-proof'],
    },
    { place: 'Proof of Theorem 3.2, the embedding', formulas: ['stageEmbedding'] },
    {
      place: "Proof of Theorem 3.2, after Jensen's inequality",
      formulas: ['riccatiInη', 'meanProjectionError', 'meanTemporalError'],
    },
    {
      place: 'Proof of Theorem 3.2, from η to y',
      formulas: ['meanStageError', 'exchangeError'],
      reason: OPEN_CONSTANT,
    },
  ]),
];
