import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, refusal, type Comparison } from '#self/references/agreement';
import { overridden } from '#self/references/awkward-problems';
import { type LongRun, merged, runIn, simulationRun } from '#self/references/long-runs';
import { inFolderWith } from '#self/references/scratch-folder';
import { findCheckpoint } from '#runs/find-checkpoint';
import { mergeShards } from '#runs/merge';

type Work = (folder: string) => unknown;

function writing(name: string, run: LongRun): LongRun {
  return { ...run, kind: { ...run.kind, files: () => ({ [name]: run.name }) } };
}

export default defineOwnCheck({
  title: "A run never takes another's work for its own",
  kind: 'round-off',
  claim:
    "A checkpoint or shard of another run, a damaged one, and a user's file in the way are refused. Overwriting leaves nothing of the old run.",
  async run({ commands, seed, sized }) {
    const problem = overridden(seed);
    const changed = (options: object): Promise<LongRun> =>
      simulationRun(commands, { ...problem, options: { ...problem.options, ...options } });
    const [run, other] = [await changed({}), await changed({ seed: seed + 1 })];
    const after = (first: Work, then: Work) => () =>
      inFolderWith({}, async (folder) => (await first(folder), then(folder)));
    const begun: Work = (folder) => runIn(folder, run, {}, 2);
    const edited =
      (edit: (text: string) => string): Work =>
      (folder) => {
        const file = join(folder, 'checkpoint.json');
        writeFileSync(file, edit(readFileSync(file, 'utf8')));
        return findCheckpoint(folder);
      };
    const refused = (name: string, first: Work, then: Work, message?: RegExp): Comparison =>
      refusal(name, after(first, then), 'InputError', message);
    const nothing: Work = () => undefined;
    const mine: Work = (folder) => writeFileSync(join(folder, 'snapshots.csv'), 'mine');

    const variants = [
      { seed: 2 ** 40 + seed + 1 },
      { method: 'gauss2' },
      { outputs: 4 },
      { backend: 'reference' },
      { solution: 'conservative' },
    ];
    const resumed = variants
      .slice(0, sized(1, undefined))
      .map((options) =>
        refused(`resuming with ${JSON.stringify(options)}`, begun, async (folder) =>
          runIn(folder, await changed(options), { resume: true }),
        ),
      );
    const folders = [
      refused('a folder that holds a run', begun, (folder) => runIn(folder, run, {})),
      refused(
        'an edited checkpoint',
        begun,
        edited((text) => text.replace('"origin":-2.1', '"origin":-2.2')),
      ),
      refused(
        'a checkpoint cut short',
        begun,
        edited((text) => text.slice(0, -9)),
      ),
      ...[{}, { resume: true }].map((may) =>
        refused(`a user's file, and ${JSON.stringify(may)}`, mine, (folder) => runIn(folder, run, may)),
      ),
      {
        name: 'overwriting',
        found: after(
          (folder) => runIn(folder, writing('snapshots.csv', other), {}),
          (folder) =>
            runIn(folder, writing('result.json', run), { overwrite: true }).then(() =>
              readdirSync(folder).sort(),
            ),
        ),
        right: ['checkpoint.json', 'result.json'],
      },
    ];
    const shards = [
      refused('a missing shard', nothing, (folder) => merged(folder, [run, run], [2]), /missing/),
      refused('a doubled shard', nothing, (folder) => merged(folder, [run, run], [1, 2, 2]), /doubled/),
      refused('a shard of another seed', nothing, (folder) => merged(folder, [run, other], [1, 2]), /seed/),
      refused(
        'an unfinished shard',
        (folder) => runIn(folder, run, {}, 2, { index: 1, count: 1 }),
        (folder) => mergeShards([folder]),
        /unfinished/,
      ),
    ];
    const allowed = refused('', begun, (folder) => runIn(folder, run, { resume: true }));
    return {
      inputs: { cases: resumed.length + folders.length + shards.length },
      measurements: [await agreement('folders', [...resumed, ...folders]), await agreement('shards', shards)],
      controls: [nearMiss('resuming the same run', await allowed.found(), allowed.right)],
    };
  },
});
