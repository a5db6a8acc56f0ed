// What the threads and the shards of a reproduction run.
import { provenanceOf } from '#harness';
import { EXPERIMENTS } from '#paper/experiments/figures';
import { ensemble, type Ensemble, type PathRunner } from '#runs/ensemble';
import { createSolver } from '#solver';
import type { RunRecord } from '#spec/schemas/reproduction';
import { commandOf, type ReproductionSetting } from './figure-sizes.js';

const MODULE = 'verify/paper/reproduction/work';

/** First the record of the commit and the machine, then each figure's batches. Checkpoints keep this order. */
export function ensemblesOf(setting: ReproductionSetting): Ensemble[] {
  const batches = setting.figures.flatMap(({ id, size }, figure) =>
    EXPERIMENTS[id].batches.map((batch, place) =>
      ensemble({
        module: MODULE,
        prepare: batchPaths,
        setting: { setting, figure, place },
        paths: batch.count(size),
        cost: batch.cost(size),
      }),
    ),
  );
  return [ensemble({ module: MODULE, prepare: witness, setting, paths: 1, cost: 1 }), ...batches];
}

/** Stores the commit and the machine beside the paths, since the pages may be drawn later on another machine. */
export function witness(setting: ReproductionSetting): PathRunner<never, RunRecord['provenance']> {
  return () => {
    const provenance = provenanceOf(
      { ...setting, profile: 'standard', flags: '' },
      { command: commandOf(setting) },
    );
    return {
      kept: JSON.parse(JSON.stringify({ ...provenance, profile: undefined })) as RunRecord['provenance'],
    };
  };
}

interface Order {
  readonly setting: ReproductionSetting;
  readonly figure: number;
  readonly place: number;
}

interface Timed {
  readonly saved: unknown;
  readonly seconds: number;
}

/** A batch's paths. Each also reports `seconds`, the time that it took, and `finishedAt`. */
export function batchPaths({ setting, figure, place }: Order): PathRunner<string, unknown, Timed> {
  const { id, size } = setting.figures[figure];
  const runner = EXPERIMENTS[id].batches[place].runner({
    solver: createSolver(setting),
    seed: setting.seed,
    size,
  });
  return (path, { saved: before, timeIsUp }) => {
    const start = performance.now();
    const outcome = runner(path, { saved: before?.saved, timeIsUp });
    const seconds = (before?.seconds ?? 0) + (performance.now() - start) / 1000;
    if ('saved' in outcome) return { ...outcome, saved: { saved: outcome.saved, seconds } };
    return { ...outcome, averaged: { ...outcome.averaged, seconds: [seconds], finishedAt: [Date.now()] } };
  };
}
