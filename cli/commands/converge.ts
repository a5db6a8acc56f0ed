import { type Command, Option } from 'commander';
import type { ConvergenceOptions } from '#studies/converge/convergence-options';
import { backendFlag, methodFlag, positiveNumber, seedFlag } from '../flags.js';
import { type LongRunFlags, pathsFlag, withLongRunFlags } from '../long-runs/long-run-flags.js';

const EXAMPLES = `
Examples:
  wavecheck converge problem.json
  wavecheck converge problem.json --tolerance 1e-6 --json
  wavecheck converge problem.json --paths 2000 --out results`;

export default function addConverge(program: Command): void {
  const command = program
    .command('converge')
    .description('say how far "simulate" is from the limit in dt and in N, and at what order it gets there')
    .argument('<problem>', 'a problem file')
    .addOption(pathsFlag())
    .addOption(seedFlag())
    .addOption(methodFlag())
    .addOption(
      new Option('--splitting <name>', "in place of the problem's splitting").choices(['lie', 'strang']),
    )
    .addOption(backendFlag())
    .option(
      '--tolerance <error>',
      'also say which dt and modes keep the error in L2 under this',
      positiveNumber,
    );

  withLongRunFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, flags: ConvergenceOptions & LongRunFlags) => {
      const { readConvergenceSetting } = await import('#studies/converge/convergence-options');
      const { CONVERGENCE } = await import('#studies/converge/convergence-run');
      const { performRun } = await import('../long-runs/perform.js');
      const { setting, warnings } = readConvergenceSetting(file, { ...flags, onSamplesRead: console.error });
      for (const warning of warnings) console.error(`warning: ${warning}`);
      await performRun(CONVERGENCE, setting, flags);
    });
}
