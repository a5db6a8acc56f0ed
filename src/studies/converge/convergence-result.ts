import { range } from '#arrays';
import { VERSION } from '#package';
import { problemRecord } from '#problem/record';
import type { Summary } from '#runs/ensemble';
import type { Convergence } from '#spec/schemas/convergence';
import { LIMITS } from '#text/limits';
import { rounded } from '#text/wording';
import type { ConvergenceSetting } from './convergence-options.js';
import { type Ladder, ladderOf, refinementsFor } from './distance-from-limit.js';
import { observedOrder } from './observed-order.js';
import { DOUBLINGS, type Gap, HALVINGS } from './refinement-gaps.js';

/** `ownPaths` goes round the problem's own paths, where these are too few to give orders. */
export function convergenceResult(
  setting: ConvergenceSetting,
  [inModes, inTime, ownPaths = inTime]: readonly Summary<Gap>[],
): Convergence {
  const { problem, backend, tolerance, leftOut } = setting;
  const { dt, steps, initial, sigma } = problem;
  const time = ladderOf(ownPaths, steps * 2 ** HALVINGS);
  const modes = ladderOf(inModes, steps * 2 ** DOUBLINGS, leftOut[DOUBLINGS]);
  const size = Math.sqrt(ownPaths.averages.size.mean[0]);
  const { strong, weak } = inTime.averages;
  const [samples, { roundOff }] = [inTime.paths, time];
  const isNoisy = sigma.length > 0;
  return {
    schemaVersion: 1,
    error: { time: time.errors?.[0] ?? null, modes: modes.errors?.[0] ?? null },
    size,
    strongOrder: observedOrder({ averages: strong, samples, power: 2, roundOff }),
    ...(isNoisy && {
      weakOrder: observedOrder({ averages: weak, samples, power: 1, roundOff: 2 * size * roundOff }),
    }),
    ...(tolerance !== undefined && { needs: needsOf(setting, time, modes, tolerance) }),
    warnings: warningsOf(time, modes),
    samples,
    inTime: range(HALVINGS).map((k) => ({
      dt: dt / 2 ** k,
      error: time.errors?.[k] ?? null,
      gap: time.gaps[k],
      ...(isNoisy && { weakGap: { mean: weak.mean[k], standardError: weak.standardError[k] } }),
    })),
    inModes: modes.gaps.map((gap, k) => ({
      modes: initial.modes * 2 ** k,
      error: modes.errors?.[k] ?? null,
      gap,
    })),
    version: VERSION,
    node: process.versions.node,
    backend,
    problem: problemRecord(problem),
  };
}

/** dt and N each get half of the tolerance. */
function needsOf(
  { problem, leftOut }: ConvergenceSetting,
  time: Ladder,
  modes: Ladder,
  tolerance: number,
): Convergence['needs'] {
  const target = tolerance / 2;
  const [halvings, doublings] = [time, modes].map((ladder) => refinementsFor(ladder, target));
  const holdingTheData = leftOut.findLastIndex((norm) => norm > target) + 1;
  // An error that falls faster than a power of N cannot be interpolated, so N only ever doubles.
  const factor = 2 ** Math.max(Math.ceil(doublings ?? 0), holdingTheData);
  const N = problem.initial.modes * factor;
  const hasModes = doublings !== undefined && N <= LIMITS.modes;
  // More modes need shorter steps for their stages to be solved.
  const steps = Math.ceil(problem.steps * Math.max(2 ** (halvings ?? 0), hasModes ? factor : 1));
  const hasStep = halvings !== undefined && steps <= LIMITS.steps;
  return { tolerance, dt: hasStep ? problem.endTime / steps : null, modes: hasModes ? N : null };
}

/** The gaps of a kink or a front fall more slowly than N⁻². */
const SMOOTH_RATIO = 1 / 4;

function warningsOf(time: Ladder, modes: Ladder): string[] {
  const unknown = (what: string, { span }: Ladder): string =>
    `The runs do not settle as ${what}, so that error is unknown. The finest ends ${rounded(span, 2)} from the problem's own.`;
  const isSlow = modes.ratio > SMOOTH_RATIO && modes.gaps[DOUBLINGS - 1] > modes.roundOff;
  const slow =
    'More modes help slowly, as with a kink or a wave that breaks. Past breaking, the limit in N is no solution of ' +
    'the equation: "wavecheck breaking" tells when that is, and "simulate --solution" follows the wave through it.';
  return [
    ...(time.errors ? [] : [`${unknown('dt is halved', time)} Try a much shorter dt.`]),
    ...(modes.errors ? [] : [unknown('N is doubled', modes)]),
    ...(isSlow ? [slow] : []),
  ];
}
