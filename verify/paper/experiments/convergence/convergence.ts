import { classicalOrder } from '#algebra';
import { greatest, least } from '#arrays';
import { type FindingEvidence, meanBound } from '#harness';
import { referenceBias, slopesSharePaths, unnamedMethod } from '#spec/findings/experiments';
import { display } from '#spec/formulas/index';
import { CONVERGENCE } from '#spec/published';
import { formatNumber } from '#text/format';
import { agreements, compare, publishedError } from '../against-published.js';
import type { Experiment, Run } from '../experiment.js';
import { claimedRate } from './claimed-rate.js';
import { CONVERGENCE_PATHS, rivalOf } from './coupled-runs.js';
import { errorPlot, errorTable, slopeTable, workPlot } from './error-figures.js';
import { type Convergence, convergenceOf, FIRST_ORDER_SLOPE, fittedOrder } from './slope.js';

const published = CONVERGENCE.size;

/** With fewer, order ½ cannot be told from order 1 at our false-alarm rate. */
const FEWEST_PATHS = 32;

export const convergence: Experiment = {
  id: 'fig-4.1',
  title: 'The strong error falls at order one',
  kind: 'statistical',
  claim: String.raw`On shared Brownian paths, let $\mathcal E$ be the root-mean-square distance in $H^1$ from a finer solution at the end. It falls at order one, ${display('strongOrder')} and its fitted slopes are the published ones up to the sampling error of both.`,
  published,
  sizes: {
    quick: { ...published, modes: 21, endTime: 0.04, paths: 40 },
    standard: { ...published, modes: 42, endTime: 0.1, paths: 200 },
    paper: published,
  },
  batches: [CONVERGENCE_PATHS],
  definitions: ['trigonometricProfile', 'noiseLevels', 'referenceBias'],

  conclusions: (formulas, run) => levelsOf(run).map(({ ε, order }) => claimedRate(formulas, ε, order)),

  obstacle({ paths }, tableau) {
    if (classicalOrder(tableau) < 2)
      return 'the method’s order is below two, so its own error would hide that of the splitting, which the figure is about';
    if (paths < FEWEST_PATHS) return `the order cannot be judged from fewer than ${FEWEST_PATHS} paths`;
    return undefined;
  },

  assess(run) {
    const { solver, size, summaryOf } = run;
    const { kept } = summaryOf(CONVERGENCE_PATHS);
    const method = solver.tableau.name;
    const levels = levelsOf(run);
    const loudest = levels[levels.length - 1];
    const schemes = [
      { ...loudest, label: `${method}, Lie` },
      { ...convergenceOf(kept.map(({ strang }) => strang)), label: `${method}, Strang` },
      { ...convergenceOf(kept.map(({ rival }) => rival)), label: `${rivalOf(solver)}, Lie` },
    ];
    const others = schemes
      .slice(1)
      .map((scheme) => ({ ...scheme, label: `${loudest.label}, ${scheme.label}` }));
    const applies = this.obstacle?.(size, solver.tableau) === undefined;
    const comparisons = levels.map(({ ε, slope }, index) =>
      compare('slope', ε, slope, { value: CONVERGENCE.slopes[index], paths: published.paths, applies }),
    );
    const orders = levels.map(({ ε, order }) => {
      const bound = meanBound(order, 1);
      return {
        quantity: `order at ε = ${ε}, without the bias of the finite reference`,
        value: order.mean,
        bound,
        samples: order.samples,
        detects: `an order that is off by ${formatNumber(bound.atMost - 1, 2)}`,
      };
    });

    return {
      inputs: { 'coarse steps': CONVERGENCE.coarseSteps.map((τ) => formatNumber(τ)).join(', ') },
      measurements: [...orders, ...agreements(comparisons)],
      controls: [
        {
          wrong: 'the noise of the last step left out, which gives order ½',
          value: fittedOrder(kept.map(({ withoutLastNoise }) => withoutLastNoise)).mean,
          bound: meanBound(loudest.order, 1),
        },
      ],
      comparisons,
      notes: [
        'Among the inputs, τ is the step of the reference. All noise levels and schemes share their Brownian paths.',
        'To leading order the slope depends only on the ratios of the steps, which are always the paper’s. So the published slopes apply at any N and T, and to any method of order two or more.',
      ],
      plots: [errorPlot(levels), workPlot(schemes, loudest.ε)],
      tables: [slopeTable(levels), errorTable([...levels, ...others])],
      findings: findings(levels, schemes[2], `${rivalOf(solver)} over that of ${method}`),
    };
  },
};

/** The paper's scheme at each ε. */
function levelsOf({ size, summaryOf }: Run): (Convergence & { label: string; ε: number })[] {
  const { kept } = summaryOf(CONVERGENCE_PATHS);
  return size.amplitudes.map((ε, index) => ({
    ...convergenceOf(kept.map(({ ladders }) => ladders[index])),
    label: `ε = ${ε}`,
    ε,
  }));
}

function findings(levels: readonly Convergence[], rival: Convergence, ratio: string): FindingEvidence[] {
  const { slope, order, errors } = levels[levels.length - 1];
  const spread = (values: readonly number[]): number => greatest(values) - least(values);
  return [
    {
      finding: unnamedMethod,
      evidence: {
        [`the error at τ = 0.01 of ${ratio}, on the same paths`]: rival.errors[0].mean / errors[0].mean,
        'the difference of their fitted slopes': rival.slope.mean - slope.mean,
      },
    },
    {
      finding: referenceBias,
      evidence: {
        'the slope that this formula alone gives': FIRST_ORDER_SLOPE,
        'the fitted slope at ε = 1': slope.mean,
        'the same with the factor removed': order.mean,
        'the standard error of both': slope.standardError,
      },
    },
    {
      finding: slopesSharePaths,
      evidence: {
        'the standard error of a slope from 2000 paths': publishedError(slope, published.paths),
        'the range of the published slopes': spread(CONVERGENCE.slopes),
        'the range of ours, on shared paths': spread(levels.map((level) => level.slope.mean)),
      },
    },
  ];
}
