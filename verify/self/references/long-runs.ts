// Long runs in a folder, stopped and split at will.
import { join } from 'node:path';
import { freshCheckpoint } from '#runs/checkpoint';
import type { Shard } from '#runs/ensemble';
import { finishRun } from '#runs/long-run';
import { mergeShards } from '#runs/merge';
import { type Permission, takeFolder } from '#runs/run-folder';
import type { RunKind } from '#runs/run-kind';
import { simulationSetting } from '#studies/simulate/recording';
import type { AwkwardProblem } from './awkward-problems.js';
import type { Commands } from '../commands.js';
import { withProblemFile } from './scratch-folder.js';

export interface LongRun {
  readonly name: string;
  readonly kind: RunKind;
  readonly setting: unknown;
}

/** Paths pause after every step, and the run is stopped after `slices` of them. Undefined if it was. */
export async function runIn(
  folder: string,
  { kind, setting }: LongRun,
  may: Permission,
  slices = Infinity,
  shard?: Shard,
): Promise<unknown> {
  const stop = new AbortController();
  const onProgress = (): void => void (slices-- === 0 && stop.abort('stopped'));
  const checkpoint = takeFolder(folder, kind, freshCheckpoint(kind, setting, shard), may);
  const options = {
    threads: 1,
    signal: stop.signal,
    onProgress,
    ...(slices < Infinity && { checkpointEvery: 0 }),
  };
  return finishRun(folder, kind, checkpoint, options).catch((error: unknown) => {
    if (error !== 'stopped') throw error;
  });
}

/** Runs each shard, and merges those that `order` names. */
export async function merged(
  folder: string,
  runs: readonly LongRun[],
  order: readonly number[],
): Promise<unknown> {
  const count = runs.length;
  for (const [j, run] of runs.entries())
    await runIn(join(folder, `${j + 1}`), run, {}, Infinity, { index: j + 1, count });
  const whole = mergeShards(order.map((index) => join(folder, `${index}`)));
  return finishRun(folder, runs[0].kind, takeFolder(folder, runs[0].kind, whole, {}), { threads: 1 });
}

/** Drawing a page is slow, and is no part of this. */
export function withoutFiles(name: string, kind: RunKind, setting: unknown): LongRun {
  return { name, kind: { ...kind, files: () => ({}) }, setting };
}

export async function simulationRun(
  commands: Commands,
  { name, files, options }: AwkwardProblem,
  paths: number = 3,
): Promise<LongRun> {
  const { problem } = await withProblemFile(files, (file) =>
    commands.readProblemFile(file, { ...options, paths }),
  );
  return withoutFiles(name, commands.simulationRun(), simulationSetting(problem, options));
}
