import type { Command } from 'commander';
import { jsonFlag, threadsFlag } from '../flags.js';
import { checkpointFlag, type LongRunFlags, shardFlag } from '../long-runs/long-run-flags.js';

const EXAMPLES = `
Examples:
  wavecheck resume results
  wavecheck resume shards --shard 2/8`;

export default function addResume(program: Command): void {
  program
    .command('resume')
    .description('finish an interrupted run from its folder alone')
    .argument('<dir>', 'the folder that holds its checkpoint')
    .addOption(shardFlag())
    .addOption(jsonFlag())
    .addOption(threadsFlag())
    .addOption(checkpointFlag())
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, flags: LongRunFlags) => {
      const { findCheckpoint } = await import('#runs/find-checkpoint');
      const { kindOf } = await import('../long-runs/run-kinds.js');
      const { finishAndReport } = await import('../long-runs/perform.js');
      const checkpoint = findCheckpoint(folder, flags.shard);
      await finishAndReport(folder, await kindOf(checkpoint, folder), checkpoint, flags);
    });
}
