import { type Command, InvalidArgumentError } from 'commander';
import type { BreakingOptions } from '#studies/breaking/breaking-options';
import { seedFlag } from '../flags.js';
import { type LongRunFlags, pathsFlag, withLongRunFlags } from '../long-runs/long-run-flags.js';

const EXAMPLES = `
Examples:
  wavecheck breaking problem.json
  wavecheck breaking problem.json --tolerance 1e-9 --json
  wavecheck breaking problem.json --paths 1000 --confidence 0.99 --out results`;

function number(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

export default function addBreaking(program: Command): void {
  const command = program
    .command('breaking')
    .description('find when and where the wave breaks, path by path')
    .argument('<problem>', 'a problem file')
    .addOption(pathsFlag())
    .addOption(seedFlag())
    .option('--tolerance <error>', 'the relative error of the time (default: 5e-7, with noise 1e-5)', number)
    .option('--confidence <level>', 'of the interval for the probability (default: 0.95)', number);
  withLongRunFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, flags: BreakingOptions & LongRunFlags) => {
      const { readBreakingSetting } = await import('#studies/breaking/breaking-options');
      const { performRun } = await import('../long-runs/perform.js');
      const { BREAKING } = await import('#studies/breaking/breaking-run');
      const { setting, warnings } = readBreakingSetting(file, { ...flags, onSamplesRead: console.error });
      for (const warning of warnings) console.error(`warning: ${warning}`);
      await performRun(BREAKING, setting, flags);
    });
}
