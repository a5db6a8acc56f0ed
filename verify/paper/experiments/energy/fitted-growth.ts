import { total } from '#arrays';
import type { Summary } from '#runs/ensemble';
import { estimate, type Estimate } from '#runs/estimates/sample-mean';
import { estimatesOf } from '../estimates.js';
import type { EnergyCurve, EnergySample } from './energy-histories.js';

/** What all paths show at one ε. */
export interface Growth {
  readonly ε: number;
  /** k_fit / k_th */
  readonly ratio: Estimate;
  /** The same without the martingale term, which has mean zero and nearly all of the variance. */
  readonly controlled: Estimate;
  /** That term. Its error is taken from its quadratic variation, which skew disturbs less than the sample variance. */
  readonly martingale: Estimate;
  readonly curves: Readonly<Record<EnergyCurve, readonly Estimate[]>>;
  readonly singlePaths: readonly number[][];
  /** The time at which each path ceased to be resolved, in rising order. */
  readonly unresolvedFrom: readonly number[];
}

export function growthOf(ε: number, { kept, averages, paths }: Summary<EnergyCurve, EnergySample>): Growth {
  return {
    ε,
    ratio: estimate(kept.map(({ ratio }) => ratio)),
    controlled: estimate(kept.map(({ ratio, martingale }) => ratio - martingale)),
    martingale: {
      ...estimate(kept.map(({ martingale }) => martingale)),
      standardError: Math.sqrt(total(kept.map(({ variation }) => variation))) / paths,
    },
    curves: {
      gain: estimatesOf(averages.gain, paths),
      controlledGain: estimatesOf(averages.controlledGain, paths),
      tail: estimatesOf(averages.tail, paths),
    },
    singlePaths: kept.flatMap(({ gain }) => (gain ? [gain] : [])),
    unresolvedFrom: [...Float64Array.from(kept, ({ unresolvedFrom }) => unresolvedFrom).sort()],
  };
}

/** The time by which half of the paths are unresolved. */
export function medianUnresolved({ unresolvedFrom }: Growth): number {
  return unresolvedFrom[(unresolvedFrom.length - 1) >> 1];
}
