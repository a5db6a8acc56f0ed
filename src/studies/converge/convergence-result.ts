import { range } from '#arrays';
import { VERSION } from '#package';
import { problemRecord } from '#problem/record';
import type { Summary } from '#runs/ensemble';
import type { Convergence } from '#spec/schemas/convergence';
import { rounded } from '#text/wording';
import type { ConvergenceSetting } from './convergence-options.js';
import { type Ladder, ladderOf } from './distance-from-limit.js';
import { extrapolationWarning, needsOf } from './needed-settings.js';
import { observedOrder } from './observed-order.js';
import { DOUBLINGS, type Gap, HALVINGS } from './refinement-gaps.js';

export function convergenceResult(
  setting: ConvergenceSetting,
  summaries: readonly Summary<Gap>[],
): Convergence {
  const { problem, backend, tolerance, leftOut } = setting;
  const { dt, steps, initial, sigma } = problem;
  // With a tolerance, the first summary is that of the finest runs. `ownPaths` is a separate study only if the problem
  // has too few paths to give orders.
  const [inModes, inTime, ownPaths = inTime] = summaries.slice(tolerance === undefined ? 0 : 1);
  const time = ladderOf(ownPaths, steps * 2 ** HALVINGS);
  const modes = ladderOf(inModes, steps * 2 ** DOUBLINGS, { unseen: leftOut[DOUBLINGS] });
  const size = Math.sqrt(ownPaths.averages.size.mean[0]);
  const { strong, weak } = inTime.averages;
  const [samples, { roundOff }] = [inTime.paths, time];
  const isNoisy = sigma.length > 0;
  // However weak the noise is, its error is of first order, so in short steps it exceeds the method's.
  const typicalTime = ladderOf(inTime, steps * 2 ** HALVINGS, { leastRatio: isNoisy ? 1 / 2 : 0 });
  const needs =
    tolerance &&
    needsOf(
      setting,
      { time, typicalTime, modes, stepGapOfFinest: Math.sqrt(summaries[0].averages.strong.mean[0]) },
      tolerance,
    );
  return {
    schemaVersion: 1,
    error: { time: time.errors?.[0] ?? null, modes: modes.errors?.[0] ?? null },
    size,
    strongOrder: observedOrder({ averages: strong, samples, power: 2, roundOff }),
    ...(isNoisy && {
      weakOrder: observedOrder({ averages: weak, samples, power: 1, roundOff: 2 * size * roundOff }),
    }),
    ...(needs && { needs }),
    warnings: [...warningsOf(time, modes), ...(needs ? extrapolationWarning(setting, needs) : [])],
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
    ...(time.errors
      ? []
      : [
          `${unknown('dt is halved', time)} The error from N was measured at dt/4, and is in doubt too. Try a much shorter dt.`,
        ]),
    ...(modes.errors ? [] : [unknown('N is doubled', modes)]),
    ...(isSlow ? [slow] : []),
  ];
}
