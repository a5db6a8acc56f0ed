// The error of a path, from a second one with half its labels, and the labels that a tolerance needs.
import { greatest } from '#arrays';
import { NoAnswerError } from '#errors';
import type { SplittingName } from '#galerkin';
import { type Field, l2Norm, minus } from '#spectral';
import { seriesOf } from './cell-profile.js';
import { type Cells, next, wholeNormSquared } from './cells.js';
import type { Continuation } from './continued-path.js';
import type { Survey } from './first-cells.js';

/** A step then takes about a tenth of a second. */
export const MOST_LABELS = 2 ** 17;
/** Even the coarser run has to resolve the kernel e^−|x|. */
export const LABELS_PER_UNIT_LENGTH = 8;
/** Labels are not added beyond this many steps of a cell, which take about a minute. */
const MOST_WORK = 2 ** 28;

/** The number of labels that was asked for, or more if the length or the kinks need them. */
export function firstLabels({ kinks }: Survey, length: number, wanted: number = 256): number {
  return evenAtLeast(Math.min(MOST_LABELS, Math.max(wanted, LABELS_PER_UNIT_LENGTH * length, 4 * kinks)));
}

/** The two runs at one time. */
export interface Comparison {
  /** The distance in L² between their first modes. */
  readonly distance: number;
  /** |u|² of the finer run, and how far that of the coarser run is from it. */
  readonly normSquared: number;
  readonly normDifference: number;
  /** For the dissipative solution, how uncertain the energy of the finer run is. */
  readonly atFronts: number;
  /** The finer run's `truncation`. */
  readonly truncation: number;
  /** In L², from the coarser run to one that takes two steps of noise at once. Missing between that one's steps. */
  readonly splitting?: number;
}

/** Fewer modes than this might agree by accident. */
const LEAST_COMPARED = 64;

export function compared(
  [fine, coarse, hasty]: readonly Cells[],
  modes: number,
  truncation: number,
): Comparison {
  const series = (cells: Cells): Field => seriesOf(cells, Math.max(modes, LEAST_COMPARED));
  const normSquared = wholeNormSquared(fine);
  const rough = series(coarse);
  const distanceTo = (cells: Cells): number => l2Norm(minus(series(cells), rough));
  const distance = distanceTo(fine);
  if (!Number.isFinite(distance)) throw new NoAnswerError('Its characteristics have overflowed.');
  return {
    distance,
    normSquared,
    normDifference: Math.abs(normSquared - wholeNormSquared(coarse)),
    atFronts: energyAtFronts(fine),
    truncation,
    ...(hasty && { splitting: distanceTo(hasty) }),
  };
}

/**
 * Dissipation removes a whole cell at the moment when the true front is halfway through it. A cell collapses at the
 * rate −b/2a, and is within two cells of a front if a neighbour's rate is a third less. So half of the energy that such
 * cells would lose is twice the error.
 */
function energyAtFronts(cells: Cells): number {
  const { count, a, b } = cells;
  const rate = (j: number): number => -b[j] / a[j];
  let sum = 0;
  for (let j = 0, before = count - 1; j < count; before = j++)
    if (b[j] < 0 && Math.min(rate(before), rate(next(cells, j))) < (2 / 3) * rate(j)) sum += b[j] * b[j];
  return sum / 2;
}

/** |u|² with the small part of u₀ that lies between the labels. That part is kept, or lost along with the rest. */
export function restoredNormSquared(
  cells: Cells,
  survey: Survey,
  { normSquared: first }: Comparison,
): number {
  const now = wholeNormSquared(cells);
  return now + (survey.normSquared - first) * (now < first ? now / first : 1);
}

export interface Accuracy {
  /** The greatest H¹ norm of the path, to which a tolerance is relative. */
  readonly size: number;
  /** The error in L², up to each time of comparison. */
  readonly errors: number[];
  /** The greatest error of |u|² in H¹ at any of those times. */
  readonly normError: number;
  /** The tolerance that these labels are fine enough for. It falls as their square. */
  readonly met: number;
}

