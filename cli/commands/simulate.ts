import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Overrides } from '#problem/read-problem';
import type { SolutionOptions } from '#studies/simulate/continuation-options';
import type { RecordingOptions } from '#studies/simulate/recording';
import { backendFlag, methodFlag, positiveNumber, seedFlag, wholeNumber } from '../flags.js';
import { type LongRunFlags, pathsFlag, withLongRunFlags } from '../long-runs/long-run-flags.js';

const EXAMPLES = `
Examples:
  wavecheck simulate problem.json --out results
  wavecheck simulate problem.json --out results --resume
  wavecheck simulate problem.json --solution conservative
  wavecheck simulate problem.json --paths 1000 --at 0,0.25,0.5 --json
  wavecheck simulate problem.json --out results --slurm 16 --sbatch "--time=2:00:00"`;

function times(text: string): number[] {
  const values = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (values.every(Number.isFinite)) return values;
  throw new InvalidArgumentError('It must be times with commas between them, such as 0,0.5,1.');
}

export default function addSimulate(program: Command): void {
  const command = program
    .command('simulate')
    .description("run the paper's scheme on a problem file, or follow the wave past breaking")
    .argument('<problem>', 'a problem file')
    .addOption(
      new Option(
        '--solution <name>',
        "the paper's scheme (default), or a solution of the equation past breaking",
      ).choices(['galerkin', 'conservative', 'dissipative']),
    )
    .option(
      '--tolerance <error>',
      'past breaking: the relative error to stay under (default: 1e-5, or 1e-4 if dissipative and noisy)',
      positiveNumber,
    )
    .option(
      '--labels <n>',
      'past breaking: characteristics (default: as the tolerance needs)',
      wholeNumber(1),
    )
    .addOption(pathsFlag())
    .addOption(seedFlag())
    .addOption(methodFlag())
    .addOption(backendFlag())
    .option('--outputs <n>', 'intervals in the time series (default: 50)', wholeNumber(1))
    .option('--snapshots <n>', 'intervals between snapshots of the first path (default: 10)', wholeNumber(1))
    .addOption(
      new Option('--at <times>', 'snapshots at these times instead').argParser(times).conflicts('snapshots'),
    )
    .option(
      '--points <n>',
      'grid points in the snapshot files (default: a power of two above 2N+1)',
      wholeNumber(1),
    );
  withLongRunFlags(command)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, flags: Overrides & RecordingOptions & SolutionOptions & LongRunFlags) => {
      const { readSimulationSetting } = await import('#studies/simulate/simulate');
      const { performRun } = await import('../long-runs/perform.js');
      const { SIMULATION } = await import('#studies/simulate/simulation-run');
      const { setting, warnings } = readSimulationSetting(file, { ...flags, onSamplesRead: console.error });
      for (const warning of warnings) console.error(`warning: ${warning}`);
      await performRun(SIMULATION, setting, flags);
    });
}
