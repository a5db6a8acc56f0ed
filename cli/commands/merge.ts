import type { Command } from 'commander';
import { jsonFlag } from '../flags.js';
import { type LongRunFlags, overwriteFlag, runFolderFlag } from '../long-runs/long-run-flags.js';

const EXAMPLES = `
Example:
  wavecheck simulate problem.json --shard 1/2 --out first
  wavecheck simulate problem.json --shard 2/2 --out second
  wavecheck merge first second --out results`;

export default function addMerge(program: Command): void {
  program
    .command('merge')
    .description('join shards into the result that one run would have given')
    .argument('<dir...>', 'folders that hold the shards, or the shard files')
    .addOption(runFolderFlag())
    .addOption(jsonFlag())
    .addOption(overwriteFlag())
    .addHelpText('after', EXAMPLES)
    .action(async (places: string[], flags: LongRunFlags) => {
      const { mergeShards } = await import('#runs/merge');
      const { defaultFolder } = await import('#runs/default-folder');
      const { inPlaceOf, takeFolder } = await import('#runs/run-folder');
      const { kindOf } = await import('../long-runs/run-kinds.js');
      const { finishAndReport } = await import('../long-runs/perform.js');
      const merged = mergeShards(places);
      const kind = await kindOf(merged, places[0]);
      const folder = flags.out ?? defaultFolder(merged);
      const found = takeFolder(folder, kind, merged, { resume: true, overwrite: flags.overwrite });
      await finishAndReport(folder, kind, inPlaceOf(found, merged), flags);
    });
}
