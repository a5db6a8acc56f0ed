import { type Control, type Measurement, normalBound } from '#harness';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { unmetConditions } from '#paper/conditions';
import { withMethod } from '#paper/steps/step-sizes';
import { pastBreaking } from '#spec/findings/major';
import { display } from '#spec/formulas/index';
import { ENERGY_GROWTH, type Size } from '#spec/published';
import { RESOLVED_TAIL } from '#studies/simulate/spectral-tail';
import { formatNumber } from '#text/format';
import { agreements, compare } from '../against-published.js';
import { type Experiment, runWith, type Setup } from '../experiment.js';
import { breakingTime } from '../true-breaking.js';
import { energyPaths } from './energy-histories.js';
import { type Growth, growthOf, medianUnresolved } from './fitted-growth.js';
import { controlVariatePlot, growthPlot, growthTable, singlePathsPlot, tailPlot } from './growth-figures.js';
import { controlledRatioBound } from './law.js';

const published = ENERGY_GROWTH.size;
const BATCHES = published.amplitudes.map((_, level) => energyPaths(level));

/** A single path's ratio is skewed to the right. With fewer paths than this, their mean is not yet normal. */
const FEWEST_PATHS_TO_COMPARE = 500;

export const energyGrowth: Experiment = {
  id: 'fig-4.2',
  title: 'The mean energy grows at the predicted rate',
  kind: 'statistical',
  claim: `The line through the origin that is fitted to the mean gain of energy over all steps has, up to sampling error, the slope ${display('energySlope')} where $m$ runs from 1 to 50.`,
  published,
  sizes: {
    quick: { ...published, modes: 85, endTime: 4, paths: 6 },
    standard: { ...published, endTime: 10, paths: 24 },
    paper: published,
  },
  batches: BATCHES,
  definitions: ['energySlope'],

  obstacle: (_size, tableau) => unmetConditions(['symplectic'], { tableau }),

  assess({ solver, seed, size, summaryOf }) {
    const levels = size.amplitudes.map((ε, level) => growthOf(ε, summaryOf(BATCHES[level])));
    const loudest = levels[levels.length - 1];
    const isLikePaper =
      size.modes === published.modes &&
      size.endTime === published.endTime &&
      size.paths >= FEWEST_PATHS_TO_COMPARE;
    const applies = isLikePaper && this.obstacle?.(size, solver.tableau) === undefined;
    const comparisons = levels.map(({ ε, ratio }, level) =>
      compare('k_fit / k_th', ε, ratio, {
        value: ENERGY_GROWTH.ratios[level],
        paths: published.paths,
        applies,
      }),
    );
    const breaksAt = breakingTime(solver, { initial: trigonometricProfile(3), dt: 4, steps: 1, sigma: [] });

    return {
      inputs: {},
      measurements: [...levels.flatMap((level) => lawAt(level, size)), ...agreements(comparisons)],
      controls: [dissipativeControl({ solver, seed })],
      comparisons,
      notes: [
        'k_fit is the sum of two parts, which are tested apart: the martingale term Σ⟨Ū, G ΔW⟩, of mean zero, and the rest. The rest alone estimates k_th far more sharply.',
        isLikePaper
          ? 'Each ε has Brownian paths of its own. The paper does not say whether its three share theirs, so each ratio is compared by itself.'
          : `The published ratios are samples for N = 170 and T = 50. They are compared only with a run of that size and at least ${FEWEST_PATHS_TO_COMPARE} paths.`,
      ],
      plots: [
        growthPlot(levels, size),
        singlePathsPlot(loudest, size),
        controlVariatePlot(loudest, size),
        tailPlot(levels, size, breaksAt),
      ],
      tables: [growthTable(levels)],
      findings: [
        {
          finding: pastBreaking,
          evidence: {
            'the time at which the profile breaks without noise': breaksAt,
            [`the time from which the top third of ${size.modes} modes holds over ${100 * RESOLVED_TAIL}% of the energy, median at ε = ${levels[0].ε}`]:
              medianUnresolved(levels[0]),
            [`its mean share at t = ${size.endTime}`]: levels[0].curves.tail.at(-1)?.mean ?? NaN,
          },
        },
      ],
    };
  },
};

function lawAt({ ε, controlled, martingale }: Growth, size: Size): Measurement[] {
  const bound = controlledRatioBound(size);
  const scores = normalBound();
  return [
    {
      quantity: `k_fit / k_th at ε = ${ε}, without the martingale term`,
      value: controlled.mean,
      bound,
      samples: size.paths,
      detects: `a rate of growth that is off by ${formatNumber(100 * (bound.atMost - 1), 2)}%`,
    },
    {
      quantity: `the martingale term at ε = ${ε}, over the root of its quadratic variation`,
      value: martingale.mean / martingale.standardError,
      bound: scores,
      samples: size.paths,
      detects: `a bias of ${formatNumber(scores.atMost * martingale.standardError, 2)} k_th`,
      diagnosis: 'The noise of a step seems to depend on the state that it is added to.',
    },
  ];
}

/** A method that loses energy must still be caught after the martingale term has been removed. */
function dissipativeControl({ solver, seed }: Omit<Setup, 'size'>): Control {
  const size = { modes: 50, dt: 0.01, endTime: 2, amplitudes: [0.2], paths: 2 };
  const wrong = withMethod(solver, 'implicit-euler');
  const summary = runWith({ solver: wrong, seed, size }).summaryOf(BATCHES[0]);
  return {
    wrong: 'the implicit Euler method, on 2 paths of 200 steps',
    value: growthOf(size.amplitudes[0], summary).controlled.mean,
    bound: controlledRatioBound(size),
  };
}
