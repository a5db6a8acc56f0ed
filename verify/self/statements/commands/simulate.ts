import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, type Comparison } from '#self/references/agreement';
import { awkwardProblems } from '#self/references/awkward-problems';
import { plainSimulation } from '#self/references/plain-simulation';
import { withProblemFile } from '#self/references/scratch-folder';
import {
  simulationCurves,
  simulationFileContents,
  simulationSurface,
  simulationText,
} from '#self/references/simulation-forms';
import { contentsOf, exactly, showing } from '#self/references/written-forms';
import type { Simulation } from '#spec/schemas/simulation';
import { simulationPlots } from '#studies/simulate/simulation-plots';

export default defineOwnCheck({
  title: 'simulate reports what the scheme gives',
  kind: 'round-off',
  claim: String.raw`From a problem file and its flags, every number in the result, the printed lines, the files and the plots is that of the scheme written out a second time, with $F_N$ summed over pairs of modes and the statistics taken in two passes.`,
  async run({ commands, seed }) {
    const runs = awkwardProblems(seed).map((problem) => {
      let result: Promise<Simulation> | undefined;
      const options = { ...problem.options, threads: 1 };
      return {
        ...problem,
        right: plainSimulation(problem.meaning, problem.recorded),
        result: () => (result ??= withProblemFile(problem.files, (file) => commands.simulate(file, options))),
      };
    });
    const comparisons = (
      view: (result: Simulation) => unknown,
      rightOf: (run: (typeof runs)[number]) => unknown,
    ): Comparison[] =>
      runs.map((run) => ({ name: run.name, found: () => run.result().then(view), right: rightOf(run) }));

    const warned = comparisons(
      ({ warnings }) => warnings.filter((warning) => warning.includes('not resolved')),
      ({ right: { unresolved, paths } }) =>
        unresolved
          ? [showing([[unresolved.from, 6], ...(paths > 1 ? exactly(unresolved.paths, paths) : [])])]
          : [],
    );
    const plotted = comparisons(
      (result) => Object.fromEntries(simulationPlots(result).map(({ title, curves }) => [title, curves])),
      ({ right }) => simulationCurves(right),
    );
    const pictured = comparisons(
      (result) => {
        const {
          x = [],
          y = [],
          z = [],
        } = simulationPlots(result).find(({ surface }) => surface)?.surface ?? {};
        const at = (row: number): unknown => [z.at(row)?.[0], z.at(row)?.[x.length / 4]];
        return { x: [x[0], x[x.length / 4]], y: [y[0], y.at(-1)], z: [at(0), at(-1)] };
      },
      (run) => simulationSurface(run.right),
    );
    const [{ meaning, recorded, right }] = runs;
    return {
      inputs: Object.fromEntries(runs.map(({ name }, index) => [`problem ${index + 1}`, name])),
      measurements: [
        await agreement(
          'the result',
          comparisons(
            (result) => result,
            ({ right, options }) => ({ ...right, backend: options.backend ?? 'simd' }),
          ),
        ),
        await agreement('the printed lines', [
          ...comparisons(
            (result) => commands.simulationRun().text(result),
            (run) => simulationText(run.right),
          ),
          ...warned,
        ]),
        await agreement(
          'the files',
          comparisons(
            (result) => contentsOf(commands.simulationFiles(result)),
            (run) => simulationFileContents(run.right),
          ),
        ),
        await agreement('the curves of the page', [...plotted.slice(0, 2), ...pictured.slice(0, 2)]),
        await agreement(
          'the recorded problem, run again',
          comparisons(
            ({ problem }) => commands.simulate(problem, { threads: 1 }),
            ({ right: { meanFinal } }) => ({ meanFinal }),
          ),
        ),
      ],
      controls: [
        nearMiss(
          'noise too strong by one part in a million',
          plainSimulation({ ...meaning, sigma: meaning.sigma.map((σ) => 1.000001 * σ) }, recorded),
          right,
        ),
      ],
    };
  },
});
