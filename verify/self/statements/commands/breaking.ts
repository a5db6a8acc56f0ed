import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { greatest, least, range } from '#arrays';
import { atMost } from '#harness';
import { defineOwnCheck } from '#self/context';
import { agreement, refusal, type Comparison } from '#self/references/agreement';
import { chanceOfAtMost } from '#self/references/binomial-tails';
import {
  type BreakingProblem,
  LONG_NOISY_WAVE,
  NOISY_WAVES,
  QUIET_WAVES,
} from '#self/references/breaking-problems';
import type { Commands } from '#self/commands';
import { type PlainBreak, plainBreaking } from '#self/references/plain-breaking';
import { meanAndDeviation, plainRecord } from '#self/references/plain-simulation';
import { withProblemFile } from '#self/references/scratch-folder';
import { contentsOf, exactly, type Shown, showing } from '#self/references/written-forms';
import type { Breaking, Fate } from '#spec/schemas/breaking';
import type { FindBreakingOptions } from '#studies/breaking/find-breaking';

const COVERED = atMost(1, 'an error bar has to cover the truth');
const AIMED_AT = atMost(1.001, 'the tolerance is what was asked for');
const PLACED = atMost(
  1,
  'a front moves less than a period in its lifetime, so its place is as accurate as its time',
);

interface Answer extends BreakingProblem {
  readonly tolerance: number;
  readonly result: Breaking;
  readonly truths: readonly (PlainBreak | undefined)[];
}

type Break = Extract<Fate, { broke: true }>;

function reported({ name, meaning, tolerance, result, truths }: Answer): Comparison {
  const { sigma, paths, endTime, seed } = meaning;
  const broken = truths.filter(Boolean).length;
  const { estimate, lower, upper } = result.probability;
  // Each end of an exact 90% interval leaves a chance of 5% for a count as extreme.
  const tails = (): number[] => [
    broken > 0 ? 1 - chanceOfAtMost(broken - 1, paths, lower) : lower + 0.05,
    broken < paths ? chanceOfAtMost(broken, paths, upper) : upper - 0.95,
  ];
  return {
    name,
    found: () => ({ ...result, ends: sigma.length > 0 ? tails() : [lower, estimate, upper] }),
    right: {
      paths: truths.map((truth) => ({ broke: truth !== undefined })),
      probability: { estimate: broken / paths, confidence: 0.9 },
      ends: sigma.length > 0 ? [0.05, 0.05] : [1, 1, 1],
      problem: plainRecord(meaning),
      endTime,
      seed,
      tolerance,
    },
  };
}

function written(commands: Commands, { name, meaning, result }: Answer, withFiles: boolean): Comparison {
  const { paths, probability, endTime, seed } = result;
  const breaks = paths.filter((fate) => fate.broke);
  const times = breaks.map(({ time }) => time);
  const lineOf = ({ time, timeError, position }: Break): Shown[] => [
    [time, Math.ceil(Math.log10(time / timeError))],
    [timeError, 2],
    [position, 7],
  ];
  const { mean, deviation } = meanAndDeviation(times);
  const reach =
    (tQuantile(0.95, times.length - 1) * deviation) / Math.sqrt(times.length) +
    meanAndDeviation(breaks.map(({ timeError }) => timeError)).mean;
  const overPaths: Shown[] = [
    ...paths.flatMap((fate, index) => [
      ...exactly(index + 1),
      ...(fate.broke ? lineOf(fate) : exactly(endTime)),
    ]),
    ...exactly(endTime, breaks.length, paths.length, seed),
    [probability.estimate, 4],
    [90, 4],
    [probability.lower, 4],
    [probability.upper, 4],
    ...(times.length > 1
      ? ([
          [mean, 4],
          [times.length, 6],
          [90, 4],
          [Math.max(mean - reach, 0), 4],
          [mean + reach, 4],
          [deviation, 3],
          [least(times), 4],
          [greatest(times), 4],
        ] as const)
      : []),
  ];
  const column = (key: 'time' | 'position' | 'timeError'): unknown[] =>
    paths.map((fate) => (fate.broke ? fate[key] : ''));
  const run = commands.breakingRun();
  return {
    name,
    found: async () => ({ text: run.text(result), ...(withFiles && contentsOf(await run.files(result))) }),
    right: {
      text: showing(meaning.sigma.length > 0 ? overPaths : breaks.slice(0, 1).flatMap(lineOf)),
      ...(withFiles && {
        'breaking.json': result,
        'index.html': showing(exactly(endTime, breaks.length, paths.length)),
        'breaking.csv': {
          named: {
            path: paths.map((_, index) => index + 1),
            broke: paths.map(({ broke }) => String(broke)),
            time: column('time'),
            position: column('position'),
            timeError: column('timeError'),
          },
        },
      }),
    },
  };
}

