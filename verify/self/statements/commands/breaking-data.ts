import { greatest, range } from '#arrays';
import { atMost } from '#harness';
import { defineOwnCheck } from '#self/context';
import { agreement, refusal, type Comparison } from '#self/references/agreement';
import { initialState } from '#self/references/awkward-problems';
import { NOISY_WAVES, QUIET_WAVES } from '#self/references/breaking-problems';
import { COLLISION } from '#self/references/colliding-peakons';
import { type PlainBreak, plainBreaking } from '#self/references/plain-breaking';
import { type Contents, withProblemFile } from '#self/references/scratch-folder';
import type { Breaking } from '#spec/schemas/breaking';
import { valuesOnGrid } from '#spectral';

const COVERED = atMost(1, 'an error bar has to cover the truth');
const NOWHERE: PlainBreak = { time: NaN, position: NaN };

interface Case {
  readonly name: string;
  readonly problem: object;
  readonly files?: Contents;
  readonly truth: PlainBreak;
}

function cases(ties: number): Case[] {
  const { domain, peakons, expression, lifetime, position } = COLLISION;
  const collision = { time: lifetime(), position };
  const { definition, meaning } = QUIET_WAVES[0];
  const smooth = plainBreaking(meaning, 0) ?? NOWHERE;
  const θ = '2*pi*(x + 2.1)/L';
  const formula = `-0.6 + 0.1*cos(${θ}) - 0.15*cos(2*${θ}) - 0.7*sin(${θ}) - 0.2*sin(2*${θ})`;
  const sampled = (digits: number): Case => ({
    name: `samples with ${digits} decimals`,
    problem: { ...definition, modes: 1, initial: { file: 'u.txt' } },
    files: { 'u.txt': Array.from(valuesOnGrid(meaning.initial, 48), (u) => u.toFixed(digits)).join('\n') },
    truth: smooth,
  });
  // Two fronts that break within 0.1% of each other, in places where labels lie unevenly.
  const close = range(ties).map((j): Case => {
    const [angle, hint] = [0.4 + 0.9 * j, 2e-4];
    const series = {
      cos: [hint * Math.sin(angle), 0, 0.3 * Math.sin(3 * angle)],
      sin: [-hint * Math.cos(angle), 0, -0.3 * Math.cos(3 * angle)],
    };
    const wave = { ...meaning, origin: 0, initial: initialState(5, 3, series), sigma: [1e-9], steps: 40 };
    const problem = {
      length: 5,
      endTime: wave.endTime,
      dt: wave.endTime / 40,
      initial: series,
      noise: { sigma: wave.sigma },
    };
    return { name: 'three fronts that nearly tie', problem, truth: plainBreaking(wave, 0) ?? NOWHERE };
  });
  return [
    { name: 'colliding peakons', problem: { ...domain, endTime: 5, initial: { peakons } }, truth: collision },
    { name: 'a series with more modes than N', problem: { ...definition, modes: 1 }, truth: smooth },
    {
      name: 'a formula for the peakons',
      problem: { ...domain, endTime: 5, initial: { expression } },
      truth: collision,
    },
    {
      name: 'a formula with more modes than N',
      problem: { ...definition, modes: 1, initial: { expression: formula } },
      truth: smooth,
    },
    sampled(17),
    sampled(6),
    ...close,
  ];
}

export default defineOwnCheck({
  title: 'breaking is right for every kind of initial data',
  kind: 'observed',
  claim:
    'Peakons, a formula with kinks, a series and samples, exact or rounded, each break within the error bar of the true time. Data that cannot break does not, and data without an answer gets none.',
  async run({ commands, solver, sized }) {
    const ask = (problem: object, files?: Contents): Promise<Breaking> =>
      withProblemFile({ ...files, 'problem.json': problem }, (file) =>
        commands.findBreaking(file, { solver }),
      );
    const answers: (Case & { result: Breaking })[] = [];
    for (const one of cases(sized(0, 2)).slice(0, sized(2, undefined)))
      answers.push({ ...one, result: await ask(one.problem, one.files) });
    const worst = (ratio: (fate: PlainBreak & { timeError: number }, truth: PlainBreak) => number): number =>
      greatest(
        answers.map(
          ({
            result: {
              paths: [fate],
            },
            truth,
          }) => (fate.broke ? ratio(fate, truth) : NaN),
        ),
      );
    const timeMiss = (factor: number): number =>
      worst((fate, truth) => Math.abs(factor * fate.time - truth.time) / fate.timeError);

    const living = (name: string, initial: object): Comparison => ({
      name,
      found: () => ask({ endTime: 50, initial }),
      right: { probability: { upper: 0 } },
    });
    const warned = (name: string, problem: object, warning: RegExp): Comparison => ({
      name,
      found: async () => (await ask(problem)).warnings.join(),
      right: warning,
    });
    const jumps = COLLISION.peakons.toReversed().map(({ position, height }) => ({
      position,
      jump: 0,
      slopeJump: -COLLISION.normSquared / (2 * height),
    }));
    const others = [
      ...sized(
        [],
        [
          living('a peakon', { expression: 'cosh(x - pi)/cosh(pi)' }),
          living('negative momentum', { mean: -1, cos: [0.49] }),
          refusal(
            'a step',
            () => ask({ endTime: 1, initial: { expression: 'x < 3 ? 1 : 0' } }),
            'NoAnswerError',
          ),
        ],
      ),
      warned('coarse noise', { ...NOISY_WAVES[0].definition, paths: 1, dt: 0.15 }, /coarse/),
      warned(
        'a slowly falling series',
        { endTime: 0.01, initial: { sin: range(40).map((m) => (m + 1) ** -3) } },
        /top third/,
      ),
      { name: 'the kinks of peakons', found: () => answers[0].result, right: { kinks: jumps } },
    ];
    return {
      inputs: { data: [...new Set(answers.map(({ name }) => name))].join('; ') },
      measurements: [
        {
          quantity: '|time − true time| / timeError',
          value: timeMiss(1),
          bound: COVERED,
          samples: answers.length,
        },
        {
          quantity: '|position − true position| / (10 timeError)',
          value: worst((fate, truth) => Math.abs(fate.position - truth.position) / (10 * fate.timeError)),
          bound: atMost(
            1,
            'these fronts move at speeds near 1, and the least error bar is a tenth of the tolerance',
          ),
          samples: answers.length,
        },
        await agreement('other fates, warnings and remarks', others),
      ],
      controls: [{ wrong: 'times late by one part in a million', value: timeMiss(1 + 1e-6), bound: COVERED }],
    };
  },
});
