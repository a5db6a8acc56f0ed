// A gap is the distance between one refinement's end state and the next one's. The gaps give each refinement's distance
// from the limit, and the refinement that a tolerance needs.
import type { Summary } from '#runs/ensemble';
import type { Gap } from './refinement-gaps.js';

export interface Ladder {
  /** In L², from each refinement to the next. */
  readonly gaps: readonly number[];
  /** From each refinement to the limit. Missing if the gaps do not fall. */
  readonly errors?: readonly number[];
  /** The norm of what even the finest refinement leaves out of the data. It is part of each error. */
  readonly unseen: number;
  /** The distance from the coarsest refinement to the finest. */
  readonly span: number;
  /** By what factor the last gap fell. */
  readonly ratio: number;
  readonly roundOff: number;
}

/** If gaps fall more slowly than by this ratio, most of the distance to the limit lies beyond our runs. */
const SLOWEST = 0.75;

/**
 * Round-off adds up like a random walk, and what the stage iteration leaves may add up steadily. With gauss3 at steps
 * too short for its own error to show, the gaps stay under a tenth of this.
 */
function roundOffAfter(steps: number): number {
  return Number.EPSILON * (8 * Math.sqrt(steps) + steps / 8);
}

export function ladderOf(
  { averages }: Summary<Gap>,
  finestSteps: number,
  { unseen = 0, leastRatio = 0 }: { unseen?: number; leastRatio?: number } = {},
): Ladder {
  const fromFinest = averages.fromFinest.mean.map(Math.sqrt);
  const gaps = averages.strong.mean.slice(0, fromFinest.length - 1).map(Math.sqrt);
  const roundOff = roundOffAfter(finestSteps) * Math.sqrt(averages.size.mean[0]);
  const [before, last] = gaps.slice(-2);
  const ratio = Math.max(leastRatio, last <= roundOff ? Math.min(last / before || 0, 1 / 2) : last / before);
  const ladder = { gaps, unseen, span: fromFinest[0], ratio, roundOff };
  // We assume that later gaps fall by the same ratio as the last one, and point in the same direction.
  const rest = (last * ratio) / (1 - ratio);
  // If they made up most of the distance, the error would rest mainly on that assumption, so none is given.
  if (ratio > SLOWEST || rest > Math.max(ladder.span, roundOff)) return ladder;
  return { ...ladder, errors: fromFinest.map((distance) => Math.hypot(distance + rest, unseen)) };
}

/** How often to halve dt or double N to reach the target error. Beyond the runs, it extrapolates at the last rate. */
export function refinementsFor(
  { errors, unseen, ratio, roundOff }: Ladder,
  target: number,
): number | undefined {
  if (!errors) return undefined;
  const first = errors.findIndex((error) => error <= target);
  if (first === 0) return 0;
  if (target < roundOff) return undefined;
  if (first > 0)
    return (
      first -
      1 +
      Math.log(errors[first - 1] / target) / Math.log(errors[first - 1] / Math.max(errors[first], roundOff))
    );
  const seen = Math.sqrt(errors[errors.length - 1] ** 2 - unseen ** 2);
  return (
    errors.length - 1 + Math.max(0, Math.log(seen / target) / -Math.log(Math.max(ratio, Number.EPSILON)))
  );
}
