// Checkpoints and shards of the first release hold no reference runs. Of their ensembles only the one for the orders is
// still needed. The others keep their places and are finished without work, and the reference runs are made at the end.
import { type Ensemble, ensemble, type PathRunner } from '#runs/ensemble';
import type { Field } from '#spectral';
import type { ConvergenceSetting } from './convergence-options.js';
import { type Gap, gapsOf } from './refinement-gaps.js';

export function isOfFirstRelease(setting: ConvergenceSetting): boolean {
  return setting.source === undefined;
}

export function skippedSamples(ends: readonly Field[]): PathRunner<Gap, never, unknown> {
  return () => ({ averaged: gapsOf(ends) });
}

export function firstEnsembles(
  { problem, tolerance }: ConvergenceSetting,
  forOrders: Ensemble<Gap, never>,
): Ensemble<Gap, never>[] {
  const own = problem.sigma.length > 0 ? problem.paths : 1;
  const skipped = (runs: number, paths: number): Ensemble<Gap, never> =>
    ensemble({
      module: 'src/studies/converge/first-release',
      prepare: skippedSamples,
      setting: Array<Field>(runs).fill(problem.initial),
      paths,
      cost: 0,
    });
  return [
    ...(tolerance === undefined ? [] : [skipped(2, own)]),
    skipped(3, own),
    forOrders,
    ...(own < forOrders.paths ? [skipped(4, own * Math.ceil(32 / own))] : []),
  ];
}

export function placeOfOrders({ tolerance }: ConvergenceSetting): number {
  return tolerance === undefined ? 1 : 2;
}