/** The relative round-off of `seriesOf`. */
const ROUND_OFF = 1e-9;
/** Kicks can cut the steps of both runs alike. On colliding peakons, steps erred by a thousandth of `truncation`. */
const STEP_ERROR = 1e-2;

/**
 * The error is of second order, so the distance between the runs is three times that of the finer. To it is added what
 * both could share: data that lies between the labels of both, the same steps, and round-off.
 */
export function accuracyOf(
  comparisons: readonly Comparison[],
  survey: Survey,
  { solution, labels, length }: { solution: Continuation; labels: number; length: number },
): Accuracy {
  const size = Math.sqrt(
    greatest([survey.normSquared, ...comparisons.map(({ normSquared }) => normSquared)]),
  );
  // On a short period a wave is smaller in L² than in H¹ by at least the length, and so are its errors.
  const shortness = Math.min(1, length);
  const relative = (error: number): number => (size > 0 ? error / (size * shortness) : 0);
  // Pₓ is a difference of two integrals that grow as 1/length.
  const roundOff = ROUND_OFF + (4 * Number.EPSILON) / length;
  const missed = Math.abs(survey.normSquared - comparisons[0].normSquared);
  let [worst, shared] = [relative(missed) * shortness ** 2, 0];
  const errors = comparisons.map(({ distance, truncation }) => {
    worst = Math.max(worst, distance);
    shared = (roundOff + STEP_ERROR * truncation) * size * shortness;
    return worst + shared + survey.alteration;
  });
  // Energy is lost a whole cell at a time, at each side of a front. So it alone is of first order.
  const stair = solution === 'dissipative' ? 6 / labels : 0;
  // When there are many fronts at once, each makes such an error.
  const atFronts =
    stair && Math.max(stair * size ** 2, greatest(comparisons.map((comparison) => comparison.atFronts)));
  const normDifference = greatest(comparisons.map((comparison) => comparison.normDifference));
  return {
    size,
    errors,
    normError:
      Math.max(normDifference, missed) + 2 * size * (shared / shortness + survey.alteration) + atFronts,
    // The smoothing of jumps counts only up to the size of the other errors, since more labels cannot reduce it.
    met: Math.max(relative(worst + shared + Math.min(survey.alteration, worst)), stair ** 2),
  };
}

/**
 * A path errs by how long its noise is moved in time. In the mean square, that is dt²/3 by Lie's splitting and dt²/12
 * by Strang's. Between steps of dt and 2dt it is dt²/2 by either.
 */
const SHARE_OF_DOUBLING = { lie: Math.sqrt(2 / 3), strang: Math.sqrt(1 / 6) };

/** An estimate of the splitting's error in L². */
export function splittingErrorOf(comparisons: readonly Comparison[], name: SplittingName): number {
  return SHARE_OF_DOUBLING[name] * greatest(comparisons.map(({ splitting = 0 }) => splitting));
}

/** The labels for the next run, after one that missed the tolerance by the factor `miss`. Nothing if they would cost too much. */
export function moreLabels(
  { solution, labels }: { solution: Continuation; labels: number },
  miss: number,
  work: number,
): number | undefined {
  // Steps grow as the root of the labels, or as the labels themselves if each collapse ends one.
  const affordable = (MOST_WORK / work) ** (solution === 'dissipative' ? 1 / 2 : 2 / 3);
  const most = Math.min(32, affordable, MOST_LABELS / labels);
  const wanted = Math.max(1.3, 1.15 * Math.sqrt(miss));
  return most >= 1.3 ? Math.min(MOST_LABELS, evenAtLeast(labels * Math.min(wanted, most))) : undefined;
}

function evenAtLeast(count: number): number {
  return 2 * Math.ceil(count / 2);
}
