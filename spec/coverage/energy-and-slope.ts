import { type CoverageEntry, under } from './entry.js';

/** Section 2.2. */
export const ENERGY_AND_SLOPE: readonly CoverageEntry[] = [
  ...under('energy-law', [
    { place: 'Section 2.2, the drift', formulas: ['F', 'H'] },
    {
      place: 'Section 2.2, the stopping times',
      formulas: ['stoppingTime'],
      checks: ['energy-law/stopped', 'energy-law/exact-mean'],
      reason: 'A definition. The check stops its paths by this rule, with $s = 3$.',
    },
    {
      place: '(2.9)',
      label: 'eq:stopped_H1_energy',
      formulas: ['stoppedEnergy'],
      checks: ['energy-law/drift-proof'],
      reason:
        "$M_R$ is twice the stochastic integral. The proof covers the algebra of Itô's formula, not the formula itself.",
    },
    { place: '(2.10)', label: 'eq:energy_growth_h1', formulas: ['meanStoppedEnergy'] },
    { place: 'After (2.10)', formulas: ['meanEnergy'] },
  ]),
  ...under('characteristics', [
    {
      place: '(2.11)',
      label: 'partialx:q',
      formulas: ['flowDerivative'],
      checks: ['characteristics/slope-equation-proof'],
    },
    { place: 'After (2.11), the differentiated equation', formulas: ['slopeConservative'] },
    { place: 'After (2.11), the same expanded', formulas: ['slopeExpanded'] },
    { place: 'Before (2.12), the sum over the noise', formulas: ['noiseOnSlope'] },
    {
      place: 'Before (2.12), the martingale',
      formulas: ['slopeMartingale'],
      checks: ['characteristics/mean-slope'],
      reason: 'Its mean and variance are tested, for finitely many modes.',
    },
    {
      place: 'Before (2.12), the chain rule',
      formulas: ['slopeExpanded'],
      reason: 'Along the flow the term $uu_{xx}$ joins the derivative in time.',
    },
    {
      place: '(2.12)',
      label: 'eq:dU_characteristic',
      formulas: ['slopeEquation'],
      checks: ['characteristics/slope-equation'],
      reason: 'Its left side, taken at $q$, is the rate of $U$.',
    },
    { place: 'After (2.12), integrated', formulas: ['slopeAlongFlow'] },
    {
      place: 'After (2.12), the bounds on A',
      formulas: ['pressurePositive', 'pressureByKernel', 'pressureCeiling'],
      checks: ['characteristics/green-kernel-proof', 'characteristics/pressure-bounds'],
    },
    { place: 'After (2.12), the mean slope', formulas: ['meanSlope'] },
  ]),
];
