import { type Command, Option } from 'commander';
import type { ReproductionChoices } from '#paper/reproduction/figure-sizes';
import { exitCodeOf } from '../exit-codes.js';
import { backendFlag, methodFlag, seedFlag } from '../flags.js';
import { type LongRunFlags, pathsFlag, withLongRunFlags } from '../long-runs/long-run-flags.js';

const EXAMPLES = `
At the paper's size all four take over an hour of one core, most of it for fig-4.2.

Examples:
  wavecheck reproduce --out paper
  wavecheck reproduce --out paper --resume
  wavecheck reproduce fig-4.1 --paths 100
  wavecheck reproduce --profile quick --json
  wavecheck reproduce --out paper --slurm 16 --sbatch "--time=0:30:00"`;

export default function addReproduce(program: Command): void {
  const profileHelp = 'the reduced size that "verify" runs, in place of the paper\'s';
  const command = program
    .command('reproduce')
    .description("run the experiments of Section 4 at the paper's own size")
    .argument('[figure...]', 'any of fig-4.1 to fig-4.4 (default: all)')
    .addOption(pathsFlag())
    .addOption(new Option('--profile <name>', profileHelp).choices(['quick', 'standard']))
    .addOption(seedFlag())
    .addOption(methodFlag())
    .addOption(backendFlag());
  withLongRunFlags(command);
  const others = command.options.map((option) => option.attributeName()).filter((name) => name !== 'json');
  command
    .addOption(
      new Option('--redraw <dir>', "only draw a finished folder's pages again from its JSON").conflicts(
        others,
      ),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (names: string[], flags: ReproductionChoices & LongRunFlags & { redraw?: string }) => {
      if (flags.redraw !== undefined) {
        if (names.length > 0)
          command.error('error: --redraw draws every figure of the folder, so name none.');
        const { redraw } = await import('#paper/reproduction/files');
        const { reproductionText } = await import('#paper/reproduction/text');
        const summary = await redraw(flags.redraw);
        console.log(flags.json ? JSON.stringify(summary) : reproductionText(summary));
        process.exitCode = exitCodeOf(summary.verdict);
        return;
      }
      const { reproductionSetting } = await import('#paper/reproduction/figure-sizes');
      const { performRun } = await import('../long-runs/perform.js');
      const { REPRODUCTION } = await import('#paper/reproduction/reproduction-run');
      await performRun(REPRODUCTION, reproductionSetting(names, flags), flags);
    });
}
