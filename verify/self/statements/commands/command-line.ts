import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { overridden } from '#self/references/awkward-problems';
import { NOISY_WAVES } from '#self/references/breaking-problems';
import { plainSimulation } from '#self/references/plain-simulation';
import { type Contents, inFolderWith } from '#self/references/scratch-folder';
import { simulationFileContents, simulationText } from '#self/references/simulation-forms';
import { contentsOf, exactly, showing } from '#self/references/written-forms';

function flagsOf(options: object): string[] {
  return Object.entries(options).flatMap(([name, value]) => [`--${name}`, String(value)]);
}

export default defineOwnCheck({
  title: 'The command line passes on every flag',
  kind: 'round-off',
  claim:
    'Started as a user starts them, on worker threads that pause after every step, the commands print and write what they should.',
  async run({ commands, seed, sized }) {
    const outcomeOf = (files: Contents, words: string[]) => () =>
      inFolderWith(files, (folder) => {
        const { status, stdout, stderr } = commands.commandLine([...words, '--out', 'results'], folder);
        if (status !== 0) throw new Error(stderr.trim());
        const names = readdirSync(join(folder, 'results'));
        const written = names.map((name) => [name, readFileSync(join(folder, 'results', name))] as const);
        return { stdout, stderr, ...contentsOf(Object.fromEntries(written)) };
      });

    const { files, options, meaning, recorded } = overridden(seed);
    const right = plainSimulation(meaning, recorded);
    const { initial, mean, standardError, expected } = right.h1NormSquared;
    const simulation: Comparison = {
      name: 'wavecheck simulate',
      found: outcomeOf(files, [
        'simulate',
        'problem.json',
        ...flagsOf({ ...options, threads: 2, 'checkpoint-every': 0 }),
      ]),
      right: {
        stdout: simulationText(right),
        stderr: /mean[^]*does not divide/,
        ...simulationFileContents(right),
        'index.html': showing([
          ...exactly(7),
          [initial, 4],
          [mean, 4],
          [standardError ?? NaN, 2],
          [expected, 4],
          [-2.1, 8],
          [5.2, 8],
          ...exactly(7, 12),
          [right.dt, 8],
          [-0.3, 8],
        ]),
      },
    };

    // A shard draws no page, and holds the whole setting.
    const choices = { paths: 2, seed: 4, tolerance: 1e-3, confidence: 0.8 };
    const breaking: Comparison = {
      name: 'wavecheck breaking',
      found: outcomeOf({ 'problem.json': NOISY_WAVES[0].definition }, [
        'breaking',
        'problem.json',
        ...flagsOf({ ...choices, threads: 1, shard: '2/2' }),
      ]),
      right: {
        'shard-2-of-2.json': {
          content: { setting: { problem: { paths: 2, seed: 4 }, tolerance: 1e-3, confidence: 0.8 } },
        },
      },
    };

    const comparisons = sized([breaking], [simulation, breaking]);
    return {
      inputs: { commands: comparisons.map(({ name }) => name).join(', ') },
      measurements: [await agreement('what is printed and written', comparisons)],
      controls: [
        nearMiss(
          "Lie's splitting for Strang's",
          plainSimulation({ ...meaning, splitting: 'lie' }, recorded).final,
          right.final,
        ),
      ],
    };
  },
});
