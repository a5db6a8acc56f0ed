import { greatest, least, range, total } from '#arrays';
import { NoAnswerError } from '#errors';
import { atMost } from '#harness';
import { defineOwnCheck } from '#self/context';
import { agreement, nearMiss, refusal, type Comparison } from '#self/references/agreement';
import { overridden } from '#self/references/awkward-problems';
import { chanceOfAtMost } from '#self/references/binomial-tails';
import { plainPath } from '#self/references/plain-scheme';
import { meanAndDeviation, plainNormSquared } from '#self/references/plain-simulation';
import { withProblemFile } from '#self/references/scratch-folder';
import { freshStandings } from '#runs/agenda';
import { type Ensemble, ensemble } from '#runs/ensemble';
import { advance } from '#runs/run-paths';
import { simulationSetting } from '#studies/simulate/recording';
import { LIMITS } from '#text/limits';

/** A drifting sequence far from zero, on which a variance from Σx² would lose twelve digits. */
const valueOf = (path: number): number => 1e6 + path / 1e4 + Math.sin(path);

function sequence(paths: number, failing?: number): Ensemble<'value', number> {
  const runner = (path: number): { averaged: { value: number[] }; kept: number } => {
    if (path === failing) throw new NoAnswerError('It is meant to fail.');
    return { averaged: { value: [valueOf(path)] }, kept: path };
  };
  // On one thread no module is loaded.
  return ensemble({ module: '', prepare: () => runner, setting: null, paths });
}

/** Standard errors are multiplied by √n, so that they are compared in all their digits. */
function summaryOf(paths: number): object {
  const values = range(paths).map(valueOf);
  const { mean, deviation } = meanAndDeviation(values.map((value) => value - 1e6));
  return {
    mean: [1e6 + mean],
    deviation,
    least: [least(values)],
    greatest: [greatest(values)],
    kept: range(paths),
  };
}

const TRIALS = [1, 2, 7, 40, 1000, 100_000, LIMITS.paths];

export default defineOwnCheck({
  title: 'Averages and intervals are right for many paths',
  kind: 'round-off',
  claim: String.raw`Means and standard errors are those of two passes over the sample. The last shard of $10^7$ paths holds the right ones. Each end of a binomial interval leaves exactly its share of the chance, so the interval covers every probability as often as it claims.`,
  async run({ commands, seed, sized }) {
    const counts = [2, 3, 37, sized(2003, 140_003)];
    const averaged = counts.map((paths): Comparison => ({
      name: `${paths} paths`,
      async found() {
        const [{ averages, kept }] = await commands.runEnsembles([sequence(paths)], { threads: 1 });
        return { ...averages.value, deviation: averages.value.standardError[0] * Math.sqrt(paths), kept };
      },
      right: summaryOf(paths),
    }));
    const unstable = {
      modes: 8,
      dt: 5,
      endTime: 100,
      initial: { sin: [1, 1] },
      noise: { amplitude: 1 },
      paths: 3,
    };
    const failures = [
      refusal(
        'a path without an answer',
        () => commands.runEnsembles([sequence(9, 6)], { threads: 1 }),
        'NoAnswerError',
        /Path 7 of 9/,
      ),
      refusal(
        'a run that overflows',
        () => commands.simulate({ ...unstable, method: 'rk4' }, { threads: 1 }),
        'NoAnswerError',
      ),
    ];

    const { files, options, meaning } = overridden(seed);
    const far = { ...meaning, steps: 1, endTime: 0.01 };
    const lastShard: Comparison = {
      name: 'shard 100000/100000',
      async found() {
        const { problem } = await withProblemFile(files, (file) =>
          commands.readProblemFile(file, { ...options, paths: LIMITS.paths }),
        );
        const ensembles = commands
          .simulationRun()
          .ensembles(simulationSetting({ ...problem, steps: 1, dt: 0.01, endTime: 0.01 }));
        const standings = freshStandings(ensembles);
        await advance(ensembles, standings, { threads: 1, shard: { index: 100_000, count: 100_000 } });
        return total(standings[0].tally.map(({ count, moments }) => count * moments.h1NormSquared.mean[1]));
      },
      right: total(range(100).map((j) => plainNormSquared(plainPath(far, LIMITS.paths - 1 - j)[1]))),
    };

    const intervals = TRIALS.flatMap((n) =>
      [0, 1, 3, 20, 39, 40]
        .filter((k) => k <= n)
        .flatMap((k) =>
          [0.5, 0.95, 0.999].map((confidence): Comparison => ({
            name: `${k} of ${n} at the confidence ${confidence}`,
            found() {
              const { estimate, lower, upper } = commands.binomialInterval(k, n, confidence);
              const tail = (1 - confidence) / 2;
              return [
                estimate,
                k === 0 ? lower : (1 - chanceOfAtMost(k - 1, n, lower)) / tail,
                k === n ? upper : chanceOfAtMost(k, n, upper) / tail,
              ];
            },
            right: [k / n, Number(k > 0), 1],
          })),
        ),
    );
    return {
      inputs: { paths: counts.join(', '), 'trials of the intervals': TRIALS.join(', ') },
      measurements: [
        await agreement(
          'averages',
          [...averaged, ...failures],
          atMost(1e-9, 'values near 1e6 are rounded by 1e-10, and their spread is near 1'),
        ),
        await agreement('the sum of |U|² over the last hundred paths', [lastShard]),
        await agreement(
          'the chance beyond each end of an interval, over its share',
          intervals,
          atMost(1e-7, 'a power of 1 − p multiplies its round-off by up to 1e7 trials'),
        ),
      ],
      controls: [nearMiss('one path left out', { ...summaryOf(36), kept: range(37) }, summaryOf(37))],
    };
  },
});