export default defineOwnCheck({
  title: 'breaking reports the true time, within its error bar',
  kind: 'observed',
  claim: String.raw`On periods other than $2\pi$, with a mean, an origin and either splitting, the fate, time and place of every path are those of a second solver along characteristics, which finds the pressure by Fourier series. The printed lines and the files say the same.`,
  async run({ commands, solver, sized }) {
    const ask = (definition: object, options: FindBreakingOptions = {}): Promise<Breaking> =>
      withProblemFile({ 'problem.json': definition }, (file) =>
        commands.findBreaking(file, { ...options, solver }),
      );
    const answers: Answer[] = [];
    const atTheEdge: Comparison[] = [];
    const unanswered: Comparison[] = [];
    const waves = sized([QUIET_WAVES[0], ...NOISY_WAVES], [...QUIET_WAVES, ...NOISY_WAVES, LONG_NOISY_WAVE]);
    for (const wave of waves) {
      const { name, definition, meaning } = wave;
      const isNoisy = meaning.sigma.length > 0;
      const quiet = isNoisy ? undefined : plainBreaking(meaning, 0);
      const truths = range(meaning.paths).map((path) => quiet ?? plainBreaking(meaning, path));
      for (const tolerance of [undefined, 1e-2, ...(isNoisy ? [] : sized([1e-8], [1e-3, 1e-4, 1e-8]))]) {
        // Flags win over the file.
        const options = { tolerance, confidence: 0.9, paths: meaning.paths, seed: meaning.seed };
        const asked = ask({ ...definition, paths: 1, seed: 99 }, options);
        // These problems have answers, so a refusal is wrong too. `agreement` reports it with its message.
        const result = await asked.catch(() => undefined);
        if (result)
          answers.push({ ...wave, tolerance: tolerance ?? (isNoisy ? 1e-5 : 5e-7), result, truths });
        else unanswered.push({ name, found: () => asked, right: {} });
      }
      for (const share of quiet ? [0.9999, 1.0001] : []) {
        const found = (): Promise<Breaking> => ask({ ...definition, endTime: share * (quiet?.time ?? NaN) });
        const probability = { estimate: Number(share > 1), confidence: 0.95 };
        atTheEdge.push({ name: `${name}, ending at ${share} of its life`, found, right: { probability } });
      }
    }
    const pairs = answers.flatMap(({ result, truths, tolerance, meaning }) =>
      truths.flatMap((truth, path) => {
        const fate = result.paths.at(path);
        return truth && fate?.broke ? [{ fate, truth, tolerance, length: meaning.initial.length }] : [];
      }),
    );
    const worst = (ratio: (pair: (typeof pairs)[number]) => number): { value: number; samples: number } => ({
      value: greatest(pairs.map(ratio)),
      samples: pairs.length,
    });
    const missOf = (factor: number): number =>
      worst(({ fate, truth }) => Math.abs(factor * fate.time - truth.time) / fate.timeError).value;
    const certain = refusal(
      'a confidence of 1',
      () => ask(QUIET_WAVES[0].definition, { confidence: 1 }),
      'InputError',
    );
    return {
      inputs: Object.fromEntries(waves.map(({ name }, index) => [`problem ${index + 1}`, name])),
      measurements: [
        await agreement('the fates and the probability', [
          ...unanswered,
          ...answers.map(reported),
          ...atTheEdge,
          certain,
        ]),
        {
          quantity: '|time − true time| / timeError',
          value: missOf(1),
          samples: pairs.length,
          bound: COVERED,
        },
        {
          quantity: 'timeError / (tolerance × time)',
          ...worst(({ fate, tolerance }) => fate.timeError / (tolerance * fate.time)),
          bound: AIMED_AT,
        },
        {
          quantity: 'tolerance × time / (10 timeError)',
          ...worst(({ fate, tolerance }) => (tolerance * fate.time) / (10 * fate.timeError)),
          bound: atMost(
            1.001,
            'two runs can agree by accident, so no error under a tenth of the tolerance is claimed',
          ),
        },
        {
          quantity: '|position − true position| / (tolerance × L)',
          ...worst(
            ({ fate, truth, tolerance, length }) =>
              Math.abs(fate.position - truth.position) / (tolerance * length),
          ),
          bound: PLACED,
        },
        await agreement(
          'the printed lines and the files',
          answers
            .filter(({ tolerance }) => tolerance === 1e-5 || tolerance === 5e-7)
            // The files come with a page, which is slow to draw.
            .map((answer) =>
              written(commands, answer, sized(false, answer.meaning === NOISY_WAVES[0].meaning)),
            ),
        ),
      ],
      controls: [{ wrong: 'times late by one part in ten million', value: missOf(1 + 1e-7), bound: COVERED }],
    };
  },
});
