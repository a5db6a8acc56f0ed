import { greatest } from '#arrays';
import { atMost } from '#harness';
import { defineOwnCheck } from '#self/context';
import { agreement, within } from '#self/references/agreement';
import { NOISY_WAVES } from '#self/references/breaking-problems';
import { COLLISION } from '#self/references/colliding-peakons';
import { plainConservative } from '#self/references/plain-breaking';
import { showing } from '#self/references/written-forms';
import type { ProblemDefinition } from '#spec/schemas/problem';
import type { Simulation } from '#spec/schemas/simulation';
import { type Field, fromSeries, l2Norm, minus, plus, times } from '#spectral';

const COVERED = atMost(1, 'an estimate from above has to cover the truth');
const TOLERANCE = 1e-4;

interface Case {
  readonly name: string;
  readonly problem: ProblemDefinition;
  readonly solution: 'conservative' | 'dissipative';
  readonly end: Field;
  readonly normSquared: number;
}

function cases(noisy: number): Case[] {
  const { domain, peakons, expression, normSquared, lifetime, series } = COLLISION;
  const [T, u0] = [lifetime(), series(6)];
  const collision = { ...domain, modes: 6, dt: T / 5, endTime: 2 * T };
  return [
    {
      name: 'peakons that come back',
      problem: { ...collision, initial: { peakons } },
      solution: 'conservative',
      end: times(-1, u0),
      normSquared,
    },
    {
      name: 'a formula for peakons that vanish',
      problem: { ...collision, initial: { expression } },
      solution: 'dissipative',
      end: times(0, u0),
      normSquared: 0,
    },
    ...NOISY_WAVES.slice(0, noisy).map(({ name, definition, meaning }): Case => {
      const longer = { ...meaning, endTime: 1.5 * meaning.endTime, steps: 1.5 * meaning.steps };
      const [one, two] = [0, 1].map((path) => plainConservative(longer, path, 256));
      return {
        name,
        problem: { ...definition, endTime: longer.endTime, paths: 2 },
        solution: 'conservative',
        end: times(1 / 2, plus(one.end, two.end)),
        normSquared: (one.normSquared + two.normSquared) / 2,
      };
    }),
  ];
}

export default defineOwnCheck({
  title: 'Past breaking, simulate is within its error of the truth',
  kind: 'observed',
  claim: String.raw`A peakon and its mirror image come back as $-u_0$ in the conservative solution, and vanish in the dissipative one. With noise, the conservative solution is that of a second solver along characteristics.`,
  async run({ commands, sized }) {
    const runs: (Case & { result: Simulation })[] = [];
    for (const one of cases(sized(0, 2)).slice(0, sized(1, undefined)))
      runs.push({
        ...one,
        result: await commands.simulate(one.problem, {
          solution: one.solution,
          tolerance: TOLERANCE,
          outputs: 2,
          snapshots: 2,
          threads: 1,
        }),
      });
    const stateMiss = (factor: number): number =>
      greatest(
        runs.map(
          ({ result, end }) =>
            l2Norm(minus(fromSeries(end.length, result.meanFinal), times(factor, end))) /
            (result.error?.meanFinal ?? NaN),
        ),
      );
    const normMiss = greatest(
      runs.map(
        ({ result, normSquared }) =>
          Math.abs(result.h1NormSquared.mean - normSquared) / (result.error?.h1NormSquared ?? NaN),
      ),
    );
    const reported = runs.map(({ name, result, solution }, index) => ({
      name,
      found: () => ({ ...result, text: commands.simulationRun().text(result) }),
      right: {
        solution,
        unresolved: undefined,
        error: {
          tolerance: TOLERANCE,
          // The peakons' norm never rises.
          relative:
            index < 2
              ? {
                  [(result.error?.time.length ?? 0) - 1]: within(
                    (result.error?.final ?? NaN) / Math.sqrt(COLLISION.normSquared),
                    0.01,
                  ),
                }
              : {},
        },
        text: showing([
          [result.h1NormSquared.expected, 8],
          [result.error?.meanFinal ?? NaN, 2],
          [result.error?.h1NormSquared ?? NaN, 2],
        ]),
      },
    }));
    return {
      inputs: {
        tolerance: TOLERANCE,
        ...Object.fromEntries(runs.map(({ name }, index) => [`problem ${index + 1}`, name])),
      },
      measurements: [
        {
          quantity: 'the distance of the mean end state from the true one, over its error',
          value: stateMiss(1),
          bound: COVERED,
          samples: runs.length,
        },
        { quantity: 'the same for |u|²', value: normMiss, bound: COVERED, samples: runs.length },
        await agreement('what is reported', reported),
      ],
      controls: [{ wrong: 'true states that are 0.1% larger', value: stateMiss(1.001), bound: COVERED }],
    };
  },
});
