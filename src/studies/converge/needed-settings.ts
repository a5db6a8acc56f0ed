// The dt and N that keep the error under a tolerance. Each may cause half of it.
import { greatest } from '#arrays';
import type { Convergence } from '#spec/schemas/convergence';
import { maxNorm, wavenumber } from '#spectral';
import { LIMITS } from '#text/limits';
import type { ConvergenceSetting } from './convergence-options.js';
import { type Ladder, refinementsFor } from './distance-from-limit.js';
import { DOUBLINGS, HALVINGS } from './refinement-gaps.js';

export type Needs = NonNullable<Convergence['needs']>;

export interface Evidence {
  /** The errors in time on the problem's own paths, and on typical ones, since another dt draws other paths. */
  readonly time: Ladder;
  readonly typicalTime: Ladder;
  readonly modes: Ladder;
  /** In L², from dt/4 to dt/8 with 4N modes. */
  readonly stepGapOfFinest: number;
}

export function needsOf(setting: ConvergenceSetting, evidence: Evidence, tolerance: number): Needs {
  const { problem, leftOut } = setting;
  const target = tolerance / 2;
  const byGaps = refinementsFor(evidence.modes, target);
  const holdingTheData = leftOut.findLastIndex((norm) => norm > target) + 1;
  // An error that falls faster than a power of N cannot be interpolated, so N only ever doubles.
  const doublings = Math.max(Math.ceil(byGaps ?? 0), holdingTheData);
  const N = problem.initial.modes * 2 ** doublings;
  const hasModes = byGaps !== undefined && N <= LIMITS.modes;
  const halvings = halvingsFor(setting, evidence, hasModes ? doublings : 0, target);
  const steps = Math.ceil(problem.steps * 2 ** (halvings ?? Infinity));
  return {
    tolerance,
    dt: steps <= LIMITS.steps ? problem.endTime / steps : null,
    modes: hasModes ? N : null,
  };
}

function halvingsFor(
  setting: ConvergenceSetting,
  { time, typicalTime, stepGapOfFinest }: Evidence,
  doublings: number,
  target: number,
): number | undefined {
  const [own, typical] = [time, typicalTime].map((ladder) => refinementsFor(ladder, target));
  if (doublings === 0 && own === 0) return 0;
  if (own === undefined || typical === undefined) return undefined;
  if (doublings === 0) return Math.max(own, typical);

  // More modes need shorter steps for their stages to be solved, and bring faster waves with errors of their own.
  const { ratio } = typicalTime;
  const order = -Math.log2(Math.max(ratio, LEAST_RATIO));
  const ofFinest = DOUBLINGS + Math.log2(stepGapOfFinest / (1 - ratio) / target) / order;
  return greatest([own, typical, doublings, ofFinest, ...halvingsForUnseen(setting, doublings, target)]);
}

/** The ratio of gaps at order 6. Gaps that fall by more are round-off. */
const LEAST_RATIO = 2 ** -6;

/** No run had the data's modes above 4N. The midpoint rule gets the phase of one of frequency ω wrong by Tω³dt²/12. */
function halvingsForUnseen(
  { problem, finer, leftOut }: ConvergenceSetting,
  doublings: number,
  target: number,
): number[] {
  const { initial, endTime, dt } = problem;
  return leftOut.slice(0, doublings).map((norm, k) => {
    if (k < DOUBLINGS || norm <= target) return 0;
    const ω = maxNorm(finer) * wavenumber(initial, initial.modes * 2 ** (k + 1));
    return Math.log2((norm * endTime * ω ** 3 * dt ** 2) / 12 / target) / 2;
  });
}

/** Advice that lies beyond every run has to say so. */
export function extrapolationWarning({ problem }: ConvergenceSetting, { dt, modes }: Needs): string[] {
  const most = problem.initial.modes * 2 ** DOUBLINGS;
  const hasMoreModes = modes !== null && modes > most;
  const beyond = [
    ...(dt !== null && dt < problem.dt / 2 ** (HALVINGS + 1 / 2) ? ['dt'] : []),
    ...(hasMoreModes ? ['modes'] : []),
  ];
  if (beyond.length === 0) return [];
  const fewer = hasMoreModes
    ? ` A smooth wave may need far fewer modes, which a run from "modes": ${most} would show.`
    : '';
  return [
    `The advice on ${beyond.join(' and ')} is extrapolated. Run "converge" with it to confirm it.${fewer}`,
  ];
}
