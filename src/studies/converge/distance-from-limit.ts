// How far each refinement ends from the limit, where the runs can tell that.
import { total } from '#arrays';
import type { Summary } from '#runs/ensemble';
import { wavenumber } from '#spectral';
import { rounded } from '#text/wording';
import type { ConvergenceSetting } from './convergence-options.js';
import { resolvingHalvings, type Study } from './reference-runs.js';
import { DOUBLINGS, type Gap, HALVINGS } from './refinement-gaps.js';

export interface Ladder {
  /** In L², from each refinement to the next. */
  readonly gaps: readonly number[];
  /** From each refinement to the limit, or null where that is unknown. */
  readonly errors: readonly (number | null)[];
  readonly roundOff: number;
  /** Why the first error is unknown, or what else has to be said of it. */
  readonly warnings: readonly string[];
}

/**
 * Round-off adds up like a random walk, and what the stage iteration leaves may add up steadily. With gauss3 at steps
 * too short for its own error to show, the gaps stay under a tenth of this.
 */
export function roundOffAfter(steps: number, size: number): number {
  return Number.EPSILON * (8 * Math.sqrt(steps) + steps / 8) * size;
}

/** Root mean squares over the samples. */
export function distancesOf(
  { setting, refinements }: Study,
  { averages }: Summary<Gap>,
): { gaps: number[]; fromFinest: number[]; roundOff: number } {
  const last = refinements.length - 1;
  const steps = setting.problem.steps * 2 ** refinements[last].halvings;
  return {
    gaps: averages.strong.mean.slice(0, last).map(Math.sqrt),
    fromFinest: averages.fromFinest.mean.map(Math.sqrt),
    roundOff: roundOffAfter(steps, Math.sqrt(averages.size.mean[0])),
  };
}

function tooLongAStep({ problem, finer }: ConvergenceSetting, what: string): string {
  const dt = rounded(problem.dt / 2 ** resolvingHalvings(problem, finer), 1);
  return `The error from ${what} is unknown. The fastest waves need steps of about ${dt}, which is too far below the problem's dt to be tried. Use a shorter dt.`;
}

/** The error is the distance from the finer reference run. That run's own error is at most its distance from the other. */
export function ladderInTime(study: Study, summary: Summary<Gap>): Ladder {
  const { gaps, fromFinest, roundOff } = distancesOf(study, summary);
  const doubt = gaps[gaps.length - 1];
  const errors = fromFinest.slice(0, HALVINGS).map((distance, k) => {
    // Gaps that halve with dt, as those of noise do, show that the reference is as near to the limit as they say.
    const isOfFirstOrder = k > 0 && doubt <= SLOWEST * gaps[k - 1] && 2 * doubt <= fromFinest[0];
    const isClear = doubt <= Math.max(distance / 2, roundOff) || (isOfFirstOrder && doubt <= 1.5 * distance);
    return study.isResolved && isClear ? Math.hypot(distance, doubt) : null;
  });
  const cause = study.isResolved
    ? `The runs do not settle as dt is halved, so that error is unknown. The two reference runs end ${rounded(doubt, 2)} ` +
      `apart, and the finer one ${rounded(fromFinest[0], 2)} from the problem's own. Try a much shorter dt or an earlier end.`
    : tooLongAStep(study.setting, 'dt');
  return { gaps: gaps.slice(0, HALVINGS), errors, roundOff, warnings: errors[0] === null ? [cause] : [] };
}

/** If gaps fall more slowly than by this ratio, most of the distance to the limit lies beyond our runs. */
const SLOWEST = 0.75;

/** The gaps of a kink or a front fall more slowly than N⁻². */
const SMOOTH_RATIO = 1 / 4;

const SLOW =
  'More modes help slowly, as with a kink or a wave that breaks. Past breaking, the limit in N is no solution of ' +
  'the equation: "wavecheck breaking" tells when that is, and "simulate --solution" follows the wave through it.';

/** `lacksData` says that the runs have too few modes for the data or the noise, so that more modes will settle the matter. */
export function ladderInModes(study: Study, summary: Summary<Gap>): Ladder & { lacksData: boolean } {
  const { problem, leftOut } = study.setting;
  const { gaps, fromFinest, roundOff } = distancesOf(study, summary);
  const [before, last] = gaps;
  const ratio = last <= roundOff ? 0 : last / before;
  // We assume that later gaps fall by the same ratio as the last one, and point in the same direction.
  const rest = ratio > SLOWEST ? Infinity : (last * ratio) / (1 - ratio);
  const [unseen, push] = [leftOut[DOUBLINGS], pushOfUnseen(study.setting)];
  const errors = fromFinest.slice(0, DOUBLINGS).map((distance) => {
    // Gaps that are slight beside the data which no run holds need not fall.
    const error = Math.hypot(distance + (100 * last <= unseen ? last : rest), unseen);
    // An error is given only if it rests mainly on what was measured.
    const isClear = Math.max(error / 2, push / 1.5) <= Math.max(Math.hypot(distance, unseen), roundOff);
    return study.isResolved && isClear ? error : null;
  });

  const N = problem.initial.modes;
  const lacksData = leftOut[1] > Math.max(last / 2, roundOff) || push > Math.max(fromFinest[0], roundOff);
  const part = `The initial data or the noise has a part of norm ${rounded(leftOut[1], 2)} above mode ${2 * N}, as a fine ripple or a kink has.`;
  const ofData = `${part} Runs with up to ${4 * N} modes cannot show what it does, so the error from N is unknown. Use more modes.`;
  const unsettled = `The runs do not settle as N is doubled, so that error is unknown. The finest ends ${rounded(fromFinest[0], 2)} from the coarsest.`;
  const cause = !study.isResolved ? tooLongAStep(study.setting, 'N') : lacksData ? ofData : unsettled;
  const slow = lacksData ? (errors[0] === null ? [] : [`More modes help slowly. ${part}`]) : [SLOW];
  const warnings = [
    ...(errors[0] === null ? [cause] : []),
    ...(study.isResolved && ratio > SMOOTH_RATIO ? slow : []),
  ];
  return { gaps, errors, roundOff, warnings, lacksData };
}

/**
 * How far the modes above 4N, which no run holds, can move the others. However low a ripple is, its slope adds ½uₓ² to
 * the source of the pressure. The rate that this causes is at most ½∫uₓ² times the L² norm of the kernel of ∂ₓΛ.
 */
function pushOfUnseen({ problem: { initial, endTime }, leftOut }: ConvergenceSetting): number {
  const slopeSquares = leftOut.map((norm, k) => {
    const middleOfBand = wavenumber(initial, initial.modes * 2 ** (k + 1 / 2));
    return (norm ** 2 - (leftOut[k + 1] ?? 0) ** 2) * middleOfBand ** 2;
  });
  const kernel = Math.sqrt(Math.min(1 / 4, initial.length / 12));
  return (endTime * kernel * total(slopeSquares.slice(DOUBLINGS))) / 2;
}
