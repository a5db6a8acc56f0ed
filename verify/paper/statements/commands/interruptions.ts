import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '#arrays';
import { roundOff } from '#harness';
import { defineCheck } from '#paper';
import { agreement, gapBetween, refusal, type Trial } from '#paper/product/agreement';
import { overridden, sampled } from '#paper/product/awkward-problems';
import { NOISY_WAVES } from '#paper/product/breaking-problems';
import { inFolderWith, withProblemFile } from '#paper/product/scratch-folder';
import { freshCheckpoint } from '#runs/checkpoint';
import type { Shard } from '#runs/ensemble';
import { findCheckpoint } from '#runs/find-checkpoint';
import { finishRun } from '#runs/long-run';
import { mergeShards } from '#runs/merge';
import { type Permission, takeFolder } from '#runs/run-folder';
import type { RunKind } from '#runs/run-kind';
import { readBreakingSetting } from '#studies/breaking/breaking-options';
import { readConvergenceSetting } from '#studies/converge/convergence-options';
import { CONVERGENCE } from '#studies/converge/convergence-run';
import { simulationSetting } from '#studies/simulate/recording';

const SAME_BITS = roundOff(0, 'a result depends on nothing but its setting');

interface LongRun {
  readonly name: string;
  readonly kind: RunKind;
  readonly setting: unknown;
}

/** Paths pause after every step, and the run is stopped after `slices` of them. Undefined if it was. */
async function runIn(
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

async function resumedOften(folder: string, run: LongRun): Promise<unknown> {
  // The longest run has 36 steps, so only one that loses its work needs more turns.
  for (let turn = 0; turn < 10; turn++) {
    const result = await runIn(folder, run, { resume: true }, 5);
    if (result) return result;
  }
  return 'a run that never ends';
}

async function merged(folder: string, runs: readonly LongRun[], order: readonly number[]): Promise<unknown> {
  const count = runs.length;
  for (const [j, run] of runs.entries())
    await runIn(join(folder, `${j + 1}`), run, {}, Infinity, { index: j + 1, count });
  const whole = mergeShards(order.map((index) => join(folder, `${index}`)));
  return finishRun(folder, runs[0].kind, takeFolder(folder, runs[0].kind, whole, {}), { threads: 1 });
}

function guards(run: LongRun, other: LongRun): Trial[] {
  const after = (work: (folder: string) => unknown) => () =>
    inFolderWith({}, (folder) => runIn(folder, run, {}, 2).then(() => work(folder)));
  const edited = (folder: string): unknown => {
    const file = join(folder, 'checkpoint.json');
    writeFileSync(file, readFileSync(file, 'utf8').replace('"origin":-2.1', '"origin":-2.2'));
    return findCheckpoint(folder);
  };
  const merging = (runs: LongRun[], order: number[]) => () =>
    inFolderWith({}, (folder) => merged(folder, runs, order));
  const stray = (): unknown => inFolderWith({ 'snapshots.csv': 'mine' }, (folder) => runIn(folder, run, {}));
  return [
    refusal(
      'a folder that holds a run',
      after((folder) => runIn(folder, run, {})),
      'InputError',
    ),
    refusal(
      'resuming with another seed',
      after((folder) => runIn(folder, other, { resume: true })),
      'InputError',
      /seed/,
    ),
    refusal('an edited checkpoint', after(edited), 'InputError'),
    refusal("a user's file in the way", stray, 'InputError'),
    refusal('a missing shard', merging([run, run], [2]), 'InputError', /missing/),
    refusal('a doubled shard', merging([run, run], [1, 2, 2]), 'InputError', /doubled/),
    refusal('a shard of another seed', merging([run, other], [1, 2]), 'InputError', /seed/),
  ];
}

export default defineCheck({
  title: 'Pauses, checkpoints and shards change no bit',
  kind: 'round-off',
  claim:
    'A run that pauses after every step and is resumed from its checkpoint again and again, or that is split into shards and merged in any order, gives the result of a run in one piece. Work of another run is refused.',
  async run({ commands, seed }) {
    const simulation = async ({ name, files, options }: ReturnType<typeof sampled>): Promise<LongRun> => {
      const { problem } = await withProblemFile(files, (file) =>
        commands.readProblemFile(file, { ...options, paths: 3 }),
      );
      // Drawing the page is slow, and is no part of this.
      return {
        name,
        kind: { ...commands.simulationRun(), files: () => ({}) },
        setting: simulationSetting(problem, options),
      };
    };
    const { name, definition } = NOISY_WAVES[0];
    const { setting } = readBreakingSetting(definition, { paths: 3, tolerance: 1e-2 });
    const runs = [
      await simulation(overridden(seed)),
      await simulation(sampled(seed)),
      { name, kind: { ...commands.breakingRun(), files: () => ({}) }, setting },
    ];
    const other = await simulation(overridden(seed + 1));
    const whole = (run: LongRun): Promise<unknown> => inFolderWith({}, (folder) => runIn(folder, run, {}));
    const results: unknown[] = [];
    for (const run of runs) results.push(await whole(run));
    const trials = (way: (folder: string, run: LongRun) => unknown): Trial[] =>
      runs.map((run, j) => ({
        name: run.name,
        found: () => inFolderWith({}, (folder) => way(folder, run)),
        right: results[j],
      }));
    const copies = (count: number, run: LongRun): LongRun[] => range(count).map(() => run);
    const replacing = trials((folder, run) =>
      runIn(folder, other, {}, 2).then(() => runIn(folder, run, { overwrite: true })),
    );
    const refining: LongRun = {
      name: 'converge',
      kind: { ...CONVERGENCE, files: () => ({}) },
      setting: readConvergenceSetting({ ...definition, modes: 2, endTime: 0.15, paths: 1 }, {}).setting,
    };
    const { options } = overridden(seed);
    const continued = await simulation({
      ...overridden(seed),
      name: 'the conservative solution',
      options: { ...options, solution: 'conservative', labels: 128 },
    });
    // These have too many slices to be stopped in each.
    const resumedOnce = async (run: LongRun): Promise<Trial> => ({
      name: run.name,
      found: () =>
        inFolderWith({}, (folder) =>
          runIn(folder, run, {}, 2).then(() => runIn(folder, run, { resume: true })),
        ),
      right: await whole(run),
    });
    return {
      inputs: {
        runs: 'simulate on each back end and along characteristics, breaking and converge',
        paths: 3,
        shards: '2, and 5 of which two are empty',
      },
      measurements: [
        await agreement(
          'after pauses and resuming',
          [...trials(resumedOften), await resumedOnce(refining), await resumedOnce(continued), ...replacing],
          SAME_BITS,
        ),
        await agreement(
          'after merging',
          [
            ...trials((folder, run) => merged(folder, copies(2, run), [2, 1])),
            ...trials((folder, run) => merged(folder, copies(5, run), [4, 1, 5, 3, 2])),
          ],
          SAME_BITS,
        ),
        await agreement('what has to be refused', guards(runs[0], other), SAME_BITS),
      ],
      controls: [
        { wrong: 'the next seed', value: gapBetween(await whole(other), results[0]).size, bound: SAME_BITS },
      ],
    };
  },
});
