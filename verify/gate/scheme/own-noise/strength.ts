import { range, total } from '#arrays';
import { modesText } from '#gate/diagnosis/modes';
import { varianceBound } from '#harness';
import { formatNumber } from '#text/format';
import { type Evidence, furthestOut, LOOKS } from './evidence.js';
import { drawName, type Sample } from './sample.js';

/** Some of the draws of a reply, by their indices. */
interface Group {
  readonly name: string;
  readonly indices: readonly number[];
}

type Grouping = (modes: number) => Group[];

function band(first: number, last: number): Group {
  const modes = range(last - first + 1).map((offset) => first + offset);
  return { name: modesText(modes), indices: modes.flatMap((m) => [2 * m - 2, 2 * m - 1]) };
}

export const ALL_MODES: Grouping = (modes) => [{ ...band(1, modes), name: 'all modes' }];

export const EACH_MODE: Grouping = (modes) => range(modes).map((m) => band(m + 1, m + 1));

/** The cosines and the sines, together and singly; the modes from each one up; and runs of four and of sixteen. */
export const PARTS_AND_BANDS: Grouping = (modes) => [
  ...['the cosines', 'the sines'].map((name, part) => ({
    name,
    indices: range(modes).map((m) => 2 * m + part),
  })),
  ...range(2 * modes).map((index) => ({ name: drawName(index), indices: [index] })),
  ...range(modes - 1).map((m) => band(m + 2, modes)),
  ...[4, 16].flatMap((width) =>
    range(Math.floor(modes / width)).map((j) => band(j * width + 1, (j + 1) * width)),
  ),
];

/** The root mean square of each group's draws, which is 1 for noise of the right strength. */
export function strengths(samples: readonly Sample[], grouping: Grouping): Evidence[] {
  const groups = samples.map(({ draws }) => grouping(draws[0].length / 2));
  const tests = LOOKS * groups.flat().length;
  return samples.flatMap((sample, s) => {
    const { draws } = sample;
    const squares = draws[0].map((_, j) => total(draws.map((draw) => draw[j] ** 2)));
    return groups[s].map(({ name, indices }) => {
      const count = indices.length * draws.length;
      const value = Math.sqrt(total(indices.map((j) => squares[j])) / count);
      const bound = varianceBound(count, tests);
      return {
        value,
        bound: { ...bound, atLeast: Math.sqrt(bound.atLeast), atMost: Math.sqrt(bound.atMost) },
        samples: count,
        sample,
        cause: () => (sample.experiment.steps === 1 ? strengthFault : sumFault)(sample, name, value, count),
      };
    });
  });
}

/** Whether some mode's strength is suspicious, but not far enough from 1 to fail. More seeds would then settle it. */
export function isInDoubt(sample: Sample): boolean {
  const { value, bound, samples } = furthestOut(strengths([sample], EACH_MODE));
  const standardErrors = Math.abs(value - 1) * Math.sqrt(2 * samples);
  // The bound of the verdict is shared with other samples, and so a little wider than this one.
  return standardErrors > 2.7 && Math.abs(value - 1) < 1.25 * (bound.atMost - 1);
}

function fits(strength: number, model: number, count: number): boolean {
  return Math.abs(strength / model - 1) < 6 / Math.sqrt(2 * count);
}

function strengthFault(
  { experiment: { dt } }: Sample,
  name: string,
  strength: number,
  count: number,
): string {
  if (strength < 1e-3) return `The solver draws no noise for ${name}.`;
  const models: [number, string][] = [
    [Math.sqrt(dt), 'the draws are multiplied by dt where √dt belongs'],
    [1 / Math.sqrt(dt), 'the draws are not multiplied by √dt'],
    [Math.SQRT1_2, 'the variance is half of dt, as in a complex normal; cosine and sine must each have dt'],
    [Math.SQRT2, 'the variance is twice dt'],
  ];
  const [, why = 'each increment must have the variance dt'] =
    models.find(([model]) => fits(strength, model, count)) ?? [];
  return `In ${name} the solver's own noise is ${formatNumber(strength, 3)} times as strong as it should be: ${why}.`;
}

function sumFault({ experiment: { steps } }: Sample, name: string, strength: number, count: number): string {
  if (fits(strength, Math.sqrt(steps), count)) {
    return 'Every step gets the same draws: seed the generator once for a request, and draw anew in each step.';
  }
  if (fits(strength, 1 / Math.sqrt(steps), count)) return `${steps} steps get only as much noise as one.`;
  return (
    `In ${name} the noise of ${steps} steps adds up to ${formatNumber(strength, 3)} times what it should: ` +
    'the draws of different steps are not independent, or their variance is not dt.'
  );
}
