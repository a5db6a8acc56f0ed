import { range } from '#arrays';
import { VERSION } from '#package';
import { problemRecord } from '#problem/record';
import type { Summary } from '#runs/ensemble';
import type { Convergence } from '#spec/schemas/convergence';
import { givenData } from '../given-data.js';
import type { ConvergenceSetting } from './convergence-options.js';
import { ladderInModes, ladderInTime, roundOffAfter } from './distance-from-limit.js';
import { needsOf } from './needed-settings.js';
import { observedOrder } from './observed-order.js';
import { studyInModes, studyInTime } from './reference-runs.js';
import { type Gap, HALVINGS } from './refinement-gaps.js';

export async function convergenceResult(
  setting: ConvergenceSetting,
  [inModes, inTime, forOrders]: readonly Summary<Gap>[],
): Promise<Convergence> {
  const { problem, backend, tolerance } = setting;
  const { dt, steps, initial, sigma, splitting } = problem;
  const time = ladderInTime(studyInTime(setting), inTime);
  const modes = ladderInModes(studyInModes(setting), inModes);
  const advice = tolerance === undefined ? undefined : await needsOf(setting, { time, modes }, tolerance);

  const samples = forOrders.paths;
  // The orders may have taken more paths than the problem has.
  const size = Math.sqrt((samples === problem.paths ? forOrders : inTime).averages.size.mean[0]);
  const roundOff = roundOffAfter(steps * 2 ** HALVINGS, size);
  const isNoisy = sigma.length > 0;
  const { strong, weak } = forOrders.averages;
  const [coarsest, , finest] = time.errors;
  const isStuck =
    coarsest !== null && finest !== null && finest > Math.max(0.75 * coarsest, 4 * time.roundOff);
  const common = { samples, isStuck };
  return {
    schemaVersion: 1,
    error: { time: time.errors[0], modes: modes.errors[0] },
    roundOff: Math.max(time.roundOff, modes.roundOff),
    size,
    strongOrder: observedOrder({
      ...common,
      averages: strong,
      power: 2,
      roundOff,
      most: isNoisy ? 1 : Infinity,
    }),
    ...(isNoisy && {
      weakOrder: observedOrder({
        ...common,
        averages: weak,
        power: 1,
        roundOff: 2 * size * roundOff,
        most: splitting === 'lie' ? 1 : 2,
      }),
    }),
    ...(advice && { needs: advice.needs }),
    warnings: [...time.warnings, ...modes.warnings, ...(advice?.warnings ?? [])],
    samples,
    inTime: range(HALVINGS).map((k) => ({
      dt: dt / 2 ** k,
      error: time.errors[k],
      gap: time.gaps[k],
      ...(isNoisy && { weakGap: { mean: weak.mean[k], standardError: weak.standardError[k] } }),
    })),
    inModes: modes.gaps.map((gap, k) => ({
      modes: initial.modes * 2 ** k,
      error: modes.errors[k],
      gap,
    })),
    version: VERSION,
    node: process.versions.node,
    backend,
    problem: problemRecord(problem),
    ...givenData(setting),
  };
}
