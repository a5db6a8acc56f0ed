// The order that `converge` reports. Its interval allows for the sample's scatter, for round-off, and for dt > 0.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { orderGradient, orderOf } from '#numerics/order';
import type { Averages } from '#runs/estimates/running-moments';
import type { Order } from '#spec/schemas/convergence';
import { rounded } from '#text/wording';
import { HALVINGS } from './refinement-gaps.js';

/** log₂ of the ratio of the mean gaps k and k + 1, with its standard error to first order. */
export function halvingExponent(
  { mean, standardError }: Averages,
  k: number,
): { value: number; standardError: number } {
  const [coarse, fine, sum] = [k, k + 1, HALVINGS + k].map((place) => (standardError[place] || 0) ** 2);
  const covariance = (sum - coarse - fine) / 2;
  const gaps = [k, k + 1].map((j) => ({ spacing: 2 ** -j, error: mean[j] }));
  const [a, b] = orderGradient(gaps);
  const variance = a * a * coarse + b * b * fine + 2 * a * b * covariance;
  return { value: orderOf(gaps), standardError: Math.sqrt(Math.max(variance, 0)) };
}

export interface Gaps {
  readonly averages: Averages;
  /** 1 without noise. */
  readonly samples: number;
  /** 2 if the gaps are squared distances. */
  readonly power: number;
  /** The round-off in a gap itself, not in its square. */
  readonly roundOff: number;
  /** Whether shorter steps have come hardly any nearer to the limit, however regularly their gaps fall. */
  readonly isStuck: boolean;
  /** The order that the splitting of the noise has in the end, however weak the noise is. */
  readonly most: number;
}

/** A ratio of means has a usable standard error only if each mean is this many standard errors away from zero. */
const CLEAR_OF_ZERO = 3;

/** An interval that reaches further than this to each side cannot tell an order from the next. */
const WIDEST = 0.75;

/** The orders of this scheme are whole numbers. An estimate further than this from one is on its way between two. */
const SETTLED = 0.25;

export function observedOrder({ averages, samples, power, roundOff, isStuck, most }: Gaps): Order {
  const unknown = (reason: string): Order => ({ estimate: null, lower: null, upper: null, unknown: reason });
  const means = averages.mean.slice(0, HALVINGS);
  const finest = Math.abs(means[HALVINGS - 1]) ** (1 / power);
  if (isStuck) return unknown('dt/4 ends hardly nearer to the limit than dt; a much shorter dt may show it');
  if (finest <= 4 * roundOff)
    return unknown('the refinements differ by little more than round-off; a longer dt may show it');
  const tooFew = unknown(`${samples} paths are too few to show it at this dt; more paths or a longer dt may`);
  if (means.some((mean, k) => Math.abs(mean) < CLEAR_OF_ZERO * averages.standardError[k])) return tooFew;

  const [before, last] = [HALVINGS - 3, HALVINGS - 2].map((k) => halvingExponent(averages, k));
  const estimate = last.value / power;
  const sampling = samples > 1 ? (tQuantile(0.975, samples - 1) * last.standardError) / power : 0;
  // If the exponent's distance from the order halves with dt, that distance equals the exponent's last change.
  // We allow twice the change, after taking from it what the sample's scatter explains.
  const move = Math.abs(last.value - before.value) - Math.hypot(last.standardError, before.standardError);
  const unsettled = (2 * Math.max(move, 0)) / power;
  const reach = sampling + unsettled + (2 * roundOff) / finest / Math.LN2;
  const whole = Math.round(estimate);
  const isSettled =
    reach <= WIDEST && whole >= 1 && Math.abs(estimate - whole) <= Math.min(SETTLED, 2 * reach + 0.01);
  if (isSettled && whole > most)
    return unknown(
      `it is ${rounded(estimate, 2)} at these steps, but the noise brings it down to ${most} at shorter ones`,
    );
  if (isSettled) return { estimate, lower: estimate - reach, upper: estimate + reach };
  if (sampling > WIDEST / 4) return tooFew;
  const seen = Number.isNaN(reach)
    ? 'the gaps change sign'
    : `it is ${rounded(before.value / power, 3)} and then ${rounded(estimate, 3)}`;
  return unknown(`it has not settled, as ${seen}; a shorter dt may show it`);
}
