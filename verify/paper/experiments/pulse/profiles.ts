import type { FindingEvidence } from '#harness';
import { periodicPulse, sampledPulse } from '#paper/cases/paper-data';
import { pulseNotPeriodic, timeOfLeastSlope } from '#spec/findings/experiments';
import { PROFILES, type Size } from '#spec/published';
import { sobolevNorm } from '#spectral';
import type { Experiment } from '../experiment.js';
import { breakingPlot, breakingTable, surveysOf } from './breaking-times.js';
import { BREAKING_SURVEY } from './characteristics.js';
import { growingControls, hastyControl, noiseAloneControl } from './controls.js';
import { coarsened } from './history.js';
import { height, JUMP, narrowing, slopeError, steepening } from './measures.js';
import { leastSlopePlot, leastSlopeTable, profilePlot, steepestTable } from './pulse-figures.js';
import { PULSE_BATCHES, pulseRuns, type PulseRuns, REDUCED_GRIDS } from './runs.js';

/** `paths` counts the paths of the survey of breaking times. The paper's figure shows one path. */
export const profiles: Experiment = {
  id: 'fig-4.3',
  title: 'The front steepens by more than the wave grows',
  definitions: ['pulse'],
  kind: 'observed',
  claim: String.raw`On one noise path, the least slope of the pulse on the grid falls far below its initial value, by a greater factor than the height ever grows, and $\max|U_N^k|$ stays under the bound that the energy sets. While the front is resolved, its least slope is that of the equation's own solution on that path.`,
  published: PROFILES.size,
  sizes: {
    quick: { ...REDUCED_GRIDS.quick, amplitudes: [0.01, 1], paths: 4 },
    standard: { ...REDUCED_GRIDS.standard, paths: 30 },
    paper: { ...PROFILES.size, paths: 400 },
  },
  batches: [...PULSE_BATCHES, BREAKING_SURVEY],

  assess(run) {
    const { size, summaryOf } = run;
    const levels = pulseRuns(run);
    const surveys = surveysOf(size, summaryOf(BREAKING_SURVEY).kept);
    return {
      inputs: { 'paths of the survey of breaking times': size.paths },
      measurements: levels.flatMap((runs) => [
        steepening(runs),
        narrowing(runs),
        height(runs),
        slopeError(runs),
      ]),
      controls: [
        noiseAloneControl(run),
        ...growingControls(run, narrowing, height),
        hastyControl(run, slopeError),
      ],
      notes: [
        'The paper does not give its noise path, so the profiles can agree with its own in kind only. Here all noise levels and all solvers share one path.',
      ],
      plots: [
        ...levels.map(profilePlot),
        ...levels.map((runs) => leastSlopePlot(runs, size)),
        breakingPlot(surveys),
      ],
      tables: [steepestTable(levels, size), leastSlopeTable(levels), breakingTable(surveys, size)],
      findings: [jumpEvidence(), gridEvidence(levels[0], size)],
    };
  },
};

function jumpEvidence(): FindingEvidence {
  const norms = [170, 1000, 5000].flatMap((N): [string, number][] => [
    [`the H³ norm of the sampled pulse at N = ${N}`, sobolevNorm(sampledPulse(N), 3)],
    [`that of the summed pulse at N = ${N}`, sobolevNorm(periodicPulse(N), 3)],
  ]);
  return { finding: pulseNotPeriodic, evidence: { 'the jump at x = 0': JUMP, ...Object.fromEntries(norms) } };
}

function gridEvidence({ ε, fine, coarse, truth }: PulseRuns, size: Size): FindingEvidence {
  const [few, many] = [coarsened(size), size].map(({ modes, dt }) => `${modes} and τ = ${dt}`);
  return {
    finding: timeOfLeastSlope,
    evidence: {
      [`T_min at ε = ${ε} with N = ${few}`]: coarse.steepest.time,
      [`T_min with N = ${many}`]: fine.steepest.time,
      'the breaking time on the same path': truth.breaksAt,
      [`the least slope with N = ${few}`]: coarse.steepest.slope,
      [`the least slope with N = ${many}`]: fine.steepest.slope,
    },
  };
}
