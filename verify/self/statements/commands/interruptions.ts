import { range } from '#arrays';
import { roundOff } from '#harness';
import { defineOwnCheck } from '#self/context';
import { agreement, gapBetween, type Comparison } from '#self/references/agreement';
import { overridden, sampled } from '#self/references/awkward-problems';
import { NOISY_WAVES } from '#self/references/breaking-problems';
import { COLLISION } from '#self/references/colliding-peakons';
import { type LongRun, merged, runIn, simulationRun, withoutFiles } from '#self/references/long-runs';
import { inFolderWith } from '#self/references/scratch-folder';
import { Agenda, freshStandings } from '#runs/agenda';
import type { PathRunner } from '#runs/ensemble';
import { runSlice } from '#runs/slice';
import { summaryOf } from '#runs/tally';
import { readBreakingSetting } from '#studies/breaking/breaking-options';
import { readConvergenceSetting } from '#studies/converge/convergence-options';
import { CONVERGENCE } from '#studies/converge/convergence-run';

const SAME_BITS = roundOff(0, 'a result depends on nothing but its setting');

/** Far more than any run here needs, unless it loses its work. */
const MOST_SLICES = 20_000;

type Way = (folder: string, run: LongRun) => unknown;

const whole: Way = (folder, run) => runIn(folder, run, {});

const resumed: Way = async (folder, run) => {
  for (const slices of [2, 3, 8]) await runIn(folder, run, { resume: true }, slices);
  return runIn(folder, run, { resume: true });
};

/** As on three threads whose paths pause after every step, and whose answers come back in the reverse order. */
const interleaved: Way = (_, { kind, setting }) => {
  const ensembles = kind.ensembles(setting);
  const standings = freshStandings(ensembles);
  const agenda = new Agenda(ensembles, standings);
  const runners = ensembles.map(({ prepare, setting: own }) => prepare(own as never) as PathRunner);
  for (let slices = 0; agenda.unclaimed() > 0 && slices < MOST_SLICES; slices += 3) {
    const claims = range(3).flatMap(() => agenda.claim(0, 3) ?? []);
    for (const claim of claims.reverse())
      agenda.book(claim, structuredClone(runSlice(runners[claim.ensemble], claim)));
  }
  return kind.conclude(
    setting,
    standings.map(({ tally }, place) => summaryOf(tally, ensembles[place].paths)),
  );
};

function sharded(order: readonly number[]): Way {
  return (folder, run) =>
    merged(
      folder,
      order.map(() => run),
      order,
    );
}

export default defineOwnCheck({
  title: 'Pauses, checkpoints and shards change no bit',
  kind: 'round-off',
  claim:
    'A run that pauses after every step, that is resumed from its checkpoint, or that is split into shards and merged in any order, gives the result of a run in one piece.',
  async run({ commands, seed, sized }) {
    const [{ definition }, problem] = [NOISY_WAVES[0], overridden(seed)];
    const breaking = (name: string, changes: object): LongRun =>
      withoutFiles(
        name,
        commands.breakingRun(),
        readBreakingSetting({ ...definition, ...changes }, { paths: 2, tolerance: 1e-2 }).setting,
      );
    const options = { ...problem.options, solution: 'dissipative', labels: 128 } as const;
    const runs = [
      await simulationRun(commands, problem),
      await simulationRun(commands, sampled(seed), 11),
      breaking('breaking', {}),
      await simulationRun(commands, { ...problem, name: 'the dissipative solution', options }, 2),
      withoutFiles(
        'converge',
        CONVERGENCE,
        readConvergenceSetting({ ...definition, modes: 2, endTime: 0.1, paths: 1 }, {}).setting,
      ),
      breaking('breaking of noisy peakons', { initial: { peakons: COLLISION.peakons } }),
    ].slice(0, sized(1, 6));
    const outcome = (way: Way, run: LongRun): Promise<unknown> =>
      inFolderWith({}, (folder) => way(folder, run));
    const results: unknown[] = [];
    for (const run of runs) results.push(await outcome(whole, run));
    const comparisons = (way: Way): Comparison[] =>
      runs.map((run, j) => ({ name: run.name, found: () => outcome(way, run), right: results[j] }));
    const other = await outcome(whole, await simulationRun(commands, overridden(seed + 1)));
    return {
      inputs: { runs: runs.map(({ name }) => name).join('; '), shards: '5, of which some are empty' },
      measurements: [
        await agreement('after a pause at every step', comparisons(interleaved), SAME_BITS),
        await agreement('after resuming three times', comparisons(resumed), SAME_BITS),
        await agreement('after merging', comparisons(sharded([4, 1, 5, 3, 2])), SAME_BITS),
      ],
      controls: [{ wrong: 'the next seed', value: gapBetween(other, results[0]).size, bound: SAME_BITS }],
    };
  },
});
